namespace Backstop.Contracts;

/// <summary>Another clearing organization has paid for a defaulter. It is held until an operator decides.</summary>
[HandledBy(ServiceName.ClearingFund), Command(SentBy.Operator, SecondPerson.No, FormPreview.Shown)]
public sealed partial record RecordCrossPayment : Command
{
    public required Division Division { get; init; }

    /// <summary>The payment's id.</summary>
    public required string Payment { get; init; }

    public required string Event { get; init; }

    public required CrossAgreement Agreement { get; init; }

    public required Money Amount { get; init; }
}

/// <summary>Answers <see cref="RecordCrossPayment"/>.</summary>
[Notice(ReadBy.Staff)]
public sealed partial record CrossPaymentReceived : Notice
{
    public required Division Division { get; init; }

    public required string Payment { get; init; }

    public required string Event { get; init; }

    public required CrossAgreement Agreement { get; init; }

    public required Money Amount { get; init; }
}

/// <summary>What a member must keep on deposit, beyond its Required Fund Deposit, because a payment was applied for its benefit.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record RepaymentDepositSet : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required string Payment { get; init; }

    /// <summary>Zero once it is released or used up.</summary>
    public required Money Amount { get; init; }
}

/// <summary>
/// The Corporation can no longer be asked to repay: what is held becomes a recovery, and the repayment deposits are released.
/// </summary>
[HandledBy(ServiceName.ClearingFund), Command(SentBy.Operator, SecondPerson.No, FormPreview.Shown)]
public sealed partial record ReleaseCrossPayment : Command
{
    public required string Payment { get; init; }

    public required string By { get; init; }
}

/// <summary>Answers <see cref="ReleaseCrossPayment"/>.</summary>
[Notice(ReadBy.Staff)]
public sealed partial record CrossPaymentReleased : Notice
{
    public required Division Division { get; init; }

    public required string Payment { get; init; }

    public required Money Recovered { get; init; }

    public required string By { get; init; }
}

/// <summary>The Corporation must repay some or all of a payment.</summary>
[HandledBy(ServiceName.ClearingFund), Command(SentBy.Operator, SecondPerson.Required, FormPreview.Shown)]
public sealed partial record RepayCrossPayment : Command
{
    public required string Payment { get; init; }

    public required Money Amount { get; init; }

    public required string By { get; init; }
}

/// <summary>Answers <see cref="RepayCrossPayment"/>. The parts sum to <see cref="Amount"/>.</summary>
[Notice(ReadBy.Staff)]
public sealed partial record CrossPaymentRepaid : Notice
{
    public required Division Division { get; init; }

    public required string Payment { get; init; }

    public required Money Amount { get; init; }

    public required Money FromHeld { get; init; }

    public required Money FromDeposits { get; init; }

    /// <summary>A loss of the defaulter's event.</summary>
    public required Money Shortfall { get; init; }

    public required string By { get; init; }
}
