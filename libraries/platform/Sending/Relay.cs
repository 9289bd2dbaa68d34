using System.Text.Json;
using System.Threading.Channels;
using Microsoft.Extensions.Hosting;
using Npgsql;

namespace Backstop.Platform;

/// <summary>
/// Publishes the outbox in order, and deletes a row only once the broker has confirmed it. After a crash a message may go
/// again, with the same id.
/// </summary>
internal sealed class Relay(NpgsqlDataSource database, ServiceDefinition service, ServiceSettings settings, Startup startup, Faults faults)
    : BackgroundService
{
    private const int Batch = 500;

    private readonly Channel<bool> wakes =
        Channel.CreateBounded<bool>(new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropWrite });
    private BrokerLink? link;
    private bool mustDeclare;

    public void Wake() => wakes.Writer.TryWrite(true);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        if (!await startup.Succeeds())
        {
            return;
        }

        // The timer finds rows that another replica committed and did not live to send.
        using var timer = new Timer(_ => Wake(), null, TimeSpan.Zero, TimeSpan.FromSeconds(1));
        try
        {
            await foreach (var _ in wakes.Reader.ReadAllAsync(stoppingToken))
            {
                await faults.Retry(SendBatch, stoppingToken);
            }
        }
        finally
        {
            await CloseLink();
        }
    }

    private async Task SendBatch(CancellationToken cancel)
    {
        await using var connection = await database.OpenConnectionAsync(cancel);
        await using var transaction = await connection.BeginTransactionAsync(cancel);
        var db = new Db(connection);
        await db.Lock(AdvisoryLock.Relay);
        var rows = await db.Query<Row>("select * from outbox order by position limit @Batch", new { Batch });
        if (rows.Count == 0)
        {
            return;
        }

        await Publish(rows, cancel);

        // Losing this commit only sends the rows again, so it need not wait for the disk.
        await db.Execute("set local synchronous_commit = off; delete from outbox where position <= @Position", new { rows[^1].Position });
        await transaction.CommitAsync(cancel);
        if (rows.Count == Batch)
        {
            Wake();
        }
    }

    private async Task Publish(IReadOnlyList<Row> rows, CancellationToken cancel)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        patience.CancelAfter(TimeSpan.FromMinutes(1));
        try
        {
            link ??= await BrokerLink.Open(settings.Servers.RabbitMq, $"{service.Name.Slug()} relay", patience.Token);
            if (mustDeclare)
            {
                await Topology.Declare(link.Channel, settings.Book, patience.Token);
                mustDeclare = false;
            }

            // Notices are confirmed together. A message for a service is confirmed before the next, so a retry cannot reorder them.
            var unconfirmed = new List<Task>();
            foreach (var row in rows)
            {
                unconfirmed.Add(link.Publish(row.ToOutgoing(), patience.Token));
                if (row.MustArrive)
                {
                    await unconfirmed[^1];
                }
            }

            await Task.WhenAll(unconfirmed);
        }
        catch
        {
            // The broker may come back without its queues.
            mustDeclare = true;
            await CloseLink();
            throw;
        }
    }

    private async Task CloseLink()
    {
        if (Interlocked.Exchange(ref link, null) is { } open)
        {
            await open.DisposeAsync();
        }
    }

    private sealed record Row(
        long Position, Guid MessageId, string Exchange, string RoutingKey, bool MustArrive, string Headers, byte[] Body)
    {
        public Outgoing ToOutgoing() => new(MessageId, Exchange, RoutingKey, Body)
        {
            MustArrive = MustArrive,
            Headers = JsonSerializer.Deserialize<Dictionary<string, string>>(Headers),
        };
    }
}
