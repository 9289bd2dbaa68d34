using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using YamlDotNet.Core;
using YamlDotNet.RepresentationModel;

namespace Backstop.Cli.Scenarios;

/// <summary>Reads YAML (and so JSON) into messages, gathering each problem with its line.</summary>
public sealed class YamlFile(string name)
{
    private const int MostProblems = 20;
    private const int DeepestField = 8;

    private static readonly string[] TimeFormats = ["yyyy-MM-dd H:mm", "yyyy-MM-dd H:mm:ss", "yyyy-MM-ddTHH:mm", "yyyy-MM-ddTHH:mm:ss"];

    private readonly List<string> problems = [];

    public static string? Text(YamlNode? node) =>
        node is YamlScalarNode { Value: { } text } scalar && (scalar.Style != ScalarStyle.Plain || text is not ("" or "~" or "null"))
            ? text
            : null;

    /// <summary>A New York time such as <c>2026-03-02 10:00</c>, within the calendar.</summary>
    public static Decision<DateTimeOffset> Time(string? text)
    {
        if (!DateTime.TryParseExact(text, TimeFormats, CultureInfo.InvariantCulture, DateTimeStyles.None, out var local))
        {
            return new Refusal("InvalidTime", $"\"{text}\" is not a time. Write New York time as 2026-03-02 10:00.");
        }

        var day = DateOnly.FromDateTime(local);
        return BusinessCalendar.UnlessCovered(day) ?? (NewYork.Exists(local)
            ? (Decision<DateTimeOffset>)NewYork.At(day, TimeOnly.FromDateTime(local))
            : new Refusal("InvalidTime", $"New York's clocks skip {text}. Name another time."));
    }

    /// <summary>For a name that is not among the choices: the nearest if one is near, or else all.</summary>
    public static string Suggest(string given, IEnumerable<string> choices)
    {
        static HashSet<string> Pairs(string text) => [.. text.ToUpperInvariant().Zip(text.ToUpperInvariant().Skip(1), (a, b) => $"{a}{b}")];

        var scored = choices.Select(
            choice =>
                (Choice: choice, Score: 2.0 * Pairs(choice).Intersect(Pairs(given)).Count() / (choice.Length + given.Length))).ToList();
        return scored.MaxBy(each => each.Score) is { Score: > 0.5 } near
            ? $"Did you mean {near.Choice}?"
            : $"Choose one of: {string.Join(", ", scored.Select(each => each.Choice))}.";
    }

    public string Place(YamlNode node) => $"{name}:{node.Start.Line}";

    public void Problem(YamlNode node, string cause) => problems.Add($"{Place(node)}: {cause}");

    public void Problems(IEnumerable<string> located) => problems.AddRange(located);

    public void ThrowIfAnyProblem()
    {
        if (problems.Count > 0)
        {
            string[] more = problems.Count > MostProblems ? [$"There are {problems.Count - MostProblems} more problems."] : [];
            throw new ToolException(ExitCode.BadInput, string.Join('\n', [.. problems.Take(MostProblems), .. more]));
        }
    }

    public YamlMappingNode Parse(string text, string wanted)
    {
        var stream = new YamlStream();
        var parser = new Parser(new StringReader(text));
        try
        {
            stream.Load(parser);
        }
        catch (Exception error) when (error is YamlException or InvalidOperationException or ArgumentException)
        {
            var line = (error as YamlException)?.Start.Line ?? parser.Current?.Start.Line ?? 1;
            var cause = error is YamlException ? error.Message : "A bracket or quote that opens here is not closed.";
            throw new ToolException(ExitCode.BadInput, $"{name}:{line}: this is not valid YAML. {cause}", error);
        }

        return stream.Documents switch
        {
            [{ RootNode: YamlMappingNode root }] => root,
            [_, var second, ..] =>
                throw new ToolException(ExitCode.BadInput, $"{Place(second.RootNode)}: a second YAML document begins here. Keep one."),
            _ => throw new ToolException(ExitCode.BadInput, $"{name}:1: this is not {wanted}."),
        };
    }

    /// <summary>Null if it has a problem. An amount that only a rule forbids is left for its service to refuse.</summary>
    public Envelope? Command(YamlNode key, YamlNode fields)
    {
        if (TypeOf<Command>(key, "command") is not { } type)
        {
            return null;
        }

        var message = JsonSerializer.SerializeToElement(ToJson(fields, type, 0));
        var found =
            Report(key, fields, Shape.Problems(message, type).Where(each => each.Reason is not ("SubCentAmount" or "AmountTooLarge")));
        return found ? null : new(Guid.CreateVersion7(), Wire.NameOf(type), message);
    }

    public Expectation? Expectation(YamlNode key, YamlNode fields)
    {
        if (TypeOf<Notice>(key, "notice") is not { } type)
        {
            return null;
        }

        var wanted = ToJson(fields, type, 0) ?? new JsonObject();
        var misfits = Shape.Problems(JsonSerializer.SerializeToElement(wanted), type).Where(each => each.Reason != "MissingField");
        return Report(key, fields, misfits) ? null : new(Wire.NameOf(type), wanted.AsObject(), Place(key));
    }

    // Every scalar stays text, so 007 keeps its zeros and an amount its digits. The contract says which are not text.
    private static JsonNode? ToJson(YamlNode node, Type? type, int depth)
    {
        type = type is null ? null : Nullable.GetUnderlyingType(type) ?? type;
        var contract = type is null ? null : Wire.Json.GetTypeInfo(type);
        Type? FieldType(string? field) =>
            contract?.Properties.FirstOrDefault(each => each.Name.Equals(field, StringComparison.OrdinalIgnoreCase))?.PropertyType;

        return (node, Text(node)) switch
        {
            _ when depth > DeepestField || type is null => "...",
            (YamlMappingNode fields, _) => new JsonObject(fields.Children.DistinctBy(field => Text(field.Key) ?? "")
                .Select(field => KeyValuePair.Create(Text(field.Key) ?? "", ToJson(field.Value, FieldType(Text(field.Key)), depth + 1)))),
            (YamlSequenceNode items, _) => new JsonArray([.. items.Select(item => ToJson(item, contract?.ElementType, depth + 1))]),
            (_, var text) when type == typeof(bool) && bool.TryParse(text, out var flag) => flag,
            (_, var text) when type == typeof(DateTimeOffset) && Time(text) is { IsRefused: false } time => NewYork.Local(time.Value),
            (_, var text) => text,
        };
    }

    private static YamlNode At(YamlNode node, IEnumerable<object> path) => path.Aggregate(node, (parent, part) => (parent, part) switch
    {
        (YamlSequenceNode items, int index) => items[index],
        (YamlMappingNode fields, string field) => fields.Children.First(each => (Text(each.Key) ?? "") == field).Value,
        _ => parent,
    });

    private Type? TypeOf<T>(YamlNode key, string kind)
        where T : Message
    {
        if (Wire.Types.TryGetValue(Text(key) ?? "", out var type) && type.IsSubclassOf(typeof(T)))
        {
            return type;
        }

        Problem(key, $"there is no {kind} named {Text(key)}. {Suggest(Text(key) ?? "", Wire.TypesOf<T>().Select(Wire.NameOf))}");
        return null;
    }

    private bool Report(YamlNode key, YamlNode fields, IEnumerable<ShapeProblem> misfits)
    {
        var before = problems.Count;
        foreach (var misfit in misfits)
        {
            Problem(misfit.Path.Count == 0 ? key : At(fields, misfit.Path), $"{Text(key)}: {misfit}");
        }

        return problems.Count > before;
    }
}
