using System.Security.Cryptography;
using System.Text.Json;

namespace Backstop.Cli.Backups;

/// <summary>Says what a backup's folder holds. It is written last, so a backup that was cut short has none.</summary>
/// <param name="Book">The book's name.</param>
/// <param name="CompleteTo">Every command that the broker had confirmed by then is in the backup.</param>
/// <param name="Databases">The SHA-256 of each database's dump.</param>
internal sealed record Manifest(string Book, DateTimeOffset CompleteTo, IReadOnlyDictionary<string, string> Databases)
{
    private const string FileName = "backup.json";

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    public static string DumpOf(string folder, string database) => Path.Combine(folder, $"{database}.dump");

    public static string Digest(string file)
    {
        using var stream = File.OpenRead(file);
        return Convert.ToHexStringLower(SHA256.HashData(stream));
    }

    /// <summary>Reads it, and checks that all of the book's databases are there and unchanged.</summary>
    public static Manifest Read(string folder)
    {
        var path = Path.Combine(folder, FileName);
        try
        {
            var manifest = File.Exists(path)
                ? JsonSerializer.Deserialize<Manifest>(File.ReadAllText(path), Json) ?? throw new JsonException()
                : throw Unusable($"{folder} has no {FileName}, so it is not a finished backup.");
            var book = new Book(manifest.Book);
            if (!manifest.Databases.Keys.Except([book.ConsoleDatabase]).ToHashSet().SetEquals(Snapshots.DatabasesOf(book)))
            {
                throw Unusable($"{path} does not list the four services' databases of the book {book.Name}.");
            }

            foreach (var (dump, digest) in manifest.Databases.Select(each => (DumpOf(folder, each.Key), each.Value)))
            {
                if (!File.Exists(dump) || Digest(dump) != digest)
                {
                    throw Unusable($"{dump} is missing, or has changed since the backup.");
                }
            }

            return manifest;
        }
        catch (Exception failure) when (failure is JsonException or SettingException)
        {
            throw Unusable($"{path} is damaged.");
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw Unusable($"Cannot read {folder}: {failure.Message}");
        }
    }

    public void Write(string folder) => PrivateFiles.Write(Path.Combine(folder, FileName), JsonSerializer.Serialize(this, Json));

    private static ToolException Unusable(string cause) => new(ExitCode.BadInput, $"{cause} Nothing was restored.");
}
