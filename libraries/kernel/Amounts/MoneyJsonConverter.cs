using System.Text.Json;
using System.Text.Json.Serialization;

namespace Backstop.Kernel;

/// <summary>Writes a decimal string. Reads a decimal string or number, and never takes "", null or "1,50" for an amount.</summary>
public sealed class MoneyJsonConverter : JsonConverter<Money>
{
    /// <summary>An amount from outside, which must be within <see cref="Money.Limit"/>.</summary>
    public static Decision<Money> Read(JsonElement value) => Money.Parse(Text(value));

    /// <summary>Whatever was written can be read again, such as a sum of 70 days' amounts that are each within the limit.</summary>
    public override Money Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var text = reader.TokenType == JsonTokenType.String ? reader.GetString()! : Text(JsonElement.ParseValue(ref reader));
        var amount = Money.Parse(text, new(long.MaxValue));
        return amount.IsRefused ? throw new JsonException(amount.Refusal.Detail) : amount.Value;
    }

    public override void Write(Utf8JsonWriter writer, Money value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value.ToString());

    private static string Text(JsonElement value) => value.ValueKind == JsonValueKind.String ? value.GetString()! : value.GetRawText();
}
