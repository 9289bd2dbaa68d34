using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.RegularExpressions;
using Backstop.Servers;

namespace Backstop.Tests.EndToEnd.Compose;

/// <summary>
/// Runs the compose file with no engine. Each service has a network namespace on one bridge, its host name, its user, and a
/// root that holds only the system's programs, its image and its volumes.
/// </summary>
public sealed class LocalCompose : ComposeProject
{
    private static int networks;

    private readonly int network = Interlocked.Increment(ref networks);
    private readonly ConcurrentDictionary<string, Lazy<Task>> starts = new();
    private readonly ConcurrentStack<ChildProcess> running = [];
    private bool isWired;

    /// <summary>The services whose health check passed before they had been started.</summary>
    public ConcurrentBag<string> HealthyTooSoon { get; } = [];

    private string Bridge => $"bridge{network}";

    public override async Task Up(params string[] only)
    {
        await (isWired ? Task.CompletedTask : Wire());
        var wanted = Services.Where(service => only is [] ? service.Definition["profiles"] is null : only.Contains(service.Name));
        await Task.WhenAll(wanted.Select(Start));
    }

    public override async Task Down(bool volumes)
    {
        starts.Clear();
        while (running.TryPop(out var program))
        {
            await program.StopAsync(volumes ? TimeSpan.Zero : TimeSpan.FromMinutes(1));
            await program.DisposeAsync();
        }

        await (volumes ? Isolation.Run("rm", "-rf", Path("volumes")) : Task.CompletedTask);
    }

    public override async Task<string> Run(string service, string[] arguments, string? backups = null) => await Isolation.Run(
        await InContainer(this[service], await EntryPoint(this[service], arguments), backups is null ? [] : [$"rw:/backups:{backups}"]));

    public override async Task<Execution> Exec(string service, IReadOnlyList<string> command) =>
        await Execution.Of("/", await InContainer(this[service], command));

    public override async ValueTask DisposeAsync()
    {
        if (isWired)
        {
            await Isolation.Run("nft", $"delete table ip {Bridge}");
            await Isolation.Run(["umount", .. Services.Select(NamespaceOf)]);
        }

        await base.DisposeAsync();
    }

    private static async Task<List<string>> EntryPoint(ComposeService service, IReadOnlyList<string> command)
    {
        var image = await Image.Of(service);
        return
        [
            .. service.Definition["entrypoint"] is { } own ? ComposeService.List(own) : image.EntryPoint,
            .. command is [] ? image.Command : command,
        ];
    }

    /// <summary>How long the engine would wait before it called the service unhealthy.</summary>
    private static TimeSpan PatienceOf(ComposeService service)
    {
        var check = service.Definition["healthcheck"]!;
        double Seconds(string field) => Regex.Matches((string)check[field]!, @"(\d+)([ms])")
            .Sum(part => int.Parse(part.Groups[1].Value, null) * (part.Groups[2].Value == "m" ? 60 : 1));
        return TimeSpan.FromSeconds(Seconds("start_period") + (Seconds("interval") * int.Parse((string)check["retries"]!, null)));
    }

    private string Folder(string name) => Directory.CreateDirectory(Path(name)).FullName;

    private string NamespaceOf(ComposeService service) => Path($"{service.Name}.net");

    private string AddressOf(ComposeService service) =>
        $"10.{network}.0.{Services.TakeWhile(each => each.Name != service.Name).Count() + 2}";

    private Task Start(ComposeService service) => starts.GetOrAdd(service.Name, _ => new(() => StartInTurn(service))).Value;

    private async Task StartInTurn(ComposeService service)
    {
        await Task.WhenAll(service.DependsOn.Select(needed => Start(this[needed.Service])).Append(Image.Of(service)));
        var command = await InContainer(service, await EntryPoint(service, ComposeService.List(service.Definition["command"])));
        if (service.HealthCheck.Count == 0)
        {
            await Isolation.Run(command);
            return;
        }

        if (await IsHealthy(service))
        {
            HealthyTooSoon.Add(service.Name);
        }

        // The official postgres image stops on SIGINT.
        var program = ChildProcess.Start(new(command[0], command[1..], Path($"{service.Name}.log"))
        {
            StopSignal = service.Name == "postgres" ? Signal.Interrupt : Signal.Term,
        });
        running.Push(program);
        using var probes = new PeriodicTimer(TimeSpan.FromSeconds(2));
        for (var waited = Stopwatch.StartNew(); await probes.WaitForNextTickAsync(Cancel) && !await IsHealthy(service);)
        {
            Assert.False(program.Exited.IsCompleted || waited.Elapsed > PatienceOf(service), $"{service.Name}: {program.Log.Tail()}");
        }
    }

    private async Task<List<string>> InContainer(ComposeService service, IReadOnlyList<string> command, params string[] mounts)
    {
        var (image, definition) = (await Image.Of(service), service.Definition);
        var variables = image.Environment.Concat(service.Environment).Where(each => each.Value is not null);
        return
        [
            "nsenter", $"--net={NamespaceOf(service)}", "unshare", "--mount", "--uts",
            "env", "-i", $"SERVERS_FOLDER={System.IO.Path.GetDirectoryName(Programs.Installed.PostgresFolder())}",
            .. variables.Select(each => $"{each.Key}={each.Value}"),
            "/bin/sh", Checkout.Path("tests", "EndToEnd", "Compose", "images", "container.sh"),
            Folder("root"), Path("hosts"), (string?)definition["hostname"] ?? $"{Guid.NewGuid():N}"[..12],
            UserOf(service, image), (string?)definition["read_only"] ?? "false",
            $"ro:/app:{image.App}",
            .. image.Folders.Select(folder => $"own:{folder}"),
            .. ComposeService.List(definition["tmpfs"]).Select(folder => $"tmpfs:{folder}"),
            .. from volume in service.Volumes
               let source = volume.Source.StartsWith('/') ? volume.Source : Folder($"volumes/{volume.Source}")
               select $"{(volume.IsReadOnly ? "ro" : "rw")}:{volume.Target}:{source}",
            .. mounts, "--", .. command,
        ];
    }

    // A server's image has one user, with the image's name.
    private static string UserOf(ComposeService service, Image image) =>
        (string?)service.Definition["user"] is not { } user || $"{service.Definition["image"]}".Split(':')[0] == user ? image.User : user;

    private async Task Wire()
    {
        isWired = true;
        var hosts = Services.Select(service => $"{AddressOf(service)} {service.Name}");
        await File.WriteAllLinesAsync(Path("hosts"), ["127.0.0.1 localhost", .. hosts], Cancel);
        await Ip(null, $"link add name {Bridge} up type bridge", $"address add 10.{network}.0.1/24 dev {Bridge}");
        foreach (var (index, service) in Services.Index())
        {
            await File.WriteAllTextAsync(NamespaceOf(service), "", Cancel);
            await Isolation.Run("unshare", $"--net={NamespaceOf(service)}", "ip", "link", "set", "lo", "up");
            if ((string?)service.Definition["network_mode"] != "none")
            {
                var cable = $"name v{network}-{index} up master {Bridge} type veth peer name eth0";
                await Isolation.Run(["ip", "link", "add", .. cable.Split(' '), "netns", NamespaceOf(service)]);
                await Ip(service, $"address add {AddressOf(service)}/24 dev eth0", "link set eth0 up");
            }
        }

        // Ports are published as Docker does it.
        await File.WriteAllTextAsync($"/proc/sys/net/ipv4/conf/{Bridge}/route_localnet", "1", Cancel);
        var published =
            from service in Services
            from port in service.Ports
            select $"ip daddr {port.Address} tcp dport {port.Published} dnat to {AddressOf(service)}:{port.Target};";
        await Isolation.Run("nft", $$"""
            table ip {{Bridge}} {
              chain out { type nat hook output priority -100; {{string.Join(' ', published)}} }
              chain back { type nat hook postrouting priority 100; ip saddr 127.0.0.0/8 oifname {{Bridge}} masquerade; }
            }
            """);
    }

    private async Task Ip(ComposeService? inside, params string[] commands)
    {
        foreach (var command in commands)
        {
            string[] entering = inside is null ? [] : ["nsenter", $"--net={NamespaceOf(inside)}"];
            await Isolation.Run([.. entering, "ip", .. command.Split(' ')]);
        }
    }
}
