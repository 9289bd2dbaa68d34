using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using Backstop.Contracts;

namespace Backstop.Tests.Unit.Compatibility;

/// <summary>Makes up a message of any type, with values that suit its fields' names.</summary>
internal static class Examples
{
    private static readonly Dictionary<string, string> Texts = new()
    {
        ["member"] = "BIRCH",
        ["party"] = "BIRCH",
        ["buyer"] = "BIRCH",
        ["seller"] = "CEDAR",
        ["defaulter"] = "ASPEN",
        ["event"] = "aspen-default",
        ["security"] = "UST-2031",
        ["trade"] = "T-1001",
        ["by"] = "risk-desk",
        ["rule"] = "Rule 4",
        ["command"] = nameof(DepositCash),
        ["step"] = "An input of the amount",
    };

    /// <param name="type">A contract, or the type of one of its fields.</param>
    /// <param name="everyField">False for only the fields that its schema requires.</param>
    /// <param name="name">The field's name.</param>
    public static JsonNode Of(Type type, bool everyField, string name = "")
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        var contract = Wire.Json.GetTypeInfo(type);
        return contract.Kind switch
        {
            JsonTypeInfoKind.Object => new JsonObject(
                from field in contract.Properties
                where everyField || Schemas.IsRequired(type, field)
                select KeyValuePair.Create(field.Name, (JsonNode?)Of(field.PropertyType, everyField, field.Name))),
            JsonTypeInfoKind.Enumerable => new JsonArray(Of(contract.ElementType!, everyField, name)),
            _ => JsonSerializer.SerializeToNode(Value(type, name), type, Wire.Json)!,
        };
    }

    private static object Value(Type type, string name) => type switch
    {
        _ when type == typeof(string) => Texts.GetValueOrDefault(name, $"{JsonNamingPolicy.KebabCaseLower.ConvertName(name)}-1"),
        _ when type == typeof(Money) => Money.Dollars(1_250_000.50m),
        _ when type == typeof(decimal) => name.Contains("price", StringComparison.OrdinalIgnoreCase) ? 99.5m : 2.5m,
        _ when type == typeof(int) => 1,
        _ when type == typeof(long) => 42L,
        _ when type == typeof(bool) => true,
        _ when type == typeof(DateOnly) => name == "quarterEnd" ? new DateOnly(2025, 12, 31) : new DateOnly(2026, 3, 2),
        _ when type == typeof(DateTimeOffset) => new DateTimeOffset(2026, 3, 2, 10, 0, 0, TimeSpan.FromHours(-5)),
        _ when type == typeof(Guid) => new Guid("0b0e9c1e-5f0a-4c63-9d55-3f1f6f0f7a11"),
        { IsEnum: true } => Enum.GetValues(type).GetValue(0)!,
        _ => throw new NotSupportedException($"There is no example of a {type.Name}."),
    };
}
