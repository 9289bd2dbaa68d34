using Backstop.Cli.Drills;
using Backstop.Cli.Running;
using Backstop.Tests.EndToEnd;

[assembly: AssemblyFixture(typeof(Deployment))]
[assembly: CollectionBehavior(CollectionBehavior.CollectionPerAssembly)]

namespace Backstop.Tests.EndToEnd;

/// <summary>
/// The four services as separate programs on a drill clock, which the tests reach only through the broker. If
/// <c>BACKSTOP_TEST_STACK</c> gives a running stack's broker, such as the compose file's, nothing is started.
/// </summary>
public sealed class Deployment : IAsyncDisposable
{
    public const string Variable = "BACKSTOP_TEST_STACK";

    private readonly TestServers servers = new();
    private ServiceSettings? own;
    private DirectoryInfo? logs;
    private Task? started;

    public Uri Broker { get; private set; } = null!;

    public Book Book { get; private set; } = null!;

    /// <summary>Empty on a stack that the tests did not start.</summary>
    public IReadOnlyList<ServiceProgram> Programs { get; private set; } = [];

    /// <summary>The first test that needs it starts it.</summary>
    public Task Ready() => started ??= Start();

    private async Task Start()
    {
        if (Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } address)
        {
            (Broker, Book) = (new(address), Book.FromEnvironment());
            return;
        }

        await servers.InitializeAsync();
        own = new(servers.Addresses, Book.Throwaway(), ClockMode.Drill);
        (Broker, Book, logs) = (own.Servers.RabbitMq, own.Book, Directory.CreateTempSubdirectory("backstop-test-"));
        Programs = [.. HostedServices.All.Select(service => new ServiceProgram(service, own, logs.FullName))];
        await Task.WhenAll(Programs.Select(program => program.StartAsync(TestContext.Current.CancellationToken)));
    }

    public async ValueTask DisposeAsync()
    {
        await Task.WhenAll(Programs.Select(program => program.DisposeAsync().AsTask()));
        if (own is not null)
        {
            await Task.WhenAll(BrokerTools.Delete(Broker, Book), Databases.Drop(own.Servers, Book));
        }

        logs?.Delete(recursive: true);
        await servers.DisposeAsync();
    }
}
