using System.Globalization;
using System.Text;
using RabbitMQ.Client;

namespace Backstop.Platform.Messages;

/// <summary>What a sender wrote on the outside of a message: the AMQP properties and headers that Backstop reads.</summary>
internal sealed record Label
{
    /// <summary>Where MassTransit's raw JSON serializer puts the type.</summary>
    private const string MassTransitTypeHeader = "MT-MessageType";

    // A label is kept in one header of a message that is set aside, and all its headers must fit one frame.
    private const int LongestHeader = 1000;

    public static Label Blank { get; } = new();

    public string? Type { get; init; }

    public string? MessageId { get; init; }

    public string? CorrelationId { get; init; }

    public string? ReplyTo { get; init; }

    /// <summary>The user_id, which the broker lets through only if it is the sender's own account.</summary>
    public string? Account { get; init; }

    /// <summary>Seconds since 1970, or zero.</summary>
    public long Timestamp { get; init; }

    public string? SubmittedAt { get; init; }

    public string? SentBy { get; init; }

    public string? ApprovedBy { get; init; }

    public string? Trace { get; init; }

    public static Label Of(IReadOnlyBasicProperties properties) => new()
    {
        Type = Given(properties.Type) ?? Header(properties, MassTransitTypeHeader),
        MessageId = Given(properties.MessageId),
        CorrelationId = Given(properties.CorrelationId),
        ReplyTo = Given(properties.ReplyTo),
        Account = Given(properties.UserId),
        Timestamp = properties.Timestamp.UnixTime,
        SubmittedAt = Header(properties, Envelope.SubmittedAtHeader),
        SentBy = Header(properties, Envelope.SentByHeader),
        ApprovedBy = Header(properties, Envelope.ApprovedByHeader),
        Trace = Header(properties, "traceparent"),
    };

    /// <returns>Null if the seconds are beyond any calendar, as milliseconds would be.</returns>
    public static DateTimeOffset? TimeOf(long seconds) =>
        seconds >= 0 && seconds <= DateTimeOffset.MaxValue.ToUnixTimeSeconds() ? DateTimeOffset.FromUnixTimeSeconds(seconds) : null;

    private static string? Given(string? text) => text is "" ? null : text;

    private static string? Header(IReadOnlyBasicProperties properties, string name) =>
        (properties.Headers?.TryGetValue(name, out var value) is true ? value : null) switch
        {
            null => null,
            byte[] text => Given(Encoding.UTF8.GetString(text, 0, Math.Min(text.Length, LongestHeader))),
            AmqpTimestamp time when TimeOf(time.UnixTime) is { } instant => instant.ToString("O", CultureInfo.InvariantCulture),
            var other => Convert.ToString(other, CultureInfo.InvariantCulture),
        };
}
