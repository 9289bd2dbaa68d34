using RabbitMQ.Client;

namespace Backstop.Platform;

/// <summary>A message in the error queue.</summary>
public sealed record SetAsideMessage(string Queue, string Cause, byte[] Body);

/// <summary>What an operator does on the broker besides sending and following notices.</summary>
public static class BrokerTools
{
    /// <summary>Fails at once if the broker does not answer or refuses the account.</summary>
    public static async Task Check(Uri broker, CancellationToken cancel)
    {
        await using var link = await BrokerLink.Open(broker, "check", cancel);
    }

    /// <summary>
    /// Lists the error queue. With <paramref name="replay"/>, each message also goes back to the queue that it came from.
    /// </summary>
    public static async Task<IReadOnlyList<SetAsideMessage>> Errors(Uri broker, Book book, bool replay, CancellationToken cancel)
    {
        await using var link = await BrokerLink.Open(broker, "errors", cancel);
        var deliveries = new List<BasicGetResult>();
        while (await link.Channel.BasicGetAsync(book.Errors, autoAck: false, cancel) is { } delivery)
        {
            deliveries.Add(delivery);
        }

        var messages = new List<SetAsideMessage>();
        foreach (var delivery in deliveries)
        {
            // The x-first-death headers are the broker's, on a message that used up its deliveries.
            string? Header(string ours, string brokers) =>
                Delivery.Header(delivery.BasicProperties, ours) ?? Delivery.Header(delivery.BasicProperties, $"x-first-death-{brokers}");

            var message = new SetAsideMessage(
                Header(Delivery.QueueHeader, "queue") ?? "", Header(Delivery.CauseHeader, "reason") ?? "", delivery.Body.ToArray());
            messages.Add(message);
            if (replay && Topology.Queues(book).Contains(message.Queue))
            {
                var headers = new Dictionary<string, string>
                {
                    [Delivery.ExchangeHeader] = Header(Delivery.ExchangeHeader, "exchange") ?? "",
                };
                await link.Publish(new(Guid.NewGuid(), message.Queue, "", message.Body) { MustArrive = true, Headers = headers }, cancel);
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
}
