namespace Backstop.Contracts;

/// <summary>A payment, in part or in full. It meets the member's notices in the order they fall due, unless it names one.</summary>
[HandledBy(ServiceName.LossAllocation), Command(SentBy.Operator, SecondPerson.No, FormPreview.Shown)]
public sealed partial record RecordPayment : Command
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required Money Amount { get; init; }

    public Guid? Notice { get; init; }
}

/// <summary>What <see cref="RecordPayment"/> or <see cref="ApplyDepositToOverdue"/> paid on one notice.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record PaymentRecorded : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required Guid Notice { get; init; }

    public required Money Amount { get; init; }

    /// <summary>What is still unpaid on that notice.</summary>
    public required Money Outstanding { get; init; }

    public required bool FromDeposit { get; init; }
}

/// <summary>A notice was unpaid at the close of its due date. Backstop does nothing more about it until an operator says so.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record PaymentOverdue : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required Guid Notice { get; init; }

    public required string Event { get; init; }

    public required DateOnly DueOn { get; init; }

    public required Money Amount { get; init; }
}

/// <summary>Meets the member's overdue notices from its Clearing Fund deposit, as far as that goes.</summary>
[HandledBy(ServiceName.LossAllocation), Command(SentBy.Operator, SecondPerson.No, FormPreview.Shown)]
public sealed partial record ApplyDepositToOverdue : Command
{
    public required Division Division { get; init; }

    public required string Member { get; init; }
}

/// <summary>After ceasing to act for a member: what it has left overdue becomes a loss of its own default.</summary>
[HandledBy(ServiceName.LossAllocation), Command(SentBy.Operator, SecondPerson.Required, FormPreview.Shown)]
public sealed partial record ChargeUnpaidToDefault : Command
{
    public required string Event { get; init; }

    public required Division Division { get; init; }
}

/// <summary>Answers <see cref="ChargeUnpaidToDefault"/>.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record UnpaidChargedToDefault : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required string Event { get; init; }

    public required string Loss { get; init; }

    public required Money Amount { get; init; }
}
