namespace Backstop.ClearingFund.Rules;

/// <summary>A Required Fund Deposit, which stands from its date until the account's next (Rule 4, Section 1).</summary>
/// <param name="Division">Where it is required.</param>
/// <param name="Member">Of whom.</param>
/// <param name="Account">For which of its accounts.</param>
/// <param name="Date">Its first day.</param>
/// <param name="Amount">The whole requirement, add-ons included.</param>
/// <param name="LegalRisk">The part that is the Legal Risk add-on.</param>
public sealed record RequiredFundDeposit(
    Division Division, string Member, FundAccount Account, DateOnly Date, Money Amount, Money LegalRisk);

/// <summary>The further deposit required of a Watch List member from a date. Zero lifts it.</summary>
public sealed record WatchListAddOn(string Member, DateOnly Date, Money Amount);

public static class RequiredFundDeposits
{
    /// <param name="rows">What the risk system supplies.</param>
    /// <param name="kindsOf">Every kind that a member is or has been.</param>
    public static Refusal? Check(IEnumerable<RequiredFundDeposit> rows, Func<Division, string, IEnumerable<MemberKind>> kindsOf)
    {
        var seen = new HashSet<(Division, string, FundAccount, DateOnly)>();
        foreach (var row in rows)
        {
            var what = $"{row.Member}'s {row.Division} requirement from {row.Date.Iso()}";
            var needs = row.Account switch
            {
                FundAccount.Omnibus => MemberKind.Sponsoring,
                FundAccount.SegregatedRepo => MemberKind.RepoBroker,
                _ => (MemberKind?)null,
            };
            var refusal = row switch
            {
                { Amount.IsNegative: true } => Refusal.IfNegative(row.Amount, $"amount of {what}"),
                { LegalRisk.IsNegative: true } => Refusal.IfNegative(row.LegalRisk, $"Legal Risk add-on in {what}"),
                _ when row.LegalRisk > row.Amount =>
                    new("LegalRiskAboveAmount", $"The Legal Risk add-on is part of {what}, and cannot be more than it."),
                _ when !seen.Add((row.Division, row.Member, row.Account, row.Date)) =>
                    new("DuplicateRow", $"There are two rows for {what}. Keep one."),
                _ when needs is { } kind && !kindsOf(row.Division, row.Member).Contains(kind) =>
                    new("WrongAccount", $"Only a member of kind {kind} has an account {row.Account}. Check {what}."),
                _ => null,
            };
            if (refusal is not null)
            {
                return refusal;
            }
        }

        return null;
    }

    /// <summary>One Division's requirements with the Watch List add-ons, which are part of each member's own account's.</summary>
    public static IEnumerable<RequiredFundDeposit> WithAddOns(IEnumerable<RequiredFundDeposit> supplied, IEnumerable<WatchListAddOn> addOns)
    {
        var byMember = addOns.OrderBy(addOn => addOn.Date).ToLookup(addOn => addOn.Member);
        return supplied.OrderBy(row => row.Date).GroupBy(row => (row.Member, row.Account)).SelectMany(rows =>
        {
            var steps = rows.Key.Account == FundAccount.Own ? byMember[rows.Key.Member].ToList() : [];
            return steps.Count == 0 ? rows :
                from date in rows.Select(row => row.Date).Union(steps.Select(step => step.Date)).Order()
                let standing = rows.LastOrDefault(row => row.Date <= date)
                where standing is not null
                select standing with
                {
                    Date = date,
                    Amount = standing.Amount + (steps.LastOrDefault(step => step.Date <= date)?.Amount ?? Money.Zero),
                };
        });
    }
}
