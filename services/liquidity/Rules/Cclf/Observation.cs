namespace Backstop.Liquidity.Rules;

/// <summary>A member of GSD, and the family of affiliates that it belongs to, if any.</summary>
public sealed record GsdMember(string Id, MemberKind Kind, DateOnly Joined, string? Family = null, bool HasLeft = false)
{
    /// <summary>Only Netting Members fund the facility (GSD Rule 22A, Section 2a(a)).</summary>
    public bool IsNettingMemberOn(DateOnly day) =>
        !HasLeft && Joined <= day && Kind is not (MemberKind.ComparisonOnly or MemberKind.Sponsored or MemberKind.Ccit);

    /// <summary>Affiliates are taken to fail together, so a family's needs on one day are summed.</summary>
    internal string Party => Family is null ? $"member {Id}" : $"family {Family}";
}

/// <summary>One member's obligations on one day. The funds-only amount is positive when the member pays.</summary>
public sealed record Observation(DateOnly Date, string Member, Money Receive, Money Deliver, Money FundsOnly)
{
    /// <summary>GSD Rule 1: Receive Obligations plus Funds-Only Settlement Amounts. One owed on balance needs nothing.</summary>
    public Money LiquidityNeed => (Receive.Abs() + FundsOnly).AtLeastZero();

    public static Refusal GivenTwice(string member, DateOnly date) =>
        new("DuplicateRow", $"{member} has two liquidity needs on {date.Iso()}. Keep one.");
}
