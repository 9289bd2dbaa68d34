namespace Backstop.Contracts;

/// <summary>A Federal Reserve Bank's indemnity claim, which relates to one Funds-Only Settling Bank.</summary>
[HandledBy(ServiceName.ClearingFund), Command(SentBy.Operator, SecondPerson.No, FormPreview.Shown)]
public sealed partial record RecordIndemnityClaim : Command
{
    public required Division Division { get; init; }

    /// <summary>The claim's id. If any of it becomes a loss, this is the event's id too.</summary>
    public required string Claim { get; init; }

    public required string Bank { get; init; }

    public required Money Amount { get; init; }

    /// <summary>The members for which the bank was acting on the day in question.</summary>
    public required IReadOnlyList<FundsOnlySettlement> Settlements { get; init; }
}

public sealed record FundsOnlySettlement
{
    public required string Member { get; init; }

    /// <summary>Its Funds-Only Settlement Amount, with either sign.</summary>
    public required Money Amount { get; init; }
}

/// <summary>The Corporation has paid under a Cross-Margining Guaranty, and the member must reimburse it.</summary>
[HandledBy(ServiceName.ClearingFund), Command(SentBy.Operator, SecondPerson.No, FormPreview.Shown)]
public sealed partial record RecordReimbursementDue : Command
{
    public required Division Division { get; init; }

    /// <summary>The claim's id. If any of it becomes a loss, this is the event's id too.</summary>
    public required string Claim { get; init; }

    public required string Member { get; init; }

    public required Money Amount { get; init; }
}

/// <summary>Secures a loan to a GSD repo broker on its deposit.</summary>
[HandledBy(ServiceName.ClearingFund), Command(SentBy.Operator, SecondPerson.No, FormPreview.Shown)]
public sealed partial record SecureBrokerLoan : Command
{
    public required Division Division { get; init; }

    /// <summary>The loan's id.</summary>
    public required string Claim { get; init; }

    public required string Member { get; init; }

    public required Money Amount { get; init; }

    public required string By { get; init; }
}

/// <summary>
/// What a member owes after <see cref="RecordIndemnityClaim"/>, <see cref="RecordReimbursementDue"/> or <see cref="SecureBrokerLoan"/>.
/// </summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record FundDebtCharged : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required string Claim { get; init; }

    public required FundDebtKind Kind { get; init; }

    public required Money Amount { get; init; }

    public string? By { get; init; }
}

/// <summary>Records a member's payment of what it owes on a claim.</summary>
[HandledBy(ServiceName.ClearingFund), Command(SentBy.Operator, SecondPerson.No, FormPreview.Shown)]
public sealed partial record PayFundDebt : Command
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required string Claim { get; init; }

    public required Money Amount { get; init; }
}

/// <summary>Meets what the member owes on a claim from its deposit, as far as that goes.</summary>
[HandledBy(ServiceName.ClearingFund), Command(SentBy.Operator, SecondPerson.No, FormPreview.Shown)]
public sealed partial record ApplyDepositToDebt : Command
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required string Claim { get; init; }

    public required string By { get; init; }
}

/// <summary>Answers <see cref="PayFundDebt"/> or <see cref="ApplyDepositToDebt"/>.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record FundDebtPaid : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required string Claim { get; init; }

    public required Money Amount { get; init; }

    public required Money Outstanding { get; init; }

    /// <summary>Who had it taken from the deposit, if it was.</summary>
    public string? By { get; init; }
}
