using Backstop.Cli.Drills;
using RabbitMQ.Client;
using RabbitMQ.Client.Events;

namespace Backstop.Tests.Integration.Platform;

public sealed class RollCallTests(TestServers servers) : BookTest(servers)
{
    private const ServiceName Membership = ServiceName.Membership;
    private const string Notice = "GiveTerminationNotice: {division: GSD, member: A, desiredDate: 2026-03-02}";

    private readonly Wall wall = new();

    [Fact]
    public async Task A_notice_waits_for_a_trade_that_another_replica_has_received_and_not_begun()
    {
        await WhileAReplicaHolds(Trades.Of("t", "A", "B", "2026-04-01"), async () =>
        {
            var sent = await InDatabase(Membership, db => db.One<long>("select messages from outbox_counts"));
            await Publish("2026-01-05 10:00", Notice);

            // The barrier, its answer and a notice would be three.
            await Eventually.True(
                () => InDatabase(Membership, db => db.One<bool>("select messages >= @sent + 3 from outbox_counts", new { sent })));
        });

        Assert.Equal("BeforeLastSettlement", (await Settle()).Reason());
    }

    [Fact]
    public Task A_consumer_that_is_counted_and_takes_nothing_as_on_a_lost_node_is_waited_for_only_once() =>
        WhileAReplicaHolds(Trades.Of("t", "A", "B", "2026-02-02"), async () =>
        {
            var settling = Settle();
            await Eventually.True(() =>
            {
                wall.Pass(TimeSpan.FromSeconds(1));
                return Task.FromResult(settling.IsCompleted);
            });
            await settling;

            (await Send("2026-01-05 10:00", Notice)).One<TerminationNoticeReceived>();
            Assert.Single(Services.Warnings, line => line.Contains("no longer waited for", StringComparison.Ordinal));
        });

    [Fact]
    public async Task Three_replicas_share_the_trades_and_have_stored_them_all_when_the_system_has_settled()
    {
        await Members("A=100 B=100");
        var membership = HostedServices.All.Where(service => service.Name == Membership).ToList();
        await using HostedServices second = new(Services.Settings), third = new(Services.Settings);
        await Task.WhenAll(second.StartAsync(membership, Cancel), third.StartAsync(membership, Cancel));

        for (var wave = 1; wave <= 5; wave++)
        {
            await Task.WhenAll(
                Enumerable.Range(0, 30).Select(each => Publish(Start, Trades.Of($"t{wave}-{each}", "A", "B", "2026-04-01"))));
            Assert.Empty(await Settle());
            Assert.Equal(30 * wave, await InDatabase(Membership, db => db.One<long>("select count(*) from trades")));
        }
    }

    protected override ServiceSettings Configure(ServiceSettings settings) => settings with { WallClock = wall };

    /// <summary>A consumer stands for a replica that takes a trade, has no room for more, and in the end dies.</summary>
    private async Task WhileAReplicaHolds(string trade, Func<Task> meanwhile)
    {
        await Members("A=100 B=100");
        await Services.StopAsync(Membership);
        await Publish(Start, trade);
        await RawBroker.Use(Broker, async channel =>
        {
            var (consumer, taken) =
                (new AsyncEventingBasicConsumer(channel), new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously));
            consumer.ReceivedAsync += (_, _) => Task.FromResult(taken.TrySetResult());
            await channel.BasicQosAsync(0, 1, global: false, Cancel);
            await channel.BasicConsumeAsync(Book.TradeQueue, autoAck: false, consumer, Cancel);
            await taken.Task.WaitAsync(Cancel);
            await Restart(Membership);
            await meanwhile();
        });
    }

    private sealed class Wall : TimeProvider
    {
        private long ticks;

        public void Pass(TimeSpan time) => Interlocked.Add(ref ticks, time.Ticks);

        public override DateTimeOffset GetUtcNow() => DateTimeOffset.UnixEpoch.AddTicks(Interlocked.Read(ref ticks));
    }
}
