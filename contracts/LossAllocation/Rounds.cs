namespace Backstop.Contracts;

/// <summary>A round has opened, in its turn or on <see cref="OpenRoundEarly"/>.</summary>
[Notice(ReadBy.AllMembers)]
public sealed partial record RoundOpened : Notice
{
    public required Division Division { get; init; }

    public required DateOnly EventPeriod { get; init; }

    public required int Round { get; init; }

    public required DateOnly WithdrawBy { get; init; }
}

/// <summary>The round is full, and this much of the Event Period's losses waits for the next.</summary>
[Notice(ReadBy.Staff)]
public sealed partial record NextRoundScheduled : Notice
{
    public required Division Division { get; init; }

    public required DateOnly EventPeriod { get; init; }

    public required int Round { get; init; }

    public required DateTimeOffset OpensAt { get; init; }

    public required Money Waiting { get; init; }
}

/// <summary>Opens the next round now, while the last round's withdrawal window may still be open.</summary>
[HandledBy(ServiceName.LossAllocation), Command(SentBy.Operator, SecondPerson.No, FormPreview.Shown)]
public sealed partial record OpenRoundEarly : Command
{
    public required Division Division { get; init; }

    /// <summary>Needed only when losses wait in several Event Periods.</summary>
    public DateOnly? EventPeriod { get; init; }
}

/// <summary>A Loss Allocation Withdrawal Notice.</summary>
[HandledBy(ServiceName.LossAllocation), Command(SentBy.MemberOrOperator, SecondPerson.No, FormPreview.Shown)]
public sealed partial record WithdrawFromLossAllocation : Command
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required DateOnly EffectiveDate { get; init; }

    /// <summary>If several windows are open, it belongs to the earliest unless it names a Period.</summary>
    public DateOnly? EventPeriod { get; init; }
}

/// <summary>Answers <see cref="WithdrawFromLossAllocation"/>.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record WithdrawalRecorded : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required Guid Withdrawal { get; init; }

    public required DateOnly EventPeriod { get; init; }

    public required int Round { get; init; }

    public required DateOnly EffectiveDate { get; init; }

    /// <summary>The most that it pays from this round onward, in any Event Period.</summary>
    public required Money Cap { get; init; }
}

/// <summary>The time to withdraw from a round has ended, at 17:00 on its last day.</summary>
[Notice(ReadBy.Staff)]
public sealed partial record WithdrawalWindowClosed : Notice
{
    public required Division Division { get; init; }

    public required DateOnly EventPeriod { get; init; }

    public required int Round { get; init; }

    /// <summary>How many withdrawals were recorded in it, whether or not a trade has since voided them.</summary>
    public required int NoticesGiven { get; init; }
}

/// <summary>The member withdrew in time from an earlier round, so this later notice falls away.</summary>
/// <remarks>The other members then get a second notice for that loss and round.</remarks>
[Notice(ReadBy.ItsMember)]
public sealed partial record NoticeCancelled : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required Guid Notice { get; init; }

    public required string Event { get; init; }

    public required int Round { get; init; }

    public required Money Amount { get; init; }

    /// <summary>What the member had paid on it.</summary>
    public required Money Returned { get; init; }
}
