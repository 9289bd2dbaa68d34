using Backstop.WebConsole;

namespace Backstop.Tests.Integration.WebConsole;

public abstract class ConsoleTest(TestServers servers) : BookTest(servers)
{
    private readonly Dictionary<ServiceName, Uri> addresses = [];
    private readonly string secret = ViewsKey.Generate();

    /// <summary>A class whose tests stop a service, change its settings or read the notice log must say no.</summary>
    protected override bool SharesBook => true;

    protected override ServiceSettings Configure(ServiceSettings settings) => settings with { ViewsKey = ViewsKey.Generate() };

    protected async Task<RunningConsole> StartConsole(Func<ConsoleSettings, ConsoleSettings>? change = null)
    {
        FindServices();
        Shared?.HadConsole = true;
        var settings = new ConsoleSettings(Services.Settings, addresses) { Secret = secret };
        var console = await RunningConsole.StartAsync(change?.Invoke(settings) ?? settings);
        await console.CatchUp();
        return console;
    }

    /// <summary>A service that is started again has a new port.</summary>
    protected void FindServices()
    {
        foreach (var service in Enum.GetValues<ServiceName>())
        {
            addresses[service] = new(Services.AddressOf(service));
        }
    }
}
