using System.Text.Json.Serialization;

namespace Backstop.Contracts.Views;

/// <param name="Service">Whose.</param>
/// <param name="Clock">Its business time.</param>
/// <param name="IsDrill">Its clock stands still until it is moved.</param>
public sealed record ServiceStatus(ServiceName Service, DateTimeOffset Clock, bool IsDrill)
{
    /// <summary>It can reach its queues as well as its database.</summary>
    public required bool IsReady { get; init; }

    public required long LastSequence { get; init; }

    /// <summary>The commands and questions on its agenda.</summary>
    public required int Waiting { get; init; }

    /// <summary>The messages in its outbox.</summary>
    public required int Unsent { get; init; }

    /// <summary>By the wall clock. Until the answer comes, it decides nothing.</summary>
    public DateTimeOffset? AwaitsAnswerSince { get; init; }
}

/// <summary>The messages that one command led to in one service.</summary>
/// <param name="Service">Which service.</param>
/// <param name="Entries">In the order of handling.</param>
/// <param name="IsDecided">The command came here, and the service has finished with it.</param>
public sealed record MessageTrail(ServiceName Service, IReadOnlyList<TrailEntry> Entries, bool IsDecided)
{
    /// <summary>The service's last notice at that moment.</summary>
    public required long LastSequence { get; init; }

    /// <summary>The earlier command that had its reference and content, so that this one changed nothing.</summary>
    public Guid? Repeats { get; init; }

    /// <summary>How many of its trades had been taken before.</summary>
    public int RepeatedTrades { get; init; }
}

public sealed record TrailEntry
{
    public required Guid MessageId { get; init; }

    public required string Type { get; init; }

    /// <summary>Command, Notice, Fact, Question, Answer or Step.</summary>
    public required string Kind { get; init; }

    public required DateTimeOffset SubmittedAt { get; init; }

    /// <summary>By the wall clock.</summary>
    public required DateTimeOffset RecordedAt { get; init; }

    public string? SentBy { get; init; }

    public string? ApprovedBy { get; init; }

    /// <summary>The broker account that it came from.</summary>
    public string? Account { get; init; }

    /// <summary>A command's JSON, unless it is as long as a table.</summary>
    public string? Fields { get; init; }
}

public sealed record Diary(IReadOnlyList<Matter> Matters, IReadOnlyList<Deadline> Deadlines);

public sealed record Deadline(DateTimeOffset At, Division Division, string What)
{
    /// <summary>Whom alone it concerns, if one member.</summary>
    public string? Member { get; init; }

    /// <summary>Every member of the Division may know of it.</summary>
    public bool IsForAll { get; init; }
}

[JsonConverter(typeof(NameJsonConverter<MatterState>))]
public enum MatterState
{
    Overdue,

    /// <summary>It waits for an operator.</summary>
    Waiting,

    Due,
}

/// <summary>Something that somebody must pay, send or decide.</summary>
public sealed record Matter(MatterState State, Division Division, string? Member, string What)
{
    public Money? Amount { get; init; }

    public DateTimeOffset? DueAt { get; init; }

    /// <summary>The notice that asked for it.</summary>
    public Guid? Notice { get; init; }

    public Remedy? Remedy { get; init; }

    /// <summary>What else can be done about it.</summary>
    public IReadOnlyList<Remedy> OtherRemedies { get; init; } = [];

    /// <summary>It is a question for operators about a member, which that member does not see.</summary>
    public bool IsForStaffOnly { get; init; }

    /// <summary>Approving it declares a loss.</summary>
    public bool DeclaresLoss { get; init; }

    /// <summary>Which of the fund's decisions it is, if one.</summary>
    public FundDecisionKind? DecisionKind { get; init; }

    public static MatterState StateOf(bool isOverdue) => isOverdue ? MatterState.Overdue : MatterState.Due;
}

/// <summary>The command that deals with a matter, with those of its fields that are known.</summary>
public sealed record Remedy(string Command, IReadOnlyDictionary<string, string> Fields)
{
    public static Remedy Of<T>(object fields)
        where T : Command => new(
        Wire.NameOf(typeof(T)),
        System.Text.Json.JsonSerializer.SerializeToElement(fields, Wire.Json).EnumerateObject()
            .ToDictionary(field => field.Name, field => field.Value.ToString()));
}
