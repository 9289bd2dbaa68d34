using System.Text.Json.Nodes;

namespace Backstop.WebConsole;

public sealed record StoredNotice
{
    public required long Position { get; init; }

    public required Guid Id { get; init; }

    public required string Type { get; init; }

    public required DateTimeOffset IssuedAt { get; init; }

    public required Guid CausedBy { get; init; }

    public string? Division { get; init; }

    public string? Member { get; init; }

    public required string Sentence { get; init; }

    /// <summary>Its JSON.</summary>
    public required string Notice { get; init; }

    /// <summary>Its type in words. A study has the type of the amounts that bind, and must not pass for them.</summary>
    public static string TitleOf(JsonObject notice) => (string)notice["type"]! switch
    {
        nameof(CclfSized) or nameof(CclfAmountSet) when notice["effectiveOn"] is null => "CCLF study",
        var type => Words.Of(type),
    };

    /// <summary>As <c>--json</c> prints it, with its sentence.</summary>
    public JsonObject ToJson()
    {
        var fields = JsonNode.Parse(Notice)!.AsObject();

        fields.Insert(0, "type", Type);
        fields["sentence"] = Sentence;
        return fields;
    }

    /// <summary>The figure that it is chiefly about, if it has one.</summary>
    public Money? Amount() => JsonNode.Parse(Notice) is { } fields
        && (fields["amount"] ?? fields["total"] ?? fields["required"]) is { } amount
        ? Money.Parse(amount.ToString()) is { IsRefused: false } parsed ? parsed.Value : null
        : null;
}
