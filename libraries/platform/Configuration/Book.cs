using System.Reflection;
using System.Text.RegularExpressions;
using MassTransit;

namespace Backstop.Platform.Configuration;

/// <summary>One running system's names. Books with different names share servers and nothing else, which isolates drills.</summary>
public sealed partial record Book
{
    public const string Variable = "BACKSTOP_BOOK";
    private const string DefaultName = "backstop";

    private static readonly Type[] TradeQueueTypes =
        [.. Wire.Types.Values.Where(type => type.GetCustomAttribute<HandledByAttribute>() is { InTradeQueue: true })];

    public Book(string name) => Name = ValidName().IsMatch(name)
        ? name
        : throw new SettingException($"{Variable} is \"{name}\". Use up to 40 lower-case letters, digits and underscores, a letter first.");

    public static Book Default { get; } = new(DefaultName);

    public string Name { get; }

    /// <summary>A topic exchange. Keys are <c>Type.Division.member</c>.</summary>
    public string Notices => $"{Name}.notices";

    /// <summary>A stream of every notice, for subscribers that start late.</summary>
    public string NoticeLog => $"{Name}.notices.log";

    public string Replies => $"{Name}.replies";

    public string Errors => $"{Name}.errors";

    public string TradeQueue => $"{Name}.trades";

    public string ConsoleQueue => $"{Name}.console";

    public string ConsoleDatabase => $"{Name}_console";

    public static Book FromEnvironment() => Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } name ? new(name) : Default;

    public static Book Throwaway() => new($"drill_{Guid.NewGuid():N}"[..22]);

    /// <summary>Each queue has an exchange of the same name, through which other services reach it.</summary>
    public string QueueOf(ServiceName service) => $"{Name}.{service.Slug()}";

    /// <summary>An outside account's own queue. It may have more, named with this, a dot and anything.</summary>
    public string QueueOfClient(string account) => $"{Name}.client.{account}";

    public string DatabaseOf(ServiceName service) => $"{Name}_{service.Slug().Replace('-', '_')}";

    /// <summary>A public message's pinned exchange, in this book. Null for messages between services.</summary>
    public string? ExchangeOf(Type type) =>
        type.GetCustomAttribute<EntityNameAttribute>() is { } pinned ? Name + pinned.EntityName[DefaultName.Length..] : null;

    public IEnumerable<string> QueuesHandling(Type type) => type.GetCustomAttribute<HandledByAttribute>() switch
    {
        { InTradeQueue: true } => [TradeQueue],
        var handled => handled?.Services.Select(QueueOf) ?? [],
    };

    internal static bool IsForTradeQueue(Type type) => TradeQueueTypes.Contains(type);

    [GeneratedRegex(@"\A[a-z][a-z0-9_]{0,39}\z")]
    private static partial Regex ValidName();
}
