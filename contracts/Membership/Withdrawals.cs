namespace Backstop.Contracts;

/// <summary>
/// A Loss Allocation Withdrawal Notice came in time. Membership records it, unless the member's trades or standing forbid it.
/// </summary>
[MessageUrn("backstop:CheckWithdrawal"), HandledBy(ServiceName.Membership)]
public sealed record CheckWithdrawal(Guid Withdrawal, Division Division, string Member, DateOnly EffectiveDate) : Question;

[MessageUrn("backstop:WithdrawalChecked")]
public sealed record WithdrawalChecked(Refusal? Refusal) : Answer;

/// <summary>Answered once the trades already in the trade queue have voided whichever withdrawals they void.</summary>
[MessageUrn("backstop:ConfirmWithdrawals"), HandledBy(ServiceName.Membership)]
public sealed record ConfirmWithdrawals : Question;

[MessageUrn("backstop:WithdrawalsConfirmed")]
public sealed record WithdrawalsConfirmed : Answer;

[MessageUrn("backstop:WithdrawalVoided"), EntityName("backstop.notice.WithdrawalVoided")]
[HandledBy(ServiceName.LossAllocation, ServiceName.ClearingFund)]
public sealed record WithdrawalVoided : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required Guid Withdrawal { get; init; }

    public required string Detail { get; init; }
}
