using System.Globalization;
using System.Net;
using System.Net.Sockets;

namespace Backstop.Cli.Servers;

internal sealed class RabbitMqServer(ServerFolder folder, Login login, Programs programs)
    : PrivateServer("RabbitMQ", folder, FolderName, login)
{
    public const string FolderName = "rabbitmq";

    // Queues record their node's name, so it never changes. It cannot clash: each node has a port mapper (epmd) of its own.
    private const string Node = "backstop@localhost";

    // RabbitMQ puts its paths into shell commands, so it knows its folder only by this name, whatever is in the real one.
    private const string Here = "/proc/self/cwd";

    // For the node, and for the short-lived one that it runs to start an epmd daemon, which nothing would ever stop.
    private const string ErlangFlags = "-start_epmd false -kernel inet_dist_use_interface {127,0,0,1} +sbwt none +sbwtdcpu none +sbwtdio none";

    // In place of the defaults, which pin schedulers to cores and reserve tables for a million processes.
    private const string NodeFlags = "+P 262144 +stbt u";

    public Uri Url => new($"amqp://{Login.User}:{Login.Password}@127.0.0.1:{Port}/");

    private protected override async Task<bool> LaunchAsync(bool isNew, CancellationToken cancellation)
    {
        var epmdPort = FreePort.Next();
        var epmd = Run(new(programs.Epmd ?? "epmd", ["-address", "127.0.0.1", "-port", Text(epmdPort)], LogPath) { WorkingDirectory = "/" });
        if (!await WaitUntilListeningAsync(epmd, epmdPort, cancellation))
        {
            return false;
        }

        WriteConfiguration();
        var node = Run(new(programs.RabbitMq ?? "rabbitmq-server", ["-noinput"], LogPath)
        {
            WorkingDirectory = Home,
            Environment = Variables(epmdPort),
        });
        return await node.WaitForOutputAsync("Server startup complete", cancellation);
    }

    private protected override bool SaysPortIsTaken(string log) =>
        log.Contains("eaddrinuse", StringComparison.Ordinal)
        || log.Contains("dist_port_already_used", StringComparison.Ordinal)
        || log.Contains("already in use", StringComparison.Ordinal);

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

    private static Dictionary<string, string?> Variables(int epmdPort) => new()
    {
        ["HOME"] = Here,
        ["LANG"] = "C.UTF-8",
        ["ERL_AFLAGS"] = ErlangFlags,
        ["ERL_EPMD_ADDRESS"] = "127.0.0.1",
        ["ERL_EPMD_PORT"] = Text(epmdPort),
        ["ERL_CRASH_DUMP_SECONDS"] = "0",
        // Makes the start script become the node, instead of staying as a parent that hides its exit code.
        ["RABBITMQ_ALLOW_INPUT"] = "true",
        ["RABBITMQ_SERVER_ERL_ARGS"] = NodeFlags,
        ["RABBITMQ_NODENAME"] = Node,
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

    // Erlang terms, which load faster than rabbitmq.conf's format. Naming a default user means that no guest is made.
    private void WriteConfiguration() => PrivateFiles.Write(Path.Combine(Home, "rabbitmq.config"), $$"""
        [{rabbit, [
          {tcp_listeners, [{"127.0.0.1", {{Port}}}]},
          {default_user, <<"{{Login.User}}">>},
          {default_pass, <<"{{Login.Password}}">>}
        ]}].

        """);
}
