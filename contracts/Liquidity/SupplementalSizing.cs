namespace Backstop.Contracts;

/// <summary>One row of the <c>nscc-needs</c> table: the liquidity that NSCC would need if a member or family defaulted that day.</summary>
/// <remarks>A day with no row is a need of zero, and rows on closed days are left out with a warning. If a family has no members on the
/// as-of date, its needs are left out and its Commitments count for no party.</remarks>
public sealed record NsccNeedRow
{
    public required DateOnly Date { get; init; }

    /// <summary>A member, or a family whose need is not the sum of its members'.</summary>
    public required string Member { get; init; }

    public required Money Need { get; init; }
}

/// <summary>One row of the <c>nscc-resources</c> table. It stands until the next.</summary>
/// <remarks>A row must cover the look-back's first need. For each kind of prefund the service counts the greater of this figure and what it
/// holds itself, so none is counted twice.</remarks>
public sealed record NsccResourcesRow
{
    public required DateOnly Date { get; init; }

    public required Money RequiredDeposits { get; init; }

    public required Money RegularPrefund { get; init; }

    public required Money SpecialPrefund { get; init; }

    /// <summary>Other Qualifying Liquid Resources.</summary>
    public required Money OtherResources { get; init; }
}

/// <summary>One row of the <c>commitments</c> table. It stands until the next for the same lender and party.</summary>
/// <remarks>An amount of zero ends it.</remarks>
public sealed record CommitmentRow
{
    public required string Lender { get; init; }

    public required Money Amount { get; init; }

    /// <summary>The member or family that it counts for.</summary>
    public string? Party { get; init; }

    public DateOnly? From { get; init; }
}

/// <summary>Loads the <c>nscc-needs</c> table: all of it or none. A row for the same day and id corrects the earlier one.</summary>
[HandledBy(ServiceName.Liquidity), Command(SentBy.Operator, SecondPerson.No, FormPreview.None)]
public sealed partial record ImportNsccNeeds : Command
{
    public required IReadOnlyList<NsccNeedRow> Rows { get; init; }
}

/// <summary>Loads the <c>nscc-resources</c> table: all of it or none.</summary>
[HandledBy(ServiceName.Liquidity), Command(SentBy.Operator, SecondPerson.No, FormPreview.None)]
public sealed partial record ImportNsccResources : Command
{
    public required IReadOnlyList<NsccResourcesRow> Rows { get; init; }
}

/// <summary>Loads the <c>commitments</c> table: all of it or none.</summary>
[HandledBy(ServiceName.Liquidity), Command(SentBy.Operator, SecondPerson.No, FormPreview.None)]
public sealed partial record ImportCommitments : Command
{
    public required IReadOnlyList<CommitmentRow> Rows { get; init; }
}

/// <summary>The totals of one calculation. A notice follows for each member with an obligation.</summary>
[Notice(ReadBy.Staff)]
public sealed partial record SupplementalLiquiditySized : Notice
{
    public required SupplementalBasis Basis { get; init; }

    public Tranche? Tranche { get; init; }

    public required DateOnly AsOf { get; init; }

    public required Money Obligations { get; init; }

    public required Money Deposits { get; init; }

    /// <summary>Unaffiliated members and families.</summary>
    public required int Providers { get; init; }

    /// <summary>What an operator should check before relying on the figures.</summary>
    public required IReadOnlyList<string> Warnings { get; init; }
}

/// <summary>A member's Liquidity Obligation, and the whole deposit that satisfies it.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record SupplementalDepositRequired : Notice
{
    public required SupplementalBasis Basis { get; init; }

    public Tranche? Tranche { get; init; }

    public required DateOnly AsOf { get; init; }

    public required string Member { get; init; }

    public string? Family { get; init; }

    public required Money Obligation { get; init; }

    public required Money Deposit { get; init; }
}
