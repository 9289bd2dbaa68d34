using System.Globalization;

namespace Backstop.Tables;

/// <summary>Gathers what is wrong with a file, so that it can be mended in one go.</summary>
internal sealed class Problems(string file)
{
    private const int ShownCharacters = 70;

    private readonly List<string> found = [];

    /// <summary>A value as a message shows it: short, on one line, and with nothing in it that a terminal would obey.</summary>
    public static string Quote(string value) => '"'
        + string.Concat(value.Take(ShownCharacters).Select(each => IsInvisible(each) ? $"\\u{(int)each:x4}" : each.ToString()))
        + (value.Length > ShownCharacters ? "...\"" : "\"");

    public static bool IsInvisible(char character) => char.GetUnicodeCategory(character) is
        UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator;

    public void Add(int line, string problem)
    {
        if (found.Count == Limits.Problems)
        {
            throw Fatal($"reading stopped at line {line}, after {Limits.Problems} problems.");
        }

        found.Add($"{file}:{line}: {problem}");
    }

    /// <summary>A problem past which nothing can be read, with those found before it.</summary>
    public TableException Fatal(string problem, int? line = null) =>
        new([.. found, line is null ? $"{file}: {problem}" : $"{file}:{line}: {problem}"]);

    public void ThrowIfAny()
    {
        if (found.Count > 0)
        {
            throw new TableException([.. found]);
        }
    }
}
