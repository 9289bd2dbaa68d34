using System.Text.Json;
using Backstop.Platform.Broker;
using Backstop.Platform.Handling;
using Backstop.Platform.Messages;
using RabbitMQ.Client;

namespace Backstop.Platform.Client;

/// <summary>A message in the error queue.</summary>
public sealed record SetAsideMessage(string Queue, string Cause, byte[] Body);

public enum SetAsideFate
{
    Keep,

    /// <summary>It goes back to the queue that it came from.</summary>
    Replay,

    Discard,
}

/// <summary>What an operator does on the broker besides sending and following notices.</summary>
public static class BrokerTools
{
    /// <summary>Fails at once if the broker does not answer or refuses the account.</summary>
    public static async Task Check(Uri broker, CancellationToken cancel)
    {
        await using var link = await BrokerLink.Open(broker, "check", cancel);
    }

    /// <summary>A connection made as the services make theirs, for a caller that uses RabbitMQ's client itself.</summary>
    public static async Task<IConnection> Connect(Uri broker, string name, CancellationToken cancel) =>
        (await BrokerLink.Open(broker, name, cancel)).Connection;

    /// <summary>
    /// Lists the error queue. With <paramref name="replay"/>, each message also goes back to the queue that it came from.
    /// </summary>
    public static Task<IReadOnlyList<SetAsideMessage>> Errors(Uri broker, Book book, bool replay, CancellationToken cancel) =>
        Errors(broker, book, _ => Task.FromResult(replay ? SetAsideFate.Replay : SetAsideFate.Keep), int.MaxValue, cancel);

    /// <summary>Lists the first so many messages of the error queue, and does with each what is chosen for it.</summary>
    public static async Task<IReadOnlyList<SetAsideMessage>> Errors(
        Uri broker, Book book, Func<SetAsideMessage, Task<SetAsideFate>> choose, int most, CancellationToken cancel)
    {
        await using var link = await BrokerLink.Open(broker, "errors", cancel);
        var deliveries = new List<BasicGetResult>();
        while (deliveries.Count < most && await link.Channel.BasicGetAsync(book.Errors, autoAck: false, cancel) is { } delivery)
        {
            deliveries.Add(delivery);
        }

        var messages = new List<SetAsideMessage>();
        foreach (var delivery in deliveries)
        {
            var (message, headers) = Unpack(delivery);
            messages.Add(message);
            var fate = await choose(message);
            var replay = fate == SetAsideFate.Replay && Topology.Queues(book).Contains(message.Queue);
            if (replay)
            {
                await link.Publish(new(Guid.NewGuid(), message.Queue, "", message.Body) { MustArrive = true, Headers = headers }, cancel);
            }

            if (replay || fate == SetAsideFate.Discard)
            {
                await link.Channel.BasicAckAsync(delivery.DeliveryTag, multiple: false, cancel);
            }
        }

        // Closing the channel returns whatever was not acknowledged.
        await link.Channel.CloseAsync(cancel);
        return messages;
    }

    /// <summary>Removes a throwaway book's queues and exchanges.</summary>
    public static async Task Delete(Uri broker, Book book)
    {
        await using var link = await BrokerLink.Open(broker, "clean-up", CancellationToken.None);
        await Topology.Delete(link.Channel, book);
    }

    public static async Task DeleteQueues(Uri broker, IEnumerable<string> queues, CancellationToken cancel)
    {
        await using var link = await BrokerLink.Open(broker, "clean-up", cancel);
        foreach (var queue in queues)
        {
            await link.Channel.QueueDeleteAsync(queue, cancellationToken: cancel);
        }
    }

    /// <returns>The message, and the headers by which a replay of it is judged as it first was.</returns>
    private static (SetAsideMessage Message, Dictionary<string, string> Headers) Unpack(BasicGetResult delivery)
    {
        var properties = delivery.BasicProperties;
        string? Kept(string name) => Delivery.Header(properties, name);

        // The broker put it here with its sender's own headers, so only the broker's record says where it was.
        if (properties.Headers?.TryGetValue("x-death", out var deaths) is true
            && deaths is List<object> and [IDictionary<string, object?> last, ..])
        {
            var record = new BasicProperties { Headers = last };
            var (queue, exchange) = (Delivery.Header(record, "queue") ?? "", Delivery.Header(record, "exchange") ?? "");
            var firstExchange = exchange == queue ? Kept(Delivery.ExchangeHeader) : null;
            return Result(
                queue,
                Delivery.Header(record, "reason"),
                firstExchange ?? exchange,
                firstExchange is null ? JsonSerializer.Serialize(Label.Of(properties)) : Kept(Delivery.LabelHeader));
        }

        return Result(Kept(Delivery.QueueHeader), Kept(Delivery.CauseHeader), Kept(Delivery.ExchangeHeader), Kept(Delivery.LabelHeader));

        (SetAsideMessage, Dictionary<string, string>) Result(string? queue, string? cause, string? exchange, string? label) => (
            new(queue ?? "", cause ?? "", delivery.Body.ToArray()),
            new() { [Delivery.ExchangeHeader] = exchange ?? "", [Delivery.LabelHeader] = label ?? "{}" });
    }
}
