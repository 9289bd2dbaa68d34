namespace Backstop.Contracts;

/// <summary>A Federal Reserve Bank's indemnity claim, which relates to one Funds-Only Settling Bank.</summary>
[MessageUrn("backstop:RecordIndemnityClaim"), EntityName("backstop.command.RecordIndemnityClaim"), HandledBy(ServiceName.ClearingFund)]
public sealed record RecordIndemnityClaim : Command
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
[MessageUrn("backstop:RecordReimbursementDue"), EntityName("backstop.command.RecordReimbursementDue"), HandledBy(ServiceName.ClearingFund)]
public sealed record RecordReimbursementDue : Command
{
    public required Division Division { get; init; }

    /// <summary>The claim's id. If any of it becomes a loss, this is the event's id too.</summary>
    public required string Claim { get; init; }

    public required string Member { get; init; }

    public required Money Amount { get; init; }
}

/// <summary>Secures a loan to a GSD repo broker on its deposit.</summary>
[MessageUrn("backstop:SecureBrokerLoan"), EntityName("backstop.command.SecureBrokerLoan"), HandledBy(ServiceName.ClearingFund)]
public sealed record SecureBrokerLoan : Command
{
    public required Division Division { get; init; }

    /// <summary>The loan's id.</summary>
    public required string Claim { get; init; }

    public required string Member { get; init; }

    public required Money Amount { get; init; }

    public required string By { get; init; }
}

[MessageUrn("backstop:FundDebtCharged"), EntityName("backstop.notice.FundDebtCharged")]
public sealed record FundDebtCharged : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required string Claim { get; init; }

    public required FundDebtKind Kind { get; init; }

    public required Money Amount { get; init; }

    public string? By { get; init; }
}

[MessageUrn("backstop:PayFundDebt"), EntityName("backstop.command.PayFundDebt"), HandledBy(ServiceName.ClearingFund)]
public sealed record PayFundDebt : Command
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required string Claim { get; init; }

    public required Money Amount { get; init; }
}

/// <summary>Meets what the member owes on a claim from its deposit, as far as that goes.</summary>
[MessageUrn("backstop:ApplyDepositToDebt"), EntityName("backstop.command.ApplyDepositToDebt"), HandledBy(ServiceName.ClearingFund)]
public sealed record ApplyDepositToDebt : Command
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required string Claim { get; init; }

    public required string By { get; init; }
}

[MessageUrn("backstop:FundDebtPaid"), EntityName("backstop.notice.FundDebtPaid")]
public sealed record FundDebtPaid : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required string Claim { get; init; }

    public required Money Amount { get; init; }

    public required Money Outstanding { get; init; }

    /// <summary>Who had it taken from the deposit, if it was.</summary>
    public string? By { get; init; }
}
