using Backstop.Cli.Drills;
using RabbitMQ.Client;
using RabbitMQ.Client.Events;

namespace Backstop.Tests.Integration.Platform;

public sealed class RollCallTests(TestServers servers) : BookTest(servers)
{
    private const ServiceName Membership = ServiceName.Membership;

    [Fact]
    public async Task A_notice_waits_for_a_trade_that_another_replica_has_received_and_not_begun()
    {
        await Members("A=100 B=100");
        await Services.StopAsync(Membership);
        await Publish(Start, Trades.Of("t", "A", "B", "2026-04-01"));

        // This consumer stands for a replica that takes the trade, stalls and dies.
        await RawBroker.Use(Broker, async channel =>
        {
            var (consumer, taken) = (new AsyncEventingBasicConsumer(channel), new TaskCompletionSource());
            consumer.ReceivedAsync += (_, _) => Task.FromResult(taken.TrySetResult());
            await channel.BasicQosAsync(0, 1, global: false, Cancel);
            await channel.BasicConsumeAsync(Book.TradeQueue, autoAck: false, consumer, Cancel);
            await taken.Task.WaitAsync(Cancel);
            await Restart(Membership);
            var sent = await InDatabase(Membership, db => db.One<long>("select messages from outbox_counts"));
            await Publish("2026-01-05 10:00", "GiveTerminationNotice: {division: GSD, member: A, desiredDate: 2026-03-02}");

            // The barrier, its answer and a notice would be three.
            await Eventually.True(
                () => InDatabase(Membership, db => db.One<bool>("select messages >= @sent + 3 from outbox_counts", new { sent })));
        });

        Assert.Equal("BeforeLastSettlement", (await Settle()).Reason());
    }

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
}
