namespace Backstop.ClearingFund.Rules;

/// <summary>One use of the fund for liquidity (Rule 4, Sections 5 and 11).</summary>
public sealed record FundUse(string Id, Division Division, Money Amount, string? Event = null, string? Lender = null)
{
    /// <summary>The fund's cash that is still out.</summary>
    public Money FromCash { get; init; }

    /// <summary>What was raised by pledging the fund, and is still owed.</summary>
    public Money Borrowed { get; init; }

    /// <summary>The 30th calendar day, or the next Business Day. What is unpaid at its close is a loss.</summary>
    public DateOnly RepayBy { get; init; }

    /// <summary>What became a loss, if any did.</summary>
    public Money Lost { get; init; }

    /// <summary>That loss's id, once loss-allocation has given it one.</summary>
    public string? Loss { get; init; }

    public Money Outstanding => FromCash + Borrowed;

    public bool Repeats(FundUse other) =>
        (Division, Amount, Event, Lender) == (other.Division, other.Amount, other.Event, other.Lender);

    /// <summary>
    /// Section 5(ii): takes the fund's cash first, and pledges its other assets for the rest. With a lender, all of it is a pledge
    /// (Section 11). With what other uses have out, it is at most the value of all members' deposits.
    /// </summary>
    public Decision<FundUse> Begin(Money deposits, Money cash, Money inUse, DateOnly day, Rulebook rulebook)
    {
        if ((Refusal.UnlessPositive(Amount, "amount") ?? FundClaim.UnlessFicc(Division)) is { } refusal)
        {
            return refusal;
        }

        var free = (deposits - inUse).AtLeastZero();
        if (Amount > free)
        {
            return new Refusal(
                "FundTooSmall",
                $"{Division}'s fund is worth {deposits.Display()}, and {inUse.Display()} is in use. Use at most {free.Display()}.",
                Citations.UseOfFund);
        }

        var fromCash = Lender is null ? Money.Min(Amount, cash.AtLeastZero()) : Money.Zero;
        return this with
        {
            FromCash = fromCash,
            Borrowed = Amount - fromCash,
            RepayBy = rulebook.Ficc.OnOrAfter(day.AddDays(rulebook.Value(Parameters.FundUseDays, day))),
        };
    }

    /// <summary>Frees the pledged assets first, and then puts back the cash. After a loss, only loss allocation repays it.</summary>
    public Decision<FundUse> Repay(Money amount, bool afterLoss)
    {
        if ((Refusal.UnlessPositive(amount, "repayment") ?? UnlessOwed(amount, afterLoss)) is { } refusal)
        {
            return refusal;
        }

        var toLender = Money.Min(amount, Borrowed);
        return this with { Borrowed = Borrowed - toLender, FromCash = FromCash - (amount - toLender) };
    }

    /// <summary>Section 5, second paragraph: what is not repaid in time is a loss.</summary>
    public IReadOnlyList<Working> LossWorkings() =>
    [
        Working.Of("Used", Amount),
        Working.Of($"Less repaid by the close of {RepayBy.Iso()}", Amount - Outstanding),
        Working.Of("Loss", Outstanding),
    ];

    /// <summary>What deposits have met of its loss is no longer out of the fund.</summary>
    public Money RestoredBy(Money met) => Money.Min(met, Outstanding);

    /// <summary>The entry that takes the ledger from an earlier state of this use to this one.</summary>
    public LedgerEntry EntrySince(FundUse before, string kind) => new(
        Division,
        kind,
        Id,
        LedgerLine.Debit(FundAccounts.UsedForLiquidity, Id, Outstanding - before.Outstanding),
        LedgerLine.Credit(FundAccounts.Cash, Parties.Corporation, FromCash - before.FromCash),
        LedgerLine.Credit(FundAccounts.Borrowed, Id, Borrowed - before.Borrowed));

    private Refusal? UnlessOwed(Money amount, bool afterLoss) => amount switch
    {
        _ when Lost.IsPositive && !afterLoss => new(
            "AlreadyALoss",
            $"{Id} became a loss on {RepayBy.Iso()}. Send RecordRecovery for {Event ?? Id}, or RestoreFundUse for what members paid.",
            Citations.UseOfFund),
        _ when Lost.IsZero && afterLoss => new("NotALoss", $"{Id} has not become a loss. Send RepayFundUse."),
        _ when amount > Outstanding => new("MoreThanOwed", $"{Outstanding.Display()} of {Id} is outstanding. Repay at most that."),
        _ => null,
    };
}
