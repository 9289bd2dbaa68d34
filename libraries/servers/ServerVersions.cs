using System.ComponentModel;
using System.Diagnostics;
using System.Text.RegularExpressions;

namespace Backstop.Servers;

/// <summary>Which releases of the servers are installed, and whether they can open what a folder holds.</summary>
public static partial class ServerVersions
{
    /// <returns>Null if it does not run, as Debian's wrapper does not without a client behind it.</returns>
    public static async Task<Version?> OfPostgres(string program, CancellationToken cancel)
    {
        try
        {
            var start = new ProcessStartInfo(program, ["--version"]) { RedirectStandardOutput = true, RedirectStandardError = true };
            using var process = Process.Start(start)!;
            return In(await process.StandardOutput.ReadToEndAsync(cancel));
        }
        catch (Win32Exception)
        {
            return null;
        }
    }

    public static Version? OfRabbitMq(Programs programs) => OfRabbitMq(programs.RabbitMqLibraries);

    public static async Task<string> Describe(Programs programs, CancellationToken cancel) =>
        $"RabbitMQ {OfRabbitMq(programs)?.ToString() ?? "(unknown)"} and " +
        $"PostgreSQL {(await OfServer(programs, null, cancel))?.ToString() ?? "(unknown)"}";

    /// <summary>RabbitMQ upgrades in place from the series before, and as far as 4.2 from 3.13 on.</summary>
    public static bool RabbitMqOpens(Version program, Version data)
    {
        var (to, from) = (new Version(program.Major, program.Minor), new Version(data.Major, data.Minor));
        return to == from || to == new Version(from.Major, from.Minor + 1)
            || (new Version(3, 13) <= from && from < to && to <= new Version(4, 2));
    }

    /// <summary>A broker that fails on another release's data may have changed it, so none is started on it.</summary>
    internal static async Task CheckKept(ServerFolder folder, Programs programs, NamedServers named, CancellationToken cancel)
    {
        var versionFile = folder.File($"{PostgresServer.FolderName}/data/PG_VERSION");
        var postgres = named.Postgres is null && File.Exists(versionFile) ? File.ReadAllText(versionFile).Trim() : null;
        var links = new DirectoryInfo(folder.File($"{RabbitMqServer.FolderName}/{RabbitMqServer.Libraries}"));
        var rabbitMq = named.RabbitMq is null ? OfRabbitMq(links) : null;
        List<string> problems = [];
        if (rabbitMq is not null && OfRabbitMq(programs) is { } broker && !RabbitMqOpens(broker, rabbitMq))
        {
            problems.Add($"RabbitMQ {broker.ToString(2)} cannot open the data of {rabbitMq.ToString(2)}");
        }

        if (postgres is { Length: > 0 } && await OfServer(programs, postgres, cancel) is { } server && $"{server.Major}" != postgres)
        {
            problems.Add($"PostgreSQL {server.Major} cannot open the data of {postgres}");
        }

        if (problems.Count > 0)
        {
            throw new ServerException(
                $"In {folder.Path}, {string.Join(", and ", problems)}. Nothing was changed. Choose the servers that wrote it with " +
                $"{Programs.Variable}. On those, backstop move copies it to newer ones.");
        }
    }

    private static Task<Version?> OfServer(Programs programs, string? major, CancellationToken cancel) =>
        OfPostgres(Path.Combine(programs.PostgresFolder(major) ?? "/", "postgres"), cancel);

    // A node's folder keeps links to the libraries that it last ran on, even once those are gone.
    private static Version? OfRabbitMq(DirectoryInfo? libraries) =>
        libraries is { Exists: true } ? In(libraries.GetFileSystemInfos("rabbit-*").FirstOrDefault()?.Name ?? "") : null;

    private static Version? In(string text) => Number().Match(text) is { Success: true } number ? new(number.Value) : null;

    [GeneratedRegex(@"[0-9]+(\.[0-9]+){1,2}")]
    private static partial Regex Number();
}
