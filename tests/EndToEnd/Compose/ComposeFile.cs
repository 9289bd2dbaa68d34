using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using YamlDotNet.Core;
using YamlDotNet.Serialization;

namespace Backstop.Tests.EndToEnd.Compose;

/// <summary>One service of docker-compose.yml, with its variables filled in, and what the Dockerfile says of its image.</summary>
public sealed record ComposeService(string Name, JsonNode Definition)
{
    /// <summary>The project that its image publishes. Null for a server's ready-made image.</summary>
    public string? Project { get; init; }

    /// <summary>The entry point and its arguments.</summary>
    public required IReadOnlyList<string> EntryPoint { get; init; }

    public IReadOnlyList<string> Command => List(Definition["command"]);

    public IReadOnlyList<string> HealthCheck => [.. List(Definition["healthcheck"]?["test"]).Skip(1)];

    public IReadOnlyDictionary<string, string?> Environment =>
        (Definition["environment"]?.AsObject() ?? []).ToDictionary(each => each.Key, each => (string?)each.Value);

    public IEnumerable<(string Service, string Condition)> DependsOn =>
        (Definition["depends_on"]?.AsObject() ?? []).Select(each => (each.Key, (string)each.Value!["condition"]!));

    public IEnumerable<(string Source, string Target)> Volumes =>
        List(Definition["volumes"]).Select(volume => volume.Split(':')).Select(parts => (parts[0], parts[1]));

    /// <summary>Each is the host's address and port, then the container's port.</summary>
    public IEnumerable<string[]> Ports => List(Definition["ports"]).Select(ports => ports.Split(':'));

    internal static List<string> List(JsonNode? node) => [.. (node?.AsArray() ?? []).Select(item => (string)item!)];
}

public static partial class ComposeFile
{
    private static readonly string Dockerfile = File.ReadAllText(Checkout.Path("Dockerfile"));

    /// <summary>The options with which the Dockerfile publishes.</summary>
    public static IReadOnlyList<string> PublishOptions { get; } = Find("ARG OPTIONS=\"(.+)\"").Split(' ');

    /// <param name="variables">Those of the .env file.</param>
    public static IReadOnlyList<ComposeService> Read(IReadOnlyDictionary<string, string> variables)
    {
        var text = Variable().Replace(
            File.ReadAllText(Checkout.Path("docker-compose.yml")),
            match => variables.GetValueOrDefault(match.Groups["name"].Value)
                ?? (match.Groups["kind"].Value == "-" ? match.Groups["text"].Value : throw new KeyNotFoundException(match.Value)));
        var file = new DeserializerBuilder().Build().Deserialize(new MergingParser(new Parser(new StringReader(text))));
        return [.. JsonSerializer.SerializeToNode(file)!["services"]!.AsObject().Select(each => Service(each.Key, each.Value!))];
    }

    private static ComposeService Service(string name, JsonNode definition)
    {
        if ((string?)definition["build"]?["target"] is not { } target)
        {
            return new(name, definition) { EntryPoint = [] };
        }

        var stage = $@"(?s)FROM runtime AS {target}\n(?:(?!\nFROM ).)*?";
        var published = Find($@"{stage}COPY --from=build (\S+) \.");
        return new(name, definition)
        {
            Project = Find($@"RUN dotnet publish (\S+) \$OPTIONS --output {published}\n"),
            EntryPoint = ComposeService.List(definition["entrypoint"] ?? JsonNode.Parse(Find($@"{stage}ENTRYPOINT (\[.*?\])"))),
        };
    }

    private static string Find(string pattern) => Regex.Match(Dockerfile, pattern) is { Success: true } match
        ? match.Groups[1].Value
        : throw new InvalidOperationException($"The Dockerfile has nothing like {pattern}");

    [GeneratedRegex(@"\$\{(?<name>\w+):(?<kind>[-?])(?<text>[^}]*)\}")]
    private static partial Regex Variable();
}
