using MassTransit;

namespace Backstop.Tests.Integration.Platform;

public sealed class MassTransitClientTests(TestServers servers) : BookTest(servers)
{
    [Fact]
    public async Task A_plain_MassTransit_program_can_send_a_command_and_consume_its_notice()
    {
        await Members("A=100");
        var received = new TaskCompletionSource<CashDeposited>(TaskCreationOptions.RunContinuationsAsynchronously);

        // On the default book the contracts' own exchange names would do.
        var bus = Bus.Factory.CreateUsingRabbitMq(rabbit =>
        {
            rabbit.Host(Broker);
            rabbit.Message<DepositCash>(message => message.SetEntityName(Book.ExchangeOf(typeof(DepositCash))!));
            rabbit.Message<CashDeposited>(message => message.SetEntityName(Book.ExchangeOf(typeof(CashDeposited))!));
            rabbit.ReceiveEndpoint(
                endpoint => endpoint.Handler<CashDeposited>(context => Task.FromResult(received.TrySetResult(context.Message))));
        });
        await bus.StartAsync(Cancel);
        try
        {
            var id = Guid.NewGuid();
            var deposit = new DepositCash { Division = Division.GSD, Member = "A", Amount = Money.Dollars(1234.56m) };
            await bus.Publish(deposit, context => context.MessageId = id, Cancel);

            var notice = await received.Task.WaitAsync(TimeSpan.FromMinutes(2), Cancel);
            Assert.Equal((deposit.Amount, id, ServiceName.ClearingFund), (notice.Balance, notice.CausedBy, notice.Service));
        }
        finally
        {
            await bus.StopAsync(Cancel);
        }
    }
}
