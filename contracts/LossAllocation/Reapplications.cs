namespace Backstop.Contracts;

/// <summary>One day of FRED's DFF series.</summary>
public sealed record FederalFundsRow
{
    public required DateOnly Date { get; init; }

    public required decimal Percent { get; init; }
}

/// <summary>Loads the <c>federal-funds</c> table: all of it or none.</summary>
[MessageUrn("backstop:ImportFederalFunds"), EntityName("backstop.command.ImportFederalFunds"), HandledBy(ServiceName.LossAllocation)]
public sealed record ImportFederalFunds : Command
{
    public required IReadOnlyList<FederalFundsRow> Rows { get; init; }
}

/// <summary>Asks what a member that withdrew would have to pay today to re-apply.</summary>
[MessageUrn("backstop:QuoteReapplication"), EntityName("backstop.command.QuoteReapplication"), HandledBy(ServiceName.LossAllocation)]
public sealed record QuoteReapplication : Command
{
    public required Division Division { get; init; }

    public required string Member { get; init; }
}

[MessageUrn("backstop:ReapplicationQuoted"), EntityName("backstop.notice.ReapplicationQuoted")]
public sealed record ReapplicationQuoted : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    /// <summary>What it would have been allocated had it stayed, beyond what it was.</summary>
    public required Money Avoided { get; init; }

    public required Money Interest { get; init; }

    public required Money Amount { get; init; }
}

/// <summary>The payment that lets a member that withdrew re-apply. It must be today's amount.</summary>
[MessageUrn("backstop:PayToReapply"), EntityName("backstop.command.PayToReapply"), HandledBy(ServiceName.LossAllocation)]
public sealed record PayToReapply : Command
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required Money Amount { get; init; }
}

[MessageUrn("backstop:ReapplicationAllowed"), EntityName("backstop.notice.ReapplicationAllowed"), HandledBy(ServiceName.Membership)]
public sealed record ReapplicationAllowed : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required Guid Withdrawal { get; init; }

    public required Money Amount { get; init; }
}
