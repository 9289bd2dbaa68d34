using Backstop.Platform.Lifecycle;
using Backstop.Platform.Storage;
using Microsoft.Extensions.Hosting;
using Npgsql;

namespace Backstop.Platform.Handling;

/// <summary>Forgets message ids once <see cref="ServiceSettings.InboxPeriod"/> has passed. References are never forgotten.</summary>
internal sealed class InboxPruner(NpgsqlDataSource database, ServiceSettings settings, Startup startup, Faults faults) : BackgroundService
{
    private const int RowsAtOnce = 10_000;

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        if (!await startup.Succeeds())
        {
            return;
        }

        // Not at once: after an outage longer than the period, what the broker delivers again must still be known for a repeat.
        using var timer = new PeriodicTimer(settings.PruneEvery);
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            await faults.Retry(Prune, stoppingToken);
        }
    }

    /// <summary>In small transactions, which hold up no message and no other replica.</summary>
    private async Task Prune(CancellationToken cancel)
    {
        const string Delete = """
            delete from inbox where ctid = any(array(
                select ctid from inbox where received_at < now() - make_interval(secs => @TotalSeconds)
                order by received_at limit @RowsAtOnce for update skip locked))
            """;
        await using var connection = await database.OpenConnectionAsync(cancel);
        while (await new Db(connection).Execute(Delete, new { settings.InboxPeriod.TotalSeconds, RowsAtOnce }) == RowsAtOnce)
        {
            cancel.ThrowIfCancellationRequested();
        }
    }
}
