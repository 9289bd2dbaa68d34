using System.Globalization;

namespace Backstop.Platform.Configuration;

public enum ClockMode
{
    /// <summary>Follows the wall clock, and refuses to be moved.</summary>
    Live,

    /// <summary>Stands still until a message's stamp or <see cref="MoveClock"/> moves it.</summary>
    Drill,
}

/// <summary>A setting is wrong, and no retry will cure it.</summary>
public sealed class SettingException(string message) : Exception(message);

public sealed record ServiceSettings(ServerAddresses Servers, Book Book, ClockMode Clock)
{
    public const string ClockVariable = "BACKSTOP_CLOCK";
    public const string HttpVariable = "BACKSTOP_HTTP";
    public const string InboxDaysVariable = "BACKSTOP_INBOX_DAYS";

    public string Http { get; init; } = "http://127.0.0.1:0";

    /// <summary>Opens the HTTP views. Without it they are closed.</summary>
    public string? ViewsKey { get; init; }

    /// <summary>For how long a message id that comes again is known for a repeat.</summary>
    public TimeSpan InboxPeriod { get; init; } = InboxPeriodOf(Variable(InboxDaysVariable));

    public TimeSpan PruneEvery { get; init; } = TimeSpan.FromMinutes(10);

    public TimeProvider WallClock { get; init; } = TimeProvider.System;

    public static ServiceSettings FromEnvironment()
    {
        var servers = new ServerAddresses(
            Variable(ServerAddresses.PostgresVariable)
                ?? throw Missing(ServerAddresses.PostgresVariable, "postgres://user:password@host:5432"),
            RabbitMqFromEnvironment() ?? throw Missing(ServerAddresses.RabbitMqVariable, "amqp://user:password@host:5672"));
        var clock = Variable(ClockVariable)?.ToUpperInvariant() switch
        {
            null or "LIVE" => ClockMode.Live,
            "DRILL" => ClockMode.Drill,
            _ => throw new SettingException($"{ClockVariable} is \"{Variable(ClockVariable)}\". Use live or drill."),
        };
        var settings = new ServiceSettings(servers, Book.FromEnvironment(), clock);
        return settings with
        {
            Http = Variable(HttpVariable) ?? settings.Http,
            ViewsKey = Configuration.ViewsKey.SecretIn(Configuration.ViewsKey.Variable),
        };
    }

    public static Uri? RabbitMqFromEnvironment() => Variable(ServerAddresses.RabbitMqVariable) switch
    {
        null => null,
        var text when Uri.TryCreate(text, UriKind.Absolute, out var url) && url.Scheme is "amqp" or "amqps" => url,
        _ => throw new SettingException($"{ServerAddresses.RabbitMqVariable} is not an amqp:// or amqps:// URL."),
    };

    /// <param name="days">As the variable gives them.</param>
    public static TimeSpan InboxPeriodOf(string? days) =>
        int.TryParse(days ?? "30", NumberStyles.None, CultureInfo.InvariantCulture, out var count) && count is >= 1 and <= 36_500
            ? TimeSpan.FromDays(count)
            : throw new SettingException($"{InboxDaysVariable} is \"{days}\". Give a whole number of days from 1 to 36500.");

    /// <summary>The environment that gives a service program these settings.</summary>
    public Dictionary<string, string> ToEnvironment() => new()
    {
        [ServerAddresses.PostgresVariable] = Servers.Postgres,
        [ServerAddresses.RabbitMqVariable] = Servers.RabbitMq.OriginalString,
        [Book.Variable] = Book.Name,
        [ClockVariable] = Clock.ToString(),
        [HttpVariable] = Http,
        [InboxDaysVariable] = $"{Math.Ceiling(InboxPeriod.TotalDays)}",
        [Configuration.ViewsKey.Variable] = ViewsKey ?? "",
    };

    internal static string? Variable(string name) => Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;

    private static SettingException Missing(string name, string example) => new(
        $"{name} is not set. Give it an address such as {example}.");
}
