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

    [Fact]
    public async Task An_outcome_tells_of_the_whole_command_and_not_only_of_its_first_notice()
    {
        var paid = Made<PaymentRecorded>(ServiceName.LossAllocation) with { Amount = new(500), Outstanding = default, FromDeposit = false };
        var (repaid, lost) = (Made<CrossPaymentRepaid>(), Made<FundLossDeclared>());
        var (made, unlisted) = (Made<FundDecisionMade>(), Made<WatchListChanged>(ServiceName.Membership));

        Assert.EndsWith(
            "pays $5.00, which settles one notice. There are 3 more like it, making $20.00 in all.",
            await Summary<RecordPayment>(paid, paid, paid, paid));
        Assert.EndsWith("and still owes $0.01 on that notice.", await Summary<RecordPayment>(paid with { Outstanding = new(1) }));
        Assert.Equal(Sentences.Of(repaid), await Summary<RepayCrossPayment>(Made<DepositApplied>(), repaid, lost));
        Assert.Equal($"{Sentences.Of(made)} {Sentences.Of(lost)}", await Summary<DecideFundMatter>(made, lost));
        Assert.Equal(Sentences.Of(unlisted), await Summary<SetWatchList>(Made<WatchListMeasureSet>(ServiceName.Membership), unlisted));
    }

    [Fact]
    public async Task A_date_that_has_passed_or_may_pass_is_pointed_out()
    {
        const string Passes = "If its date has passed by then, the next Business Day takes its place.";
        var given = Made<TerminationNoticeReceived>(ServiceName.Membership);
        var granted = Made<ApprovalGranted>(ServiceName.Membership);
        var today = NewYork.DayOf(granted.IssuedAt);

        Assert.EndsWith(Passes, await Summary<GiveTerminationNotice>(given with { DesiredDate = given.AcceptBy.AddDays(-1) }));
        Assert.EndsWith("at the latest.", await Summary<GiveTerminationNotice>(given with { DesiredDate = given.AcceptBy }));
        Assert.EndsWith("That day has passed, so it now has none.", Sentences.Of(granted with { Until = today.AddDays(-1) }));
        Assert.EndsWith($"until {today.Iso()}.", Sentences.Of(granted with { Until = today }));
        Assert.Contains($"to re-apply on {today.Iso()},", Sentences.Of(Made<ReapplicationQuoted>() with { IssuedAt = granted.IssuedAt }));
    }

    private static T Made<T>(ServiceName by = ServiceName.ClearingFund)
        where T : Notice => (T)((Notice)Example(typeof(T), everyField: true).Deserialize<T>(Wire.Json)! with { Service = by });

    private static async Task<string> Summary<T>(params Notice[] caused) =>
        (await CommandOutcomes.Of(new(caused[0].CausedBy, typeof(T).Name), new NoticeList(caused))).Summary;

    /// <summary>With every field and with the fewest, and each of those with one field changed, added or taken away.</summary>
    private static IEnumerable<JsonObject> Variants(Type type)
    {
        var (most, fewest) = (Example(type, everyField: true), Example(type, everyField: false));
        var changes =
            from field in Wire.Json.GetTypeInfo(type).Properties
            from value in Alternatives(field).Append(most[field.Name]).Concat(fewest.ContainsKey(field.Name) ? [] : [null])
            from start in new[] { most, fewest }
            select With(start, field.Name, value);
        return changes.DistinctBy(fields => fields.ToJsonString());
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

    // A gap where a value should be; a record, a list or null as .NET prints it; an amount, date or flag that is not written for people.
    [GeneratedRegex(@"^\s|\s\s| [.,:;)]|\(\)|\( |(^| )'s|[:,.]\."
        + @"|[{}\[\]]|System\.|Backstop\.\w|\b(null|True|False)\b|1250000|\d\d/\d\d/\d{4}")]
    private static partial Regex Flaw();
}
