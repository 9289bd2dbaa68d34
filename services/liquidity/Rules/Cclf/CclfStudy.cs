namespace Backstop.Liquidity.Rules;

public static class CclfRules
{
    public const string Study = "GSD Rule 22A, Section 2a(b)(ii)";

    public const string RegularAmounts = "GSD Rule 22A, Section 2a(b)(iii)";

    public const string IndividualAmounts = "GSD Rule 22A, Section 2a(b)(iii) to (v)";
}

/// <summary>The size of the facility, and each member's part of it in the order of their ids.</summary>
public sealed record CclfStudy(AggregateAmounts Aggregate, IReadOnlyList<IndividualAmounts> Members, IReadOnlyList<string> Warnings)
{
    public IReadOnlyList<TierAmount> Tiers { get; init; } = [];
}

/// <summary>What one Liquidity Tier bears of the Aggregate Supplemental Amount; or neighbouring tiers with the same counts.</summary>
public sealed record TierAmount(long First, long Last, Money Above, Money UpTo, long Counts, Money Amount);

public sealed record AggregateAmounts(Money Cover1, Money Buffer, Money Regular, IReadOnlyList<Working> Workings)
{
    public Money Total => Cover1 + Buffer;

    public Money Supplemental => Total - Regular;
}

public sealed record IndividualAmounts(string Member, Money Regular, Money Supplemental, IReadOnlyList<Working> Workings)
{
    public Money Total => Regular + Supplemental;
}
