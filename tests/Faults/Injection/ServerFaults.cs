using System.Diagnostics;
using Backstop.Servers;

namespace Backstop.Tests.Faults;

internal static class ServerFaults
{
    public static FaultKind BrokerRestart { get; } = Outage("RabbitMQ restarted", servers => servers.RabbitMq, crash: false);

    public static FaultKind BrokerKill { get; } = Outage("RabbitMQ killed", servers => servers.RabbitMq, crash: true);

    public static FaultKind PostgresStop { get; } = Outage("PostgreSQL stopped", servers => servers.Postgres, crash: false);

    public static FaultKind PostgresCrash { get; } = Outage("PostgreSQL crashed", servers => servers.Postgres, crash: true);

    public static FaultKind ChannelClosed { get; } =
        new("a channel closed in a handler", FaultKind.Decides, async scene => await Close(await scene.CatchInHandler(), scene.Queue));

    public static FaultKind TradeChannelClosed { get; } = new(
        "a channel closed in a batch of trades",
        FaultKind.HasTrades,
        async scene => await Close(await scene.CatchInTradeBatch(), scene.Stage.Book.TradeQueue));

    public static FaultKind ConsumerCancelled { get; } = new(
        "a consumer cancelled in a handler", FaultKind.Decides, async scene => await TimeOut(await scene.CatchInHandler(), scene.Queue));

    public static FaultKind TradeConsumerCancelled { get; } = new(
        "a consumer cancelled in a batch of trades",
        FaultKind.HasTrades,
        async scene => await TimeOut(await scene.CatchInTradeBatch(), scene.Stage.Book.TradeQueue));

    public static FaultKind LeaderCutOff { get; } = new("a service queue's leader partitioned", FaultKind.Decides, async scene =>
    {
        var (cluster, settings) = (scene.Stage.Cluster!, scene.Stage.Settings);
        var leader = await cluster.LeaderOf(scene.Queue);
        await scene.CatchInHandler();
        await using var cut = await cluster.CutOff(leader);
        await scene.Release();
        _ = scene.KeepTrading();

        // The other two can confirm this only once they have a new leader. The old one still believes that it leads.
        await using var beyond = new Sender(settings with { Servers = settings.Servers with { RabbitMq = cluster.OtherThan(leader) } });
        await beyond.Send([Envelope.Of(new Contracts.Barrier(Guid.NewGuid(), Guid.NewGuid()))]);
    });

    public static FaultKind LeaderLost { get; } =
        new("a service queue's leader killed", FaultKind.Decides, scene => KillLeader(scene, scene.Queue, scene.CatchInHandler));

    public static FaultKind TradeLeaderLost { get; } = new(
        "the trade queue's leader killed",
        FaultKind.HasTrades,
        scene => KillLeader(scene, scene.Stage.Book.TradeQueue, scene.CatchInTradeBatch));

    private static CancellationToken Cancel => TestContext.Current.CancellationToken;

    private static FaultKind Outage(string name, Func<PrivateServers, PrivateServer> which, bool crash) =>
        new(name, FaultKind.Decides, async scene =>
        {
            var (server, replicas) = (which(scene.Stage.Servers), scene.Stage.Replicas);
            await scene.Stage.QueuesSaved;
            await scene.CatchInHandler();
            var (before, lasted) = (replicas.Select(replica => replica.Attempts).ToList(), Stopwatch.StartNew());
            await (crash ? server.CrashAsync() : server.StopAsync());
            _ = scene.KeepTrading();
            await scene.Release();
            await Task.WhenAll(replicas.Select(replica => replica.UntilReady(false)));
            await server.StartAsync(Cancel);
            scene.Stage.Witness.ForgetConnections();

            // A loop with no pause makes hundreds of attempts a second.
            foreach (var (replica, attempts) in replicas.Zip(before, (replica, earlier) => (replica, replica.Attempts - earlier)))
            {
                Assert.True(attempts <= 30 + (5 * lasted.Elapsed.TotalSeconds), $"{replica.Service.Slug()} made {attempts} attempts.");
            }

            await Task.WhenAll(replicas.Select(replica => replica.UntilReady(true)));
        });

    private static async Task Close(Replica replica, string queue)
    {
        var closed = replica.Proxy.Seen(Method.ChannelClose);
        await replica.Proxy.HaveChannelClosed(queue);
        await Eventually.True(() => Task.FromResult(replica.Proxy.Seen(Method.ChannelClose) > closed));
    }

    private static async Task TimeOut(Replica replica, string queue)
    {
        var cancelled = replica.Proxy.Seen(Method.Cancel);
        await replica.Proxy.HaveConsumerCancelled(queue);
        await Eventually.True(() => Task.FromResult(replica.Proxy.Seen(Method.Cancel) > cancelled));
    }

    private static async Task KillLeader(Scene scene, string queue, Func<Task<Replica>> catchAtWork)
    {
        await scene.Stage.QueuesSaved;
        var leader = await scene.Stage.Cluster!.LeaderOf(queue);
        await catchAtWork();
        await leader.CrashAsync();
        await scene.Release();

        // The two nodes that are left must finish the beat.
        await scene.KeepTrading();
        await scene.Stage.Operator.Settle();
        await leader.StartAsync(Cancel);
    }
}
