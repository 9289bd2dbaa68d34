using System.Globalization;
using System.Text;
using Backstop.Tables;
using YamlDotNet.RepresentationModel;

namespace Backstop.Cli.Scenarios;

/// <summary>Checks a whole scenario and its tables before anything starts. Each problem names its file, line and cause.</summary>
public sealed class ScenarioReader
{
    private const int LargestFile = 32 << 20;

    private static readonly string[] Keys = ["title", "tables", "steps", "until", "expect", "payOnTime"];

    private readonly YamlFile yaml;
    private readonly string path;
    private readonly ReadOptions options;

    private ScenarioReader(string path, ReadOptions options) => (yaml, this.path, this.options) = (new(path), path, options);

    /// <exception cref="ToolException">It has problems.</exception>
    public static Scenario Read(string path, ReadOptions? options = null) => new ScenarioReader(path, options ?? new()).Read();

    /// <summary>UTF-8, or what a byte-order mark says. Anything else is refused, since a misread id would be another member.</summary>
    public static string ReadText(string path)
    {
        try
        {
            using var reader = new StreamReader(path, new UTF8Encoding(false, throwOnInvalidBytes: true));
            var text = reader.BaseStream is { CanSeek: true, Length: > LargestFile }
                ? throw new IOException($"It is over {LargestFile >> 20} MiB.")
                : reader.ReadToEnd();
            return text.Contains('\0') ? throw new DecoderFallbackException() : text;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var cause = error switch
            {
                DecoderFallbackException => "this is not UTF-8 text. Save it as UTF-8.",
                FileNotFoundException or DirectoryNotFoundException => "there is no such file.",
                _ when Directory.Exists(path) => "this is a folder. Name the YAML file in it.",
                _ => error.Message,
            };
            throw new ToolException(ExitCode.BadInput, $"{path}: {cause}", error);
        }
    }

    private Scenario Read()
    {
        var root = yaml.Parse(ReadText(path), $"a scenario, which has the keys {string.Join(", ", Keys)}");
        var parts = root.Children.DistinctBy(part => YamlFile.Text(part.Key) ?? "")
            .ToDictionary(part => YamlFile.Text(part.Key) ?? "", part => part.Value);
        foreach (var key in root.Children.Keys.Where(key => !Keys.Contains(YamlFile.Text(key))))
        {
            yaml.Problem(key, $"a scenario has no key {YamlFile.Text(key)}. {YamlFile.Suggest(YamlFile.Text(key) ?? "", Keys)}");
        }

        var tables = Tables(parts.GetValueOrDefault("tables"));
        var steps = Steps(parts.GetValueOrDefault("steps"));
        var scenario = new Scenario(
            YamlFile.Text(parts.GetValueOrDefault("title")) ?? Path.GetFileName(path), tables, steps, End(root, parts, steps))
        {
            Expectations = [.. Items(parts.GetValueOrDefault("expect"), "expect").SelectMany(Expectations)],
            PayOnTimeExcept = PayOnTime(parts.GetValueOrDefault("payOnTime")),
        };
        yaml.ThrowIfAnyProblem();
        yaml.Problems(TableChecks.Problems(scenario));
        yaml.ThrowIfAnyProblem();
        return scenario;
    }

    private List<LoadedTable> Tables(YamlNode? node)
    {
        var tables = new List<(ITable Kind, LoadedTable Rows)>();
        foreach (var (key, value) in Fields(node, "tables takes a file for each table, such as members: members.csv."))
        {
            var name = YamlFile.Text(key) ?? "";
            var file = Path.Combine(Path.GetDirectoryName(path) ?? "", YamlFile.Text(value) ?? "");
            if (KnownTables.Find(name) is not { } kind)
            {
                yaml.Problem(key, $"there is no table named {name}. {YamlFile.Suggest(name, KnownTables.All.Select(each => each.Name))}");
            }
            else if (!File.Exists(file))
            {
                yaml.Problem(key, $"the {name} table's file, {file}, is not there. Paths are relative to the scenario.");
            }
            else
            {
                try
                {
                    tables.Add((kind, kind.Load(file, options)));
                }
                catch (TableException bad)
                {
                    yaml.Problems(bad.Problems);
                }
            }
        }

        return [.. KnownTables.All.SelectMany(kind => tables.Where(table => table.Kind == kind)).Select(table => table.Rows)];
    }

    private List<ScenarioStep> Steps(YamlNode? node)
    {
        var steps = new List<ScenarioStep>();
        var latest = DateTimeOffset.MinValue;
        foreach (var item in Items(node, "steps"))
        {
            var fields = (item as YamlMappingNode)?.Children.ToLookup(field => YamlFile.Text(field.Key) == "at");
            if (fields?[true].ToList() is not [var (_, when)] || fields[false].ToList() is not [var (name, body)])
            {
                yaml.Problem(item, "a step has a time and one command, such as at: 2026-03-02 10:00, then CeaseToAct: {...}.");
                continue;
            }

            var at = YamlFile.Time(YamlFile.Text(when));
            var command = yaml.Command(name, body);
            if (at.IsRefused || at.Value < latest)
            {
                yaml.Problem(
                    when,
                    at.Refusal?.Detail
                        ?? $"this step is earlier than the one before it, at {NewYork.Display(latest)}. Put steps in order.");
            }
            else if (command is { Type: nameof(MoveClock) })
            {
                yaml.Problem(name, "a scenario moves the clock by its steps' times and by until. Remove this step.");
            }
            else
            {
                latest = at.Value;
                steps.AddRange(command is null ? [] : [new ScenarioStep(command with { SubmittedAt = at.Value })]);
            }
        }

        return steps;
    }

    /// <summary>The last moment of the day that <c>until</c> names, or else of the last step's day.</summary>
    private DateTimeOffset End(YamlNode root, Dictionary<string, YamlNode> parts, List<ScenarioStep> steps)
    {
        var last = steps.Count > 0 ? NewYork.DayOf(steps[^1].At) : BusinessCalendar.First;
        var day = last;
        if (!parts.TryGetValue("until", out var until))
        {
            if (!parts.ContainsKey("steps"))
            {
                yaml.Problem(root, "the scenario has no steps. Add steps, each with a time and a command.");
            }
        }
        else if (!DateOnly.TryParseExact(YamlFile.Text(until), "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out day))
        {
            yaml.Problem(until, $"until is \"{YamlFile.Text(until)}\", which is not a date such as 2026-03-31.");
        }
        else if (!BusinessCalendar.Covers(day) || day < last)
        {
            yaml.Problem(
                until,
                BusinessCalendar.UnlessCovered(day)?.Detail
                    ?? $"until is before the last step, on {last.Iso()}. Name that day or a later one.");
        }

        return NewYork.StartOf((BusinessCalendar.Covers(day) ? day : last).AddDays(1)).AddMicroseconds(-1);
    }

    private IEnumerable<Expectation> Expectations(YamlNode item) =>
        Fields(item, "an expectation is a notice with some of its fields, such as EventPeriodOpened: {division: GSD}.")
            .Select(field => yaml.Expectation(field.Key, field.Value))
            .OfType<Expectation>();

    private HashSet<string>? PayOnTime(YamlNode? node)
    {
        if (node is null || bool.TryParse(YamlFile.Text(node), out var _))
        {
            return node is not null && bool.Parse(YamlFile.Text(node)!) ? [] : null;
        }

        if (node is YamlMappingNode { Children: [var (key, value)] } && YamlFile.Text(key) == "except" && value is YamlSequenceNode members)
        {
            return [.. members.Select(member => YamlFile.Text(member) ?? "")];
        }

        yaml.Problem(node, "payOnTime is true, false, or {except: [MEMBER, ...]}.");
        return null;
    }

    private IEnumerable<YamlNode> Items(YamlNode? node, string key) =>
        Children<YamlSequenceNode>(node, $"{key} is a list. Begin each item with a dash.")?.Children ?? [];

    private YamlMappingNode Fields(YamlNode? node, string advice) => Children<YamlMappingNode>(node, advice) ?? [];

    private T? Children<T>(YamlNode? node, string advice)
        where T : YamlNode
    {
        if (node is not (null or T) && (node is not YamlScalarNode || YamlFile.Text(node) is not null))
        {
            yaml.Problem(node, advice);
        }

        return node as T;
    }
}
