using System.Text.Json.Serialization;

namespace Backstop.Contracts;

/// <summary>A command broke a rule, and changed nothing. There is exactly one for each refused command.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record Refused : Notice
{
    /// <summary>The refused message's name.</summary>
    public required string Command { get; init; }

    /// <summary>A stable code.</summary>
    public required string Reason { get; init; }

    /// <summary>A sentence that says what to do.</summary>
    public required string Detail { get; init; }

    public Division? Division { get; init; }

    public string? Member { get; init; }

    public string? Reference { get; init; }

    /// <summary>The id of the trade, if the command was about one.</summary>
    // Last, so that the columns of a CSV file keep their places.
    [JsonPropertyOrder(2)]
    public string? Trade { get; init; }
}

/// <summary>Answers each import of a table.</summary>
[Notice(ReadBy.Staff)]
public sealed partial record TableImported : Notice
{
    public required string Table { get; init; }

    public required int Rows { get; init; }

    /// <summary>The rows that were new or different. Zero when a file is imported again.</summary>
    public required int Changed { get; init; }
}

/// <summary>An alert: a message could not be read or handled, and waits in the error queue, or cannot leave an outbox.</summary>
[Notice(ReadBy.Staff)]
public sealed partial record MessageSetAside : Notice
{
    public required string Queue { get; init; }

    public required string Cause { get; init; }

    /// <summary>The id of the message, if it could be told.</summary>
    [JsonPropertyOrder(2)]
    public Guid? Message { get; init; }
}

/// <summary>A message that was set aside has been sent back, and its service has taken it.</summary>
[Notice(ReadBy.Staff)]
public sealed partial record MessageReplayed : Notice
{
    public required string Queue { get; init; }

    /// <summary>The id of the message.</summary>
    public required Guid Message { get; init; }
}
