using System.Text.Json;
using System.Text.Json.Nodes;
using YamlDotNet.Serialization;

namespace Backstop.Tests.EndToEnd.Compose;

/// <summary>One service, as <c>docker compose config</c> gives it. Version 1 of that writes ports and volumes as text.</summary>
public sealed record ComposeService(string Name, JsonNode Definition)
{
    public IReadOnlyList<string> HealthCheck => [.. List(Definition["healthcheck"]?["test"]).Skip(1)];

    public IReadOnlyDictionary<string, string?> Environment =>
        (Definition["environment"]?.AsObject() ?? []).ToDictionary(each => each.Key, each => (string?)each.Value);

    public IEnumerable<(string Service, string Condition)> DependsOn =>
        (Definition["depends_on"]?.AsObject() ?? []).Select(each => (each.Key, (string)each.Value!["condition"]!));

    public IEnumerable<(string Source, string Target, bool IsReadOnly)> Volumes =>
        Parts("volumes", "source", "target", "read_only").Select(parts => (parts[0], parts[1], parts[2] is "ro" or "true"));

    public IEnumerable<(string Address, string Published, string Target)> Ports =>
        Parts("ports", "host_ip", "published", "target").Select(parts => (parts[0], parts[1], parts[2].Split('/')[0]));

    public static IReadOnlyList<ComposeService> AllIn(string config) =>
    [
        .. JsonSerializer.SerializeToNode(new DeserializerBuilder().Build().Deserialize(config))!["services"]!.AsObject()
            .Select(each => new ComposeService(each.Key, each.Value!)),
    ];

    public static List<string> List(JsonNode? node) => [.. (node?.AsArray() ?? []).Select(item => (string)item!)];

    private IEnumerable<string[]> Parts(string list, params string[] fields) => (Definition[list]?.AsArray() ?? [])
        .Select(item => item is JsonObject ? [.. fields.Select(field => (string?)item[field] ?? "")] : ((string)item!).Split(':'));
}
