using System.Text.Json;
using System.Threading.Channels;
using Backstop.Platform.Broker;
using Backstop.Platform.Lifecycle;
using Backstop.Platform.Messages;
using Backstop.Platform.Storage;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Npgsql;

namespace Backstop.Platform.Sending;

/// <summary>
/// Publishes the outbox in order, and deletes a row only once the broker has confirmed it. After a crash a message may go
/// again, with the same id. A row that cannot be sent stays, raises one alert, and is tried again from time to time.
/// </summary>
internal sealed class Relay(
    NpgsqlDataSource database,
    ServiceDefinition service,
    ServiceSettings settings,
    Publisher publisher,
    Startup startup,
    Faults faults,
    ILogger<Relay> log) : BackgroundService
{
    private const int Batch = 500;

    // Public notices pass a row that cannot be sent. Nothing else may pass one that is for a service, or that service
    // could decide on a stale copy, and a client could take the system for settled.
    private const string Sendable = """
        select position, message_id, exchange, routing_key, must_arrive, headers, body, failure from outbox
        where (retry_at is null or retry_at <= now())
            and ((exchange = @Notices and not must_arrive) or position < all (
                select position from outbox where retry_at > now() and must_arrive and exchange <> @Errors))
        order by position limit @Batch
        """;

    private readonly Channel<bool> wakes =
        Channel.CreateBounded<bool>(new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropWrite });

    private string ToMembers => MemberRoutes.Exchange(settings.Book);

    public void Wake() => wakes.Writer.TryWrite(true);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        if (!await startup.Succeeds())
        {
            return;
        }

        // The timer finds rows that another replica committed and did not live to send.
        using var timer = new Timer(_ => Wake(), null, TimeSpan.Zero, TimeSpan.FromSeconds(1));
        await foreach (var _ in wakes.Reader.ReadAllAsync(stoppingToken))
        {
            await faults.Retry(SendBatch, stoppingToken);
        }
    }

    // Losing this commit only sends the rows again, so it need not wait for the disk.
    private static Task<int> StrikeOff(Db db, IEnumerable<Row> rows) => db.Execute(
        "set local synchronous_commit = off; delete from outbox where position = any(@positions)",
        new { positions = rows.Select(row => row.Position).ToArray() });

    private async Task SendBatch(CancellationToken cancel)
    {
        // A replica that cannot reach the broker must not keep the others' relays waiting for the lock while it tries.
        await publisher.Reconnect(cancel);
        await using var connection = await database.OpenConnectionAsync(cancel);
        await using var transaction = await connection.BeginTransactionAsync(cancel);
        var db = new Db(connection);
        await db.Lock(AdvisoryLock.Relay);
        var rows = await db.Query<Row>(Sendable, new { settings.Book.Notices, settings.Book.Errors, Batch });
        if (rows.Count == 0)
        {
            return;
        }

#if WITHOUT_OUTBOX
        // Only in the fault tests' own build: from here on the messages exist in memory alone.
        await StrikeOff(db, rows);
        await db.Execute("commit; begin");
#endif
        var messages = new List<Outgoing>();
        foreach (var row in rows)
        {
            messages.AddRange([.. Itself(row), .. await Copies(db, row)]);
        }

        var allSent = await publisher.TrySend(messages, cancel) is null;
        await (allSent ? StrikeOff(db, rows) : SendOneByOne(db, rows, cancel));
        await transaction.CommitAsync(cancel);
        if (rows.Count == Batch || !allSent)
        {
            Wake();
        }
    }

    /// <summary>Finds the row at fault, if declaring the topology again has not cured it.</summary>
    private async Task SendOneByOne(Db db, IReadOnlyList<Row> rows, CancellationToken cancel)
    {
        foreach (var row in rows)
        {
            if (await publisher.TrySend(Itself(row), cancel) is { } cause)
            {
                await Keep(db, row, cause);
                return;
            }

            // The notice itself has gone, so members' copies that cannot follow it hold nothing up.
            if (await publisher.TrySend(await Copies(db, row), cancel) is { } refusal)
            {
                await db.Execute(
                    "update outbox set exchange = @ToMembers, must_arrive = false where position = @Position",
                    new { ToMembers, row.Position });
                await Keep(db, row with { Exchange = ToMembers }, refusal);
                return;
            }

            await StrikeOff(db, [row]);
        }
    }

    /// <summary>Nothing, for a row that is kept only for its copies.</summary>
    private Outgoing[] Itself(Row row) => row.Exchange == ToMembers ? [] : [row.ToOutgoing()];

    private async Task<IEnumerable<Outgoing>> Copies(Db db, Row row) => row.Exchange == settings.Book.Notices || row.Exchange == ToMembers
        ? await Announcements.CopiesOf(row.ToOutgoing(), db, service.Name, settings.Book)
        : [];

    private async Task Keep(Db db, Row row, string why)
    {
        var cause = Shape.Printable(why);
        log.Unsendable(row.Position, row.Exchange, cause);
        await db.Execute(
            """
            set local synchronous_commit to default;
            update outbox set failure = @cause, retry_at = now() + interval '30 seconds' where position = @Position
            """,
            new { cause, row.Position });

        // An alert about an alert would never end.
        if (row.Failure is not null || row.RoutingKey.StartsWith($"{nameof(MessageSetAside)}.", StringComparison.Ordinal))
        {
            return;
        }

        var clock = new Clock(db, settings);
        await clock.Read();
        var alert = new MessageSetAside
        {
            Queue = $"the outbox of {service.Name.Slug()}",
            Cause = $"Row {row.Position}, for {row.Exchange}, cannot be sent, and is tried again every 30 seconds. {cause}",
            Rule = Citations.None,
            Id = Guid.CreateVersion7(),
            IssuedAt = NewYork.Local(clock.Now),
            CausedBy = Guid.CreateVersion7(),
            Service = service.Name,
        };
        var outbox = new Outbox(db, settings.Book);
        outbox.Add(alert, notice => Envelope.Of(notice) with { SubmittedAt = clock.Now, CausedBy = alert.CausedBy });
        await outbox.Flush();
    }

    private sealed record Row(
        long Position, Guid MessageId, string Exchange, string RoutingKey, bool MustArrive, string Headers, byte[] Body, string? Failure)
    {
        public Outgoing ToOutgoing() => new(MessageId, Exchange, RoutingKey, Body)
        {
            MustArrive = MustArrive,
            Headers = JsonSerializer.Deserialize<Dictionary<string, string>>(Headers),
        };
    }
}
