namespace Backstop.Liquidity.Rules;

/// <summary>Some or all of a repo's securities going back to FICC: paragraph (a)(H).</summary>
public sealed record Repurchase(DateOnly Date, Money Par, Money PurchasePrice, Money Differential, bool IsSettled = false)
{
    /// <summary>The Repurchase Price.</summary>
    public Money Price => PurchasePrice + Differential;
}

/// <summary>A CCLF Transaction, in which FICC sells Financed Securities to a member and later buys them back.</summary>
public sealed record Repo(
    string Id, string Buyer, string Security, Money Par, Money PurchasePrice, decimal Rate, DateOnly PurchaseDate, DateOnly TerminationDate)
{
    private const int DaysInYear = 360;

    // A rate has at most six decimal places, so this makes it a whole number.
    private const long Millionths = 1_000_000;

    public IReadOnlyList<Repurchase> Repurchases { get; init; } = [];

    /// <summary>Paragraph (a)(L): the Termination Date has passed, or there has been a Corporation Default.</summary>
    public bool MayBeClosedOut { get; init; }

    /// <summary>The Purchase Price that is still open, and so counts against the buyer's Individual Total Amount.</summary>
    public Money Outstanding => PurchasePrice - Repurchases.Where(part => part.IsSettled).Sum(part => part.PurchasePrice);

    /// <summary>The par that the buyer still holds.</summary>
    public Money OpenPar() => Par - Repurchases.Where(part => part.IsSettled).Sum(part => part.Par);

    /// <summary>What no termination notice covers yet.</summary>
    public Money UncalledPar => Par - Repurchases.Sum(part => part.Par);

    public Money UncalledPrice => PurchasePrice - Repurchases.Sum(part => part.PurchasePrice);

    /// <summary>Gives notice to repurchase so much par. The last part takes all of the price that is left, so no cent is lost.</summary>
    public Repo Call(Money par, DateOnly date)
    {
        var price = Portion.Of(UncalledPrice, par, UncalledPar);
        var differential = price.Times((long)(Rate * Millionths) * DaysTo(date), Millionths * 100 * DaysInYear);
        return this with { Repurchases = [.. Repurchases, new(date, par, price, differential)] };
    }

    /// <summary>Paragraph (a)(G): FICC may end a repo, in whole or part, on any Business Day.</summary>
    public Decision<Repo> Terminate(Money? par, DateOnly date, DateOnly today, Rulebook rulebook)
    {
        if ((Refusal.UnlessPositive(par ?? Money.Limit, "par") ?? UnlessRepurchaseDate(date, today, rulebook)) is { } invalid)
        {
            return invalid;
        }

        if (UncalledPrice.IsZero)
        {
            return new Refusal("TransactionEnded", $"All of {Id} has been ended, or is under notice. Check the id.");
        }

        return par > UncalledPar
            ? new Refusal("MoreThanFinanced", $"{Id} has {UncalledPar.Display()} of par left. End at most that.", CclfCitations.Repurchase)
            : Call(par ?? UncalledPar, date);
    }

    /// <summary>Paragraph (a)(L): (x) on a Corporation Default, or (y) after the Termination Date.</summary>
    public bool GainsRightToCloseOut(DateOnly day, bool corporationDefault) =>
        Outstanding.IsPositive && !MayBeClosedOut && (corporationDefault || day > TerminationDate);

    /// <summary>The buyer's close-out takes all that is open, whatever notices FICC has given.</summary>
    public Decision<Repo> CloseOut(DateOnly day)
    {
        if (Outstanding.IsZero)
        {
            return new Refusal("TransactionEnded", $"{Id} has ended. Check the id.");
        }

        if (!MayBeClosedOut)
        {
            return new Refusal(
                "NoRightToCloseOut",
                $"Only FICC can end {Id} until the end of {TerminationDate.Iso()}, short of a Corporation Default. Wait until then.",
                CclfCitations.CloseOut);
        }

        var open = this with { Repurchases = [.. Repurchases.Where(part => part.IsSettled)] };
        var called = open.Call(open.UncalledPar, day);
        return called.Settle(called.Repurchases.Count - 1);
    }

    public Repo Settle(int repurchase) =>
        this with { Repurchases = [.. Repurchases.Select((part, index) => index == repurchase ? part with { IsSettled = true } : part)] };

    public IReadOnlyList<Working> OutstandingWorkings() =>
        [Working.Of("Purchase Price", PurchasePrice), Working.Of("Less what has been repurchased", PurchasePrice - Outstanding)];

    public IReadOnlyList<Working> Workings(Repurchase part) =>
    [
        Working.Of("Par of the whole transaction", Par),
        Working.Of("Its Purchase Price", PurchasePrice),
        Working.Of("Par repurchased", part.Par),
        Working.Of("Purchase Price of that par", part.PurchasePrice),
        Working.Of("Pricing Rate, in percent a year", Rate),
        Working.Of($"Days from {PurchaseDate.Iso()} to {part.Date.Iso()}", DaysTo(part.Date)),
        Working.Of($"Price Differential: price x rate x days / {DaysInYear}", part.Differential),
        Working.Of("Repurchase Price", part.Price),
    ];

    internal static Refusal? UnlessRepurchaseDate(DateOnly date, DateOnly today, Rulebook rulebook) =>
        LiquidityDays.UnlessOpen(rulebook, Division.GSD, date) ?? LiquidityDays.IfPast(date, today);

    private int DaysTo(DateOnly date) => Math.Max(date.DayNumber - PurchaseDate.DayNumber, 0);
}
