using System.Text;
using System.Text.Json;
using Backstop.Platform.Messages;
using MassTransit;
using RabbitMQ.Client;
using RabbitMQ.Client.Events;

namespace Backstop.Platform.Handling;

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
    public const string RollCallHeader = "Backstop-Roll-Call";

    public Label Label { get; private init; } = Label.Blank;

    /// <summary>Only the book's own accounts may write to a queue's own exchange.</summary>
    public bool IsFromAService => Exchange == Queue;

    /// <summary>From the trade queue: the channel that it came on.</summary>
    public IChannel? Channel { get; private init; }

    /// <summary>Counts the channel's deliveries from 1.</summary>
    public ulong Tag { get; private init; }

    /// <summary>How often it has gone back to its queue unacknowledged.</summary>
    public long Returns { get; private init; }

    /// <summary>On a barrier that a replica has passed on: which replicas have had it.</summary>
    public string? Roll { get; private init; }

    /// <summary>From a service's own queue: it may have been handled already.</summary>
    public bool IsRedelivery { get; private init; }

    /// <summary>An operator has sent it back from the error queue.</summary>
    public bool IsReplay { get; private init; }

    /// <summary>For a command that has no id. It stays the same when a transaction is tried again.</summary>
    public Guid SpareId { get; } = Guid.CreateVersion7();

    /// <summary>Set if it has been read ahead.</summary>
    public Contents? Contents { get; set; }

    public static Delivery From(string queue, ReceiveContext context)
    {
        var rabbit = context.GetPayload<RabbitMqBasicConsumeContext>();
        return From(queue, rabbit.Exchange, rabbit.Properties, context.Body.GetBytes()) with { IsRedelivery = context.Redelivered };
    }

    public static Delivery From(string queue, IChannel channel, BasicDeliverEventArgs message)
    {
        var delivery = From(queue, message.Exchange, message.BasicProperties, message.Body.ToArray());
        return delivery with { Channel = channel, Tag = message.DeliveryTag };
    }

    public static string? Header(IReadOnlyBasicProperties properties, string name) =>
        properties.Headers?.TryGetValue(name, out var value) is true && value is byte[] text ? Encoding.UTF8.GetString(text) : null;

    private static Delivery From(string queue, string exchange, IReadOnlyBasicProperties properties, byte[] body)
    {
        // A replay comes through the queue's own exchange, and is still judged by the one it first came through.
        var firstExchange = exchange == queue ? Header(properties, ExchangeHeader) : null;
        return new(queue, firstExchange ?? exchange, body)
        {
            Label = firstExchange is null ? Label.Of(properties) : KeptLabel(Header(properties, LabelHeader)),
            IsReplay = firstExchange is not null,
            Roll = exchange == queue ? Header(properties, RollCallHeader) : null,
            Returns = properties.Headers?.TryGetValue("x-delivery-count", out var count) is true && count is long times ? times : 0,
        };
    }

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
