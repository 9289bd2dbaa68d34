using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using System.Text.RegularExpressions;
using Backstop.Contracts;
using Backstop.Tests.Unit.Compatibility;
using Backstop.Wording;

namespace Backstop.Tests.Unit.Output;

public sealed partial class SentenceTests
{
    /// <summary>Fields that a service fills with whole sentences.</summary>
    private static readonly string[] Prose = ["statement", "detail", "cause", "question", "reason", "note", "warnings", "waitsFor"];

    public static TheoryData<string> Notices => [.. Wire.TypesOf<Notice>().Select(Wire.NameOf)];

    [Theory]
    [MemberData(nameof(Notices))]
    public void Every_notice_has_a_whole_sentence_whichever_of_its_fields_are_given(string name)
    {
        var type = Wire.Types[name];

        Assert.All(Variants(type), fields =>
        {
            var sentence = Sentences.Of((Notice)fields.Deserialize(type, Wire.Json)!);
            Assert.False(sentence.StartsWith(name, StringComparison.Ordinal) && name != nameof(Refused), $"It has no sentence: {sentence}");
            Assert.False(Flaw().IsMatch(sentence), $"\"{Flaw().Match(sentence)}\" is a hole or a leak in: {sentence}");
            Assert.True(sentence.EndsWith('.') && sentence.Split(' ').Length > 3, $"This is not a sentence: {sentence}");
        });
    }

    [Theory]
    [InlineData("GSD:  pays $5.00.")]
    [InlineData("GSD: A pays $5.00 (by ).")]
    [InlineData("GSD: A takes back an excess: .")]
    [InlineData("GSD: 's notice is void.")]
    [InlineData("GSD: A pays Money { Cents = 5 }.")]
    [InlineData("GSD: A lacks System.String[].")]
    [InlineData("GSD: A pays 1250000.50.")]
    [InlineData("GSD: A pays on 03/02/2026.")]
    [InlineData("GSD: A is late: True.")]
    public void A_hole_or_a_leaked_value_is_noticed(string sentence) => Assert.Matches(Flaw(), sentence);

    /// <summary>With every field and with the fewest, and each of those with one field changed, added or taken away.</summary>
    private static IEnumerable<JsonObject> Variants(Type type)
    {
        var (most, fewest) = (Example(type, everyField: true), Example(type, everyField: false));
        var changes =
            from field in Wire.Json.GetTypeInfo(type).Properties
            from value in Alternatives(field).Append(most[field.Name]).Concat(fewest.ContainsKey(field.Name) ? [] : [null])
            from start in new[] { most, fewest }
            select With(start, field.Name, value);
        return changes.Where(IsPossible).DistinctBy(fields => fields.ToJsonString());
    }

    private static JsonObject Example(Type type, bool everyField)
    {
        var fields = Examples.Of(type, everyField).AsObject();
        foreach (var part in fields.Select(field => field.Value).OfType<JsonObject>().Append(fields).ToList())
        {
            foreach (var name in Prose.Where(name => part[name]?.ToString().Contains("-1", StringComparison.Ordinal) == true))
            {
                const string Words = "These are the service's own words.";
                part[name] = part[name] is JsonArray ? new JsonArray(Words) : Words;
            }
        }

        return fields;
    }

    private static IEnumerable<JsonNode?> Alternatives(JsonPropertyInfo field) =>
        (Nullable.GetUnderlyingType(field.PropertyType) ?? field.PropertyType) switch
        {
            { IsEnum: true } type => Enum.GetValues(type).Cast<object>().Select(value => JsonSerializer.SerializeToNode(value, Wire.Json)),
            var type when type == typeof(bool) => [false],
            var type when type == typeof(int) => [0, 2],
            var type when type == typeof(Money) => ["0.00", "-1250000.50"],
            var type when Wire.Json.GetTypeInfo(type).Kind == JsonTypeInfoKind.Enumerable
                && (field.IsGetNullable || field.Name is "warnings" or "lines" or "decisions") => [new JsonArray()],
            _ => [],
        };

    private static JsonObject With(JsonObject fields, string name, JsonNode? value)
    {
        var changed = fields.DeepClone().AsObject();
        changed.Remove(name);
        if (value is not null)
        {
            changed[name] = value.DeepClone();
        }

        return changed;
    }

    /// <summary>No notice tells of a return of no cash and nothing else.</summary>
    private static bool IsPossible(JsonObject fields) => fields["cash"]?.ToString() != "0.00" || fields["securities"] is JsonArray;

    // A gap where a value should be; a record, a list or null as .NET prints it; an amount, date or flag that is not written for people.
    [GeneratedRegex(@"^\s|\s\s| [.,:;)]|\(\)|\( |(^| )'s|[:,.]\."
        + @"|[{}\[\]]|System\.|Backstop\.\w|\b(null|True|False)\b|1250000|\d\d/\d\d/\d{4}")]
    private static partial Regex Flaw();
}
