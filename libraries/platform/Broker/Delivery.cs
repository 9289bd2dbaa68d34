using System.Text;
using System.Text.Json;
using MassTransit;
using MassTransit.RabbitMqTransport;
using RabbitMQ.Client;

namespace Backstop.Platform;

/// <summary>A message as it came off a queue, not yet read.</summary>
/// <param name="Queue">The queue that it came from.</param>
/// <param name="Exchange">The exchange that its sender published it to.</param>
/// <param name="Body">Its bytes, which may be compressed.</param>
internal sealed record Delivery(string Queue, string Exchange, byte[] Body)
{
    public const string QueueHeader = "Backstop-Queue";
    public const string ExchangeHeader = "Backstop-Exchange";
    public const string CauseHeader = "Backstop-Cause";
    public const string LabelHeader = "Backstop-Label";

    public Label Label { get; private init; } = Label.Blank;

    /// <summary>Only the book's own accounts may write to a queue's own exchange.</summary>
    public bool IsFromAService => Exchange == Queue;

    /// <summary>The channel that it came on. A consumer's tag would not do: MassTransit uses it again after reconnecting.</summary>
    public IChannel? Channel { get; private init; }

    /// <summary>Counts the channel's deliveries from 1.</summary>
    public ulong Tag { get; private init; }

    /// <summary>How often it has gone back to its queue unacknowledged.</summary>
    public long Returns { get; private init; }

    /// <summary>On a barrier that a replica has passed on: see <see cref="RollCall"/>.</summary>
    public string? Roll { get; private init; }

    public static Delivery From(string queue, ReceiveContext context)
    {
        var rabbit = context.GetPayload<RabbitMqBasicConsumeContext>();

        // A replay comes through the queue's own exchange, and is still judged by the one it first came through.
        var firstExchange = rabbit.Exchange == queue ? Header(rabbit.Properties, ExchangeHeader) : null;
        return new(queue, firstExchange ?? rabbit.Exchange, context.Body.GetBytes())
        {
            Label = firstExchange is null ? Label.Of(rabbit.Properties) : KeptLabel(Header(rabbit.Properties, LabelHeader)),
            Channel = context.GetPayload<ChannelContext>().Channel,
            Tag = rabbit.DeliveryTag,
            Roll = rabbit.Exchange == queue ? Header(rabbit.Properties, RollCall.Header) : null,
            Returns = rabbit.Properties.Headers?.TryGetValue("x-delivery-count", out var count) is true && count is long times ? times : 0,
        };
    }

    public static string? Header(IReadOnlyBasicProperties properties, string name) =>
        properties.Headers?.TryGetValue(name, out var value) is true && value is byte[] text ? Encoding.UTF8.GetString(text) : null;

    private static Label KeptLabel(string? json)
    {
        try
        {
            return JsonSerializer.Deserialize<Label>(json ?? "null") ?? Label.Blank;
        }
        catch (JsonException)
        {
            return Label.Blank;
        }
    }
}
