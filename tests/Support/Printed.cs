using System.Text.Json;
using System.Text.RegularExpressions;
using Backstop.Contracts;
using Backstop.Kernel;
using Xunit;

namespace Backstop.Tests.Support;

/// <summary>The tool's text, read back as a person reads it: by headings, columns and rows.</summary>
public sealed partial class Printed(string text)
{
    private readonly string[] lines = text.Split('\n');

    /// <summary>The text on one line, since where it wraps means nothing.</summary>
    public string Prose { get; } = OnOneLine(text);

    public static string OnOneLine(string text) => string.Join(' ', text.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries));

    /// <summary>Reads what <c>--json</c> prints.</summary>
    public static List<Notice> NoticesIn(string json) =>
    [
        .. json.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonElement.Parse(line))
            .Select(notice => (Notice)notice.Deserialize(Wire.Types[notice.GetProperty("type").GetString()!], Wire.Json)!),
    ];

    public int CountOf(string heading) => lines.Count(line => line.StartsWith(heading, StringComparison.Ordinal));

    public void AssertSays(string sentence) =>
        Assert.True(Prose.Contains(OnOneLine(sentence), StringComparison.Ordinal), $"\"{sentence}\" is not in:\n{text}");

    /// <summary>The table under the one heading that begins so.</summary>
    public PrintedTable Table(string heading) => PrintedTable.Of([.. Under(heading).TakeWhile(line => HasColumns().IsMatch(line))]);

    /// <summary>There must be a table under this heading exactly if there are rows for it.</summary>
    /// <param name="heading">How its heading begins.</param>
    /// <param name="rows">In any order.</param>
    /// <param name="total">The name of a last row, each of whose amounts must be the sum of its column.</param>
    public void AssertTable(string heading, IEnumerable<object?[]> rows, string? total = null)
    {
        if (rows.ToList() is [_, ..] expected)
        {
            (total is null ? Table(heading) : Table(heading).WithoutTotal(total)).AssertRows(expected);
        }
        else
        {
            Assert.Equal(0, CountOf(heading));
        }
    }

    /// <summary>Somewhere, these workings must stand together and in order.</summary>
    public void AssertShows(IEnumerable<Working> workings)
    {
        // A step that wraps has its figure on its first line.
        List<(string Step, string Figure)> shown = [("", "")];
        foreach (var line in lines)
        {
            if (WorkingLine().Match(line) is { Success: true } match)
            {
                shown.Add((match.Groups["step"].Value, match.Groups["figure"].Value));
            }
            else if (line.StartsWith("  ", StringComparison.Ordinal))
            {
                shown[^1] = ($"{shown[^1].Step} {line.Trim()}", shown[^1].Figure);
            }
            else
            {
                shown.Add(("", ""));
            }
        }

        var wanted = workings.Select(working => (working.Step, PrintedTable.Cell((object?)working.Amount ?? working.Value))).ToList();
        Assert.True(
            shown.Index().Any(start => shown.Skip(start.Index).Take(wanted.Count).SequenceEqual(wanted)),
            $"These workings:\n{string.Join('\n', wanted)}\nare not in:\n{text}");
    }

    [GeneratedRegex(@"^  (.*  \S|\S+$)")]
    private static partial Regex HasColumns();

    [GeneratedRegex(@"^  (?<step>\S.*?)  +(?<figure>\S.*)$")]
    private static partial Regex WorkingLine();

    private IEnumerable<string> Under(string heading)
    {
        Assert.True(CountOf(heading) == 1, $"There is not exactly one \"{heading}\" in:\n{text}");
        return lines.SkipWhile(line => !line.StartsWith(heading, StringComparison.Ordinal)).Skip(1);
    }
}
