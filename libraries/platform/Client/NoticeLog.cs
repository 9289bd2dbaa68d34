using System.Runtime.CompilerServices;
using System.Threading.Channels;
using Backstop.Platform.Broker;
using Backstop.Platform.Lifecycle;
using Backstop.Platform.Messages;
using RabbitMQ.Client;
using RabbitMQ.Client.Events;

namespace Backstop.Platform.Client;

/// <summary>Reads the broker's stream of every notice.</summary>
public static class NoticeLog
{
    private const string OffsetHeader = "x-stream-offset";

    /// <summary>Gives each notice once, and after a break in the connection goes on from where it was.</summary>
    /// <param name="broker">The broker's address.</param>
    /// <param name="book">Whose notices.</param>
    /// <param name="fromFirst">Begin with the first notice ever, not the next.</param>
    /// <param name="status">Told, in a sentence, when the subscription begins or breaks.</param>
    /// <param name="cancel">Ends the reading.</param>
    public static async IAsyncEnumerable<Notice> Follow(
        Uri broker, Book book, bool fromFirst, Action<string> status, [EnumeratorCancellation] CancellationToken cancel)
    {
        var reconnecting = Faults.BackOff((_, _, _) => { });
        var seen = new HashSet<Guid>();
        object start = fromFirst ? "first" : "next";
        DateTimeOffset? began = null;
        while (true)
        {
            var received = Channel.CreateUnbounded<Entry>();
            await using var link =
                await reconnecting.ExecuteAsync(async token => await Subscribe(broker, book, start, received.Writer, token), cancel);
            status(began is null ? "Watching for notices. Ctrl-C stops." : "Connected again.");
            began ??= DateTimeOffset.UtcNow;

            // Until a notice gives an offset, a new subscription goes back to when this one began.
            start = start is "next" ? new AmqpTimestamp(began.Value.ToUnixTimeSeconds()) : start;
            await foreach (var entry in received.Reader.ReadAllAsync(cancel))
            {
                start = entry.Offset + 1;
                var envelope = Envelope.Parse(entry.Body);
                if (seen.Add(envelope.MessageId)
                    && Wire.Types.TryGetValue(envelope.Type, out var type)
                    && envelope.Read(type) is Notice notice)
                {
                    yield return notice;
                }

                await Acknowledge(link, entry, cancel);
            }

            status("The connection to RabbitMQ broke. Trying again; no notice will be missed.");
        }
    }

    /// <summary>All the notices so far, from the first that a command caused, without their workings.</summary>
    public static async Task<IReadOnlyList<Notice>> Since(Guid command, Uri broker, Book book, Settled settled, CancellationToken cancel)
    {
        var (found, awaited) = (new List<Notice>(), settled.LastSequences.Where(last => last.Value > 0).ToDictionary());
        await using var log = Follow(broker, book, fromFirst: true, _ => { }, cancel).GetAsyncEnumerator(cancel);
        while (awaited.Count > 0 && await log.MoveNextAsync())
        {
            var notice = log.Current;
            if (found.Count > 0 || notice.CausedBy == command)
            {
                found.Add(notice with { Workings = null });
            }

            if (notice.Sequence >= awaited.GetValueOrDefault(notice.Service))
            {
                awaited.Remove(notice.Service);
            }
        }

        return found;
    }

    // In a stream an acknowledgement only asks for more, so one that is lost with its connection does no harm.
    private static async Task Acknowledge(BrokerLink link, Entry entry, CancellationToken cancel)
    {
        try
        {
            await link.Channel.BasicAckAsync(entry.Tag, multiple: false, cancel);
        }
        catch (Exception error) when (Faults.IsFault(error))
        {
            cancel.ThrowIfCancellationRequested();
        }
    }

    private static async Task<BrokerLink> Subscribe(
        Uri broker, Book book, object start, ChannelWriter<Entry> received, CancellationToken cancel)
    {
        var link = await BrokerLink.Open(broker, "watch", cancel);
        try
        {
            var consumer = new AsyncEventingBasicConsumer(link.Channel);
            consumer.ReceivedAsync += (_, delivery) => Task.FromResult(
                received.TryWrite(
                    new(delivery.DeliveryTag, (long)delivery.BasicProperties.Headers![OffsetHeader]!, delivery.Body.ToArray())));
            await link.Channel.BasicQosAsync(0, 500, global: false, cancel);
            await link.Channel.BasicConsumeAsync(
                book.NoticeLog, autoAck: false, "", new Dictionary<string, object?> { [OffsetHeader] = start }, consumer, cancel);
            consumer.UnregisteredAsync += (_, _) => Task.FromResult(received.TryComplete());
            link.Channel.ChannelShutdownAsync += (_, _) => Task.FromResult(received.TryComplete());
            return link;
        }
        catch
        {
            await link.DisposeAsync();
            throw;
        }
    }

    private sealed record Entry(ulong Tag, long Offset, byte[] Body);
}
