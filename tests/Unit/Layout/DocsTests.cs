using System.Text.RegularExpressions;
using Backstop.Tests.Support;

namespace Backstop.Tests.Unit.Layout;

public sealed partial class DocsTests
{
    private const int MostWrittenWords = 18_000;

    private static readonly Dictionary<string, string> Pages = Directory
        .GetFiles(Checkout.Path("docs"), "*.md", SearchOption.AllDirectories).Append(Checkout.Path("README.md"))
        .ToDictionary(Path.GetFullPath, File.ReadAllText);

    [Fact]
    public void Every_test_that_the_docs_name_exists()
    {
        var tests = string.Concat(Directory.GetFiles(Checkout.Path("tests"), "*.cs", SearchOption.AllDirectories).Select(File.ReadAllText));
        var named = Pages.Values.SelectMany(page => TestName().Matches(page)).Select(match => match.Groups["name"].Value).ToList();

        Assert.NotEmpty(named);
        AssertNone(named.Where(name => !tests.Contains($" {name}", StringComparison.Ordinal)));
    }

    [Fact]
    public void The_code_that_the_docs_quote_is_in_the_source()
    {
        string[] folders = [Checkout.Path("contracts"), Checkout.Path("services")];
        var files = folders.SelectMany(folder => Directory.GetFiles(folder, "*.cs", SearchOption.AllDirectories));
        var source = string.Concat(files.Select(File.ReadAllText));
        var quoted = Pages.Values.SelectMany(page => CSharp().Matches(page)).Select(block => block.Groups["code"].Value).ToList();

        Assert.NotEmpty(quoted);
        AssertNone(quoted.Where(code => !source.Contains(code, StringComparison.Ordinal)));
    }

    [Fact]
    public void Every_link_leads_to_a_file_and_a_heading_that_exist() => AssertNone(
        from link in Links()
        where !Path.Exists(link.File) || (link.Anchor.Length > 0 && !AnchorsIn(Pages[link.File]).Contains(link.Anchor))
        select link.Written);

    [Fact]
    public void The_README_links_to_every_page() => AssertNone(
        Pages.Keys.Where(page => !IsReadme(page)).Except(Links().Where(link => IsReadme(link.From)).Select(link => link.File)));

    [Fact]
    public void The_written_pages_stay_short()
    {
        var written = Pages.Where(page => Path.GetFileName(Path.GetDirectoryName(page.Key)) != "reference");
        var words = written.Sum(page => page.Value.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Length);

        Assert.True(words <= MostWrittenWords, $"They have {words:N0} words. Say each thing once, and leave lists to docs/reference.");
    }

    private static bool IsReadme(string page) => Path.GetFileName(page) == "README.md";

    private static IEnumerable<(string From, string File, string Anchor, string Written)> Links() =>
        from page in Pages
        from link in Link().Matches(page.Value)
        let path = link.Groups["path"].Value
        let file = path.Length == 0 ? page.Key : Path.GetFullPath(path, Path.GetDirectoryName(page.Key)!)
        select (page.Key, file, link.Groups["anchor"].Value, $"{Path.GetRelativePath(Checkout.Root, page.Key)}: {link.Value}");

    /// <summary>As GitHub makes them.</summary>
    private static IEnumerable<string> AnchorsIn(string page) => Heading().Matches(page)
        .Select(heading => Punctuation().Replace(heading.Groups["title"].Value, "").ToLowerInvariant().Replace(' ', '-'));

    private static void AssertNone(IEnumerable<string> missing) => Assert.True(!missing.Any(), $"Missing:\n{string.Join('\n', missing)}");

    // The beginning of a test's name, such as `A_round_is_full…`.
    [GeneratedRegex("`(?<name>[A-Z][A-Za-z]*(_[A-Za-z0-9]*[a-z][A-Za-z0-9]*|_[A-Z0-9]+)+)…`")]
    private static partial Regex TestName();

    [GeneratedRegex("```csharp\n(?<code>.*?)\n```", RegexOptions.Singleline)]
    private static partial Regex CSharp();

    [GeneratedRegex(@"\]\((?!https?:)(?<path>[^)#\s]*)(#(?<anchor>[^)\s]+))?\)")]
    private static partial Regex Link();

    [GeneratedRegex("^#+ (?<title>.+)$", RegexOptions.Multiline)]
    private static partial Regex Heading();

    [GeneratedRegex(@"[^\w -]")]
    private static partial Regex Punctuation();
}
