using System.Collections.Concurrent;
using System.Text.Json;
using Backstop.Cli.Servers;

namespace Backstop.Tests.EndToEnd.Compose;

/// <summary>
/// Does what <c>docker compose up --wait</c> would, with local processes. Each program is published as the Dockerfile says.
/// Containers' names and ports become loopback ports, volumes become folders, and private servers stand in for the two images.
/// </summary>
public sealed class LocalCompose : IAsyncDisposable
{
    private readonly string root;
    private readonly Dictionary<string, (string Inside, int Local)> ports = [];
    private readonly ConcurrentDictionary<string, Lazy<Task>> starts = new();
    private readonly ConcurrentBag<ChildProcess> programs = [];
    private PrivateServers? servers;

    private LocalCompose(string root, IReadOnlyDictionary<string, string> variables)
    {
        (this.root, Variables, Services) = (root, variables, ComposeFile.Read(variables));
        foreach (var service in Services.Where(service => service.Ports.Any()))
        {
            var mapping = service.Ports.Single();
            ports[service.Name] = (mapping[2], service.Project is null ? int.Parse(mapping[1], provider: null) : FreePort.Next());
        }
    }

    public IReadOnlyDictionary<string, string> Variables { get; }

    public IReadOnlyList<ComposeService> Services { get; }

    public string ServersFolder => Path.Combine(root, "servers");

    /// <summary>The services whose health check passed before they had been started.</summary>
    public ConcurrentBag<string> HealthyTooSoon { get; } = [];

    private static CancellationToken Cancel => TestContext.Current.CancellationToken;

    public ComposeService this[string name] => Services.Single(service => service.Name == name);

    /// <summary>Writes a .env as the docs say, with these lines in it first.</summary>
    public static async Task<LocalCompose> Prepare(string root, params string[] settings)
    {
        var file = Path.Combine(root, ".env");
        await File.WriteAllLinesAsync(
            file, [.. settings, $"BACKSTOP_POSTGRES_PORT={FreePort.Next()}", $"BACKSTOP_RABBITMQ_PORT={FreePort.Next()}"], Cancel);
        await Execution.Succeeding(root, [Checkout.Path("scripts", "compose-secrets"), file]);
        return new(root, File.ReadLines(file).Select(line => line.Split('=', 2)).ToDictionary(parts => parts[0], parts => parts[1]));
    }

    /// <param name="moreBrokerSettings">As in one more file of RabbitMQ's conf.d.</param>
    public Task Up(string moreBrokerSettings)
    {
        var bothServers = new Lazy<Task>(() => StartServers(moreBrokerSettings));
        return Task.WhenAll(Services.Select(Start));

        Task Start(ComposeService service) => starts.GetOrAdd(service.Name, _ => new(() => StartInTurn(service))).Value;

        async Task StartInTurn(ComposeService service)
        {
            // The servers start together, so each waits for what either depends on.
            var together = service.Project is null ? Services.Where(other => other.Project is null) : [service];
            await Task.WhenAll(
                together.SelectMany(each => each.DependsOn).Select(needed => Start(this[needed.Service])).Append(Publish(service)));
            await (service.Project is null ? bothServers.Value : StartProgram(service));
        }
    }

    /// <summary>As <c>docker compose run SERVICE ARGUMENTS</c>.</summary>
    public Task<string> Run(string name, params IEnumerable<string> arguments) => Execution.Succeeding(
        FolderOf(this[name]),
        [.. this[name].EntryPoint.Concat(arguments).Select(word => Local(word, this[name]))],
        EnvironmentOf(this[name]));

    public async Task<bool> IsHealthy(ComposeService service) =>
        (await Execution.Of(FolderOf(service), [.. service.HealthCheck.Select(word => Local(word, service))], EnvironmentOf(service)))
            .ExitCode == 0;

    /// <summary>Rewrites a service's addresses and paths to those on this machine.</summary>
    public string Local(string text, ComposeService service)
    {
        var changes = ports.Select(each => (From: $"{each.Key}:{each.Value.Inside}", To: $"127.0.0.1:{each.Value.Local}")).ToList();
        if (ports.TryGetValue(service.Name, out var own))
        {
            changes.Add(($"0.0.0.0:{own.Inside}", $"127.0.0.1:{own.Local}"));
            changes.Add(($"127.0.0.1/{own.Inside}", $"127.0.0.1/{own.Local}"));
        }

        changes.AddRange(
            service.Volumes.Where(volume => !volume.Source.StartsWith('.'))
                .Select(volume => (volume.Target, Folder("volumes", volume.Source))));
        return changes.Aggregate(text, (result, change) => result.Replace(change.From, change.To, StringComparison.Ordinal));
    }

    public async ValueTask DisposeAsync()
    {
        await Task.WhenAll(programs.Select(program => program.DisposeAsync().AsTask()));
        await (servers?.DisposeAsync() ?? ValueTask.CompletedTask);
    }

    private string Folder(params string[] parts) => Directory.CreateDirectory(Path.Combine([root, .. parts])).FullName;

    private string FolderOf(ComposeService service) => Folder("images", service.Name);

    // PGPORT stands for the port that is the default inside PostgreSQL's container.
    private IEnumerable<(string, string?)> EnvironmentOf(ComposeService service) => service.Environment
        .Select(each => (each.Key, each.Value is null ? null : Local(each.Value, service)))
        .Append(("PGPORT", $"{ports["postgres"].Local}"));

    private Task Publish(ComposeService service) => service.Project is null ? Task.CompletedTask : Execution.Succeeding(
        Checkout.Root,
        [
            "dotnet", "publish", service.Project, "--no-build", "--output", FolderOf(service),
            .. ComposeFile.PublishOptions.Select(option => option == "Release" ? Execution.Configuration : option),
        ]);

    private async Task NoteIfHealthy(ComposeService service)
    {
        if (await IsHealthy(service))
        {
            HealthyTooSoon.Add(service.Name);
        }
    }

    private async Task StartProgram(ComposeService service)
    {
        if (service.HealthCheck.Count == 0)
        {
            await Run(service.Name, service.Command);
            return;
        }

        await NoteIfHealthy(service);
        List<string> command = [.. service.EntryPoint.Concat(service.Command).Select(word => Local(word, service))];
        var program = ChildProcess.Start(new(command[0], command[1..], Path.Combine(root, $"{service.Name}.log"))
        {
            WorkingDirectory = FolderOf(service),
            Environment = Execution.Variables(EnvironmentOf(service)),
        });
        programs.Add(program);
        await Eventually.True(async () => program.Exited.IsCompleted || await IsHealthy(service), $"{service.Name} is healthy");
        Assert.False(program.Exited.IsCompleted, program.Log.Tail());
    }

    private async Task StartServers(string moreBrokerSettings)
    {
        var (postgres, rabbitMq) = (this["postgres"], this["rabbitmq"]);
        await Task.WhenAll(NoteIfHealthy(postgres), NoteIfHealthy(rabbitMq));

        // The broker's own password is not the stack's, so its administrator can only have come from the definitions.
        var logins = new
        {
            owner = Environment.UserName,
            postgres = new { password = postgres.Environment["POSTGRES_PASSWORD"], port = ports[postgres.Name].Local },
            rabbitMq = new { password = BrokerAccount.NewPassword(), port = ports[rabbitMq.Name].Local },
        };
        var settings = rabbitMq.Volumes.Where(volume => volume.Target.StartsWith("/etc/rabbitmq/conf.d/", StringComparison.Ordinal))
            .Select(volume => Local(File.ReadAllText(Checkout.Path(volume.Source)), rabbitMq));
        Directory.CreateDirectory(ServersFolder);
        await File.WriteAllTextAsync(Path.Combine(ServersFolder, "credentials.json"), JsonSerializer.Serialize(logins), Cancel);
        await File.WriteAllLinesAsync(Path.Combine(ServersFolder, "rabbitmq.conf"), settings.Append(moreBrokerSettings), Cancel);
        servers = await PrivateServers.StartBothAsync(ServersFolder, _ => { }, Cancel);
    }
}
