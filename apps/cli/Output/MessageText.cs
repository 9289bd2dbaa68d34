using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Backstop.Cli.Output;

/// <summary>
/// A message as <see cref="Wire.Json"/> writes it. The serializer takes longer to start than 500 accounts take to margin, so a
/// margin run's two messages are written here field by field. A test holds them to the serializer's text.
/// </summary>
public static class MessageText
{
    [ThreadStatic]
    private static ArrayBufferWriter<byte>? buffer;

    public static string Of(Message message) => Encoding.UTF8.GetString(After("", message));

    /// <summary>The prefix and then the message, in UTF-8. It lasts until this thread's next call.</summary>
    public static ReadOnlySpan<byte> After(string prefix, Message message)
    {
        var text = buffer ??= new();
        text.ResetWrittenCount();
        Encoding.UTF8.GetBytes(prefix, text);
        using (var json = new Utf8JsonWriter(text, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            Write(json, message);
        }

        return text.WrittenSpan;
    }

    private static void Write(Utf8JsonWriter json, Message message)
    {
        switch (message)
        {
            case MarginCalculated margin:
                Write(json, margin);
                break;
            case RunMargin run:
                Write(json, run);
                break;
            default:
                JsonSerializer.Serialize(json, message, message.GetType(), Wire.Json);
                break;
        }
    }

    private static void Write(Utf8JsonWriter json, RunMargin run)
    {
        json.WriteStartObject();
        json.WriteIfAny("date", run.Date?.Iso());
        json.WriteIfAny("member", run.Member);
        json.WriteBoolean("raiseDeposit", run.RaiseDeposit);
        json.WriteIfAny("reference", run.Reference);
        json.WriteEndObject();
    }

    private static void Write(Utf8JsonWriter json, MarginCalculated margin)
    {
        json.WriteStartObject();
        json.WriteString("account", margin.Account);
        json.WriteIfAny("member", margin.Member);
        json.WriteString("asOf", margin.AsOf.Iso());
        json.WriteBoolean("intraday", margin.Intraday);
        json.WriteString("model", margin.Model.ToString());
        json.WriteString("markToMarket", margin.MarkToMarket.ToString());
        json.WriteString("valueAtRisk", margin.ValueAtRisk.ToString());
        json.WriteString("cashObligation", margin.CashObligation.ToString());
        json.WriteString("endOfDayCharge", margin.EndOfDayCharge.ToString());
        json.WriteString("grossPositions", margin.GrossPositions.ToString());
        json.WriteString("minimumCharge", margin.MinimumCharge.ToString());
        json.WriteString("coverageComponent", margin.CoverageComponent.ToString());
        json.WriteString("specialCharge", margin.SpecialCharge.ToString());
        json.WriteString("differential", margin.Differential.ToString());
        json.WriteString("required", margin.Required.ToString());
        json.WriteStartArray("warnings");
        foreach (var warning in margin.Warnings)
        {
            json.WriteStringValue(warning);
        }

        json.WriteEndArray();
        WriteNoticeFields(json, margin);
        json.WriteEndObject();
    }

    private static void WriteNoticeFields(Utf8JsonWriter json, Notice notice)
    {
        json.WriteString("rule", notice.Rule);
        if (notice.Workings is { } workings)
        {
            json.WriteStartArray("workings");
            foreach (var working in workings)
            {
                json.WriteStartObject();
                json.WriteString("step", working.Step);
                json.WriteIfAny("amount", working.Amount?.ToString());
                json.WriteIfAny("value", working.Value);
                json.WriteEndObject();
            }

            json.WriteEndArray();
        }

        json.WriteString("id", notice.Id);
        json.WriteString("issuedAt", notice.IssuedAt);
        json.WriteString("causedBy", notice.CausedBy);
        json.WriteString("service", notice.Service.Slug());
        json.WriteNumber("sequence", notice.Sequence);
    }

    private static void WriteIfAny(this Utf8JsonWriter json, string name, string? value)
    {
        if (value is not null)
        {
            json.WriteString(name, value);
        }
    }
}
