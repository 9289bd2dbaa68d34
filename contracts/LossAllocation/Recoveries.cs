namespace Backstop.Contracts;

[MessageUrn("backstop:RecordRecovery"), EntityName("backstop.command.RecordRecovery"), HandledBy(ServiceName.LossAllocation)]
public sealed record RecordRecovery : Command
{
    public required string Event { get; init; }

    public required Division Division { get; init; }

    public required Money Amount { get; init; }

    /// <summary>The costs of recovering it, where <see cref="Amount"/> is not already net of them.</summary>
    public Money Costs { get; init; }
}

/// <summary>Where a net recovery went. The parts sum to <see cref="Amount"/>.</summary>
[MessageUrn("backstop:RecoveryRecorded"), EntityName("backstop.notice.RecoveryRecorded")]
public sealed record RecoveryRecorded : Notice
{
    public required Division Division { get; init; }

    public required string Event { get; init; }

    public required Money Amount { get; init; }

    public required Money ReducedWaiting { get; init; }

    public required Money Credited { get; init; }

    public required Money ReducedUnallocated { get; init; }

    /// <summary>What was left when everyone charged had been made whole.</summary>
    public required Money Surplus { get; init; }
}

[MessageUrn("backstop:RecoveryCredited"), EntityName("backstop.notice.RecoveryCredited")]
public sealed record RecoveryCredited : Notice
{
    public required Division Division { get; init; }

    public required string Event { get; init; }

    /// <summary>A member, or <c>CORPORATION</c>.</summary>
    public required string Party { get; init; }

    public required Money Amount { get; init; }
}
