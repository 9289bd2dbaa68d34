using System.Text;
using System.Threading.Channels;
using Backstop.Contracts;
using Backstop.Platform.Configuration;
using Backstop.Platform.Messages;
using RabbitMQ.Client;
using RabbitMQ.Client.Events;
using Xunit;

namespace Backstop.Tests.Support;

/// <summary>An outside system that knows only AMQP: it publishes plain JSON, and reads outcomes from a queue of its own.</summary>
public sealed class AmqpClient : IAsyncDisposable
{
    private static readonly TimeSpan Limit = TimeSpan.FromMinutes(2);

    private readonly Channel<(string? CorrelationId, CommandOutcome Outcome)> outcomes =
        System.Threading.Channels.Channel.CreateUnbounded<(string?, CommandOutcome)>();

    private readonly Book book;

    private AmqpClient(IConnection connection, IChannel channel, Book book) =>
        (Connection, Channel, this.book) = (connection, channel, book);

    public IConnection Connection { get; }

    public IChannel Channel { get; }

    public string ReplyQueue { get; private set; } = "";

    /// <summary>The correlation id of the outcome that was read last.</summary>
    public string? CorrelationId { get; private set; }

    private static CancellationToken Cancel => TestContext.Current.CancellationToken;

    public static Task<IConnection> Open(Uri broker)
    {
        var factory = new ConnectionFactory { Uri = broker, AutomaticRecoveryEnabled = false };
        factory.VirtualHost = factory.VirtualHost is "" ? "/" : factory.VirtualHost;
        return factory.CreateConnectionAsync(Cancel);
    }

    /// <param name="broker">With the account to use.</param>
    /// <param name="book">Whose exchanges.</param>
    /// <param name="replyQueue">Its name, if the broker is not to make one up.</param>
    public static async Task<AmqpClient> Connect(Uri broker, Book book, string replyQueue = "")
    {
        var connection = await Open(broker);
        var client = new AmqpClient(connection, await connection.CreateChannelAsync(new(true, true), Cancel), book);
        client.ReplyQueue = await client.Channel.QueueDeclareAsync(
            replyQueue, durable: false, exclusive: true, autoDelete: true, cancellationToken: Cancel);
        var consumer = new AsyncEventingBasicConsumer(client.Channel);
        consumer.ReceivedAsync += async (_, delivery) => await client.outcomes.Writer.WriteAsync(
            (delivery.BasicProperties.CorrelationId, (CommandOutcome)Envelope.Parse(delivery.Body.Span).Read(typeof(CommandOutcome))));
        await client.Channel.BasicConsumeAsync(client.ReplyQueue, autoAck: true, consumer, Cancel);
        return client;
    }

    /// <summary>Publishes to a command's exchange, with its type, a new id and this client's reply queue unless they are changed.</summary>
    public async Task Publish(string command, string json, Action<BasicProperties>? change = null)
    {
        var properties = new BasicProperties
        {
            Type = command,
            MessageId = Guid.NewGuid().ToString(),
            ContentType = "application/json",
            ReplyTo = ReplyQueue,
            Persistent = true,
        };
        change?.Invoke(properties);
        await Channel.BasicPublishAsync(
            $"{book.Name}.command.{command}", "", mandatory: true, properties, Encoding.UTF8.GetBytes(json), Cancel);
    }

    public async Task<CommandOutcome> Send(string command, string json, Action<BasicProperties>? change = null)
    {
        await Publish(command, json, change);
        return await NextOutcome();
    }

    public async Task<CommandOutcome> NextOutcome()
    {
        (CorrelationId, var outcome) = await outcomes.Reader.ReadAsync(Cancel).AsTask().WaitAsync(Limit, Cancel);
        return outcome;
    }

    public ValueTask DisposeAsync() => Connection.DisposeAsync();
}
