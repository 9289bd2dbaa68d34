using System.Diagnostics;
using System.Text.Json;

namespace Backstop.Cli.Backups;

/// <summary>Runs <c>pg_dump</c> or <c>pg_restore</c>. The password goes in the environment, which other users cannot read.</summary>
public static class PostgresClient
{
    /// <summary>The nearest to the server's version. An older one refuses it, and a newer one may write SQL that it lacks.</summary>
    public static async Task<string> Find(string name, Programs programs, ServerAddresses servers, CancellationToken cancel)
    {
        await using var connection = await Databases.Connect(servers, null, cancel);
        var needed = connection.PostgreSqlVersion.Major;
        var copies = await Task.WhenAll(
            programs.PostgresClients(name).Select(async path => (path, major: (await ServerVersions.OfPostgres(path, cancel))?.Major)));
        return copies.Where(copy => copy.major >= needed).OrderBy(copy => copy.major).Select(copy => copy.path).FirstOrDefault()
            ?? throw new ToolException(
                ExitCode.Failed,
                $"The server is PostgreSQL {needed}, and there is no {name} as new as that. Install postgresql-client-{needed}, " +
                $"put one on the PATH, or set {Programs.Variable} as it was set for the server.");
    }

    public static async Task Run(string program, ServerAddresses servers, string database, string[] arguments, CancellationToken cancel)
    {
        var address = Databases.ConnectionString(servers, database);

        // The address may name standbys too.
        await using var primary = await Databases.Connect(servers, database, cancel);
        var start = new ProcessStartInfo(program, ["--no-password", "--dbname", database, .. arguments])
        {
            RedirectStandardError = true,
        };
        (string Name, string? Value)[] variables =
        [
            ("PGHOST", primary.Host), ("PGPORT", $"{primary.Port}"), ("PGUSER", address.Username), ("PGPASSWORD", address.Password),
            ("PGSSLMODE", JsonNamingPolicy.KebabCaseLower.ConvertName($"{address.SslMode}")), ("PGSSLROOTCERT", address.RootCertificate),
            ("PGSSLCERT", address.SslCertificate), ("PGSSLKEY", address.SslKey), ("PGPASSFILE", address.Passfile),
        ];
        foreach (var (name, value) in variables.Where(each => !string.IsNullOrEmpty(each.Value)))
        {
            start.Environment[name] = value;
        }

        using var process = Process.Start(start)!;
        using var stopping = cancel.Register(process.Kill);
        var error = await process.StandardError.ReadToEndAsync(cancel);
        await process.WaitForExitAsync(cancel);
        if (process.ExitCode != 0)
        {
            throw new ToolException(ExitCode.Failed, $"{Path.GetFileName(program)} failed on {database}:\n{error.Trim()}");
        }
    }
}
