using System.Threading.Channels;
using RabbitMQ.Client;
using RabbitMQ.Client.Events;

namespace Backstop.Bench;

/// <summary>RabbitMQ's own client, with nothing of Backstop's in the way. What it declares is removed with it.</summary>
internal sealed class BareBroker(IConnection connection, IChannel channel, CancellationToken cancel) : IAsyncDisposable
{
    /// <summary>How many messages are on their way at once, in either direction: as many as the services allow themselves.</summary>
    public const ushort Window = 500;

    private readonly List<string> queues = [];
    private readonly List<string> exchanges = [];

    public static async Task<BareBroker> Connect(Setting setting)
    {
        var connection = await BrokerTools.Connect(setting.Servers.RabbitMq, "bench", setting.Cancel);
        var confirming = new CreateChannelOptions(publisherConfirmationsEnabled: true, publisherConfirmationTrackingEnabled: true);
        return new(connection, await connection.CreateChannelAsync(confirming, setting.Cancel), setting.Cancel);
    }

    public async Task DeclareExchange(string name, string kind)
    {
        exchanges.Add(name);
        await channel.ExchangeDeclareAsync(name, kind, durable: true, cancellationToken: cancel);
    }

    public async Task DeclareQueue(string name, string type, string exchange, string key)
    {
        queues.Add(name);
        var arguments = new Dictionary<string, object?> { ["x-queue-type"] = type };
        await channel.QueueDeclareAsync(name, durable: true, exclusive: false, autoDelete: false, arguments, cancellationToken: cancel);
        await channel.QueueBindAsync(name, exchange, key, cancellationToken: cancel);
    }

    /// <summary>Returns once the broker has confirmed that all are on disk.</summary>
    public async Task Publish(string exchange, IEnumerable<Letter> letters)
    {
        var properties = new BasicProperties { Persistent = true, ContentType = Envelope.ContentType };
        var unconfirmed = new Queue<Task>();
        foreach (var letter in letters)
        {
            unconfirmed.Enqueue(channel.BasicPublishAsync(exchange, letter.Key, mandatory: true, properties, letter.Body, cancel).AsTask());
            await (unconfirmed.Count < Window ? Task.CompletedTask : unconfirmed.Dequeue());
        }

        await Task.WhenAll(unconfirmed);
    }

    /// <summary>Acknowledges each message as it comes, from now on.</summary>
    public async Task<ChannelReader<Letter>> Subscribe(string queue)
    {
        var receiving = await connection.CreateChannelAsync(cancellationToken: cancel);
        var (letters, consumer) = (Channel.CreateUnbounded<Letter>(), new AsyncEventingBasicConsumer(receiving));
        consumer.ReceivedAsync += async (_, delivery) =>
        {
            letters.Writer.TryWrite(new(delivery.RoutingKey, delivery.Body.ToArray()));
            await receiving.BasicAckAsync(delivery.DeliveryTag, multiple: false, cancel);
        };
        await receiving.BasicQosAsync(0, Window, global: false, cancel);
        await receiving.BasicConsumeAsync(queue, autoAck: false, consumer, cancel);
        return letters;
    }

    public async ValueTask DisposeAsync()
    {
        // A new channel, since an error closes the one that it happens on.
        await using (var cleaning = await connection.CreateChannelAsync())
        {
            foreach (var queue in queues)
            {
                await cleaning.QueueDeleteAsync(queue);
            }

            foreach (var exchange in exchanges)
            {
                await cleaning.ExchangeDeleteAsync(exchange);
            }
        }

        await connection.CloseAsync();
        await connection.DisposeAsync();
    }
}

/// <summary>A message as the broker sees it.</summary>
internal sealed record Letter(string Key, byte[] Body)
{
    public static Letter Of(Message message) => new("", (Envelope.Of(message) with { SentTime = DateTimeOffset.UtcNow }).ToBytes());
}
