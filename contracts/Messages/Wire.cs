using System.Collections.Concurrent;
using System.Collections.Frozen;
using System.Reflection;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace Backstop.Contracts;

/// <summary>How messages are named and written: camelCase fields, ISO dates, amounts as decimal strings.</summary>
public static class Wire
{
    public const string UrnPrefix = "urn:message:backstop:";

    public static JsonSerializerOptions Json { get; } = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        NumberHandling = JsonNumberHandling.AllowReadingFromString,
        RespectNullableAnnotations = true,
        TypeInfoResolver = new DefaultJsonTypeInfoResolver(),
    };

    /// <summary>Every contract, by the name that it has on the wire.</summary>
    public static FrozenDictionary<string, Type> Types { get; } = typeof(Message).Assembly.GetExportedTypes()
        .Where(type => type.IsSubclassOf(typeof(Message)) && !type.IsAbstract)
        .ToFrozenDictionary(NameOf, StringComparer.Ordinal);

    /// <summary>The name in its URN, which WireNames.targets gives it.</summary>
    public static string NameOf(Type type) => PinnedNames.Of(type);

    public static IEnumerable<Type> TypesOf<T>()
        where T : Message => Types.Values.Where(typeof(T).IsAssignableFrom).OrderBy(NameOf, StringComparer.Ordinal);

    public static IReadOnlyList<ServiceName> HandlersOf(Type type) => type.GetCustomAttribute<HandledByAttribute>()?.Services ?? [];

    public static CommandAttribute SendingOf(Type command) => command.GetCustomAttribute<CommandAttribute>()
        ?? throw new InvalidOperationException($"{command.Name} needs a [Command] that says who may send it.");

    public static ReadBy ReadersOf(Type notice) => notice.GetCustomAttribute<NoticeAttribute>()?.ReadBy
        ?? throw new InvalidOperationException($"{notice.Name} needs a [Notice] that says who may read it.");

    public static IEnumerable<Type> NoticesFor(ReadBy readers) => TypesOf<Notice>().Where(notice => ReadersOf(notice) == readers);

    public static JsonObject ToJson(Message message) => JsonSerializer.SerializeToNode(message, message.GetType(), Json)!.AsObject();

    /// <summary>Reading an attribute makes it anew, and this one parses a URI. Apart, so that a name does not load every type.</summary>
    private static class PinnedNames
    {
        private static readonly ConcurrentDictionary<Type, string> Known = new();

        public static string Of(Type type) => Known.GetOrAdd(
            type,
            static type => type.GetCustomAttribute<MessageUrnAttribute>()?.Urn.OriginalString[UrnPrefix.Length..]
                ?? throw new InvalidOperationException($"{type.Name} has no wire name. Make it partial, or give it a [MessageUrn]."));
    }
}
