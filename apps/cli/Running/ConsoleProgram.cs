using System.Net;
using System.Net.Sockets;
using Backstop.WebConsole;

namespace Backstop.Cli.Running;

/// <summary>The console as a program of its own.</summary>
public sealed class ConsoleProgram(ConsoleSettings settings, string folder)
    : WebProgram("console", typeof(ConsoleHost).Assembly.Location, folder)
{
    public const int UsualPort = 8080;

    /// <summary>On loopback: at the port that was asked for, or else the usual one if it is free, or else any.</summary>
    public static string AddressAt(int? port) => "http://127.0.0.1:" + port switch
    {
        null => IsFree(UsualPort) ? UsualPort : FreePort.Next(),
        0 => FreePort.Next(),
        < 0 or > IPEndPoint.MaxPort => throw new ToolException(ExitCode.BadInput, $"--port: {port} is not a port. Give 1 to 65535."),
        _ => IsFree(port.Value)
            ? port
            : throw new ToolException(ExitCode.BadInput, $"--port: {port} is in use or not allowed. Name another."),
    };

    protected override Dictionary<string, string> Environment() =>
        (settings with { Common = settings.Common with { Http = Address } }).ToEnvironment();

    private static bool IsFree(int port)
    {
        using var listener = new TcpListener(IPAddress.Loopback, port);
        try
        {
            listener.Start();
            return true;
        }
        catch (SocketException)
        {
            return false;
        }
    }
}
