using Backstop.Platform.Configuration;
using Npgsql;

namespace Backstop.Servers;

/// <summary>The servers that the environment names; null for one that it does not.</summary>
public sealed class NamedServers
{
    private NamedServers(string? postgres, Uri? rabbitMq) => (Postgres, RabbitMq) = (postgres, rabbitMq);

    public static NamedServers None { get; } = new(null, null);

    public string? Postgres { get; }

    public Uri? RabbitMq { get; }

    public static NamedServers FromEnvironment() => Parse(
        Environment.GetEnvironmentVariable(ServerAddresses.PostgresVariable),
        Environment.GetEnvironmentVariable(ServerAddresses.RabbitMqVariable));

    /// <summary>An empty value names nothing. A bad one is never quoted, since it may hold a password.</summary>
    public static NamedServers Parse(string? postgres, string? rabbitMq) => new(
        string.IsNullOrWhiteSpace(postgres) ? null : CheckPostgres(postgres.Trim()),
        string.IsNullOrWhiteSpace(rabbitMq) ? null : CheckRabbitMq(rabbitMq.Trim()));

    private static string CheckPostgres(string value) =>
        Url(value, "postgres", "postgresql") is not null || IsConnectionString(value)
            ? value
            : throw Malformed(ServerAddresses.PostgresVariable, "postgres://user:password@host:5432/postgres");

    private static Uri CheckRabbitMq(string value) =>
        Url(value, "amqp", "amqps") ?? throw Malformed(ServerAddresses.RabbitMqVariable, "amqp://user:password@host:5672/");

    private static Uri? Url(string value, params string[] schemes) =>
        Uri.TryCreate(value, UriKind.Absolute, out var url) && url is { Host: not "", Fragment: "" } && schemes.Contains(url.Scheme)
            ? url
            : null;

    private static bool IsConnectionString(string value)
    {
        try
        {
            return !string.IsNullOrEmpty(new NpgsqlConnectionStringBuilder(value).Host);
        }
        catch (Exception failure) when (failure is ArgumentException or FormatException or KeyNotFoundException or OverflowException)
        {
            return false;
        }
    }

    private static SettingException Malformed(string variable, string example) => new(
        $"{variable} is not a valid address. Write it as {example}, with any @, :, / or # in the password percent-encoded, "
        + "or unset it to use a private server.");
}
