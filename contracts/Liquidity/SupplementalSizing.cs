namespace Backstop.Contracts;

/// <summary>One row of the <c>nscc-needs</c> table: the liquidity that NSCC would need if a member or family defaulted that day.</summary>
public sealed record NsccNeedRow
{
    public required DateOnly Date { get; init; }

    /// <summary>A member, or a family whose need is not the sum of its members'.</summary>
    public required string Member { get; init; }

    public required Money Need { get; init; }
}

/// <summary>One row of the <c>nscc-resources</c> table. It stands until the next.</summary>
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
public sealed record CommitmentRow
{
    public required string Lender { get; init; }

    public required Money Amount { get; init; }

    /// <summary>The member or family that it counts for.</summary>
    public string? Party { get; init; }

    public DateOnly? From { get; init; }
}

/// <summary>Loads the <c>nscc-needs</c> table: all of it or none. A row for the same day and id corrects the earlier one.</summary>
[MessageUrn("backstop:ImportNsccNeeds"), EntityName("backstop.command.ImportNsccNeeds"), HandledBy(ServiceName.Liquidity)]
public sealed record ImportNsccNeeds : Command
{
    public required IReadOnlyList<NsccNeedRow> Rows { get; init; }
}

/// <summary>Loads the <c>nscc-resources</c> table: all of it or none.</summary>
[MessageUrn("backstop:ImportNsccResources"), EntityName("backstop.command.ImportNsccResources"), HandledBy(ServiceName.Liquidity)]
public sealed record ImportNsccResources : Command
{
    public required IReadOnlyList<NsccResourcesRow> Rows { get; init; }
}

/// <summary>Loads the <c>commitments</c> table: all of it or none.</summary>
[MessageUrn("backstop:ImportCommitments"), EntityName("backstop.command.ImportCommitments"), HandledBy(ServiceName.Liquidity)]
public sealed record ImportCommitments : Command
{
    public required IReadOnlyList<CommitmentRow> Rows { get; init; }
}

/// <summary>The totals of one calculation. A notice follows for each member with an obligation.</summary>
[MessageUrn("backstop:SupplementalLiquiditySized"), EntityName("backstop.notice.SupplementalLiquiditySized")]
public sealed record SupplementalLiquiditySized : Notice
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
[MessageUrn("backstop:SupplementalDepositRequired"), EntityName("backstop.notice.SupplementalDepositRequired")]
public sealed record SupplementalDepositRequired : Notice
{
    public required SupplementalBasis Basis { get; init; }

    public Tranche? Tranche { get; init; }

    public required DateOnly AsOf { get; init; }

    public required string Member { get; init; }

    public string? Family { get; init; }

    public required Money Obligation { get; init; }

    public required Money Deposit { get; init; }
}
