using System.Text.RegularExpressions;

namespace Backstop.Tests.Integration.Docs;

/// <summary>One command of a page's code block, on one line and without its comment.</summary>
internal sealed record PageCommand(string Place, string Text);

/// <summary>Commands, and the pieces of their output that the page shows.</summary>
internal sealed record CodeBlock(List<PageCommand> Commands, List<string> Quotes);

/// <summary>What a Markdown page tells its reader to type.</summary>
internal sealed partial class Page
{
    private static readonly string[] NotTyped = ["text", "mermaid", "yaml", "json", "csv", "csharp"];

    public Page(string name, string text)
    {
        Name = name;
        foreach (var fence in Fence().Matches(text).Cast<Match>())
        {
            var body = fence.Groups["body"];
            Add(fence.Groups["language"].Value, body.Value, firstLine: text.AsSpan(0, body.Index).Count('\n') + 1);
        }

        var prose = Fence().Replace(text, "");
        Mentions = [.. Mention().Matches(prose).Select(mention => Printed.OnOneLine(mention.Groups["command"].Value)).Distinct()];
    }

    public static IReadOnlyList<Page> All { get; } =
    [
        .. Directory.GetFiles(Checkout.Path("docs"), "*.md", SearchOption.AllDirectories).Order(StringComparer.Ordinal)
            .Prepend(Checkout.Path("README.md"))
            .Select(file => new Page(Path.GetRelativePath(Checkout.Root, file), File.ReadAllText(file))),
    ];

    public string Name { get; }

    public List<CodeBlock> Blocks { get; } = [];

    public List<string> Queries { get; } = [];

    /// <summary>The tool's commands that its sentences name.</summary>
    public List<string> Mentions { get; }

    public IEnumerable<PageCommand> Commands => Blocks.SelectMany(block => block.Commands);

    private void Add(string language, string body, int firstLine)
    {
        var place = $"{Name}:{firstLine}";
        switch (language)
        {
            case "sh":
                Blocks.Add(new([.. Split(body, firstLine)], []));
                break;
            case "python":
                // Debian's pika is installed for Debian's Python. The comment on a print is what it prints.
                var printed = string.Join('\n', PrintComment().Matches(body).Select(comment => comment.Groups["output"].Value));
                Blocks.Add(new([new(place, $"/usr/bin/python3 - <<'END'\n{body}END")], [printed]));
                break;
            case "sql":
                Queries.Add(body);
                break;
            case "" when Blocks.Count > 0:
                Blocks[^1].Quotes.Add(body);
                break;
            case var other when !NotTyped.Contains(other):
                throw new InvalidDataException(
                    $"{place}: mark this block sh, python or sql to have it run, or else one of {string.Join(", ", NotTyped)}. "
                    + "A block with no mark is the output of the commands above it.");
        }
    }

    private IEnumerable<PageCommand> Split(string body, int firstLine) =>
        from line in ShellLine().Matches(body)
        let text = Continuation().Replace(line.Groups["command"].Value, " ").Trim()
        where text.Length > 0
        select new PageCommand($"{Name}:{firstLine + body.AsSpan(0, line.Index).Count('\n')}", text);

    [GeneratedRegex(@"^ *(?<fence>```+|~~~+) *(?<language>\S*).*\n(?<body>(.*\n)*?) *\k<fence>", RegexOptions.Multiline)]
    private static partial Regex Fence();

    // A quotation may hold a # or a line's end.
    [GeneratedRegex("""(?<command>('[^']*'|"(\\.|[^"\\])*"|\\\n|(?<=\S)#|[^\n#])*)(#.*)?\n""")]
    private static partial Regex ShellLine();

    [GeneratedRegex(@" *\\\n *")]
    private static partial Regex Continuation();

    [GeneratedRegex(@"^print\(.*\) +# (?<output>.*)$", RegexOptions.Multiline)]
    private static partial Regex PrintComment();

    [GeneratedRegex(@"`(\./)?(?<command>backstop\s[^`]+)`")]
    private static partial Regex Mention();
}
