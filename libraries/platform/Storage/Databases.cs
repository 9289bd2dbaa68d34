using Dapper;
using Npgsql;

namespace Backstop.Platform.Storage;

/// <summary>Opens, creates and drops the services' databases.</summary>
public static class Databases
{
    // A replica that the network has cut off would otherwise keep its locks, and its standby waiting, for two hours.
    private const string DropIfSilent =
        "set tcp_keepalives_idle = 10; set tcp_keepalives_interval = 5; set tcp_keepalives_count = 3; set tcp_user_timeout = 25000";

    public static NpgsqlDataSource Open(ServerAddresses servers, string database) =>
        new NpgsqlDataSourceBuilder(ConnectionString(servers, database).ConnectionString)
            .UsePhysicalConnectionInitializer(
                connection => connection.Execute(DropIfSilent), connection => connection.ExecuteAsync(DropIfSilent))
            .Build();

    /// <summary>Fails at once if the server does not answer or refuses the role.</summary>
    public static async Task Check(ServerAddresses servers, CancellationToken cancel)
    {
        await using var connection = await Connect(servers, null, cancel);
    }

    /// <returns>Those of these databases that exist.</returns>
    public static async Task<IReadOnlyList<string>> Present(ServerAddresses servers, string[] names, CancellationToken cancel)
    {
        await using var connection = await Connect(servers, null, cancel);
        return await new Db(connection).Query<string>("select datname::text from pg_database where datname = any(@names)", new { names });
    }

    public static async Task Drop(ServerAddresses servers, Book book)
    {
        await using var connection = await Connect(servers, null, CancellationToken.None);
        foreach (var database in Enum.GetValues<ServiceName>().Select(book.DatabaseOf).Append(book.ConsoleDatabase))
        {
            await new Db(connection).Execute($"drop database if exists \"{database}\" with (force)");
        }
    }

    /// <summary>A role that may not create databases will do, if the database is there already.</summary>
    public static async Task<NpgsqlConnection> ConnectOrCreate(ServerAddresses servers, string database, CancellationToken cancel)
    {
        try
        {
            return await Connect(servers, database, cancel);
        }
        catch (PostgresException missing) when (missing.SqlState == PostgresErrorCodes.InvalidCatalogName)
        {
            await using var connection = await Connect(servers, null, cancel);
            try
            {
                // A database name cannot be a parameter; Book admits only letters, digits and underscores.
                await new Db(connection).Execute($"create database \"{database}\" template template0 encoding 'UTF8'");
            }
            catch (PostgresException race) when (
                race.SqlState is PostgresErrorCodes.DuplicateDatabase or PostgresErrorCodes.UniqueViolation)
            {
                // Another replica made it first.
            }

            return await Connect(servers, database, cancel);
        }
    }

    public static NpgsqlConnectionStringBuilder ConnectionString(ServerAddresses servers, string? database)
    {
        try
        {
            var settings =
                servers.Postgres.StartsWith("postgres", StringComparison.Ordinal) ? FromUrl(new(servers.Postgres)) : new(servers.Postgres);
            settings.Database = database ?? (settings.Database is { Length: > 0 } named ? named : "postgres");
            settings.CommandTimeout = 300;

            // The same few statements run for every message, and none leaves anything on its session.
            (settings.MaxAutoPrepare, settings.NoResetOnClose) = (200, true);
            settings.GssEncryptionMode = GssEncryptionMode.Disable;
            if (!settings.TcpKeepAlive)
            {
                (settings.TcpKeepAlive, settings.TcpKeepAliveTime, settings.TcpKeepAliveInterval) = (true, 10, 2);
            }

            // Of a primary and its standbys, only one takes writes.
            settings.TargetSessionAttributes ??= settings.Host?.Contains(',') == true ? "primary" : null;
            return settings.Host is { Length: > 0 } ? settings : throw new FormatException();
        }
        catch (Exception error) when (error is ArgumentException or FormatException)
        {
            throw new SettingException($"{ServerAddresses.PostgresVariable} is neither a postgres:// URL nor an Npgsql connection string.");
        }
    }

    public static async Task<NpgsqlConnection> Connect(ServerAddresses servers, string? database, CancellationToken cancel)
    {
        var settings = ConnectionString(servers, database);
        settings.Pooling = false;
        var connection = new NpgsqlConnection(settings.ConnectionString);
        await connection.OpenAsync(cancel);
        return connection;
    }

    private static NpgsqlConnectionStringBuilder FromUrl(Uri url)
    {
        var user = url.UserInfo.Split(':', 2).Select(Uri.UnescapeDataString).ToList();
        var settings = new NpgsqlConnectionStringBuilder
        {
            Host = url.DnsSafeHost,
            Port = url.Port > 0 ? url.Port : NpgsqlConnection.DefaultPort,
            Username = user[0],
            Password = user.ElementAtOrDefault(1),
            Database = Uri.UnescapeDataString(url.AbsolutePath.Trim('/')),
        };
        var query = System.Web.HttpUtility.ParseQueryString(url.Query);
        foreach (var key in query.AllKeys.OfType<string>())
        {
            // libpq has other names for the files, and writes verify-full where Npgsql has VerifyFull.
            var name = key switch { "sslrootcert" => "RootCertificate", "sslcert" => "SslCertificate", _ => key };
            settings[name] = key == "sslmode" ? query[key]?.Replace("-", "", StringComparison.Ordinal) : query[key];
        }

        return settings;
    }
}
