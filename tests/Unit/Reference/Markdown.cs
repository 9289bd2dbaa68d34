namespace Backstop.Tests.Unit.Reference;

/// <summary>The blocks of a generated page. An empty block is left out.</summary>
internal static class Markdown
{
    public static string Page(string title, params IEnumerable<string?> blocks) =>
        $"<!-- Generated from the code by scripts/regenerate. Do not edit it. -->\n\n{Section(1, title, blocks)}\n";

    public static string Section(int level, string title, params IEnumerable<string?> blocks) =>
        string.Join("\n\n", blocks.Prepend($"{new string('#', level)} {title}").Where(block => !string.IsNullOrEmpty(block)));

    public static string? Table(string[] heads, IEnumerable<string?[]> rows) => rows.Any()
        ? string.Join('\n', [Row(heads), Row(heads.Select(_ => "---")), .. rows.Select(Row)])
        : null;

    public static string Link(string heading, string page = "") => $"[`{heading}`]({page}#{heading.ToLowerInvariant().Replace(' ', '-')})";

    public static string Sentences(params IEnumerable<string?> parts) => string.Join(' ', parts.OfType<string>());

    private static string Row(IEnumerable<string?> cells) =>
        $"| {string.Join(" | ", cells.Select(cell => cell?.Replace("|", @"\|", StringComparison.Ordinal)))} |";
}
