using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;

namespace Backstop.Servers;

internal sealed class RabbitMqServer(ServerFolder folder, Login login, Programs programs, ClusterSeat? seat = null)
    : PrivateServer("RabbitMQ", folder, seat?.Name ?? FolderName, login)
{
    public const string FolderName = "rabbitmq";

    // Queues record their node's name, so it never changes. It cannot clash: each node has a port mapper (epmd) of its own.
    private const string Node = "backstop@localhost";

    // RabbitMQ puts its paths into shell commands, so it knows its folder only by this name, whatever is in the real one.
    private const string Here = "/proc/self/cwd";

    // For the node, and for the short-lived one that it runs to start an epmd daemon, which nothing would ever stop.
    private const string ErlangFlags =
        "-start_epmd false -kernel inet_dist_use_interface {127,0,0,1} +sbwt none +sbwtdcpu none +sbwtdio none";

    // In place of the defaults, which pin schedulers to cores and reserve tables for a million processes.
    private const string NodeFlags = "+P 262144 +stbt u";

    public const string Libraries = "libraries";

    public Uri Url => new($"amqp://{Login.User}:{Login.Password}@127.0.0.1:{Port}/");

    private protected override Signal CrashSignal => Signal.Kill;

    /// <summary>Runs <c>rabbitmqctl</c> on this node of a cluster.</summary>
    /// <returns>What it printed.</returns>
    public async Task<string> Control(string[] arguments, CancellationToken cancellation)
    {
        var program = Path.Combine(Path.GetDirectoryName(programs.RabbitMq)!, "rabbitmqctl");
        await using var control = ChildProcess.Start(new(program, arguments, $"{Home}-control.log")
        {
            WorkingDirectory = Home,
            InheritEnvironment = false,
            Environment = Variables(programs.SearchPath, seat!.EpmdPort, seat.Node),
        });
        await control.Exited.WaitAsync(cancellation);
        return control.Log.Read();
    }

    private protected override async Task<bool> LaunchAsync(bool isNew, CancellationToken cancellation)
    {
        var epmdPort = seat?.EpmdPort ?? FreePort.Next();
        var epmd = seat is null ? Run(new(programs.Epmd ?? "epmd", ["-address", "127.0.0.1", "-port", Text(epmdPort)], LogPath)) : null;
        if (epmd is not null && !await WaitUntilListeningAsync(epmd, epmdPort, cancellation))
        {
            return false;
        }

        WriteConfiguration();

        // The cookie admits its holder to the node, and the one that Erlang would make up is guessable.
        PrivateFiles.Write(Path.Combine(Home, ".erlang.cookie"), seat?.Cookie ?? RandomNumberGenerator.GetHexString(64));

        var program = programs.RabbitMq ?? "rabbitmq-server";
        var variables = Variables(programs.SearchPath, epmdPort, seat?.Node);
        PrivateFiles.Write(Path.Combine(Home, RabbitMqControl.PortFile), Text(epmdPort));
        PrivateFiles.Write(Path.Combine(Home, RabbitMqControl.ProgramsFile), $"{program}\n{programs.SearchPath}");
        AddOperatorsSettings(variables);
        List<string> arguments = ["-noinput"];
        if (LinkCoreLibraries())
        {
            variables["RABBITMQ_PLUGINS_DIR"] = $"{Here}/{Libraries}";
            arguments.AddRange(["-env", "ERL_LIBS", $"{Here}/{Libraries}"]);
        }

        var node = Run(new(program, arguments, LogPath)
        {
            WorkingDirectory = Home,
            Environment = variables,
            // Even a killed tool's node shuts down in good order if its data is kept, or a queue just declared could be lost.
            OrphanSignal = IsKept ? Signal.Term : CrashSignal,
        });
        return await node.WaitForOutputAsync("Server startup complete", cancellation);
    }

    private protected override bool SaysPortIsTaken(string log) =>
        log.Contains("eaddrinuse", StringComparison.Ordinal)
        || log.Contains("dist_port_already_used", StringComparison.Ordinal)
        || log.Contains("already in use", StringComparison.Ordinal);

    private static bool IsPlugin(string library) =>
        library.StartsWith("rabbitmq_", StringComparison.Ordinal) && !library.StartsWith("rabbitmq_prelaunch", StringComparison.Ordinal);

    private static string Text(int port) => port.ToString(CultureInfo.InvariantCulture);

    private static async Task<bool> WaitUntilListeningAsync(ChildProcess process, int port, CancellationToken cancellation)
    {
        while (!process.Exited.IsCompleted)
        {
            try
            {
                using var client = new TcpClient(AddressFamily.InterNetwork);
                await client.ConnectAsync(IPAddress.Loopback, port, cancellation);
                return true;
            }
            catch (SocketException)
            {
                await Task.Delay(LogFile.PollInterval, cancellation);
            }
        }

        return false;
    }

    internal static Dictionary<string, string?> Variables(string path, int epmdPort, string? node = null) => new()
    {
        ["PATH"] = path,
        ["HOME"] = Here,
        ["LANG"] = "C.UTF-8",
        ["ERL_AFLAGS"] = ErlangFlags,
        ["ERL_EPMD_ADDRESS"] = "127.0.0.1",
        ["ERL_EPMD_PORT"] = Text(epmdPort),
        ["ERL_CRASH_DUMP_SECONDS"] = "0",
        // Makes the start script become the node, instead of staying as a parent that hides its exit code.
        ["RABBITMQ_ALLOW_INPUT"] = "true",
        ["RABBITMQ_SERVER_ERL_ARGS"] = NodeFlags,
        ["RABBITMQ_NODENAME"] = node ?? Node,
        ["RABBITMQ_DIST_PORT"] = Text(FreePort.Next()),
        ["RABBITMQ_CONFIG_FILE"] = $"{Here}/rabbitmq.config",
        ["RABBITMQ_MNESIA_BASE"] = $"{Here}/data",
        ["RABBITMQ_LOG_BASE"] = Here,
        ["RABBITMQ_LOGS"] = "-",
        // These three do not exist: naming them keeps the system-wide node's settings and plugins out.
        ["RABBITMQ_CONF_ENV_FILE"] = $"{Here}/rabbitmq-env.conf",
        ["RABBITMQ_ADVANCED_CONFIG_FILE"] = $"{Here}/advanced.config",
        ["RABBITMQ_ENABLED_PLUGINS_FILE"] = $"{Here}/enabled_plugins",
    };

    /// <summary>A node searches and reads every installed plugin, enabled or not. Hiding them shortens its start.</summary>
    /// <returns>False if this installation is laid out in some other way.</returns>
    private bool LinkCoreLibraries()
    {
        if (programs.RabbitMqLibraries is not { } installed)
        {
            return false;
        }

        // Made afresh, since an upgrade renames them.
        var links = Path.Combine(Home, Libraries);
        Directory.CreateDirectory(links).Delete(recursive: true);
        Directory.CreateDirectory(links);
        foreach (var library in installed.GetDirectories().Where(library => !IsPlugin(library.Name)))
        {
            Directory.CreateSymbolicLink(Path.Combine(links, library.Name), library.FullName);
        }

        return true;
    }

    /// <summary>A rabbitmq.conf beside the broker's folder adds settings, such as a TLS listener. The tool's own still stand.</summary>
    private void AddOperatorsSettings(Dictionary<string, string?> variables)
    {
        if (File.Exists($"{Home}.conf"))
        {
            File.Copy($"{Home}.conf", Path.Combine(Home, "operator.conf"), overwrite: true);
            variables["RABBITMQ_ADVANCED_CONFIG_FILE"] = variables["RABBITMQ_CONFIG_FILE"];
            variables["RABBITMQ_CONFIG_FILE"] = $"{Here}/operator.conf";
        }
    }

    // Naming a default user means that no guest is made.
    private void WriteConfiguration() => PrivateFiles.Write(Path.Combine(Home, "rabbitmq.config"), $$"""
        [{rabbit, [
          {tcp_listeners, [{"127.0.0.1", {{Port}}}]},
          {cluster_nodes, {[{{string.Join(", ", seat?.Peers.Select(peer => $"'{peer}'") ?? [])}}], disc} },
          {default_user, <<"{{Login.User}}">>},
          {default_pass, <<"{{Login.Password}}">>}
        ]}].

        """);
}
