using System.Text.Json;
using System.Text.Json.Serialization;

namespace Backstop.WebConsole;

[JsonConverter(typeof(NameJsonConverter<CommandState>))]
public enum CommandState
{
    AwaitingApproval,
    Declined,

    /// <summary>It is stamped and stored, and waits for the broker.</summary>
    Queued,

    /// <summary>The broker has it, and its service has not finished with it.</summary>
    Sent,

    /// <summary>Its service has dealt with it. The outcome says whether it was done.</summary>
    Handled,
    Refused,
    SetAside,

    /// <summary>The broker cannot take it.</summary>
    Failed,
}

/// <summary>A command that was given to the console.</summary>
public sealed record CommandRecord
{
    public required Guid Id { get; init; }

    public required string Type { get; init; }

    /// <summary>Its fields in a line.</summary>
    public required string Summary { get; init; }

    /// <summary>How far it has got on its way to its service.</summary>
    public required CommandState State { get; init; }

    /// <summary>What became of it. This follows it to its end, also when another command or a deadline ends it.</summary>
    public Outcome Outcome { get => field ?? (Judged is null ? Unjudged : JsonSerializer.Deserialize<Outcome>(Judged, Wire.Json)!); init; }

    public required string SentBy { get; init; }

    /// <summary>The member that the sender acts for.</summary>
    public string? Member { get; init; }

    public required DateTimeOffset RequestedAt { get; init; }

    /// <summary>The operator who approved or declined it.</summary>
    public string? DecidedBy { get; init; }

    public string? Note { get; init; }

    [JsonIgnore]
    public string SenderId { get; init; } = "";

    /// <summary>The stored outcome, if its service has finished with it.</summary>
    [JsonIgnore]
    public string? Judged { get; init; }

    private Outcome Unjudged => State switch
    {
        CommandState.AwaitingApproval =>
            new(Standing.Waiting, $"Nothing has been sent. It waits for an operator other than {SentBy} to approve it."),
        CommandState.Declined => new(Standing.Declined, $"{DecidedBy} declined it, and it was never sent. {Note}".TrimEnd()),
        CommandState.Failed => new(Standing.Refused, $"It could not be sent. {Note}"),
        CommandState.Queued => Waits("It is stamped and stored. It waits for the broker, and goes as soon as that can be reached."),
        _ => Waits($"The broker has it. It waits for the {CommandKind.Find(Type)?.Owner.Slug()} service to finish with it."),
    };

    /// <summary>A provider may give one person two ids, so the names must differ too.</summary>
    public bool IsFrom(Visitor visitor) => visitor.Id == SenderId || visitor.Name.Equals(SentBy, StringComparison.OrdinalIgnoreCase);

    private static Outcome Waits(string summary) => new(Standing.Waiting, summary) { Next = "Do not send it again." };
}
