using MassTransit;

namespace Backstop.Platform.Messages;

/// <summary>Has a command's outcome sent, once every pending message ahead of this has been decided.</summary>
/// <param name="To">Where it goes.</param>
/// <param name="Command">The command's name.</param>
/// <param name="MessageId">The id under which it was decided.</param>
[MessageUrn("backstop:ReportOutcome")]
internal sealed record ReportOutcome(ReplyAddress To, string Command, Guid MessageId) : Step
{
    public string? Reference { get; init; }

    public bool Repeat { get; init; }

    /// <summary>How many trades it holds, if it is a batch.</summary>
    public int Trades { get; init; }

    public int? RepeatedTrades { get; init; }

    /// <summary>Alerts up to this sequence number are from before it was replayed.</summary>
    public long After { get; init; } = long.MaxValue;
}
