using System.Text.RegularExpressions;
using Backstop.Contracts;
using Backstop.Tests.Support;

namespace Backstop.Tests.Unit.Layout;

public sealed partial class DocsTests
{
    private static readonly string Docs = string.Concat(Directory.GetFiles(Checkout.Path("docs"), "*.md").Select(File.ReadAllText));

    [Fact]
    public void The_docs_name_every_command_notice_and_parameter()
    {
        var names = Wire.TypesOf<Command>().Concat(Wire.TypesOf<Notice>()).Select(Wire.NameOf);

        AssertNone(
            names.Concat(Parameters.All.Select(each => each.Name)).Where(name => !Docs.Contains($"`{name}`", StringComparison.Ordinal)));
    }

    [Fact]
    public void Every_test_that_the_docs_name_exists()
    {
        var tests = string.Concat(Directory.GetFiles(Checkout.Path("tests"), "*.cs", SearchOption.AllDirectories).Select(File.ReadAllText));
        var named = TestName().Matches(Docs).Select(match => match.Groups["name"].Value).ToList();

        Assert.NotEmpty(named);
        AssertNone(named.Where(name => !tests.Contains($" {name}", StringComparison.Ordinal)));
    }

    private static void AssertNone(IEnumerable<string> missing) => Assert.True(!missing.Any(), $"Missing: {string.Join(' ', missing)}");

    // The beginning of a test's name, such as `A_round_is_full…`.
    [GeneratedRegex("`(?<name>[A-Z][A-Za-z]*(_[A-Za-z0-9]*[a-z][A-Za-z0-9]*|_[A-Z0-9]+)+)…`")]
    private static partial Regex TestName();
}
