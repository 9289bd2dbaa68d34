namespace Backstop.Liquidity.Rules;

/// <summary>Securities that a member was to deliver for the defaulter, and the cash that FICC owes for them.</summary>
public sealed record DueDelivery(string Member, string Security, FinancedClass Class, Money Par, Money Amount)
{
    internal DueDelivery Less(Money par, Money amount) => this with { Par = Par - par, Amount = Amount - amount };
}

/// <summary>A CCLF Event: GSD Rule 22A, Section 2a(b)(i).</summary>
public sealed record CclfEvent(string Id, string Defaulter, decimal Rate)
{
    /// <summary>What is left of each delivery that is not yet financed in full.</summary>
    public IReadOnlyList<DueDelivery> Unfinanced { get; init; } = [];

    public IReadOnlyList<Repo> Repos { get; init; } = [];

    public Money Shortfall => Unfinanced.Sum(delivery => delivery.Amount);

    public Money Outstanding => Repos.Sum(repo => repo.Outstanding);

    /// <summary>Adds deliveries to those that wait to be financed.</summary>
    public Decision<CclfEvent> Add(IReadOnlyList<DueDelivery> deliveries, decimal rate) =>
        (CheckRate(rate) ?? CheckEach(deliveries) ?? CheckClasses(deliveries)) is { } refusal
            ? refusal
            : this with { Rate = rate, Unfinanced = [.. Unfinanced, .. deliveries] };

    public static Working[] LiquidationWorkings(Money par, IEnumerable<Repo> called)
    {
        var fromRepos = called.Sum(repo => repo.Repurchases[^1].Par);
        var neverFinanced = Working.Of("Par that was never financed", par - fromRepos);
        return [Working.Of("Par taken from repos, shared by their par", fromRepos), neverFinanced];
    }

    public Money UnsoldPar(string security) =>
        ReposIn(security).Sum(repo => repo.UncalledPar) + Unfinanced.Where(due => due.Security == security).Sum(due => due.Par);

    public CclfEvent With(Repo repo) => this with { Repos = [.. Repos.Select(other => other.Id == repo.Id ? repo : other)] };

    /// <summary>
    /// Paragraph (b)(i)(G) and (H): each Liquidating Trade, in its turn, ends repos in its security. We share it among them by par, so
    /// that no buyer is favoured. Beyond them it takes deliveries that were never financed.
    /// </summary>
    /// <returns>The event, and the repos that have a new repurchase.</returns>
    public Decision<(CclfEvent Event, List<Repo> Called)> Liquidate(
        string security, Money par, DateOnly settlesOn, DateOnly today, Rulebook rulebook)
    {
        if ((Refusal.UnlessPositive(par, "par") ?? Repo.UnlessRepurchaseDate(settlesOn, today, rulebook)) is { } invalid)
        {
            return invalid;
        }

        var unsold = UnsoldPar(security);
        if (par > unsold)
        {
            return new Refusal(
                "MoreThanFinanced",
                $"The event {Id} has {unsold.Display()} of par left to sell in {security}. Check the security and the par.",
                CclfCitations.Event);
        }

        var repos = ReposIn(security);
        var fromRepos = Money.Min(par, repos.Sum(repo => repo.UncalledPar));
        var shares = Split.ProRata(fromRepos, repos.Select(repo => new Stake(repo.Id, repo.UncalledPar)));
        var called = repos.Where(repo => shares[repo.Id].IsPositive || repo.UncalledPar.IsZero)
            .Select(repo => repo.Call(shares[repo.Id], settlesOn)).ToList();
        var left = this with { Unfinanced = [.. UnfinancedAfterSelling(security, par - fromRepos).Where(due => due.Amount.IsPositive)] };
        return (called.Aggregate(left, (cclfEvent, repo) => cclfEvent.With(repo)), called);
    }

    private static Refusal? CheckRate(decimal rate) => rate is < 0 or > 100 || decimal.Round(rate, 6) != rate
        ? new("InvalidRate", $"The rate cannot be {rate}. Give percent a year from 0 to 100, with at most six decimal places.")
        : null;

    private static Refusal? CheckClasses(IEnumerable<DueDelivery> deliveries) =>
        deliveries.GroupBy(due => due.Security).FirstOrDefault(same => same.DistinctBy(due => due.Class).Count() > 1) is { } mixed
            ? new("ConflictingClass", $"{mixed.Key} is given in two classes. Give one.")
            : null;

    /// <summary>Paragraph (b)(i)(B): the deliveries are other members', of securities that were destined for the defaulter.</summary>
    private Refusal? CheckEach(IEnumerable<DueDelivery> deliveries)
    {
        var total = Shortfall;
        foreach (var delivery in deliveries)
        {
            total += delivery.Amount;
            var refusal = Refusal.UnlessPositive(delivery.Par, "par of a delivery")
                ?? Refusal.UnlessPositive(delivery.Amount, "amount of a delivery")
                ?? (delivery.Member != Defaulter ? null : new Refusal(
                    "DeliveryByDefaulter",
                    $"{Defaulter} is the defaulter. Name the members that were to deliver for it.",
                    CclfCitations.Event))
                ?? (total <= Money.Limit ? null : new Refusal(
                    "AmountTooLarge", $"The deliveries come to over {Money.Limit.Display()}. Check the units: amounts are dollars."));
            if (refusal is not null)
            {
                return refusal;
            }
        }

        return null;
    }

    private List<Repo> ReposIn(string security) => [.. Repos.Where(repo => repo.Security == security && repo.UncalledPrice.IsPositive)];

    private IEnumerable<DueDelivery> UnfinancedAfterSelling(string security, Money par)
    {
        foreach (var delivery in Unfinanced)
        {
            var sold = delivery.Security == security ? Money.Min(par, delivery.Par) : Money.Zero;
            par -= sold;
            yield return delivery.Less(sold, Portion.Of(delivery.Amount, sold, delivery.Par));
        }
    }
}
