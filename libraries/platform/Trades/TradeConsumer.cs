using System.Threading.Channels;
using Backstop.Platform.Broker;
using Backstop.Platform.Handling;
using Backstop.Platform.Lifecycle;
using Backstop.Platform.Messages;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Microsoft.Extensions.Hosting;
using RabbitMQ.Client;
using RabbitMQ.Client.Events;

namespace Backstop.Platform.Trades;

/// <summary>
/// Holds the trade queue open, and gathers its deliveries into batches in the broker's order. It uses RabbitMQ's own client to
/// acknowledge a whole batch at once: one at a time, as MassTransit does it, that costs more than storing the trades.
/// </summary>
internal sealed class TradeConsumer(
    ServiceDefinition service, ServiceSettings settings, Startup startup, Faults faults, MessageReceiver receiver, TradeQueue trades)
    : BackgroundService, IHealthCheck
{
    // The broker sends one batch while the other is being stored.
    private const int Prefetch = 2 * MessagesInABatch;
    private const int MessagesInABatch = 250;

    // About 5,000 trades. This bounds a batch's memory, and how long a default can wait for the rows of members that it holds.
    private const int BytesInABatch = 1 << 20;

    private static readonly TimeSpan BeforeReconnecting = TimeSpan.FromMilliseconds(250);

    private volatile AsyncEventingBasicConsumer? consumer;

    private string Queue => settings.Book.TradeQueue;

    public Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken = default) =>
        Task.FromResult(consumer is { IsRunning: true } ? HealthCheckResult.Healthy() : HealthCheckResult.Unhealthy("Not connected."));

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        if (!await startup.Succeeds())
        {
            return;
        }

        // Each connection that is lost starts the back-off afresh.
        while (true)
        {
            await faults.Retry(Consume, stoppingToken);
            await Task.Delay(BeforeReconnecting, stoppingToken);
        }
    }

    private static List<Delivery> NextBatch(IEnumerable<Delivery> waiting)
    {
        var (batch, bytes) = (new List<Delivery>(), 0L);
        foreach (var delivery in waiting.Take(MessagesInABatch).TakeWhile(_ => bytes < BytesInABatch))
        {
            batch.Add(delivery);
            bytes += Compression.IsPacked(delivery.Body) ? BytesInABatch : delivery.Body.Length;
        }

        return batch;
    }

    /// <summary>Returns when the channel closes or the broker cancels it. What was not acknowledged is then delivered again.</summary>
    private async Task Consume(CancellationToken cancel)
    {
        await using var link = await BrokerLink.Open(settings.Servers.RabbitMq, $"{service.Name.Slug()} trades", cancel);
        if (consumer is not null)
        {
            // The broker may come back without its queues.
            await Topology.Declare(link, settings.Book, cancel);
        }

        var received = Channel.CreateUnbounded<Delivery>(new() { SingleReader = true });
        consumer = new(link.Channel);
        consumer.ReceivedAsync += (_, message) => Task.FromResult(received.Writer.TryWrite(Delivery.From(Queue, link.Channel, message)));
        consumer.UnregisteredAsync += (_, _) => Task.FromResult(received.Writer.TryComplete());
        consumer.ShutdownAsync += (_, _) => Task.FromResult(received.Writer.TryComplete());
        await link.Channel.BasicQosAsync(0, Prefetch, global: false, cancel);
        await link.Channel.BasicConsumeAsync(Queue, autoAck: false, consumer, cancel);

        var waiting = new List<Delivery>();

        // From RabbitMQ 4.3 a consumer that timed out is cancelled on an open channel, and what it had goes to others.
        while ((waiting.Count > 0 || await received.Reader.WaitToReadAsync(cancel)) && link.Channel.IsOpen && consumer.IsRunning)
        {
            while (received.Reader.TryRead(out var delivery))
            {
                waiting.Add(delivery);
            }

            await HandleBatch(link.Channel, waiting, cancel);
        }
    }

    private async Task HandleBatch(IChannel channel, List<Delivery> waiting, CancellationToken cancel)
    {
        var batch = NextBatch(waiting);
        waiting.RemoveRange(0, batch.Count);

        // The next batch is read while the database is busy with this one. A gzipped message may be huge, so it waits its turn.
        var next = NextBatch(waiting).FindAll(delivery => !Compression.IsPacked(delivery.Body));
        var readingAhead = Task.Run(() => next.ForEach(receiver.ReadAhead), cancel);
        await receiver.Receive(batch, trades.Handle, cancel);
        if (channel.IsOpen)
        {
            await channel.BasicAckAsync(batch[^1].Tag, multiple: true, CancellationToken.None);
        }

        await readingAhead;
    }
}
