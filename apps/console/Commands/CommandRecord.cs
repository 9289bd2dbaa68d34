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

    public required CommandState State { get; init; }

    public required string SentBy { get; init; }

    /// <summary>The member that the sender acts for.</summary>
    public string? Member { get; init; }

    public required DateTimeOffset RequestedAt { get; init; }

    /// <summary>The operator who approved or declined it.</summary>
    public string? DecidedBy { get; init; }

    public string? Note { get; init; }

    [JsonIgnore]
    public string SenderId { get; init; } = "";

    /// <summary>A provider may give one person two ids, so the names must differ too.</summary>
    public bool IsFrom(Visitor visitor) => visitor.Id == SenderId || visitor.Name.Equals(SentBy, StringComparison.OrdinalIgnoreCase);
}
