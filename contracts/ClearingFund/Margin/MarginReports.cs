namespace Backstop.Contracts;

/// <summary>One account's side of an open trade.</summary>
public sealed record CommitmentLine
{
    public required string Trade { get; init; }

    public required string Account { get; init; }

    public required string Security { get; init; }

    public required TradeType Type { get; init; }

    /// <summary>The unsettled part. A short position is negative.</summary>
    public required Money Par { get; init; }

    /// <summary>The contract price, or an option's strike.</summary>
    public required decimal Price { get; init; }

    public decimal? MarketPrice { get; init; }

    /// <summary>A loss is negative. Absent if the security has no price.</summary>
    public Money? Profit { get; init; }

    /// <summary>What counts towards the mark-to-market: on an uncompared side, only a loss.</summary>
    public Money? Mark { get; init; }
}

/// <summary>An account's compared positions, with each trade's profit or loss. A long report comes in parts.</summary>
/// <remarks>It is issued at the end of the day. A part has 5,000 lines.</remarks>
[Notice(ReadBy.ItsMember)]
public sealed partial record OpenCommitmentReport : Notice
{
    public required string Account { get; init; }

    public string? Member { get; init; }

    public required DateOnly AsOf { get; init; }

    public required int Part { get; init; }

    public required int Parts { get; init; }

    public required IReadOnlyList<CommitmentLine> Lines { get; init; }
}

/// <summary>The brokered trades that name a dealer, and that it has neither affirmed nor DK'd.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record UnmatchedMarginReport : Notice
{
    public required string Account { get; init; }

    public string? Member { get; init; }

    public required DateOnly AsOf { get; init; }

    public required int Part { get; init; }

    public required int Parts { get; init; }

    public required IReadOnlyList<CommitmentLine> Lines { get; init; }
}

/// <summary>How often a margin covered the loss that followed.</summary>
public sealed record BacktestCoverage
{
    public required int Days { get; init; }

    /// <summary>The days on which the loss was more than the margin.</summary>
    public required int Exceptions { get; init; }

    public required decimal Percent { get; init; }

    public required Money AverageMargin { get; init; }

    /// <summary>Kupiec's likelihood ratio for this many exceptions, against the model's confidence.</summary>
    public required decimal Kupiec { get; init; }

    /// <summary>At five percent, for too many exceptions or too few.</summary>
    public required bool KupiecRejects { get; init; }
}

public sealed record BacktestYear(int Year, BacktestCoverage VarAlone, BacktestCoverage WithCoverageComponent);

/// <summary>One account's positions, replayed over history.</summary>
/// <remarks>Positions are held at constant prices and sensitivities, and each day's margin uses only what was known that day. Marks, the
/// Minimum Charge and securities that go by an index are left out. Kupiec's test assumes independent days, and overlapping three-day losses
/// are not, so it rejects more readily than its five percent suggests.</remarks>
[Notice(ReadBy.Staff)]
public sealed partial record BacktestCompleted : Notice
{
    public required string Account { get; init; }

    public required VarModel Model { get; init; }

    public required DateOnly From { get; init; }

    public required DateOnly To { get; init; }

    public required BacktestCoverage VarAlone { get; init; }

    public required BacktestCoverage WithCoverageComponent { get; init; }

    public required IReadOnlyList<BacktestYear> Years { get; init; }

    public required IReadOnlyList<string> Warnings { get; init; }
}
