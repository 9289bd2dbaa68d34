using Backstop.Platform.Lifecycle;
using MassTransit;
using MassTransit.RabbitMqTransport;
using Microsoft.Extensions.Hosting;
using RabbitMQ.Client;

namespace Backstop.Platform.Hosting;

/// <summary>
/// Leaves the decision queue by closing the channel, before MassTransit can cancel its consumer. After a cancel the broker
/// gives a standby the next message while this replica still has the one before; a close returns that one first.
/// It is only for a service that is a program of its own: MassTransit may then leave its connection open until the process ends.
/// </summary>
internal sealed class Handover(ServiceDefinition service, ServiceSettings settings)
    : IHostedLifecycleService, IEndpointConfigurationObserver, IFilter<ChannelContext>
{
    private volatile IChannel? channel;

    public void EndpointConfigured<T>(T configurator)
        where T : IReceiveEndpointConfigurator
    {
        if (configurator is IRabbitMqReceiveEndpointConfigurator endpoint
            && endpoint.InputAddress.Segments[^1] == settings.Book.QueueOf(service.Name))
        {
            endpoint.ConfigureChannel(pipe => pipe.UseFilter(this));
        }
    }

    public Task Send(ChannelContext context, IPipe<ChannelContext> next)
    {
        channel = context.Channel;
        return next.Send(context);
    }

    public async Task StoppingAsync(CancellationToken cancellationToken)
    {
        try
        {
            await (channel is { IsOpen: true } open ? open.AbortAsync(cancellationToken) : Task.CompletedTask);
        }
        catch (ObjectDisposedException)
        {
            // MassTransit disposes a channel as soon as it hears that it is closing.
        }
    }

    public void Probe(ProbeContext context) => context.CreateFilterScope("handover");

    public Task StartingAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StartedAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StoppedAsync(CancellationToken cancellationToken) => Task.CompletedTask;
}
