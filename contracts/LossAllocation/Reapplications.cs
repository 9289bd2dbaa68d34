namespace Backstop.Contracts;

/// <summary>One day of FRED's DFF series.</summary>
public sealed record FederalFundsRow
{
    public required DateOnly Date { get; init; }

    public required decimal Percent { get; init; }
}

/// <summary>Loads the <c>federal-funds</c> table: all of it or none.</summary>
[HandledBy(ServiceName.LossAllocation), Command(SentBy.Operator, SecondPerson.No, FormPreview.None)]
public sealed partial record ImportFederalFunds : Command
{
    public required IReadOnlyList<FederalFundsRow> Rows { get; init; }
}

/// <summary>Asks what a member that withdrew would have to pay today to re-apply.</summary>
[HandledBy(ServiceName.LossAllocation), Command(SentBy.MemberOrOperator, SecondPerson.No, FormPreview.None)]
public sealed partial record QuoteReapplication : Command
{
    public required Division Division { get; init; }

    public required string Member { get; init; }
}

/// <summary>Answers <see cref="QuoteReapplication"/>.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record ReapplicationQuoted : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    /// <summary>What it would have been allocated had it stayed, beyond what it was.</summary>
    public required Money Avoided { get; init; }

    public required Money Interest { get; init; }

    public required Money Amount { get; init; }
}

/// <summary>The payment that lets a member that withdrew re-apply. It must be today's amount.</summary>
[HandledBy(ServiceName.LossAllocation), Command(SentBy.Operator, SecondPerson.No, FormPreview.Shown)]
public sealed partial record PayToReapply : Command
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required Money Amount { get; init; }
}

/// <summary>Answers <see cref="PayToReapply"/>.</summary>
[HandledBy(ServiceName.Membership), Notice(ReadBy.ItsMember)]
public sealed partial record ReapplicationAllowed : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required Guid Withdrawal { get; init; }

    public required Money Amount { get; init; }
}
