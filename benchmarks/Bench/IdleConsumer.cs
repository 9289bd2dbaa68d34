using System.Diagnostics;
using MassTransit;
using RabbitMQ.Client;

namespace Backstop.Bench;

/// <summary>A MassTransit consumer that does nothing, timed as it drains a full quorum queue of the same messages.</summary>
internal sealed class IdleConsumer(Setting setting, BareBroker broker, string queue)
{
    public async Task Declare()
    {
        await broker.DeclareExchange(queue, ExchangeType.Fanout);
        await broker.DeclareQueue(queue, "quorum", queue, "");
    }

    /// <returns>Messages a second, from its first message to its last.</returns>
    public async Task<double> Drain(List<TradeSubmitted> trades)
    {
        await broker.Publish(queue, trades.ConvertAll(Letter.Of));
        var (count, clock, done) = (0, new Stopwatch(), new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously));
        Task Count(ConsumeContext<TradeSubmitted> context)
        {
            var place = Interlocked.Increment(ref count);
            if (place == 1)
            {
                clock.Start();
            }

            if (place == trades.Count)
            {
                done.SetResult();
            }

            return Task.CompletedTask;
        }

        // A bus that is made without a container has no usage telemetry.
        var bus = Bus.Factory.CreateUsingRabbitMq(rabbit =>
        {
            rabbit.Host(setting.Servers.RabbitMq);
            rabbit.ReceiveEndpoint(queue, endpoint =>
            {
                (endpoint.ConfigureConsumeTopology, endpoint.PrefetchCount) = (false, BareBroker.Window);
                endpoint.SetQuorumQueue();
                endpoint.Handler<TradeSubmitted>(Count);
            });
        });
        await bus.StartAsync(setting.Cancel);
        try
        {
            await done.Task.WaitAsync(TimeSpan.FromMinutes(5), setting.Cancel);
            return trades.Count / clock.Elapsed.TotalSeconds;
        }
        finally
        {
            await bus.StopAsync(CancellationToken.None);
        }
    }
}
