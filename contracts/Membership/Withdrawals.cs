namespace Backstop.Contracts;

/// <summary>
/// A Loss Allocation Withdrawal Notice came in time. Membership records it, unless the member's trades or standing forbid it.
/// </summary>
[HandledBy(ServiceName.Membership)]
public sealed partial record CheckWithdrawal(Guid Withdrawal, Division Division, string Member, DateOnly EffectiveDate) : Question;

public sealed partial record WithdrawalChecked(Refusal? Refusal) : Answer;

/// <summary>Answered once the trades already in the trade queue have voided whichever withdrawals they void.</summary>
[HandledBy(ServiceName.Membership)]
public sealed partial record ConfirmWithdrawals : Question;

public sealed partial record WithdrawalsConfirmed : Answer;

/// <summary>A trade has undone a Loss Allocation Withdrawal Notice.</summary>
[HandledBy(ServiceName.LossAllocation, ServiceName.ClearingFund), Notice(ReadBy.ItsMember)]
public sealed partial record WithdrawalVoided : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required Guid Withdrawal { get; init; }

    public required string Detail { get; init; }
}
