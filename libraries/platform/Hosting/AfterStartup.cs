using Backstop.Platform.Lifecycle;
using MassTransit;
using MassTransit.Transports;

namespace Backstop.Platform.Hosting;

/// <summary>
/// Keeps a service off its queues until it has started. One that cannot start would otherwise take the active consumer's
/// place, and use up a waiting message's deliveries each time it was started again.
/// </summary>
internal sealed class AfterStartup(Startup startup) : IEndpointConfigurationObserver, IReceiveEndpointDependency
{
    public Task Ready => startup.Done;

    public void EndpointConfigured<T>(T configurator)
        where T : IReceiveEndpointConfigurator => configurator.AddDependency(this);
}
