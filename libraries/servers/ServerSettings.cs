using System.Security.Cryptography;
using System.Text.Json;

namespace Backstop.Servers;

/// <summary>What a folder's servers need to be the same on the next run.</summary>
/// <param name="Owner">The account that made the folder. Another would leave files in it that the first cannot use.</param>
/// <param name="Postgres">How to reach PostgreSQL.</param>
/// <param name="RabbitMq">How to reach RabbitMQ.</param>
internal sealed record ServerSettings(string Owner, Login Postgres, Login RabbitMq)
{
    public const string FileName = "credentials.json";

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    public static ServerSettings LoadOrCreate(ServerFolder folder)
    {
        var path = folder.File(FileName);
        if (File.Exists(path))
        {
            var kept = Read(path);
            return kept.Owner == Environment.UserName
                ? kept
                : throw Unusable($"{folder.Path} belongs to {kept.Owner}. Run as that user");
        }

        if (Directory.Exists(folder.File(PostgresServer.FolderName)) || Directory.Exists(folder.File(RabbitMqServer.FolderName)))
        {
            throw Unusable($"{folder.Path} holds a server's data but no {FileName}. Restore it");
        }

        var created = new ServerSettings(Environment.UserName, Login.Generate(), Login.Generate());
        created.Save(folder);
        return created;
    }

    /// <summary>The address of a folder's private PostgreSQL, if it has one.</summary>
    public static string? PostgresIn(string? folder) => folder is not null
        && Directory.Exists(Path.Combine(folder, PostgresServer.FolderName))
        ? PostgresServer.UrlOf(Read(Path.Combine(folder, FileName)).Postgres)
        : null;

    public void Save(ServerFolder folder) => PrivateFiles.Write(folder.File(FileName), JsonSerializer.Serialize(this, Json));

    private static ServerException Unusable(string advice) => new($"{advice}, or use another folder.");

    private static ServerSettings Read(string path)
    {
        try
        {
            return JsonSerializer.Deserialize<ServerSettings>(File.ReadAllText(path), Json) ?? throw new JsonException();
        }
        catch (JsonException)
        {
            throw Unusable($"{path} is damaged. Restore it");
        }
    }
}

/// <param name="Password">Of the one account, <see cref="User"/>.</param>
/// <param name="Port">Tried first, so that a kept system's address stays the same while it can.</param>
internal sealed record Login(string Password, int Port)
{
    public const string User = "backstop";

    public static Login Generate() => new(RandomNumberGenerator.GetHexString(32, lowercase: true), FreePort.Next());
}
