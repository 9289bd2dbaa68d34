namespace Backstop.Contracts;

/// <summary>One row of the <c>liquidity-needs</c> table: a GSD member's obligations on one day.</summary>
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
[MessageUrn("backstop:ImportLiquidityNeeds"), EntityName("backstop.command.ImportLiquidityNeeds"), HandledBy(ServiceName.Liquidity)]
public sealed record ImportLiquidityNeeds : Command
{
    public required IReadOnlyList<LiquidityNeedRow> Rows { get; init; }
}
