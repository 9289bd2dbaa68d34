namespace Backstop.Liquidity.Rules;

/// <summary>A member of GSD, and the family of affiliates that it belongs to, if any.</summary>
public sealed record GsdMember(string Id, MemberKind Kind, DateOnly Joined, string? Family = null)
{
    /// <summary>Only Netting Members fund the facility (GSD Rule 22A, Section 2a(a)).</summary>
    public bool IsNettingMemberOn(DateOnly day) =>
        Joined <= day && Kind is not (MemberKind.ComparisonOnly or MemberKind.Sponsored or MemberKind.Ccit);
}

/// <summary>One member's obligations on one day. The funds-only amount is positive when the member pays.</summary>
public sealed record Observation(DateOnly Date, string Member, Money Receive, Money Deliver, Money FundsOnly)
{
    /// <summary>GSD Rule 1: Receive Obligations plus Funds-Only Settlement Amounts. One owed on balance needs nothing.</summary>
    public Money LiquidityNeed => (Receive.Abs() + FundsOnly).AtLeastZero();
}
