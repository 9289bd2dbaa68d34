using System.Security.Cryptography;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;

namespace Backstop.Platform.Broker;

[JsonConverter(typeof(NameJsonConverter<AccountRole>))]
public enum AccountRole
{
    Administrator,
    Service,
    Console,

    /// <summary>Publishes trades and their settlement, and nothing else.</summary>
    TradeFeed,

    /// <summary>Publishes any command.</summary>
    Publisher,

    /// <summary>Binds queues of its own to any notices, and reads the stream of them.</summary>
    Subscriber,

    /// <summary>Reads one queue, which is made and bound for it.</summary>
    Member,
}

/// <summary>The queues and exchanges that an account may declare, write to and read, as RabbitMQ's regular expressions.</summary>
public sealed record Permissions(string Configure, string Write, string Read);

/// <summary>An account on the broker, with the least privilege that its role needs.</summary>
public sealed partial record BrokerAccount(string Name, AccountRole Role, string Password)
{
    private const string ServerNamed = @"amq\.gen-.+";

    /// <summary>For <see cref="AccountRole.Member"/>: whose notices it gets.</summary>
    public string? Member { get; init; }

    /// <summary>It may declare, and so delete, the exchanges that it uses. MassTransit's bus insists on declaring them.</summary>
    public bool Declares { get; init; }

    /// <summary>A name has no dot, so one account's queues are never among another's.</summary>
    public static bool IsValidName(string name) => ValidName().IsMatch(name);

    public static string NewPassword() => RandomNumberGenerator.GetHexString(32, lowercase: true);

    public Uri On(Uri broker) => new UriBuilder(broker) { UserName = Name, Password = Uri.EscapeDataString(Password) }.Uri;

    /// <summary>Keeps the password out of logs.</summary>
    public override string ToString() => Name;

    public Permissions PermissionsIn(Book book)
    {
        string[] own = [ServerNamed, $@"{Regex.Escape(book.QueueOfClient(Name))}(\..+)?"];
        var commands = Role == AccountRole.TradeFeed
            ? Exactly(Wire.TypesOf<Command>().Where(Book.IsForTradeQueue).Select(type => book.ExchangeOf(type)!))
            : [$@"{book.Name}\.command\..+"];
        var ofEachType = $@"{book.Name}\.notice\..+";
        return Role switch
        {
            AccountRole.Administrator => new(".*", ".*", ".*"),
            AccountRole.Service => OfService(book, Enum.GetValues<ServiceName>().Single(service => service.Slug() == Name)),
            AccountRole.Console => OfConsole(book, commands),
            AccountRole.TradeFeed or AccountRole.Publisher =>
                new(AnyOf(Declares ? [.. own, .. commands] : own), AnyOf(commands), AnyOf(own)),
            AccountRole.Subscriber => new(
                AnyOf(Declares ? [.. own, ofEachType] : own),
                AnyOf(own),
                AnyOf([.. own, ofEachType, .. Exactly([book.Notices, book.NoticeLog])])),

            // With a queue of its own making, a member could refuse deliveries, and the broker would then fail the notice for all.
            _ => new(AnyOf([]), AnyOf([]), AnyOf(Exactly([book.QueueOfClient(Name)]))),
        };
    }

    private static Permissions OfService(Book book, ServiceName service)
    {
        var consumed = Exactly(service == ServiceName.Membership ? [book.QueueOf(service), book.TradeQueue] : [book.QueueOf(service)]);
        var others = Enum.GetValues<ServiceName>().Select(book.QueueOf);

        // Outcomes go through the default exchange.
        var written = Exactly([.. others, book.Notices, MemberRoutes.Exchange(book), book.Replies, book.Errors, "amq.default"]);

        // From RabbitMQ 4.2.6, counting a queue's messages needs the right to configure it.
        return new(AnyOf([.. consumed, .. Exactly([book.Errors])]), AnyOf(written.Union(consumed)), AnyOf(consumed));
    }

    private static Permissions OfConsole(Book book, string[] commands)
    {
        string[] own = [ServerNamed, $@"{Regex.Escape(book.ConsoleQueue)}(\..+)?"];
        var asking = Exactly([book.ExchangeOf(typeof(Contracts.Barrier))!, book.ExchangeOf(typeof(ReportBooks))!]);

        // A replay goes through the queue's own exchange.
        return new(
            AnyOf(own),
            AnyOf([.. own, .. commands, .. asking, .. Exactly([.. Topology.Queues(book), book.Errors])]),
            AnyOf([.. own, .. Exactly([book.Notices, book.NoticeLog, book.Replies, book.Errors])]));
    }

    private static string[] Exactly(IEnumerable<string> names) => [.. names.Select(Regex.Escape)];

    private static string AnyOf(IEnumerable<string> patterns) => patterns.Any() ? $@"^({string.Join('|', patterns)})\z" : "^$";

    [GeneratedRegex(@"\A[a-z][a-z0-9_-]{0,39}\z")]
    private static partial Regex ValidName();
}
