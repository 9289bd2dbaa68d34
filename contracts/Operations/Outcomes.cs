using System.Text.Json.Serialization;

namespace Backstop.Contracts;

[JsonConverter(typeof(NameJsonConverter<OutcomeStatus>))]
public enum OutcomeStatus
{
    Accepted,

    /// <summary>It changed nothing.</summary>
    Refused,

    /// <summary>Some trades of a batch were refused, and the rest taken; or part of a return was declined, and the rest paid.</summary>
    PartlyRefused,

    /// <summary>It waits for another service or for an operator. A second outcome follows.</summary>
    Pending,

    /// <summary>It could not be read or handled, and waits in the error queue.</summary>
    SetAside,
}

/// <summary>What became of one command. It goes only to the queue that the command named in its reply_to.</summary>
public sealed partial record CommandOutcome : Message
{
    public required OutcomeStatus Status { get; init; }

    /// <summary>The command's name, if it could be read.</summary>
    public string? Command { get; init; }

    /// <summary>The id that the command's notices give as their causedBy.</summary>
    public Guid? CausedBy { get; init; }

    public string? Reference { get; init; }

    /// <summary>The command had come before. This one changed nothing, and the outcome is the first one's.</summary>
    public bool Repeat { get; init; }

    /// <summary>How many of its trades had been taken before, with the same terms. Those changed nothing.</summary>
    public int? RepeatedTrades { get; init; }

    /// <summary>One for a refused command, or one for each refused trade of a batch.</summary>
    public IReadOnlyList<OutcomeRefusal> Refusals { get; init; } = [];

    /// <summary>Why it was set aside.</summary>
    public string? Cause { get; init; }
}

/// <summary>What a Refused notice says, for the command's sender.</summary>
/// <param name="Reason">A stable code.</param>
/// <param name="Detail">A sentence that says what to do.</param>
/// <param name="Trade">The refused trade's id.</param>
public sealed record OutcomeRefusal(string Reason, string Detail, string? Trade = null);
