using Backstop.Platform.Broker;
using Backstop.Platform.Sending;

namespace Backstop.Platform.Handling;

/// <summary>Answers a barrier, in such a way that all that the service sent before has reached its queues by then.</summary>
internal sealed class Barriers(Publisher publisher)
{
    /// <param name="transaction">The one that holds the queue's lock.</param>
    /// <param name="barrier">The client's request.</param>
    /// <param name="tradeQueue">It came through the trade queue.</param>
    /// <param name="isAlone">The transaction has nothing else to commit.</param>
    public async Task Pass(Transaction transaction, Contracts.Barrier barrier, bool tradeQueue, bool isAlone)
    {
        // One statement, so that the count and the empty outbox are of one moment.
        var (sent, issued, isAllConfirmed, waiting, nextDeadline) = await transaction.Db.One<(long, long, bool, bool, DateTimeOffset?)>(
            """
            select to_services, notices, not exists (select from outbox), exists (select from open_questions),
                (select min(fires_at) from agenda where kind = 'Deadline')
            from outbox_counts
            """);
        var reply = Outgoing.Reply(transaction.Book, barrier.Client, new BarrierPassed
        {
            Wave = barrier.Wave,
            Service = transaction.Service,
            TradeQueue = tradeQueue,
            Sent = sent + transaction.Outbox.ToServices,
            Waiting = waiting,
            Clock = transaction.Clock.Now,
            NextDeadline = nextDeadline,
            LastSequence = issued,
        });

        // With nothing for it to follow, the reply needs no place in the outbox, which would be most of a drill's work.
        if (!(isAlone && isAllConfirmed && barrier.ThroughOutbox is not true && await publisher.SendsAtOnce(reply)))
        {
            transaction.Outbox.Add(reply);
        }
    }
}
