namespace Backstop.ClearingFund.Rules;

/// <summary>A Required Fund Deposit, which stands from its date until the account's next (Rule 4, Section 1).</summary>
/// <remarks>The amount includes the Legal Risk add-on (Section 2(d)).</remarks>
public sealed record RequiredFundDeposit(
    Division Division, string Member, FundAccount Account, DateOnly Date, Money Amount, Money LegalRisk);

/// <summary>The further deposit required of a Watch List member from a date. Zero lifts it.</summary>
public sealed record WatchListAddOn(string Member, DateOnly Date, Money Amount);

public static class RequiredFundDeposits
{
    /// <summary>Checks the risk system's rows against every kind that each member is or has been.</summary>
    public static Refusal? Check(IEnumerable<RequiredFundDeposit> rows, Func<Division, string, IEnumerable<MemberKind>> kindsOf)
    {
        static string What(RequiredFundDeposit row) => $"{row.Member}'s {row.Division} requirement from {row.Date.Iso()}";
        var seen = new HashSet<(Division, string, FundAccount, DateOnly)>();
        return rows.Select(row => row switch
        {
            { Amount.IsNegative: true } => Refusal.IfNegative(row.Amount, $"amount of {What(row)}"),
            { LegalRisk.IsNegative: true } => Refusal.IfNegative(row.LegalRisk, $"Legal Risk add-on in {What(row)}"),
            _ when row.LegalRisk > row.Amount =>
                new("LegalRiskAboveAmount", $"The Legal Risk add-on is part of {What(row)}, and cannot be more than it."),
            _ when !seen.Add((row.Division, row.Member, row.Account, row.Date)) =>
                new("DuplicateRow", $"There are two rows for {What(row)}. Keep one."),
            _ when KindThatHas(row.Account) is { } kind && !kindsOf(row.Division, row.Member).Contains(kind) =>
                new("WrongAccount", $"Only a member of kind {kind} has an account {row.Account}. Check {What(row)}."),
            _ => null,
        }).FirstOrDefault(refusal => refusal is not null);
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

    private static MemberKind? KindThatHas(FundAccount account) => account switch
    {
        FundAccount.Omnibus => MemberKind.Sponsoring,
        FundAccount.SegregatedRepo => MemberKind.RepoBroker,
        _ => null,
    };
}
