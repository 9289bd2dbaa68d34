namespace Backstop.Contracts.Views;

/// <summary>An Event Period in figures.</summary>
public sealed record PeriodSummary(Division Division, DateOnly FirstDay, DateOnly LastDay, IReadOnlyList<string> Events)
{
    /// <summary>An unpaid notice of the Period that became a loss in the same Period is not counted again.</summary>
    public required Money Losses { get; init; }

    /// <summary>What members have paid or still owe on its notices.</summary>
    public required Money Charged { get; init; }

    /// <summary>What went unpaid on its notices, and became a loss of the member's own default.</summary>
    public Money Defaulted { get; init; }

    public required Money Outstanding { get; init; }

    /// <summary>What is held, or waits for a round.</summary>
    public required Money Waiting { get; init; }

    /// <summary>What nobody was left to take.</summary>
    public Money Unallocated { get; init; }

    /// <summary>Net of costs.</summary>
    public Money Recovered { get; init; }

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

    public IReadOnlyList<RecoveryLine> Recoveries { get; init; } = [];

    public IReadOnlyList<CreditLine> Credits { get; init; } = [];

    public ContributionView? Contribution { get; init; }
}

/// <summary>A recovery and where it went; or, with no notice, the credits that cancelled notices took back.</summary>
/// <param name="Event">Whose loss was recovered.</param>
/// <param name="Amount">Net of costs. It is the sum of the other three.</param>
/// <param name="Uncharged">What it met before anyone was charged for that.</param>
/// <param name="Credited">What went back to those who were charged.</param>
/// <param name="Surplus">What was beyond the event's losses.</param>
public sealed record RecoveryLine(string Event, Money Amount, Money Uncharged, Money Credited, Money Surplus)
{
    public Guid? Notice { get; init; }

    public DateTimeOffset? At { get; init; }
}

/// <summary>All that a member, or the Corporation, has got back for an event.</summary>
public sealed record CreditLine(string Event, string Party, Money Amount);

/// <summary>The Corporate Contribution that a Period gets, which both Divisions share.</summary>
/// <param name="QuarterEnd">The quarter end whose capital requirement it rests on.</param>
public sealed record ContributionView(DateOnly QuarterEnd)
{
    /// <summary>Null, like the three amounts below, until it has been set.</summary>
    public Money? CapitalRequirement { get; init; }

    public Money? Whole { get; init; }

    public Money? Used { get; init; }

    public Money? Left { get; init; }

    /// <summary>A Period that begins by this day gets only what is left.</summary>
    public DateOnly? ReducedUntil { get; init; }
}

/// <param name="Contribution">What a Period that began today would get.</param>
/// <param name="Requirements">Each quarter's General Business Risk Capital Requirement, the latest first.</param>
public sealed record CapitalView(ContributionView Contribution, IReadOnlyList<DatedAmount> Requirements);

/// <param name="Step">Who or what bore it.</param>
/// <param name="Amount">How much.</param>
/// <param name="Bearer">Defaulter, Corporation, Members, Recoveries or Nobody.</param>
public sealed record WaterfallStep(string Step, Money Amount, string Bearer);

public sealed record LossLine(string Loss, string Event, Money Amount, bool IsHeld, Money Waiting, string? Defaulter = null)
{
    /// <summary>The part of the amount that is this Period's own unpaid notices, and so is in its earlier losses.</summary>
    public Money AlreadyCounted { get; init; }

    public Money Unallocated { get; init; }

    /// <summary>Why it is held, and what would release it.</summary>
    public Matter? Hold { get; init; }
}

public sealed record RoundLine(int Round, DateTimeOffset OpenedAt, DateOnly DueOn, DateOnly WithdrawBy, bool WindowIsOpen)
{
    public Money? Charged { get; init; }
}

/// <summary>A Tier One member's share against its Loss Allocation Cap, which limits each round.</summary>
/// <param name="Member">Who.</param>
/// <param name="AverageRfd">Its weight.</param>
/// <param name="Cap">Its Loss Allocation Cap.</param>
/// <param name="ByRound">What it has paid or still owes for each round, from the first.</param>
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

    /// <summary>What went unpaid, and became a loss of the member's own default.</summary>
    public Money Defaulted { get; init; }

    public required Money Outstanding { get; init; }

    /// <summary>The commands that could settle it now.</summary>
    public IReadOnlyList<Remedy> Remedies { get; init; } = [];

    /// <summary>Due, Overdue, Paid, Netted (after a Corporation Default), Cancelled or Defaulted.</summary>
    public required string State { get; init; }
}

public sealed record WithdrawalLine(string Member, int Round, DateTimeOffset SubmittedAt, DateOnly EffectiveDate, Money Cap, bool IsVoid);
