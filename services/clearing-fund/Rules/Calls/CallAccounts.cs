namespace Backstop.ClearingFund.Rules;

/// <summary>Calls in the ledger. They move no money, but a statement must say what was due on any past day.</summary>
public static class CallAccounts
{
    /// <summary>For each member: what it has yet to deposit on its calls.</summary>
    public const string Called = "Called";

    /// <summary>The other side of <see cref="Called"/>.</summary>
    public const string DepositsAwaited = "DepositsAwaited";

    /// <summary>The kind of entry for a new call.</summary>
    public const string Made = "CallMade";

    /// <summary>The kind of entry for what a deposit took off a call.</summary>
    public const string Met = "CallMet";

    /// <summary>An entry for each call that was made, met, or reduced for want of a deficit.</summary>
    public static IEnumerable<LedgerEntry> Entries(Depositor before, Depositor after, bool hasDeposited) =>
        from number in before.Calls.Concat(after.Calls).Select(call => call.Number).Distinct()
        let more = ToPay(after, number) - ToPay(before, number)
        where !more.IsZero
        select new LedgerEntry(
            after.Division,
            more.IsPositive ? Made : hasDeposited ? Met : "CallReduced",
            $"{after.Member}/{number}",
            LedgerLine.Debit(Called, after.Member, more),
            LedgerLine.Credit(DepositsAwaited, Parties.Corporation, more));

    private static Money ToPay(Depositor depositor, int number) =>
        depositor.Calls.Where(call => call.Number == number).Sum(call => call.Outstanding.ToPay);
}
