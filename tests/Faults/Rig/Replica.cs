using Backstop.Cli.Running;

namespace Backstop.Tests.Faults;

/// <summary>One of a service's programs, which reaches the broker through a proxy of its own.</summary>
internal sealed class Replica : IAsyncDisposable
{
    private const int KilledCode = 137;

    public Replica(ServiceDefinition service, ServiceSettings settings, string logs, string programs, string alias)
    {
        (Proxy, Alias) = (new(settings.Servers.RabbitMq, settings.Book.TradeQueue), alias);
        var postgres = settings.Servers.Postgres.Replace("127.0.0.1", alias, StringComparison.Ordinal);
        Program = new(service, settings with { Servers = new(postgres, Proxy.Address) }, logs)
        {
            Assembly = Path.Combine(programs, Path.GetFileName(service.Assembly.Location)),
        };
    }

    public ServiceName Service => Program.Name;

    /// <summary>The address at which it calls PostgreSQL.</summary>
    public string Alias { get; }

    public BrokerProxy Proxy { get; }

    public ServiceProgram Program { get; }

    /// <summary>How often it has tried the broker, or logged that it will try a server again.</summary>
    public int Attempts => Proxy.Attempts + Program.Process.Log.Read().AsSpan().Count("\"Message\":\"Attempt ");

    public Task Start() => Program.StartAsync(TestContext.Current.CancellationToken).WaitAsync(TimeSpan.FromMinutes(3));

    public async Task Kill()
    {
        Program.Process.Kill();
        Assert.Equal(KilledCode, await Program.Process.Exited);
        Proxy.Sever();
    }

    public Task UntilReady(bool ready) => Eventually.True(
        async () =>
        {
            Assert.False(Program.Process.Exited.IsCompleted, $"{Service.Slug()} ended by itself:\n{Program.Process.Log.Tail(5)}");
            return await Health.IsReady(Program.Address) == ready;
        },
        $"{Service.Slug()} reports that it is {(ready ? "ready" : "not ready")}");

    public async ValueTask DisposeAsync()
    {
        await Program.DisposeAsync();
        Proxy.Dispose();
    }
}
