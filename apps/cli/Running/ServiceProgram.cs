using Backstop.Platform.Lifecycle;

namespace Backstop.Cli.Running;

/// <summary>One service as a program of its own.</summary>
public sealed class ServiceProgram(ServiceDefinition service, ServiceSettings settings, string folder)
    : WebProgram(service.Name.Slug(), service.Assembly.Location, folder)
{
    public ServiceName Name => service.Name;

    protected override Dictionary<string, string> Environment() => (settings with { Http = Address }).ToEnvironment();
}
