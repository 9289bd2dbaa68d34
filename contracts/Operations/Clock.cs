namespace Backstop.Contracts;

/// <summary>Moves a drill's clock forward, firing the deadlines on the way. A live system refuses it.</summary>
[HandledByAll, Command(SentBy.Operator, SecondPerson.No, FormPreview.None)]
public sealed partial record MoveClock : Command
{
    public required DateTimeOffset To { get; init; }
}

/// <summary>Asks every queue to report when it has handled all that was ahead. It changes nothing.</summary>
[MessageUrn("backstop:Barrier"), EntityName("backstop.barrier")]
public sealed record Barrier(Guid Client, Guid Wave) : Message
{
    /// <summary>The reply must go through the outbox, which shows a backup that the service uses the database that it copies.</summary>
    public bool? ThroughOutbox { get; init; }
}

/// <summary>Goes to one client, behind everything that the service has sent so far.</summary>
[ExcludeFromTopology]
public abstract record Reply : Message
{
    public required Guid Wave { get; init; }

    public required ServiceName Service { get; init; }
}

public sealed partial record BarrierPassed : Reply
{
    public required bool TradeQueue { get; init; }

    /// <summary>How many messages the service has ever sent to services. When no count moves in a wave, the system has settled.</summary>
    public required long Sent { get; init; }

    /// <summary>It awaits an answer from another service.</summary>
    public required bool Waiting { get; init; }

    public required DateTimeOffset Clock { get; init; }

    public DateTimeOffset? NextDeadline { get; init; }

    /// <summary>That of the service's latest notice.</summary>
    public long LastSequence { get; init; }
}

/// <summary>Answered once the owner has sent everything that it had decided before.</summary>
public sealed partial record CatchUp : Question;

public sealed partial record CaughtUp : Answer;
