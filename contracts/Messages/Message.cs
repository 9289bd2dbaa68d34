using System.Text.Json.Serialization;

namespace Backstop.Contracts;

[ExcludeFromTopology]
public abstract record Message;

/// <summary>What an outside system or an operator sends. A command that breaks a rule gets one <see cref="Refused"/>.</summary>
[ExcludeFromTopology]
public abstract record Command : Message
{
    /// <summary>The sender's own id for this command, which makes a resend harmless.</summary>
    [JsonPropertyOrder(1)]
    public string? Reference { get; init; }
}

/// <summary>What Backstop tells the world. The issuing service fills in all but <see cref="Rule"/> and <see cref="Workings"/>.</summary>
[ExcludeFromTopology]
public abstract record Notice : Message
{
    /// <summary>The rule that it rests on.</summary>
    [JsonPropertyOrder(1)]
    public required string Rule { get; init; }

    /// <summary>Where it states an amount: the inputs and steps from which that amount can be recomputed.</summary>
    [JsonPropertyOrder(1)]
    public IReadOnlyList<Working>? Workings { get; init; }

    /// <summary>The same on every delivery, so a subscriber can drop a repeat.</summary>
    [JsonPropertyOrder(1)]
    public Guid Id { get; init; }

    /// <summary>The business time of issue.</summary>
    [JsonPropertyOrder(1)]
    public DateTimeOffset IssuedAt { get; init; }

    /// <summary>The message id of the command that led to it, however many services or deadlines came between.</summary>
    [JsonPropertyOrder(1)]
    public Guid CausedBy { get; init; }

    [JsonPropertyOrder(1)]
    public ServiceName Service { get; init; }

    /// <summary>Counts the issuing service's notices from 1, without gaps. Zero on a calculator's notices.</summary>
    [JsonPropertyOrder(1)]
    public long Sequence { get; init; }
}

/// <summary>What one service tells others about its own records. Not for outside systems.</summary>
[ExcludeFromTopology]
public abstract record Fact : Message;

/// <summary>What one service asks another. The asker decides nothing more until it has the <see cref="Answer"/>.</summary>
[ExcludeFromTopology]
public abstract record Question : Message
{
    /// <summary>The saga that asks.</summary>
    public Guid Saga { get; init; }
}

/// <summary>Comes back by the same ordered path as the answering service's facts.</summary>
[ExcludeFromTopology]
public abstract record Answer : Message
{
    /// <summary>The saga that asked.</summary>
    public Guid Saga { get; init; }
}
