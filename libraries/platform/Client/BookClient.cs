using System.Threading.Channels;
using Backstop.Platform.Broker;
using Backstop.Platform.Messages;
using RabbitMQ.Client;
using RabbitMQ.Client.Events;

namespace Backstop.Platform.Client;

/// <summary>Some queues did not answer a barrier in time.</summary>
public sealed class NoAnswerException(IReadOnlyList<ServiceName> silent)
    : Exception($"No answer from {string.Join(", ", silent.Select(service => service.Slug()))}.")
{
    public IReadOnlyList<ServiceName> Silent => silent;
}

/// <summary>The system at rest: no message is on its way between services.</summary>
/// <param name="Clock">The latest of the services' clocks.</param>
/// <param name="NextDeadline">The earliest deadline in any service.</param>
/// <param name="Stuck">Services that await an answer which is not coming, because a message was set aside.</param>
public sealed record Settled(DateTimeOffset Clock, DateTimeOffset? NextDeadline, IReadOnlyList<ServiceName> Stuck)
{
    /// <summary>The sequence number of each service's latest notice.</summary>
    public IReadOnlyDictionary<ServiceName, long> LastSequences { get; init; } = new Dictionary<ServiceName, long>();
}

/// <summary>An outside party's view of a running book, through the broker alone. One caller at a time.</summary>
public sealed class BookClient : IAsyncDisposable
{
    private const int UnusedMilliseconds = 60_000;

    private readonly BrokerLink link;
    private readonly Book book;
    private readonly Guid id = Guid.NewGuid();
    private readonly Channel<Envelope> received = Channel.CreateUnbounded<Envelope>();
    private readonly HashSet<Guid> seen = [];
    private readonly List<Notice> notices = [];
    private long[] sent = [];
    private readonly bool isOnCluster;
    private string? queue;

    private BookClient(BrokerLink link, Book book, bool isOnCluster) =>
        (this.link, this.book, this.isOnCluster) = (link, book, isOnCluster);

    /// <summary>How long one barrier may take before the silent services are reported.</summary>
    public TimeSpan Patience { get; set; } = TimeSpan.FromMinutes(2);

    /// <summary>The latest outcome that has come for a command sent with <see cref="Request"/>.</summary>
    public CommandOutcome? LastOutcome { get; private set; }

    public static async Task<BookClient> Connect(Uri broker, Book book, CancellationToken cancel)
    {
        var client = new BookClient(await BrokerLink.Open(broker, "client", cancel), book, BrokerNodes.Of(broker).Count > 1);
        try
        {
            await client.Subscribe(cancel);
            return client;
        }
        catch
        {
            await client.DisposeAsync();
            throw;
        }
    }

    /// <param name="command">What to send.</param>
    /// <param name="at">Its stamp, if not now.</param>
    /// <param name="cancel">Stops the wait for the broker's confirmation.</param>
    public Task<Guid> Send(Command command, DateTimeOffset? at, CancellationToken cancel) =>
        Send(Envelope.Of(command) with { SubmittedAt = at }, cancel);

    /// <returns>Its message id, once the broker has it on disk.</returns>
    public Task<Guid> Send(Envelope envelope, CancellationToken cancel) => Publish(envelope, replyTo: null, cancel);

    /// <summary>The same, and asks for its outcome, which has come by the time that the system has settled.</summary>
    public Task<Guid> Request(Envelope envelope, CancellationToken cancel) => Publish(envelope, queue, cancel);

    /// <summary>
    /// Sends waves of barriers until one finds that no service has sent anything since the last. All that was sent before
    /// that last wave's replies was queued ahead of this wave, so it has been handled, and led to nothing more.
    /// </summary>
    public Task<Settled> Settle(CancellationToken cancel) => Settle(throughOutboxes: false, cancel);

    /// <summary>The same, and if asked each service also leaves a trace of it in its database.</summary>
    public async Task<Settled> Settle(bool throughOutboxes, CancellationToken cancel)
    {
        while (true)
        {
            var wave = Guid.NewGuid();
            await Send(Envelope.Of(new Contracts.Barrier(id, wave) { ThroughOutbox = throughOutboxes ? true : null }), cancel);
            var replies = await Gather<BarrierPassed>(wave, [.. Enum.GetValues<ServiceName>(), ServiceName.Membership], cancel);
            var before = sent;
            sent = [.. replies.OrderBy(reply => (reply.Service, reply.TradeQueue)).Select(reply => reply.Sent)];
            if (sent.SequenceEqual(before))
            {
                // The trade queue's reply may be from before its service's last decision.
                replies.RemoveAll(reply => reply.TradeQueue);
                return new(
                    replies.Max(reply => reply.Clock),
                    replies.Min(reply => reply.NextDeadline),
                    [.. replies.Where(reply => reply.Waiting).Select(reply => reply.Service)])
                {
                    LastSequences = replies.ToDictionary(reply => reply.Service, reply => reply.LastSequence),
                };
            }
        }
    }

    /// <summary>Each service's report on its books, from a moment when nothing was on its way between them.</summary>
    public async Task<IReadOnlyList<BooksReported>> ReportBooks(CancellationToken cancel)
    {
        await Settle(cancel);
        while (true)
        {
            var (wave, before) = (Guid.NewGuid(), sent);
            await Send(Envelope.Of(new ReportBooks(id, wave)), cancel);
            var books = await Gather<BooksReported>(wave, [.. Enum.GetValues<ServiceName>()], cancel);
            await Settle(cancel);
            if (sent.SequenceEqual(before))
            {
                return [.. books.OrderBy(report => report.Service)];
            }
        }
    }

    /// <summary>The notices that have come since the last call, each once, in an order that does not depend on timing.</summary>
    public IReadOnlyList<Notice> TakeNotices()
    {
        var taken = notices.OrderBy(notice => (notice.IssuedAt, notice.Service, notice.Sequence)).ToList();
        notices.Clear();
        return taken;
    }

    public ValueTask DisposeAsync() => link.DisposeAsync();

    private async Task<Guid> Publish(Envelope envelope, string? replyTo, CancellationToken cancel)
    {
        var stamped = envelope with { SentTime = DateTimeOffset.UtcNow, Trace = envelope.Trace ?? System.Diagnostics.Activity.Current?.Id };
        var message = Outgoing.To(book.ExchangeOf(Wire.Types[envelope.Type])!, stamped) with { Account = link.Account, ReplyTo = replyTo };
        await link.Publish(
            message.Body.Length <= Compression.LargestOnWire
                ? message
                : throw new InvalidDataException(
                    $"{envelope.Type} is over {Compression.LargestOnWire >> 20} MiB, even compressed. Split it."),
            cancel);
        return envelope.MessageId;
    }

    private async Task Subscribe(CancellationToken cancel)
    {
        var channel = link.Channel;

        // While a lost node holds a queue that is bound to the notices, RabbitMQ 4.2 rejects them all. So this one is on every node.
        var replicated = new Dictionary<string, object?>(Topology.Unlimited()) { ["x-expires"] = UnusedMilliseconds };
        queue = await (isOnCluster
            ? channel.QueueDeclareAsync($"{book.ConsoleQueue}.{id}", true, false, false, replicated, cancellationToken: cancel)
            : channel.QueueDeclareAsync(cancellationToken: cancel));
        await channel.QueueBindAsync(queue, book.Notices, "#", cancellationToken: cancel);
        await channel.QueueBindAsync(queue, book.Replies, id.ToString(), cancellationToken: cancel);
        var consumer = new AsyncEventingBasicConsumer(channel);
        consumer.ReceivedAsync += async (_, delivery) =>
            await received.Writer.WriteAsync(Envelope.Parse(Compression.Unpack(delivery.Body.ToArray())));
        consumer.UnregisteredAsync += (_, _) =>
            Task.FromResult(received.Writer.TryComplete(new IOException("The broker ended the subscription.")));
        consumer.ShutdownAsync += (_, reason) => Task.FromResult(received.Writer.TryComplete(new IOException(reason.ReplyText)));
        await channel.BasicConsumeAsync(queue, autoAck: true, consumer, cancel);
    }

    private async Task<List<T>> Gather<T>(Guid wave, List<ServiceName> awaited, CancellationToken cancel)
        where T : Reply
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        patience.CancelAfter(Patience);
        var replies = new List<T>();
        try
        {
            while (awaited.Count > 0)
            {
                var envelope = await received.Reader.ReadAsync(patience.Token);
                switch (seen.Add(envelope.MessageId) && Wire.Types.TryGetValue(envelope.Type, out var type) ? envelope.Read(type) : null)
                {
                    case Notice notice:
                        notices.Add(notice);
                        break;
                    case CommandOutcome outcome:
                        LastOutcome = outcome;
                        break;
                    case T reply when reply.Wave == wave && !replies.Any(other => IsSameQueue(other, reply)):
                        awaited.Remove(reply.Service);
                        replies.Add(reply);
                        break;
                }
            }

            return replies;
        }
        catch (OperationCanceledException) when (!cancel.IsCancellationRequested)
        {
            throw new NoAnswerException([.. awaited.Distinct()]);
        }
    }

    // A barrier that is redelivered after a crash is answered twice.
    private static bool IsSameQueue(Reply a, Reply b) =>
        a.Service == b.Service && (a as BarrierPassed)?.TradeQueue == (b as BarrierPassed)?.TradeQueue;
}
