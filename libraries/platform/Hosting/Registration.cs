using Backstop.Platform.Broker;
using Backstop.Platform.Handling;
using Backstop.Platform.Lifecycle;
using Backstop.Platform.Messages;
using Backstop.Platform.Sagas;
using Backstop.Platform.StandingData;
using Backstop.Platform.Trades;
using MassTransit;
using Microsoft.Extensions.DependencyInjection;

namespace Backstop.Platform.Hosting;

/// <summary>
/// MassTransit does two jobs. Its bus holds the queues open. Its mediator runs consumers and state machines, so that a
/// message, the deadlines before it and the steps after it can all share one transaction.
/// </summary>
internal static class Registration
{
    public static IServiceCollection AddHandlers(this IServiceCollection services, ServiceDefinition service)
    {
        foreach (var role in new[] { typeof(IStandingDataListener), typeof(IAuditor), typeof(IRightOfWay) })
        {
            foreach (var type in service.Types.Where(role.IsAssignableFrom))
            {
                services.AddSingleton(role, type);
            }
        }

        return services
            .AddSingleton<Overtaking>()
            .AddScoped<Handlers.Slot>()
            .AddScoped(scope => scope.GetRequiredService<Handlers.Slot>().Work!)
            .AddSingleton<Handlers>()
            .AddMediator(mediator =>
            {
                mediator.AddConsumers(typeof(ClockConsumer), typeof(RulebookConsumer), typeof(KnownMembersConsumer));
                mediator.AddConsumers([.. service.Types]);
                mediator.AddSagaStateMachines([.. service.Types]);
                mediator.SetSagaRepositoryProvider(new SagaStoreProvider());
            });
    }

    public static IServiceCollection AddQueues(this IServiceCollection services, ServiceDefinition service, ServiceSettings settings)
    {
        if (service.Types.SingleOrDefault(typeof(ITradeHandler).IsAssignableFrom) is { } handler)
        {
            services.AddSingleton(typeof(ITradeHandler), handler).AddSingleton<RollCall>().AddSingleton<TradeQueue>();
            services.AddBackground<TradeConsumer>().AddHealthChecks().AddCheck<TradeConsumer>("trades");
        }

        return services.AddMassTransit(bus =>
        {
            bus.DisableUsageTelemetry();
            bus.UsingRabbitMq((context, rabbit) =>
            {
                rabbit.Host(settings.Servers.RabbitMq, service.Name);
                rabbit.ConnectEndpointConfigurationObserver(new AfterStartup(context.GetRequiredService<Startup>()));
                if (context.GetService<Handover>() is { } handover)
                {
                    rabbit.ConnectEndpointConfigurationObserver(handover);
                }

                rabbit.Queue(settings.Book, settings.Book.QueueOf(service.Name), context.GetRequiredService<DecisionQueue>().Receive);
            });
        });
    }

    private static void Host(this IRabbitMqBusFactoryConfigurator rabbit, Uri broker, ServiceName service)
    {
        var nodes = BrokerNodes.Of(broker);
        rabbit.Host(nodes[0], service.Slug(), host =>
        {
            host.Heartbeat(BrokerLink.Heartbeat);
            host.MaxMessageSize(Compression.LargestOfAnyBroker);
            if (BrokerTls.For(broker) is { } tls)
            {
                host.UseSsl(tls.Apply);
            }

            if (nodes.Count > 1)
            {
                host.UseCluster(cluster => BrokerNodes.Endpoints(broker).ToList().ForEach(cluster.Node));
            }
        });
    }

    private static void Queue(
        this IRabbitMqBusFactoryConfigurator rabbit,
        Book book,
        string queue,
        Func<Delivery, CancellationToken, Task> receive) =>
        rabbit.ReceiveEndpoint(queue, endpoint =>
        {
            endpoint.ConfigureConsumeTopology = false;

            // This is what keeps the order: MassTransit hands prefetched messages to tasks that race.
            endpoint.PrefetchCount = 1;
            foreach (var (name, value) in Topology.ArgumentsOf(book, queue))
            {
                endpoint.SetQueueArgument(name, value);
            }

            endpoint.ConfigureReceive(pipe => pipe.UseFilter(new DeliveryFilter(queue, receive)));
        });

    /// <summary>
    /// Takes each message before MassTransit reads it, since it would take a missing amount for zero. The message is
    /// acknowledged when this returns, and goes back to its queue if this throws.
    /// </summary>
    private sealed class DeliveryFilter(string queue, Func<Delivery, CancellationToken, Task> receive) : IFilter<ReceiveContext>
    {
        public Task Send(ReceiveContext context, IPipe<ReceiveContext> next) =>
            receive(Delivery.From(queue, context), context.CancellationToken);

        public void Probe(ProbeContext context) => context.CreateFilterScope("delivery");
    }
}
