using Backstop.Tests.Support;
using Backstop.Tests.Unit.Compatibility;

namespace Backstop.Tests.Unit.Reference;

public sealed class GeneratedFileTests
{
    private static readonly Dictionary<string, Func<string>> Generators = new()
    {
        ["contracts/asyncapi.yaml"] = AsyncApi.Generate,
        ["docs/reference/commands.md"] = MessagePages.Commands,
        ["docs/reference/notices.md"] = MessagePages.Notices,
        ["docs/reference/types.md"] = MessagePages.Types,
        ["docs/reference/refusals.md"] = RefusalPage.Generate,
        ["docs/reference/parameters.md"] = ParameterPage.Generate,
        ["docs/reference/tables.md"] = TablePage.Generate,
        ["docs/reference/tool.md"] = ToolPage.Generate,
    };

    public static TheoryData<string> Files => [.. Generators.Keys];

    [Theory]
    [MemberData(nameof(Files))]
    public void A_generated_file_says_what_the_code_does(string file)
    {
        var (path, current) = (Checkout.Path(file), Generators[file]());
        if (StoredFiles.AreBeingWritten)
        {
            File.WriteAllText(path, current);
        }

        Assert.True(File.ReadAllText(path) == current, $"{file} is stale. {StoredFiles.Advice}");
    }

    [Fact]
    public void Nothing_in_the_reference_is_written_by_hand() => Assert.All(
        Directory.GetFiles(Checkout.Path("docs", "reference")),
        file => Assert.Contains(Path.GetRelativePath(Checkout.Root, file), Generators.Keys));
}
