namespace Backstop.Contracts.Views;

/// <summary>An Event Period in figures.</summary>
public sealed record PeriodSummary(Division Division, DateOnly FirstDay, DateOnly LastDay, IReadOnlyList<string> Events)
{
    public required Money Losses { get; init; }

    /// <summary>What the notices that stand have asked of members.</summary>
    public required Money Charged { get; init; }

    public required Money Outstanding { get; init; }

    /// <summary>What is held, or waits for a round.</summary>
    public required Money Waiting { get; init; }

    public required int Rounds { get; init; }
}

public sealed record PeriodView(PeriodSummary Summary)
{
    /// <summary>What has borne the losses, in order. The steps sum to the losses.</summary>
    public required IReadOnlyList<WaterfallStep> Waterfall { get; init; }

    public required IReadOnlyList<LossLine> Losses { get; init; }

    public required IReadOnlyList<RoundLine> Rounds { get; init; }

    public DateTimeOffset? NextRoundAt { get; init; }

    public required IReadOnlyList<ShareLine> Shares { get; init; }

    public required IReadOnlyList<ChargeLine> Charges { get; init; }

    public required IReadOnlyList<WithdrawalLine> Withdrawals { get; init; }
}

/// <param name="Step">Who or what bore it.</param>
/// <param name="Amount">How much.</param>
/// <param name="Bearer">Defaulter, Corporation, Members, Recoveries or Nobody.</param>
public sealed record WaterfallStep(string Step, Money Amount, string Bearer);

public sealed record LossLine(string Loss, string Event, Money Amount, bool IsHeld, Money Waiting, string? Defaulter = null);

public sealed record RoundLine(int Round, DateTimeOffset OpenedAt, DateOnly DueOn, DateOnly WithdrawBy, bool WindowIsOpen)
{
    public Money? Charged { get; init; }
}

/// <summary>A Tier One member's share against its Loss Allocation Cap, which limits each round.</summary>
/// <param name="Member">Who.</param>
/// <param name="AverageRfd">Its weight.</param>
/// <param name="Cap">Its Loss Allocation Cap.</param>
/// <param name="ByRound">What it was charged in each round, from the first.</param>
/// <param name="Paid">What it has paid of those charges.</param>
public sealed record ShareLine(string Member, Money AverageRfd, Money Cap, IReadOnlyList<Money> ByRound, Money Paid)
{
    /// <summary>For a GSD broker: the most that it pays in the whole Period.</summary>
    public Money? BrokerLimit { get; init; }
}

/// <summary>A Loss Allocation Notice, and what has become of it.</summary>
public sealed record ChargeLine(Guid Notice, Division Division, DateOnly EventPeriod, string Event, string Member, AllocationBasis Basis)
{
    public int? Round { get; init; }

    public required Money Amount { get; init; }

    public required DateOnly DueOn { get; init; }

    public required Money Paid { get; init; }

    public required Money Outstanding { get; init; }

    /// <summary>Due, Overdue, Paid, Cancelled or Defaulted.</summary>
    public required string State { get; init; }
}

public sealed record WithdrawalLine(string Member, int Round, DateTimeOffset SubmittedAt, DateOnly EffectiveDate, Money Cap, bool IsVoid);
