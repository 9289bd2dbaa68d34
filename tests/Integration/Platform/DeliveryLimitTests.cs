using Backstop.Cli.Drills;
using Backstop.Servers;
using RabbitMQ.Client;

namespace Backstop.Tests.Integration.Platform;

public sealed class DeliveryLimitTests(TestServers servers) : BookTest(servers)
{
    private const ServiceName Fund = ServiceName.ClearingFund;

    [Fact]
    public async Task A_message_that_has_nearly_used_up_its_deliveries_is_set_aside_with_an_alert_and_can_be_replayed()
    {
        await Members("A=100");
        await Services.StopAsync(Fund);
        await Publish(Start, "DepositCash: {division: GSD, member: A, amount: 7}");
        await RawBroker.Use(Broker, async channel =>
        {
            var returned = new TaskCompletionSource();
            var consumer = new RabbitMQ.Client.Events.AsyncEventingBasicConsumer(channel);
            consumer.ReceivedAsync += async (_, delivery) =>
            {
                if (delivery.DeliveryTag == 990)
                {
                    returned.SetResult();
                    return;
                }

                await channel.BasicRejectAsync(delivery.DeliveryTag, requeue: true, Cancel);
            };
            await channel.BasicConsumeAsync(Book.QueueOf(Fund), autoAck: false, consumer, Cancel);
            await returned.Task.WaitAsync(Cancel);
        });

        await Restart(Fund);
        var alert = Assert.IsType<MessageSetAside>(Assert.Single(await Settle()));
        await BrokerTools.Errors(Broker, Book, replay: true, Cancel);

        Assert.Equal("It was delivered 990 times, and never acknowledged.", alert.Cause);
        Assert.Equal("7", (await Settle()).One<CashDeposited>().Balance.Plain());
    }

    [Fact]
    public async Task A_service_that_has_not_started_takes_nothing_from_its_queue()
    {
        await Members("A=100");
        await Services.StopAsync(Fund);
        var noDatabase = Services.Settings.Servers with { Postgres = $"Host=127.0.0.1;Port={FreePort.Next()}" };
        await using var stalled = new HostedServices(Services.Settings with { Servers = noDatabase });
        using var giveUp = CancellationTokenSource.CreateLinkedTokenSource(Cancel);
        var starting = stalled.StartAsync(HostedServices.All.Where(service => service.Name == Fund), giveUp.Token);
        await Eventually.True(() => Task.FromResult(stalled.Warnings.Any(line => line.StartsWith("Attempt 4 ", StringComparison.Ordinal))));

        // Had the first become the queue's active consumer, the second would stand by for ever.
        await Restart(Fund);
        var notices = await Send(Start, "DepositCash: {division: GSD, member: A, amount: 7}");
        await giveUp.CancelAsync();

        Assert.Equal("7", notices.One<CashDeposited>().Balance.Plain());
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => starting);
    }
}
