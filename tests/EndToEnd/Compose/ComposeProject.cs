using System.Text.Json;
using Backstop.Servers;

namespace Backstop.Tests.EndToEnd.Compose;

/// <summary>A copy of the compose file with secrets of its own, and what <c>docker compose</c> does with it.</summary>
public class ComposeProject : IAsyncDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("backstop-compose-");
    private string[] program = [];

    public IReadOnlyDictionary<string, string> Variables { get; private set; } = new Dictionary<string, string>();

    public IReadOnlyList<ComposeService> Services { get; private set; } = [];

    /// <summary>Where its ports are published. A second project needs another than the file's own.</summary>
    public string Host { get; private set; } = "";

    public Uri Administrator => new(this["accounts"].Environment[ServerAddresses.RabbitMqVariable]!);

    protected static CancellationToken Cancel => TestContext.Current.CancellationToken;

    public ComposeService this[string name] => Services.Single(service => service.Name == name);

    /// <summary>On Docker where an engine answers, and otherwise in namespaces.</summary>
    public static async Task<ComposeProject> Create(string host = "127.0.0.1")
    {
        var hasEngine = !Isolation.IsOn && await ContainerServers.EngineAnswersAsync(Cancel);
        var standalone = Execution.OnPath("docker-compose");
        Assert.SkipUnless(hasEngine || (Isolation.IsOn && standalone is not null), "This needs Docker, or docker-compose and unshare.");
        var project = hasEngine ? new ComposeProject() : new LocalCompose();
        (project.program, project.Host) = (hasEngine ? ["docker", "compose"] : [standalone!], host);

        var file = project.Path(".env");
        string[] ports = [$"BACKSTOP_POSTGRES_PORT={FreePort.Next()}", $"BACKSTOP_RABBITMQ_PORT={FreePort.Next()}"];
        await File.WriteAllLinesAsync(file, ["BACKSTOP_CLOCK=drill", .. ports], Cancel);
        await Execution.Succeeding("/", [Checkout.Path("scripts", "compose-secrets"), file]);
        project.Variables = File.ReadLines(file).Select(line => line.Split('=', 2)).ToDictionary(parts => parts[0], parts => parts[1]);
        await project.Edit(text => text);
        return project;
    }

    public string Path(string name) => System.IO.Path.Combine(folder.FullName, name);

    /// <summary>Takes the shipped compose file and the broker's settings afresh, each with this change.</summary>
    public async Task Edit(Func<string, string> change)
    {
        Directory.CreateDirectory(Path("compose"));
        foreach (var name in new[] { "docker-compose.yml", "compose/rabbitmq.conf" })
        {
            var text = change(await File.ReadAllTextAsync(Checkout.Path(name), Cancel))
                .Replace("context: .", $"context: {JsonSerializer.Serialize(Checkout.Root)}", StringComparison.Ordinal)
                .Replace("127.0.0.1:", $"{Host}:", StringComparison.Ordinal);
            await File.WriteAllTextAsync(Path(name), text, Cancel);
        }

        Services = ComposeService.AllIn(await Succeeding("--profile", "tool", "config"));
    }

    /// <summary>Starts these services, or all, with those that they depend on. It returns when they are healthy.</summary>
    public virtual Task Up(params string[] only) => Succeeding(["up", "--build", "--wait", .. only]);

    public virtual Task Down(bool volumes) => volumes ? Succeeding("down", "--volumes") : Succeeding("down");

    /// <param name="service">Whose image and settings.</param>
    /// <param name="arguments">In place of its command.</param>
    /// <param name="backups">A folder to mount at <c>/backups</c>.</param>
    public virtual Task<string> Run(string service, string[] arguments, string? backups = null) => Succeeding(
        ["run", "--rm", "--no-deps", "-T", .. backups is null ? [] : new[] { "--volume", $"{backups}:/backups" }, service, .. arguments]);

    public virtual Task<Execution> Exec(string service, IReadOnlyList<string> command) =>
        Execution.Of(folder.FullName, [.. program, "exec", "-T", service, .. command]);

    public async Task<bool> IsHealthy(ComposeService service) => (await Exec(service.Name, service.HealthCheck)).ExitCode == 0;

    public virtual async ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        await Down(volumes: true);
        folder.Delete(recursive: true);
    }

    private Task<string> Succeeding(params string[] arguments) => Execution.Succeeding(folder.FullName, [.. program, .. arguments]);
}
