using Backstop.Platform.Messages;
using RabbitMQ.Client;
using RabbitMQ.Client.Exceptions;

namespace Backstop.Platform.Broker;

/// <summary>One connection with one confirming channel. It does not recover by itself: its owner opens another.</summary>
internal sealed class BrokerLink(IConnection connection, IChannel channel) : IAsyncDisposable
{
    public static TimeSpan Heartbeat => TimeSpan.FromSeconds(20);

    public IConnection Connection => connection;

    public IChannel Channel => channel;

    /// <summary>The account that the address names, if it names one.</summary>
    public string? Account { get; private init; }

    /// <summary>Connects to the first of the address's nodes that answers.</summary>
    public static async Task<BrokerLink> Open(Uri broker, string name, CancellationToken cancel)
    {
        var nodes = BrokerNodes.Of(broker);
        foreach (var node in nodes.SkipLast(1))
        {
            try
            {
                return await OpenOn(node, name, cancel);
            }
            catch (BrokerUnreachableException)
            {
                cancel.ThrowIfCancellationRequested();
            }
        }

        return await OpenOn(nodes[^1], name, cancel);
    }

    private static async Task<BrokerLink> OpenOn(Uri broker, string name, CancellationToken cancel)
    {
        var factory = new ConnectionFactory { Uri = broker, AutomaticRecoveryEnabled = false, RequestedHeartbeat = Heartbeat };
        if (factory.VirtualHost.Length == 0)
        {
            factory.VirtualHost = ConnectionFactory.DefaultVHost;
        }

        factory.MaxInboundMessageBodySize = Compression.LargestOfAnyBroker;
        BrokerTls.For(broker)?.Apply(factory.Ssl);
        var connection = await factory.CreateConnectionAsync(name, cancel);
        try
        {
            var options = new CreateChannelOptions(publisherConfirmationsEnabled: true, publisherConfirmationTrackingEnabled: true);
            return new(connection, await connection.CreateChannelAsync(options, cancel))
            {
                Account = broker.UserInfo.Length > 0 && factory.UserName.Length > 0 ? factory.UserName : null,
            };
        }
        catch
        {
            await connection.DisposeAsync();
            throw;
        }
    }

    /// <summary>Completes when the broker has confirmed it. One that must arrive fails if no queue takes it.</summary>
    public async Task Publish(Outgoing message, CancellationToken cancel)
    {
        var properties = new BasicProperties
        {
            MessageId = message.MessageId.ToString(),
            Type = message.Type,
            CorrelationId = message.Headers?.GetValueOrDefault(Envelope.CorrelationHeader),
            ReplyTo = message.ReplyTo,
            UserId = message.Account,
            ContentType = Envelope.ContentType,
            ContentEncoding = Compression.IsPacked(message.Body) ? "gzip" : null,
            Persistent = true,
            Headers = message.Headers?.ToDictionary(header => header.Key, object? (header) => header.Value),
        };
        try
        {
            await channel.BasicPublishAsync(message.Exchange, message.RoutingKey, message.MustArrive, properties, message.Body, cancel);
        }
        catch (PublishException) when (message.IsOutcome)
        {
            // A sender's full queue must not hold up the service. The sender can ask again, by repeating its command.
        }
    }

    public async ValueTask DisposeAsync()
    {
        await connection.AbortAsync();
        await connection.DisposeAsync();
    }
}

/// <summary>A message ready for the broker.</summary>
internal sealed record Outgoing(Guid MessageId, string Exchange, string RoutingKey, byte[] Body)
{
    /// <summary>It is for a service or the error queue, so it is confirmed before the next goes, and may not be dropped.</summary>
    public bool MustArrive { get; init; }

    public IReadOnlyDictionary<string, string>? Headers { get; init; }

    /// <summary>The publisher's own account, for the broker to vouch for.</summary>
    public string? Account { get; init; }

    /// <summary>The queue in which the publisher wants a command's outcome.</summary>
    public string? ReplyTo { get; init; }

    /// <summary>Nothing else goes through the default exchange, which delivers to the queue that the key names.</summary>
    public bool IsOutcome => Exchange.Length == 0;

    /// <summary>The name of a message for outside systems. A notice's key begins with it.</summary>
    public string? Type => IsOutcome ? nameof(CommandOutcome) : RoutingKey.IndexOf('.') is > 0 and var end ? RoutingKey[..end] : null;

    public static Outgoing Outcome(ReplyAddress to, CommandOutcome outcome) => To("", Envelope.Of(outcome)) with
    {
        RoutingKey = to.Queue,
        MustArrive = false,
        Headers = to.CorrelationId is { } id ? new Dictionary<string, string> { [Envelope.CorrelationHeader] = id } : null,
    };

    public static Outgoing Reply(Book book, Guid client, Reply reply) =>
        To(book.Replies, Envelope.Of(reply)) with { RoutingKey = client.ToString(), MustArrive = false };

    public static Outgoing To(string exchange, Envelope envelope) =>
        new(envelope.MessageId, exchange, "", Compression.Pack(envelope.ToBytes())) { MustArrive = true };
}
