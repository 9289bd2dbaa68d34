namespace Backstop.Contracts;

/// <summary>A payment, in part or in full. It meets the member's notices in the order they fall due, unless it names one.</summary>
[MessageUrn("backstop:RecordPayment"), EntityName("backstop.command.RecordPayment"), HandledBy(ServiceName.LossAllocation)]
public sealed record RecordPayment : Command
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required Money Amount { get; init; }

    public Guid? Notice { get; init; }
}

[MessageUrn("backstop:PaymentRecorded"), EntityName("backstop.notice.PaymentRecorded")]
public sealed record PaymentRecorded : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required Guid Notice { get; init; }

    public required Money Amount { get; init; }

    /// <summary>What is still unpaid on that notice.</summary>
    public required Money Outstanding { get; init; }

    public required bool FromDeposit { get; init; }
}

/// <summary>Backstop does nothing more about it until an operator says so.</summary>
[MessageUrn("backstop:PaymentOverdue"), EntityName("backstop.notice.PaymentOverdue")]
public sealed record PaymentOverdue : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required Guid Notice { get; init; }

    public required string Event { get; init; }

    public required DateOnly DueOn { get; init; }

    public required Money Amount { get; init; }
}

/// <summary>Meets the member's overdue notices from its Clearing Fund deposit, as far as that goes.</summary>
[MessageUrn("backstop:ApplyDepositToOverdue"), EntityName("backstop.command.ApplyDepositToOverdue"), HandledBy(ServiceName.LossAllocation)]
public sealed record ApplyDepositToOverdue : Command
{
    public required Division Division { get; init; }

    public required string Member { get; init; }
}

/// <summary>After ceasing to act for a member: what it has left overdue becomes a loss of its own default.</summary>
[MessageUrn("backstop:ChargeUnpaidToDefault"), EntityName("backstop.command.ChargeUnpaidToDefault"), HandledBy(ServiceName.LossAllocation)]
public sealed record ChargeUnpaidToDefault : Command
{
    public required string Event { get; init; }

    public required Division Division { get; init; }
}

[MessageUrn("backstop:UnpaidChargedToDefault"), EntityName("backstop.notice.UnpaidChargedToDefault")]
public sealed record UnpaidChargedToDefault : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required string Event { get; init; }

    public required string Loss { get; init; }

    public required Money Amount { get; init; }
}
