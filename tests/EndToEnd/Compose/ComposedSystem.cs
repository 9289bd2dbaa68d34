using Backstop.Cli.Scenarios;
using Backstop.Tests.EndToEnd.Compose;

[assembly: AssemblyFixture(typeof(ComposedSystem))]

namespace Backstop.Tests.EndToEnd.Compose;

/// <summary>The compose stack, on a drill clock and with the starter's tables. The first test that needs it starts it.</summary>
public sealed class ComposedSystem : IAsyncDisposable
{
    private readonly Lazy<Task> started;

    public ComposedSystem() => started = new(Start);

    public static Book Book => Book.Default;

    public ComposeProject Compose { get; private set; } = null!;

    public Uri Administrator => Compose.Administrator;

    private static CancellationToken Cancel => TestContext.Current.CancellationToken;

    public Task Ready() => started.Value;

    public string Path(string name) => Compose.Path(name);

    public async Task<Uri> AddressOf(string account) => new(await Compose.Run("accounts", ["url", account]));

    /// <summary>Makes accounts as the docs say to. Each is the arguments of <c>accounts add</c>.</summary>
    public async Task<Uri[]> Add(params string[][] accounts)
    {
        var addresses = new List<Uri>();
        foreach (var account in accounts)
        {
            addresses.Add(new(await Compose.Run("accounts", ["add", .. account])));
        }

        var import = await Compose.Exec("rabbitmq", ["rabbitmqctl", "import_definitions", "/broker/definitions.json"]);
        Assert.True(import.ExitCode == 0, import.Error);
        return [.. addresses];
    }

    /// <summary>Sends commands as the administrator, each written as a scenario's step.</summary>
    /// <returns>The notices since this call began, once the system has settled.</returns>
    public Task<IReadOnlyList<Notice>> Send(params string[] commands) =>
        Send(commands.Select(command => Script.Command("2026-02-27 08:00", command)));

    public ValueTask DisposeAsync() => Compose?.DisposeAsync() ?? ValueTask.CompletedTask;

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
        Compose = await ComposeProject.Create();
        await Compose.Up();
        var starter = ScenarioReader.Read(Checkout.Path("examples", "starter", "scenario.yaml"));
        await Send(starter.Tables.Select(table => Envelope.Of(table.Command) with { SubmittedAt = Script.Time("2026-02-27 08:00") }));
    }
}

[Trait("Suite", "compose")]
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
