using Npgsql;

namespace Backstop.Tests.Faults;

/// <summary>One beat being played, with the means to catch a service at an exact point in it.</summary>
internal sealed class Scene(Stage stage, Beat beat, ServiceName victim) : IAsyncDisposable
{
    // Of those who wait for a lock, the one that holds the lock on decisions is a handler.
    private const string HandlerIsBlocked = """
        select from pg_locks held join pg_locks wanted using (pid) join pg_database on pg_database.oid = held.database
        where datname = current_database() and held.locktype = 'advisory' and held.objid = 2 and held.granted and not wanted.granted
        """;

    private const string BatchIsBlocked = """
        select from pg_locks join pg_database on pg_database.oid = database
        where datname = current_database() and relation = 'trades'::regclass and not granted
        """;

    private NpgsqlConnection? locking;
    private Task? lateTrades;

    public Stage Stage => stage;

    public Beat Beat => beat;

    public ServiceName Victim => victim;

    public string Queue => stage.Book.QueueOf(victim);

    /// <summary>Sends the commands, and trades beside them.</summary>
    public Task Open(IEnumerable<Envelope>? commands = null) =>
        Task.WhenAll(stage.Operator.Send(commands ?? beat.Commands), stage.TradeFeed.Send(beat.EarlyTrades));

    /// <summary>Sends the rest of the trades, once. A fault calls it while it lasts, and need not wait.</summary>
    public Task KeepTrading() => lateTrades ??= stage.TradeFeed.Send(beat.LateTrades);

    public Hold HoldAt(HoldPoint point) => new(point, stage.ReplicasOf(victim));

    /// <summary>Opens the beat, and stops the victim's handler at its last write, with nothing committed.</summary>
    public Task<Replica> CatchInHandler() => Catch("notices", HandlerIsBlocked, Queue);

    public Task<Replica> CatchInTradeBatch() => Catch("trades", BatchIsBlocked, stage.Book.TradeQueue);

    /// <summary>Lets a handler or a batch that was caught go on.</summary>
    public async Task Release()
    {
        await using var connection = Interlocked.Exchange(ref locking, null);
        try
        {
            await (connection is null ? Task.CompletedTask : new Db(connection).Execute("rollback"));
        }
        catch (NpgsqlException)
        {
            // PostgreSQL was stopped, and the lock went with it.
        }
    }

    public async ValueTask DisposeAsync() => await Release();

    private async Task<Replica> Catch(string table, string blocked, string queue)
    {
        locking = await stage.Witness.Connect(victim);
        await new Db(locking).Execute($"begin; lock table {table} in share mode");
        await Open();
        await stage.Witness.UntilAnyRow(victim, blocked);
        return stage.ReplicasOf(victim).First(replica => replica.Proxy.HasInHand(queue));
    }
}
