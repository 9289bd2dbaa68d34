using Backstop.Platform.Broker;
using Backstop.Platform.Lifecycle;
using Backstop.Platform.Messages;
using Microsoft.Extensions.Hosting;

namespace Backstop.Platform.Handling;

/// <summary>
/// On a live clock, sends a tick to the back of the service's queue when a deadline falls due. So a deadline never
/// overtakes a message that was already waiting.
/// </summary>
internal sealed class Ticker(ServiceSettings settings, Startup startup, Transactions transactions) : BackgroundService
{
    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        if (settings.Clock == ClockMode.Drill || !await startup.Succeeds())
        {
            return;
        }

        using var timer = new PeriodicTimer(TimeSpan.FromMilliseconds(500));
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            await transactions.Run(TickIfDue, stoppingToken);
        }
    }

    private static async Task TickIfDue(Transaction transaction)
    {
        var now = transaction.Clock.Now;

        // A deadline is ticked again each minute until it fires, in case its tick was purged from the queue.
        var due = await transaction.Db.Execute(
            """
            update agenda set ticked_at = @now where position in (
                select position from agenda
                where kind = 'Deadline' and fires_at <= @now and (ticked_at is null or ticked_at < @now - interval '1 minute')
                for update skip locked)
            """,
            new { now });
        if (due > 0)
        {
            transaction.Outbox.Add(
                Outgoing.To(transaction.Book.QueueOf(transaction.Service), Envelope.Of(new Tick()) with { SubmittedAt = now }));
        }
    }
}
