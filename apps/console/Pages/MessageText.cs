using System.Text.Json;

namespace Backstop.WebConsole;

/// <summary>A message's JSON as people read it, with amounts and times written as its contract says that they are.</summary>
public static class MessageText
{
    private const int ItemsInALine = 10;

    public static string Of(string type, JsonElement message) => Of(message, Wire.Types.GetValueOrDefault(type), ItemsInALine);

    /// <summary>On one line. A list shows so many items, and counts the rest.</summary>
    public static string Of(JsonElement value, Type? type, int items = int.MaxValue) => value.ValueKind switch
    {
        JsonValueKind.Object => string.Join(
            ", ", value.EnumerateObject().Select(field => $"{field.Name}: {Of(field.Value, FieldType(type, field.Name), items)}")),
        JsonValueKind.Array => $"[{string.Join("; ", Items(value, ItemType(type), items))}]",
        _ => One(value, type),
    };

    public static Type? ItemType(Type? list) => list is null ? null : Wire.Json.GetTypeInfo(list).ElementType;

    public static Type? FieldType(Type? record, string name) => record is null ? null : Wire.Json.GetTypeInfo(record).Properties
        .FirstOrDefault(property => property.Name.Equals(name, StringComparison.OrdinalIgnoreCase))?.PropertyType;

    private static IEnumerable<string> Items(JsonElement list, Type? type, int most) =>
        list.EnumerateArray().Take(most).Select(item => Of(item, type, most))
            .Concat(list.GetArrayLength() > most ? [$"and {list.GetArrayLength() - most:N0} more"] : []);

    // A refused command is shown too, and its values need not fit.
    private static string One(JsonElement value, Type? type)
    {
        try
        {
            return type is { IsValueType: true } ? Listing.Text(value.Deserialize(type, Wire.Json)) : value.ToString();
        }
        catch (Exception misfit) when (misfit is JsonException or InvalidOperationException or ArgumentException)
        {
            return value.GetRawText();
        }
    }
}
