using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using System.Text.RegularExpressions;

namespace Backstop.Platform;

/// <param name="Path">Field names and list positions from the message down, such as <c>losses</c>, <c>0</c>, <c>amount</c>.</param>
/// <param name="Reason">The code of the refusal that it earns.</param>
/// <param name="Cause">What is wrong, as a sentence.</param>
public sealed record ShapeProblem(IReadOnlyList<object> Path, string Reason, string Cause)
{
    public override string ToString() => Path.Count == 0
        ? Cause
        : $"{string.Concat(Path.Select(part => part is int index ? $"[{index}]" : $".{part}")).TrimStart('.')}: {Cause}";
}

/// <summary>Checks a command's JSON against its contract, and says in plain words what does not fit.</summary>
public static partial class Shape
{
    /// <summary>The most characters in an id or a name.</summary>
    public const int LongestText = 200;

    public const string UnknownField = "UnknownField";

    /// <summary>
    /// Services ignore unknown fields, so that senders can be newer than they are; the tool treats them as typing mistakes.
    /// </summary>
    public static IReadOnlyList<ShapeProblem> Problems(JsonElement message, Type type) => [.. Check(message, type, [])];

    /// <returns>Null if there are no problems.</returns>
    internal static Refusal? RefusalFor(IReadOnlyList<ShapeProblem> problems)
    {
        var more = problems.Count > 5 ? $" There are {problems.Count - 5} more problems." : "";
        return problems is [var first, ..]
            ? new(first.Reason, $"{string.Join(" ", problems.Take(5))}{more} Correct it and send it again.")
            : null;
    }

    public static bool IsPlainText(string? text) =>
        text is { Length: <= LongestText } && !string.IsNullOrWhiteSpace(text) && !text.Any(char.IsControl);

    /// <summary>Makes a sentence that quotes a sender's text safe to store and show.</summary>
    internal static string Printable(string text) =>
        string.Concat(text.EnumerateRunes().Take(2000).Select(letter => Rune.IsControl(letter) ? " " : letter.ToString()));

    /// <summary>PostgreSQL keeps microseconds, so finer ticks are dropped before anything compares them.</summary>
    internal static DateTimeOffset ToMicroseconds(DateTimeOffset instant) => new(instant.UtcTicks - (instant.UtcTicks % 10), TimeSpan.Zero);

    internal static DateTimeOffset? Instant(JsonElement value) =>
        value.ValueKind == JsonValueKind.String && HasOffset().IsMatch(value.GetString()!) && value.TryGetDateTimeOffset(out var instant)
            ? ToMicroseconds(instant)
            : null;

    private static IEnumerable<ShapeProblem> Check(JsonElement value, Type type, IReadOnlyList<object> path)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (type == typeof(Money))
        {
            return MoneyJsonConverter.Read(value).Refusal is { } refusal ? [new(path, refusal.Reason, refusal.Detail)] : [];
        }

        var contract = Wire.Json.GetTypeInfo(type);
        return (contract.Kind, value.ValueKind) switch
        {
            (JsonTypeInfoKind.Object, JsonValueKind.Object) => CheckFields(value, contract, path),
            (JsonTypeInfoKind.Object, _) => [Invalid(value, path, $"a set of fields ({FieldNames(contract)})")],
            (JsonTypeInfoKind.Enumerable, JsonValueKind.Array) =>
                value.EnumerateArray().SelectMany((item, index) => Check(item, contract.ElementType!, [.. path, index])),
            (JsonTypeInfoKind.Enumerable, _) => [Invalid(value, path, "a list in square brackets")],
            _ => Wanted(value, type) is { } wanted ? [Invalid(value, path, wanted)] : [],
        };
    }

    private static IEnumerable<ShapeProblem> CheckFields(JsonElement value, JsonTypeInfo contract, IReadOnlyList<object> path)
    {
        var given = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var field in value.EnumerateObject())
        {
            var property = contract.Properties.FirstOrDefault(each => each.Name.Equals(field.Name, StringComparison.OrdinalIgnoreCase));
            var problems = property switch
            {
                null => [new([.. path, field.Name], UnknownField, $"There is no such field. The fields are {FieldNames(contract)}.")],
                _ when !given.Add(field.Name) => [new([.. path, field.Name], "InvalidField", "It is given twice.")],
                { IsRequired: false, IsSetNullable: true } when field.Value.ValueKind == JsonValueKind.Null => [],
                _ => Check(field.Value, property.PropertyType, [.. path, field.Name]),
            };
            foreach (var problem in problems)
            {
                yield return problem;
            }
        }

        foreach (var missing in contract.Properties.Where(property => property.IsRequired && !given.Contains(property.Name)))
        {
            yield return new(path, "MissingField", $"The field {missing.Name} is missing.");
        }
    }

    /// <summary>What a single value should have been, or null if it is fine.</summary>
    private static string? Wanted(JsonElement value, Type type)
    {
        var text = value.ValueKind == JsonValueKind.String ? value.GetString() : null;
        var number = value.ValueKind == JsonValueKind.Number ? value.GetRawText() : text ?? "";
        var (fits, wanted) = type switch
        {
            _ when type == typeof(string) =>
                (IsPlainText(text), $"text of 1 to {LongestText} characters, none of them a control character"),
            _ when type == typeof(DateOnly) =>
                (
                    DateOnly.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out _),
                    "a date such as 2026-03-02"),
            _ when type == typeof(DateTimeOffset) => (Instant(value) is not null, "a time such as 2026-03-02T10:00:00-05:00"),
            _ when type == typeof(bool) => (value.ValueKind is JsonValueKind.True or JsonValueKind.False, "true or false"),
            _ when type == typeof(Guid) => (text is not null && value.TryGetGuid(out _), "a notice's id"),
            _ when type == typeof(int) || type == typeof(long) => (WholeNumber().IsMatch(number), "a whole number"),
            _ when type == typeof(decimal) =>
                (PlainNumber().IsMatch(number), "a plain number such as 99.5, with at most 14 digits on each side"),
            { IsEnum: true } =>
                (Enum.GetNames(type).Contains(text, StringComparer.OrdinalIgnoreCase), $"one of {string.Join(", ", Enum.GetNames(type))}"),
            _ => throw new NotSupportedException($"A command cannot hold a {type.Name}."),
        };
        return fits ? null : wanted;
    }

    private static ShapeProblem Invalid(JsonElement value, IReadOnlyList<object> path, string wanted)
    {
        var given = value.GetRawText();
        return new(path, "InvalidField", $"{(given.Length > 60 ? given[..60] + "..." : given)} is not {wanted}.");
    }

    private static string FieldNames(JsonTypeInfo contract) => string.Join(", ", contract.Properties.Select(property => property.Name));

    [GeneratedRegex(@"T.*(Z|[+-][0-9]{2}:[0-9]{2})\z")]
    private static partial Regex HasOffset();

    [GeneratedRegex(@"\A-?[0-9]{1,9}\z")]
    private static partial Regex WholeNumber();

    [GeneratedRegex(@"\A-?[0-9]{1,14}(\.[0-9]{1,14})?\z")]
    private static partial Regex PlainNumber();
}
