using System.Text.Json;
using System.Threading.Channels;
using Microsoft.Extensions.Logging;
using RabbitMQ.Client;
using RabbitMQ.Client.Events;

namespace Backstop.WebConsole;

/// <summary>Consumes the console's own durable queue. A notice is acknowledged only once it is in the copy.</summary>
public sealed class NoticeSubscriber(ConsoleSettings settings, NoticeCopy copy, Changes changes, ILogger<NoticeSubscriber> log) : Chore(log)
{
    private const ushort Batch = 500;

    public bool IsConnected { get; private set; }

    protected override async Task Turn(CancellationToken cancel)
    {
        await using var link = await BrokerLink.Open(settings.Common.Servers.RabbitMq, "console", cancel);
        var received = await Subscribe(link.Channel, settings.Common.Book, cancel);
        try
        {
            Connected(true);
            while (await received.WaitToReadAsync(cancel))
            {
                var batch = new List<(ulong Tag, byte[] Body)>();
                while (received.TryRead(out var delivery))
                {
                    batch.Add(delivery);
                }

                await copy.Add(batch.Select(each => Read(each.Body)).OfType<IssuedNotice>());
                await link.Channel.BasicAckAsync(batch[^1].Tag, multiple: true, cancel);
            }

            throw new IOException("The broker ended the subscription.");
        }
        finally
        {
            Connected(false);
        }
    }

    private static async Task<ChannelReader<(ulong Tag, byte[] Body)>> Subscribe(IChannel channel, Book book, CancellationToken cancel)
    {
        // Without a limit of its own, RabbitMQ 4 would drop a notice that a long outage of the database kept returning.
        var arguments = new Dictionary<string, object?> { ["x-queue-type"] = "quorum", ["x-delivery-limit"] = int.MaxValue };
        await channel.QueueDeclareAsync(
            book.ConsoleQueue, durable: true, exclusive: false, autoDelete: false, arguments, cancellationToken: cancel);
        await channel.QueueBindAsync(book.ConsoleQueue, book.Notices, "#", cancellationToken: cancel);

        var received = Channel.CreateUnbounded<(ulong, byte[])>();
        var consumer = new AsyncEventingBasicConsumer(channel);
        consumer.ReceivedAsync += (_, delivery) =>
            Task.FromResult(received.Writer.TryWrite((delivery.DeliveryTag, delivery.Body.ToArray())));
        consumer.UnregisteredAsync += (_, _) => Task.FromResult(received.Writer.TryComplete());
        channel.ChannelShutdownAsync += (_, _) => Task.FromResult(received.Writer.TryComplete());
        await channel.BasicQosAsync(0, Batch, global: false, cancel);
        await channel.BasicConsumeAsync(book.ConsoleQueue, autoAck: false, consumer, cancel);
        return received.Reader;
    }

    private void Connected(bool isConnected)
    {
        IsConnected = isConnected;
        changes.Announce();
    }

    /// <summary>What is not a notice is passed over. If it stood for one, the gap is filled from its service.</summary>
    private IssuedNotice? Read(byte[] body)
    {
        try
        {
            var envelope = Envelope.Parse(Compression.Unpack(body));
            return Wire.Types.TryGetValue(envelope.Type, out var type) && envelope.Read(type) is Notice { Sequence: > 0 }
                ? new(envelope.Type, envelope.Message)
                : null;
        }
        catch (Exception unreadable) when (unreadable is JsonException or InvalidDataException or InvalidOperationException)
        {
            log.SetAside(unreadable, settings.Common.Book.ConsoleQueue, unreadable.Message);
            return null;
        }
    }
}
