using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Backstop.Platform.Messages;

/// <summary>A message with its identity and history, in MassTransit's JSON envelope.</summary>
public sealed record Envelope(Guid MessageId, string Type, JsonElement Message)
{
    public const string ContentType = "application/vnd.masstransit+json";
    public const string SubmittedAtHeader = "Backstop-Submitted-At";
    public const string SentByHeader = "Backstop-Sent-By";
    public const string ApprovedByHeader = "Backstop-Approved-By";
    internal const string CorrelationHeader = "Backstop-Correlation-Id";
    private const string CausedByHeader = "Backstop-Caused-By";
    private const string AskerHeader = "Backstop-Asker";
    private const string AccountHeader = "Backstop-Account";
    private const string ReplyToHeader = "Backstop-Reply-To";
    private const string TraceHeader = "MT-Activity-Id";

    /// <summary>The business time at which it, or the command that led to it, was submitted.</summary>
    public DateTimeOffset? SubmittedAt { get; init; }

    /// <summary>The wall clock at the sender. A live system takes it for the stamp where there is no other.</summary>
    public DateTimeOffset? SentTime { get; init; }

    /// <summary>The command that led to it; a command's own id.</summary>
    public Guid CausedBy { get; init; } = MessageId;

    /// <summary>On a command: the person who sent it, as its sender states.</summary>
    public string? SentBy { get; init; }

    /// <summary>On a command: the second person who approved it, as its sender states.</summary>
    public string? ApprovedBy { get; init; }

    /// <summary>The broker account that published it, if the sender gave its user_id for the broker to vouch for.</summary>
    public string? Account { get; init; }

    /// <summary>On a command: where its sender wants the outcome.</summary>
    public ReplyAddress? ReplyTo { get; init; }

    /// <summary>The W3C trace context of what sent it.</summary>
    public string? Trace { get; init; }

    /// <summary>On a question: where the answer goes.</summary>
    public ServiceName? Asker { get; init; }

    /// <summary>On an answer: the question's message id.</summary>
    public Guid? RequestId { get; init; }

    public static Envelope Of(Message message) =>
        new(
            Guid.CreateVersion7(),
            Wire.NameOf(message.GetType()),
            JsonSerializer.SerializeToElement(message, message.GetType(), Wire.Json));

    /// <exception cref="JsonException">It is not an envelope; the message says why.</exception>
    public static Envelope Parse(ReadOnlySpan<byte> body) => From(Root(body));

    internal static JsonElement Root(ReadOnlySpan<byte> body) => body.IsEmpty
        ? throw new JsonException("The body is empty.")
        : JsonElement.Parse(body is [0xef, 0xbb, 0xbf, .. var unmarked] ? unmarked : body, new() { AllowDuplicateProperties = false });

    internal static Envelope From(JsonElement root)
    {
        var urn = Field(root, "messageType") is { ValueKind: JsonValueKind.Array } urns
            ? urns.EnumerateArray().Select(each => each.ToString())
                .FirstOrDefault(each => each.StartsWith(Wire.UrnPrefix, StringComparison.Ordinal))
            : null;
        var type = urn?[Wire.UrnPrefix.Length..] ?? throw new JsonException(
            $"It has no type. Set the AMQP property type, or send an envelope with a messageType that starts with {Wire.UrnPrefix}.");
        var id = Id(root, "messageId") ?? throw new JsonException("The envelope has no messageId.");
        var headers = Field(root, "headers") ?? default;
        return new(id, type, Field(root, "message") ?? throw new JsonException("The envelope has no message."))
        {
            SentTime = Instant(root, "sentTime"),
            RequestId = Id(root, "requestId"),
            SubmittedAt = Instant(headers, SubmittedAtHeader),
            CausedBy = Id(headers, CausedByHeader) ?? id,
            SentBy = Field(headers, SentByHeader)?.ToString(),
            ApprovedBy = Field(headers, ApprovedByHeader)?.ToString(),
            Account = Field(headers, AccountHeader)?.ToString(),
            ReplyTo =
                Field(headers, ReplyToHeader) is { } queue ? new(queue.ToString(), Field(headers, CorrelationHeader)?.ToString()) : null,
            Trace = Field(headers, TraceHeader)?.ToString(),
            Asker = Field(headers, AskerHeader)?.Deserialize<ServiceName>(),
        };
    }

    public Message Read(Type type) => (Message)Message.Deserialize(type, Wire.Json)!;

    public byte[] ToBytes() => JsonSerializer.SerializeToUtf8Bytes(
        new { MessageId, RequestId, MessageType = new[] { Wire.UrnPrefix + Type }, Message, SentTime, Headers = Headers() }, Wire.Json);

    /// <summary>One text field of the message, if it has it.</summary>
    internal string? Text(string name) => Field(Message, name) is { ValueKind: JsonValueKind.String } text ? text.GetString() : null;

    private static JsonElement? Field(JsonElement parent, string name) =>
        parent.ValueKind == JsonValueKind.Object && parent.TryGetProperty(name, out var field) && field.ValueKind != JsonValueKind.Null
            ? field
            : null;

    private static Guid? Id(JsonElement parent, string name) => Field(parent, name)?.ToString() switch
    {
        null => null,
        var text => Guid.TryParse(text, out var id) && id != Guid.Empty ? id : throw new JsonException($"The {name} is not a GUID."),
    };

    private static DateTimeOffset? Instant(JsonElement parent, string name) => Field(parent, name) switch
    {
        null => null,
        var value => Shape.Instant(value.Value) ?? throw new JsonException($"The {name} is not an ISO time with an offset."),
    };

    private JsonObject Headers()
    {
        (string Name, string? Value)[] headers =
        [
            (SubmittedAtHeader, SubmittedAt?.ToString("O", CultureInfo.InvariantCulture)),
            (CausedByHeader, CausedBy.ToString()),
            (SentByHeader, SentBy),
            (ApprovedByHeader, ApprovedBy),
            (AccountHeader, Account),
            (ReplyToHeader, ReplyTo?.Queue),
            (CorrelationHeader, ReplyTo?.CorrelationId),
            (TraceHeader, Trace),
            (AskerHeader, Asker?.Slug()),
        ];
        return new(
            headers.Where(header => header.Value is not null).Select(header => KeyValuePair.Create(header.Name, (JsonNode?)header.Value)));
    }
}
