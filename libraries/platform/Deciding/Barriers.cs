namespace Backstop.Platform;

internal static class Barriers
{
    /// <summary>The reply goes through the outbox, so all that the service sent before it has reached its queues.</summary>
    public static async Task Pass(Transaction transaction, Contracts.Barrier barrier, bool tradeQueue) =>
        transaction.Outbox.Reply(barrier.Client, new BarrierPassed
        {
            Wave = barrier.Wave,
            Service = transaction.Service,
            TradeQueue = tradeQueue,
            Sent = await transaction.Db.One<long>("select to_services from outbox_counts") + transaction.Outbox.ToServices,
            Waiting = await transaction.Agenda.IsWaiting(),
            Clock = transaction.Clock.Now,
            NextDeadline = await transaction.Agenda.NextDeadline(),
        });
}
