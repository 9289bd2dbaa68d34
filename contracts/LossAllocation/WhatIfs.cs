namespace Backstop.Contracts;

/// <summary>From the what-if calculator: the smallest loss, before the defaulter's deposit, for which members pay in this round.</summary>
[Notice(ReadBy.Staff)]
public sealed partial record ThresholdFound : Notice
{
    public required Division Division { get; init; }

    public required string Event { get; init; }

    public required int Round { get; init; }

    public required Money Loss { get; init; }
}

/// <summary>From the what-if calculator: one member's bill at one size of loss.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record BillEstimated : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required Money Loss { get; init; }

    public required Money Staying { get; init; }

    public required Money Withdrawing { get; init; }

    /// <summary>Absent if the rounds would not have ended.</summary>
    public Money? ToReapply { get; init; }
}

/// <summary>
/// From the what-if calculator: what a member, or <c>CORPORATION</c>, bears under the rule before 2018 and under this one.
/// </summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record RulesCompared : Notice
{
    public required Division Division { get; init; }

    public required string Party { get; init; }

    public required Money Before2018 { get; init; }

    public required Money Now { get; init; }
}
