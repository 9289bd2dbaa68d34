using System.Globalization;
using Spectre.Console;
using Spectre.Console.Rendering;

namespace Backstop.Cli.Output;

/// <summary>Output for people. Text is never markup, and never holds anything that a terminal would obey.</summary>
public sealed class Terminal
{
    private const int RedirectedWidth = 120;
    private const int Gap = 2;
    private const int NarrowestText = 16;

    private readonly IAnsiConsole console;

    /// <summary>Colour and the window's width are used only when <paramref name="output"/> is standard output on a terminal.</summary>
    public Terminal(TextWriter? output = null)
    {
        output ??= Console.Out;
        var redirected = output != Console.Out || Console.IsOutputRedirected;
        console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(output),
            Ansi = redirected ? AnsiSupport.No : AnsiSupport.Detect,
            ColorSystem = redirected ? ColorSystemSupport.NoColors : ColorSystemSupport.Detect,

            // Otherwise a CI system's variables turn colour back on.
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });
        if (redirected || console.Profile.Width <= 0)
        {
            console.Profile.Width = RedirectedWidth;
        }
    }

    /// <summary>Shows each control or invisible character as its code, such as <c>\u001b</c>.</summary>
    public static string Safe(string text) => string.Concat(text.Select(each => char.GetUnicodeCategory(each)
        is UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator
        ? $"\\u{(int)each:x4}"
        : each.ToString()));

    /// <summary>A bold line with an empty one above it.</summary>
    public void Heading(string text)
    {
        Line();
        Paragraph(text, new Style(decoration: Decoration.Bold));
    }

    /// <summary>Wraps between words, keeping the text's own indent.</summary>
    public void Line(string text = "") => Paragraph(text, Style.Plain);

    public void Warning(string text) => Paragraph($"Warning: {text}", new Style(Color.Yellow));

    /// <summary>Cells are text, dates, numbers, <see cref="Money"/> or null. A column with a figure in it is right-aligned.</summary>
    public void Table(IReadOnlyList<string> headings, IEnumerable<IReadOnlyList<object?>> rows)
    {
        var values = rows.ToList();
        var right = headings.Select((_, column) => values.Any(row => row[column] is Money or int or long or decimal)).ToArray();
        Columns([[.. headings.Select(Safe)], .. values.Select(row => row.Select(Show).ToArray())], right, headed: true);
    }

    public void Workings(IEnumerable<Working> workings) => Columns(
        [.. workings.Select(working => new[] { Safe(working.Step), Show((object?)working.Amount ?? working.Value) })],
        right: [false, true],
        headed: false);

    private static string Show(object? cell) => cell switch
    {
        Money amount => amount.Display(),
        DateOnly day => day.Iso(),
        DateTimeOffset instant => NewYork.Display(instant),
        IEnumerable<TenorFigure> curve => string.Join(' ', curve),
        IEnumerable<string> ids => Safe(string.Join("; ", ids)),
        _ => Safe(Convert.ToString(cell, CultureInfo.InvariantCulture) ?? ""),
    };

    // A word is never broken, so neither is an amount or an id.
    private static List<string> Wrap(string text, int width)
    {
        List<string> lines = [];
        while (text.Length > width && Math.Max(text.LastIndexOf(' ', width), 0) is var last
            && (last > 0 ? last : text.IndexOf(' ', width)) is > 0 and var space)
        {
            lines.Add(text[..space]);
            text = text[(space + 1)..];
        }

        return [.. lines, text];
    }

    private void Paragraph(string text, Style style)
    {
        var indent = new string(' ', text.Length - text.TrimStart(' ').Length);
        Wrap(Safe(text.TrimStart(' ')), Math.Max(console.Profile.Width - indent.Length, NarrowestText))
            .ForEach(line => Print(indent + line, style));
    }

    // Spectre's tables fit a narrow window by breaking figures across lines. Here only text gives way, the widest first.
    private void Columns(List<string[]> rows, bool[] right, bool headed)
    {
        var widths = right.Select((_, column) => rows.Select(row => row[column].GetCellWidth()).DefaultIfEmpty().Max()).ToArray();
        var least = right.Select((isFigure, column) => isFigure
            ? widths[column]
            : rows.SelectMany(row => row[column].Split(' ')).Select(word => word.Length).Append(NarrowestText).Max()).ToArray();
        while (widths.Sum() + (Gap * widths.Length) > console.Profile.Width
            && widths.Index().Where(each => each.Item > least[each.Index]).ToList() is [_, ..] roomy)
        {
            widths[roomy.MaxBy(each => each.Item).Index]--;
        }

        foreach (var (index, row) in rows.Index())
        {
            var cells = row.Select((cell, column) => Wrap(cell, widths[column])).ToList();
            for (var line = 0; line < cells.Max(cell => cell.Count); line++)
            {
                var parts = cells.Select((cell, column) => Pad(cell.ElementAtOrDefault(line) ?? "", widths[column], right[column]));
                Print(string.Concat(parts).TrimEnd(), headed && index == 0 ? new Style(decoration: Decoration.Dim) : Style.Plain);
            }
        }
    }

    private static string Pad(string text, int width, bool right)
    {
        var room = new string(' ', Math.Max(width - text.GetCellWidth(), 0));
        return new string(' ', Gap) + (right ? room + text : text + room);
    }

    private void Print(string line, Style style) => console.Write(new UnbrokenLine(line, style));

    private sealed class UnbrokenLine(string text, Style style) : Renderable
    {
        protected override IEnumerable<Segment> Render(RenderOptions options, int maxWidth) =>
            [new(text, style), Segment.LineBreak];
    }
}
