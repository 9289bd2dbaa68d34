namespace Backstop.Contracts;

/// <summary>One row of the <c>liquidity-needs</c> table: a GSD member's obligations on one day.</summary>
/// <remarks>The sign of an obligation is ignored, since the rule takes absolute values.</remarks>
public sealed record LiquidityNeedRow
{
    public required DateOnly Date { get; init; }

    public required string Member { get; init; }

    public required Money Receive { get; init; }

    public required Money Deliver { get; init; }

    /// <summary>Positive when the member pays.</summary>
    public required Money FundsOnly { get; init; }
}

/// <summary>Loads the <c>liquidity-needs</c> table: all of it or none.</summary>
/// <remarks>A row for the same day and member corrects the earlier one.</remarks>
[HandledBy(ServiceName.Liquidity), Command(SentBy.Operator, SecondPerson.No, FormPreview.None)]
public sealed partial record ImportLiquidityNeeds : Command
{
    public required IReadOnlyList<LiquidityNeedRow> Rows { get; init; }
}

/// <summary>Studies the Capped Contingency Liquidity Facility on the needs imported so far. The amounts in force do not change.</summary>
[HandledBy(ServiceName.Liquidity), Command(SentBy.Operator, SecondPerson.No, FormPreview.None)]
public sealed partial record SizeCclf : Command
{
    /// <summary>The last day of the Look-Back Period.</summary>
    public required DateOnly AsOf { get; init; }

    /// <summary>In percent. If absent, the parameter in force on <see cref="AsOf"/>.</summary>
    public decimal? LiquidityPercentage { get; init; }

    /// <summary>If absent, a need counts in every tier that it reached.</summary>
    public TierCounting? TierCounting { get; init; }
}

/// <summary>The size of the facility. One <see cref="CclfAmountSet"/> follows for each Netting Member.</summary>
/// <remarks>It follows <see cref="SizeCclf"/>, <see cref="IncreaseCclf"/> and each reset. It warns when no need reaches a tier (the
/// supplemental amount is then shared like the regular amount), when nobody has obligations on one side (the other then carries the whole
/// regular amount), when some Business Days have no rows, and when rows fall on closed days (they are counted).</remarks>
[Notice(ReadBy.Staff)]
public sealed partial record CclfSized : Notice
{
    public required DateOnly AsOf { get; init; }

    /// <summary>Absent if it is only a study, which binds nobody.</summary>
    public DateOnly? EffectiveOn { get; init; }

    /// <summary>The Historical Cover 1 Liquidity Requirement.</summary>
    public required Money Cover1 { get; init; }

    /// <summary>The Liquidity Buffer.</summary>
    public required Money Buffer { get; init; }

    /// <summary>The Aggregate Total Amount.</summary>
    public required Money Total { get; init; }

    /// <summary>The Aggregate Regular Amount.</summary>
    public required Money Regular { get; init; }

    /// <summary>The Aggregate Supplemental Amount.</summary>
    public required Money Supplemental { get; init; }

    /// <summary>What an operator should check before relying on the figures.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];
}

/// <summary>The most that one member can be required to finance.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record CclfAmountSet : Notice
{
    public required DateOnly AsOf { get; init; }

    /// <summary>Absent if it is only a study, which binds nobody and is sent to no member.</summary>
    public DateOnly? EffectiveOn { get; init; }

    public required string Member { get; init; }

    /// <summary>The Individual Regular Amount.</summary>
    public required Money Regular { get; init; }

    /// <summary>The Individual Supplemental Amount.</summary>
    public required Money Supplemental { get; init; }

    /// <summary>The Individual Total Amount.</summary>
    public required Money Total { get; init; }
}
