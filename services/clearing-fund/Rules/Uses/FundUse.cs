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

    /// <summary>Takes the fund's cash first, and pledges its other assets for the rest. With a lender, all of it is a pledge.</summary>
    /// <param name="deposits">The value of all members' deposits.</param>
    /// <param name="cash">The cash that the fund holds.</param>
    /// <param name="inUse">What other uses have out.</param>
    /// <param name="day">The day of the use.</param>
    /// <param name="rulebook">The calendar and parameters.</param>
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

    /// <summary>Frees the pledged assets first, and then puts back the cash.</summary>
    /// <param name="amount">What comes back.</param>
    /// <param name="afterLoss">It was collected through loss allocation.</param>
    public Decision<FundUse> Repay(Money amount, bool afterLoss)
    {
        if (Refusal.UnlessPositive(amount, "repayment") is { } refusal)
        {
            return refusal;
        }

        if (Lost.IsPositive && !afterLoss)
        {
            return new Refusal(
                "AlreadyALoss",
                $"{Id} became a loss on {RepayBy.Iso()}. Send RecordRecovery for {Event ?? Id}, or RestoreFundUse for what members paid.",
                Citations.UseOfFund);
        }

        if (Lost.IsZero && afterLoss)
        {
            return new Refusal("NotALoss", $"{Id} has not become a loss. Send RepayFundUse.");
        }

        if (amount > Outstanding)
        {
            return new Refusal("MoreThanOwed", $"{Outstanding.Display()} of {Id} is outstanding. Repay at most that.");
        }

        var toLender = Money.Min(amount, Borrowed);
        return this with { Borrowed = Borrowed - toLender, FromCash = FromCash - (amount - toLender) };
    }

    /// <summary>The entry that takes the books from an earlier state of this use to this one.</summary>
    public LedgerEntry EntrySince(FundUse before, string kind) => new(
        Division,
        kind,
        Id,
        LedgerLine.Debit(FundAccounts.UsedForLiquidity, Id, Outstanding - before.Outstanding),
        LedgerLine.Credit(FundAccounts.Cash, Parties.Corporation, FromCash - before.FromCash),
        LedgerLine.Credit(FundAccounts.Borrowed, Id, Borrowed - before.Borrowed));
}
