namespace Backstop.Contracts;

/// <summary>Records what was recovered of an event's losses.</summary>
[HandledBy(ServiceName.LossAllocation), Command(SentBy.Operator, SecondPerson.No, FormPreview.Shown)]
public sealed partial record RecordRecovery : Command
{
    public required string Event { get; init; }

    public required Division Division { get; init; }

    public required Money Amount { get; init; }

    /// <summary>The costs of recovering it, where <see cref="Amount"/> is not already net of them.</summary>
    public Money Costs { get; init; }
}

/// <summary>Answers <see cref="RecordRecovery"/>. Where a net recovery went. The parts sum to <see cref="Amount"/>.</summary>
[Notice(ReadBy.Staff)]
public sealed partial record RecoveryRecorded : Notice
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

/// <summary>One party's share of a recovery, after <see cref="RecordRecovery"/>.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record RecoveryCredited : Notice
{
    public required Division Division { get; init; }

    public required string Event { get; init; }

    /// <summary>A member, or <c>CORPORATION</c>.</summary>
    public required string Party { get; init; }

    public required Money Amount { get; init; }
}
