using System.Text.Json;
using System.Text.Json.Nodes;
using Backstop.Contracts;
using Backstop.Platform.Messages;

namespace Backstop.Tests.Unit.Compatibility;

/// <summary>A message as a release wrote it, on one line. It pins the name and the form of each field.</summary>
internal static class Samples
{
    public static bool IsOne(string line) => line.StartsWith('{');

    /// <returns>Null if it is read, and written again with all that it said.</returns>
    public static string? Harm(string line)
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
    public static IEnumerable<string> Lacking(IEnumerable<string> lines)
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
}
