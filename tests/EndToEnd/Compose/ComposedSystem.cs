using Backstop.Cli.Scenarios;
using Backstop.Cli.Servers;
using Backstop.Tests.EndToEnd.Compose;

[assembly: AssemblyFixture(typeof(ComposedSystem))]

namespace Backstop.Tests.EndToEnd.Compose;

/// <summary>The compose stack, on a drill clock and with the starter's tables. The first test that needs it starts it.</summary>
public sealed class ComposedSystem : IAsyncDisposable
{
    private readonly Lazy<Task> started;
    private DirectoryInfo? folder;

    public ComposedSystem() => started = new(Start);

    public static Book Book => Book.Default;

    public LocalCompose Compose { get; private set; } = null!;

    public Certificates Certificates { get; private set; } = null!;

    public int TlsPort { get; } = FreePort.Next();

    public Uri Administrator => new(Compose["accounts"].Environment[ServerAddresses.RabbitMqVariable]!);

    public string Postgres => Compose.Local(Compose["membership"].Environment[ServerAddresses.PostgresVariable]!, Compose["membership"]);

    private static CancellationToken Cancel => TestContext.Current.CancellationToken;

    public Task Ready() => started.Value;

    public string Path(string name) => System.IO.Path.Combine(folder!.FullName, name);

    public async Task<Uri> AddressOf(string account) => new(await Compose.Run("accounts", "url", account));

    /// <summary>Makes accounts as the docs say to. Each is the arguments of <c>accounts add</c>.</summary>
    public async Task<Uri[]> Add(params string[][] accounts)
    {
        var addresses = new List<Uri>();
        foreach (var account in accounts)
        {
            addresses.Add(new(await Compose.Run("accounts", ["add", .. account])));
        }

        var definitions = Compose.Local("/broker/definitions.json", Compose["rabbitmq"]);
        await RabbitMqControl.Run(Compose.ServersFolder, ["import_definitions", definitions], "", Cancel);
        return [.. addresses];
    }

    /// <summary>Sends commands as the administrator, each written as a scenario's step.</summary>
    /// <returns>The notices since this call began, once the system has settled.</returns>
    public Task<IReadOnlyList<Notice>> Send(params string[] commands) =>
        Send(commands.Select(command => Script.Command("2026-02-27 08:00", command)));

    public async ValueTask DisposeAsync()
    {
        await (Compose?.DisposeAsync() ?? ValueTask.CompletedTask);
        folder?.Delete(recursive: true);
    }

    private async Task<IReadOnlyList<Notice>> Send(IEnumerable<Envelope> commands)
    {
        await using var client = await BookClient.Connect(Administrator, Book, Cancel);
        foreach (var command in commands)
        {
            await client.Send(command, Cancel);
            await client.Settle(Cancel);
        }

        return client.TakeNotices();
    }

    private async Task Start()
    {
        folder = Directory.CreateTempSubdirectory("backstop-compose-");
        Certificates = Certificates.Make(Path("server"));
        Compose = await LocalCompose.Prepare(folder.FullName, "BACKSTOP_CLOCK=drill");
        await Compose.Up($"""
            listeners.ssl.local = 127.0.0.1:{TlsPort}
            ssl_options.cacertfile = {Certificates.Authority}
            ssl_options.certfile = {Certificates.Certificate}
            ssl_options.keyfile = {Certificates.Key}
            ssl_options.verify = verify_peer
            ssl_options.fail_if_no_peer_cert = true
            """);
        var starter = ScenarioReader.Read(Checkout.Path("examples", "starter", "scenario.yaml"));
        await Send(starter.Tables.Select(table => Envelope.Of(table.Command) with { SubmittedAt = Script.Time("2026-02-27 08:00") }));
    }
}

public abstract class StackTest(ComposedSystem stack) : IAsyncLifetime
{
    protected static CancellationToken Cancel => TestContext.Current.CancellationToken;

    protected ComposedSystem Stack => stack;

    public ValueTask InitializeAsync() => new(stack.Ready());

    public ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        return ValueTask.CompletedTask;
    }
}
