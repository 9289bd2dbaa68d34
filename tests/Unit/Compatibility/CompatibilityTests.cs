using System.Text.Json;
using System.Text.Json.Nodes;
using Backstop.Contracts;
using Backstop.Platform.Messages;
using Backstop.Tests.Support;

namespace Backstop.Tests.Unit.Compatibility;

public sealed class CompatibilityTests
{
    [Fact]
    public void The_AsyncAPI_description_is_that_of_the_contracts()
    {
        var (path, current) = (Checkout.Path("contracts", "asyncapi.yaml"), AsyncApi.Generate());
        if (StoredFiles.AreBeingWritten)
        {
            File.WriteAllText(path, current);
        }

        Assert.True(File.ReadAllText(path) == current, $"contracts/asyncapi.yaml is stale. {StoredFiles.Advice}");
    }

    [Fact]
    public void The_contracts_public_API_has_lost_nothing_and_all_that_it_has_gained_is_listed()
    {
        var current = PublicApi.Lines().ToList();

        var listed = StoredFiles.Grown(Checkout.Path("contracts", "PublicApi.txt"), _ => current);

        AssertNone(listed.Except(current), "Programs may use these. Restore them, or delete their lines if no release has had them:");
        AssertNone(current.Except(listed), StoredFiles.Advice);
    }

    [Fact]
    public void Every_stored_sample_is_still_read_whole_and_every_field_of_every_message_has_one()
    {
        var lines = StoredFiles.Grown(Checkout.Path("tests", "Unit", "Compatibility", "samples.jsonl"), Unsampled);

        AssertNone(lines.Select(Harm).OfType<string>(), "These were read by an earlier release:");
        AssertNone(Unsampled(lines), StoredFiles.Advice);
    }

    [Theory]
    [InlineData("""{"type":"Withdrawn","message":{}}""", "no longer a message")]
    [InlineData("""{"type":"DepositCash","message":{"division":"GSD","member":"A"}}""", "amount")]
    [InlineData("""{"type":"TradeSettled","message":{"trade":"T","oldName":"x"}}""", "oldName")]
    [InlineData("""{"type":"CatchUp","message":{"oldName":"x"}}""", "oldName")]
    public void A_sample_shows_a_lost_type_a_lost_field_and_a_newly_required_one(string sample, string named) =>
        Assert.Contains(named, Harm(sample), StringComparison.Ordinal);

    [Fact]
    public void A_missing_figure_counts_as_zero_only_where_it_is_an_optional_part_of_a_command() => Assert.Equal(
        [
            "AccountRow.cashObligation", "AccountRow.specialCharge", "DivisionLoss.otherResources", "RecordCoupon.coupon",
            "RecordCoupon.principal", "RecordRecovery.costs", "RequestExcessReturn.cash", "RequiredDepositRow.legalRisk",
            "SubstituteCollateral.depositCash", "SubstituteCollateral.withdrawCash",
        ],
        Schemas.Sent.SelectMany(type => Wire.Json.GetTypeInfo(type).Properties
                .Where(field => !field.IsRequired && (field.PropertyType == typeof(Money) || field.PropertyType == typeof(decimal)))
                .Select(field => $"{type.Name}.{field.Name}"))
            .Order(StringComparer.Ordinal));

    /// <returns>Null if it is read, and written again with all that it said.</returns>
    private static string? Harm(string line)
    {
        var sample = JsonNode.Parse(line)!;
        var (name, fields) = ((string)sample["type"]!, sample["message"]!);
        if (!Wire.Types.TryGetValue(name, out var type))
        {
            return $"{name} is no longer a message.";
        }

        if (type.IsSubclassOf(typeof(Command)) && Shape.Problems(JsonSerializer.SerializeToElement(fields), type) is [var problem, ..])
        {
            return $"{name}: {problem}";
        }

        try
        {
            var written = Values(Wire.ToJson((Message)fields.Deserialize(type, Wire.Json)!));
            return Values(fields).Except(written).Select(lost => $"{name} has lost {lost.Path}.").FirstOrDefault();
        }
        catch (JsonException unreadable)
        {
            return $"{name}: {unreadable.Message}";
        }
    }

    /// <summary>A new sample of each message that has a field which no stored one has.</summary>
    private static IEnumerable<string> Unsampled(string[] lines)
    {
        var sampled = lines.Select(line => JsonNode.Parse(line)!).ToLookup(sample => (string)sample["type"]!, sample => sample["message"]!);
        return from each in Wire.Types
               let message = Wire.ToJson((Message)Examples.Of(each.Value, everyField: true).Deserialize(each.Value, Wire.Json)!)
               let known = sampled[each.Key].SelectMany(sample => Values(sample)).Select(value => value.Path)
               where !sampled.Contains(each.Key) || Values(message).Select(value => value.Path).Except(known).Any()
               select new JsonObject { ["type"] = each.Key, ["message"] = message }.ToJsonString(Wire.Json);
    }

    private static IEnumerable<(string Path, string Value)> Values(JsonNode node, string path = "") => node switch
    {
        JsonObject fields => fields.SelectMany(field => Values(field.Value!, $"{path}/{field.Key}")),
        JsonArray items => items.SelectMany(item => Values(item!, path)),
        _ => [(path, node.ToJsonString(Wire.Json))],
    };

    private static void AssertNone(IEnumerable<string> found, string advice) =>
        Assert.True(!found.Any(), $"{advice}\n{string.Join('\n', found.Take(20))}");
}
