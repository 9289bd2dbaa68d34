namespace Backstop.Contracts;

/// <summary>For all members.</summary>
[MessageUrn("backstop:RoundOpened"), EntityName("backstop.notice.RoundOpened")]
[ForAllMembers]
public sealed record RoundOpened : Notice
{
    public required Division Division { get; init; }

    public required DateOnly EventPeriod { get; init; }

    public required int Round { get; init; }

    public required DateOnly WithdrawBy { get; init; }
}

/// <summary>The round is full, and this much of the Event Period's losses waits for the next.</summary>
[MessageUrn("backstop:NextRoundScheduled"), EntityName("backstop.notice.NextRoundScheduled")]
public sealed record NextRoundScheduled : Notice
{
    public required Division Division { get; init; }

    public required DateOnly EventPeriod { get; init; }

    public required int Round { get; init; }

    public required DateTimeOffset OpensAt { get; init; }

    public required Money Waiting { get; init; }
}

/// <summary>Opens the next round now, while the last round's withdrawal window may still be open.</summary>
[MessageUrn("backstop:OpenRoundEarly"), EntityName("backstop.command.OpenRoundEarly"), HandledBy(ServiceName.LossAllocation)]
public sealed record OpenRoundEarly : Command
{
    public required Division Division { get; init; }

    /// <summary>Needed only when losses wait in several Event Periods.</summary>
    public DateOnly? EventPeriod { get; init; }
}

/// <summary>A Loss Allocation Withdrawal Notice.</summary>
[MessageUrn("backstop:WithdrawFromLossAllocation"), EntityName("backstop.command.WithdrawFromLossAllocation")]
[HandledBy(ServiceName.LossAllocation)]
public sealed record WithdrawFromLossAllocation : Command
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required DateOnly EffectiveDate { get; init; }

    /// <summary>If several windows are open, it belongs to the earliest unless it names a Period.</summary>
    public DateOnly? EventPeriod { get; init; }
}

[MessageUrn("backstop:WithdrawalRecorded"), EntityName("backstop.notice.WithdrawalRecorded")]
public sealed record WithdrawalRecorded : Notice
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

[MessageUrn("backstop:WithdrawalWindowClosed"), EntityName("backstop.notice.WithdrawalWindowClosed")]
public sealed record WithdrawalWindowClosed : Notice
{
    public required Division Division { get; init; }

    public required DateOnly EventPeriod { get; init; }

    public required int Round { get; init; }

    /// <summary>How many withdrawals were recorded in it, whether or not a trade has since voided them.</summary>
    public required int NoticesGiven { get; init; }
}

/// <summary>The member withdrew in time from an earlier round, so this later notice falls away.</summary>
[MessageUrn("backstop:NoticeCancelled"), EntityName("backstop.notice.NoticeCancelled")]
public sealed record NoticeCancelled : Notice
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
