using Backstop.Platform.Broker;
using RabbitMQ.Client;
using RabbitMQ.Client.Exceptions;

namespace Backstop.Platform.Client;

/// <summary>A book's queues as a whole, for a restore.</summary>
public static class BookQueues
{
    /// <returns>Those of the programs' queues that have messages or consumers.</returns>
    public static async Task<IReadOnlyList<string>> InUse(Uri broker, Book book, CancellationToken cancel)
    {
        await using var link = await BrokerLink.Open(broker, "queues", cancel);
        var used = new List<string>();
        foreach (var queue in Topology.Queues(book).Append(book.ConsoleQueue))
        {
            // Asking for a queue that is not there closes the channel.
            await using var channel = await link.Connection.CreateChannelAsync(cancellationToken: cancel);
            try
            {
                if (await channel.QueueDeclarePassiveAsync(queue, cancel) is not { MessageCount: 0, ConsumerCount: 0 })
                {
                    used.Add(queue);
                }
            }
            catch (OperationInterruptedException missing) when (missing.ShutdownReason?.ReplyCode == Constants.NotFound)
            {
                // Then nothing is in it.
            }
        }

        return used;
    }

    /// <summary>Lets commands be sent before any service has started.</summary>
    public static async Task Declare(Uri broker, Book book, CancellationToken cancel)
    {
        await using var link = await BrokerLink.Open(broker, "topology", cancel);
        await Topology.Declare(link, book, cancel);
    }
}
