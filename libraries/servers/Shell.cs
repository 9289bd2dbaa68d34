using System.Diagnostics;

namespace Backstop.Servers;

/// <summary>Runs the small scripts that outlive the tool to clean up after it.</summary>
internal static class Shell
{
    /// <summary>
    /// A constant script in a session of its own, out of reach of the terminal's Ctrl-C. Its standard input is a pipe from the
    /// tool, so it reads end-of-file however the tool ends. Anything variable goes in <paramref name="arguments"/>.
    /// </summary>
    public static ProcessStartInfo Detached(string name, string script, params IEnumerable<string> arguments) =>
        new(Programs.Utility("setsid"), ["/bin/sh", "-c", script, name, .. arguments])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

    public static Process Start(ProcessStartInfo script) =>
        Process.Start(script) ?? throw new ServerException("Could not start /bin/sh.");
}
