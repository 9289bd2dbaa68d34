using System.IO.Compression;
using System.Text.Json;
using Backstop.Servers;

namespace Backstop.Tests.Integration.Compatibility;

/// <summary>A book as one release left it in the middle of a scenario, and what that release went on to do with it.</summary>
/// <param name="Rows">How many each table had, by program and table.</param>
/// <param name="Rest">The scenario's remaining commands, as envelopes.</param>
/// <param name="End">When the scenario ends.</param>
/// <param name="Amounts">What the notices of the rest stated.</param>
internal sealed record StoredDump(Dictionary<string, long> Rows, List<JsonElement> Rest, DateTimeOffset End, List<string> Amounts)
{
    private static readonly JsonSerializerOptions Json = new(Wire.Json) { WriteIndented = true };

    public static string Root { get; } = Checkout.Path("tests", "Integration", "Compatibility", "Dumps");

    private static CancellationToken Cancel => TestContext.Current.CancellationToken;

    public static IEnumerable<(string Owner, string Name)> DatabasesOf(Book book) =>
        Enum.GetValues<ServiceName>().Select(service => (service.Slug(), book.DatabaseOf(service)))
            .Append(("console", book.ConsoleDatabase));

    public static StoredDump Read(string folder) =>
        JsonSerializer.Deserialize<StoredDump>(File.ReadAllText(Path.Combine(folder, "rest.json")), Json)!;

    public static async Task DumpDatabases(ServiceSettings settings, string folder)
    {
        Directory.CreateDirectory(folder);
        foreach (var (owner, name) in DatabasesOf(settings.Book))
        {
            var address = new UriBuilder(settings.Servers.Postgres) { Path = name };
            var program = Path.Combine(Programs.Installed.PostgresFolder() ?? "", "pg_dump");
            var sql = await Execution.Succeeding(folder, [program, "--no-owner", "--no-privileges", "--rows-per-insert=200", $"{address}"]);

            // Only psql understands its own backslash commands.
            await using var file = new StreamWriter(new GZipStream(File.Create(FileOf(folder, owner)), CompressionLevel.SmallestSize));
            await file.WriteAsync(string.Join('\n', sql.Split('\n').Where(line => !line.StartsWith('\\'))));
        }
    }

    public static async Task RestoreDatabases(ServiceSettings settings, string folder)
    {
        await using var server = Databases.Open(settings.Servers, "postgres");
        foreach (var (owner, name) in DatabasesOf(settings.Book))
        {
            await server.CreateCommand($"create database \"{name}\" template template0 encoding 'UTF8'").ExecuteNonQueryAsync(Cancel);
            using var file = new StreamReader(new GZipStream(File.OpenRead(FileOf(folder, owner)), CompressionMode.Decompress));
            await using var database = Databases.Open(settings.Servers, name);
            await database.CreateCommand(await file.ReadToEndAsync(Cancel)).ExecuteNonQueryAsync(Cancel);
        }
    }

    public void Write(string folder) => File.WriteAllText(Path.Combine(folder, "rest.json"), JsonSerializer.Serialize(this, Json) + '\n');

    private static string FileOf(string folder, string owner) => Path.Combine(folder, $"{owner}.sql.gz");
}
