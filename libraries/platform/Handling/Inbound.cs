using System.Text.Json;
using Backstop.Platform.Messages;

namespace Backstop.Platform.Handling;

/// <summary>Makes an envelope of a delivery: MassTransit's own, or a command's plain JSON with its label.</summary>
internal static class Inbound
{
    /// <exception cref="JsonException">It cannot be read; the message says why.</exception>
    /// <exception cref="InvalidDataException">It is damaged or too large.</exception>
    public static Envelope Read(Delivery delivery, Book book)
    {
        if (delivery.IsFromAService)
        {
            return Envelope.Parse(Compression.Unpack(delivery.Body));
        }

        if (delivery.Body.Length > Compression.LargestOnWire && delivery.Exchange != book.Notices)
        {
            throw new InvalidDataException(
                $"It has {delivery.Body.Length:N0} bytes, and the limit is {Compression.LargestOnWire >> 20} MiB. Split it, or gzip it.");
        }

        var label = delivery.Label;
        var root = Envelope.Root(Compression.Unpack(delivery.Body));
        var envelope = label.Type is { } type && !IsEnvelope(root) ? Plain(root, NameIn(type), delivery) : Envelope.From(root);

        // The account and the reply address never come from the body, where a sender could write anything.
        return envelope with
        {
            Account = label.Account,
            ReplyTo = ReplyAddress.From(label, book),
            SubmittedAt = envelope.SubmittedAt ?? SubmittedAt(label),
            SentTime = envelope.SentTime ?? SentTime(label),
            SentBy = envelope.SentBy ?? label.SentBy,
            ApprovedBy = envelope.ApprovedBy ?? label.ApprovedBy,
            Trace = envelope.Trace ?? label.Trace,
        };
    }

    private static bool IsEnvelope(JsonElement root) =>
        root.ValueKind == JsonValueKind.Object && root.TryGetProperty("messageType", out _) && root.TryGetProperty("message", out _);

    /// <summary>A type is a bare name, or a list of URNs as MassTransit writes it.</summary>
    private static string NameIn(string type) =>
        Array.Find(type.Split(';'), urn => urn.StartsWith(Wire.UrnPrefix, StringComparison.Ordinal))?[Wire.UrnPrefix.Length..] ?? type;

    private static Envelope Plain(JsonElement fields, string type, Delivery delivery)
    {
        var label = delivery.Label;
        if (label.MessageId is { } text)
        {
            // Two accounts may both count their messages from 1.
            var id = Guid.TryParse(text, out var given) && given != Guid.Empty ? given : StableId.Of(label.Account ?? "", text);
            return new(id, type, fields);
        }

        // Without an id, nothing tells whether a message that the broker delivers again was handled the first time.
        var envelope = new Envelope(delivery.SpareId, type, fields);
        return delivery.IsRedelivery && envelope.Text("reference") is null
            ? throw new JsonException(
                "It was delivered again, and has neither a message_id nor a reference. Replay it only if it has not taken effect.")
            : envelope;
    }

    private static DateTimeOffset? SubmittedAt(Label label) => label.SubmittedAt is not { } text
        ? null
        : Shape.Instant(JsonSerializer.SerializeToElement(text))
            ?? throw new JsonException($"The header {Envelope.SubmittedAtHeader} is not an ISO time with an offset.");

    private static DateTimeOffset? SentTime(Label label) => label.Timestamp == 0
        ? null
        : Label.TimeOf(label.Timestamp) ?? throw new JsonException($"The timestamp {label.Timestamp} is not in seconds since 1970.");
}
