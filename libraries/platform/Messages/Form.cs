using System.Collections.Concurrent;
using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using System.Text.RegularExpressions;

namespace Backstop.Platform.Messages;

/// <summary>One field of a contract.</summary>
internal sealed class FormField(JsonPropertyInfo property)
{
    public string Name { get; } = property.Name;

    public byte[] Utf8Name { get; } = Encoding.UTF8.GetBytes(property.Name);

    public bool IsRequired { get; } = property.IsRequired;

    public bool MayBeNull { get; } = property is { IsRequired: false, IsSetNullable: true };

    public Form Form => field ??= Form.Of(property.PropertyType);
}

/// <summary>What a type's JSON must look like. It is worked out once, since a batch holds thousands of one type.</summary>
/// <param name="Wanted">The same in words.</param>
/// <param name="Fits">Whether a value is of that kind. Its fields or items are checked apart.</param>
internal sealed partial record Form(string Wanted, Func<JsonElement, bool> Fits)
{
    private static readonly ConcurrentDictionary<Type, Form> Known = [];

    /// <summary>An amount has refusals of its own.</summary>
    public static Form Amount { get; } = new("an amount", _ => true);

    public FormField[]? Fields { get; private init; }

    public Type? Items { get; private init; }

    public string FieldNames => string.Join(", ", Fields!.Select(each => each.Name));

    public static Form Of(Type type) => Known.GetOrAdd(Nullable.GetUnderlyingType(type) ?? type, WorkOut);

    private static Form WorkOut(Type type) => type == typeof(Money) ? Amount : Wire.Json.GetTypeInfo(type) switch
    {
        { Kind: JsonTypeInfoKind.Object, Properties: var fields } =>
            new(
                $"a set of fields ({string.Join(", ", fields.Select(each => each.Name))})",
                value => value.ValueKind == JsonValueKind.Object)
            {
                Fields = [.. fields.Select(each => new FormField(each))],
            },
        { Kind: JsonTypeInfoKind.Enumerable, ElementType: var items } =>
            new("a list in square brackets", value => value.ValueKind == JsonValueKind.Array) { Items = items },
        _ => OfOneValue(type),
    };

    private static Form OfOneValue(Type type) => type switch
    {
        _ when type == typeof(string) =>
            new($"text of 1 to {Shape.LongestText} characters, none of them a control character", value => Shape.IsPlainText(Text(value))),
        _ when type == typeof(DateOnly) => new("a date such as 2026-03-02", value => IsDate(Text(value))),
        _ when type == typeof(DateTimeOffset) => new("a time such as 2026-03-02T10:00:00-05:00", value => Shape.Instant(value) is not null),
        _ when type == typeof(bool) => new("true or false", value => value.ValueKind is JsonValueKind.True or JsonValueKind.False),
        _ when type == typeof(Guid) => new("a notice's id", value => Text(value) is not null && value.TryGetGuid(out _)),
        _ when type == typeof(int) || type == typeof(long) => new("a whole number", value => WholeNumber().IsMatch(Number(value))),
        _ when type == typeof(decimal) =>
            new("a plain number such as 99.5, with at most 14 digits on each side", value => PlainNumber().IsMatch(Number(value))),
        { IsEnum: true } => OneOf(Enum.GetNames(type)),
        _ => throw new NotSupportedException($"A command cannot hold a {type.Name}."),
    };

    private static Form OneOf(string[] names) =>
        new($"one of {string.Join(", ", names)}", value => names.Contains(Text(value), StringComparer.OrdinalIgnoreCase));

    // "O" is yyyy-MM-dd, and has a quick parser of its own.
    private static bool IsDate(string? text) => DateOnly.TryParseExact(text, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out _);

    private static string? Text(JsonElement value) => value.ValueKind == JsonValueKind.String ? value.GetString() : null;

    private static string Number(JsonElement value) => value.ValueKind == JsonValueKind.Number ? value.GetRawText() : Text(value) ?? "";

    [GeneratedRegex(@"\A-?[0-9]{1,9}\z")]
    private static partial Regex WholeNumber();

    [GeneratedRegex(@"\A-?[0-9]{1,14}(\.[0-9]{1,14})?\z")]
    private static partial Regex PlainNumber();
}
