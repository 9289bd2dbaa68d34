using System.ComponentModel;
using System.Diagnostics;
using System.Text.Json;
using Backstop.Cli.Servers;
using Backstop.Platform;

namespace Backstop.Cli.Backups;

/// <summary>Runs <c>pg_dump</c> or <c>pg_restore</c>. The password goes in the environment, which other users cannot read.</summary>
internal static class PostgresClient
{
    public static async Task Run(string program, ServerAddresses servers, string database, string[] arguments, CancellationToken cancel)
    {
        var address = Databases.ConnectionString(servers, database);
        var beside = Path.Combine(Programs.Installed.PostgresFolder() ?? "/", program);
        var start = new ProcessStartInfo(File.Exists(beside) ? beside : program, ["--no-password", "--dbname", database, .. arguments])
        {
            RedirectStandardError = true,
        };
        (string Name, string? Value)[] variables =
        [
            ("PGHOST", address.Host), ("PGPORT", $"{address.Port}"), ("PGUSER", address.Username), ("PGPASSWORD", address.Password),
            ("PGSSLMODE", JsonNamingPolicy.KebabCaseLower.ConvertName($"{address.SslMode}")), ("PGSSLROOTCERT", address.RootCertificate),
            ("PGSSLCERT", address.SslCertificate), ("PGSSLKEY", address.SslKey), ("PGPASSFILE", address.Passfile),
        ];
        foreach (var (name, value) in variables.Where(each => !string.IsNullOrEmpty(each.Value)))
        {
            start.Environment[name] = value;
        }

        using var process = Start(start);
        using var stopping = cancel.Register(process.Kill);
        var error = await process.StandardError.ReadToEndAsync(cancel);
        await process.WaitForExitAsync(cancel);
        if (process.ExitCode != 0)
        {
            throw new ToolException(ExitCode.Failed, $"{program} failed on {database}:\n{error.Trim()}");
        }
    }

    private static Process Start(ProcessStartInfo start)
    {
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception missing)
        {
            throw new ToolException(
                ExitCode.Failed, $"Not installed: {start.FileName}. On Debian or Ubuntu it is in the package postgresql-client.", missing);
        }
    }
}
