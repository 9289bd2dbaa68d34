using System.Text.Json;
using System.Text.Json.Serialization;

namespace Backstop.Kernel;

/// <summary>Writes a decimal string. Reads a decimal string or number, and never takes "", null or "1,50" for an amount.</summary>
public sealed class MoneyJsonConverter : JsonConverter<Money>
{
    public static Decision<Money> Read(JsonElement value) =>
        Money.Parse(value.ValueKind == JsonValueKind.String ? value.GetString()! : value.GetRawText());

    public override Money Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var amount = Read(JsonElement.ParseValue(ref reader));
        return amount.IsRefused ? throw new JsonException(amount.Refusal.Detail) : amount.Value;
    }

    public override void Write(Utf8JsonWriter writer, Money value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value.ToString());
}
