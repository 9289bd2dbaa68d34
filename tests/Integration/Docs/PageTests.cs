namespace Backstop.Tests.Integration.Docs;

/// <summary>Follows the README and each page under docs. A class's tests run one after another, so each book has its own.</summary>
public abstract class PageTests(TestServers servers)
{
    /// <summary>These start from an empty book. Any other page that needs one gets the demo's.</summary>
    private static readonly string[] FromEmpty =
        ["docs/operator/clearing-fund.md", "docs/integrator/messaging.md", "docs/operator/margin.md", "docs/operator/operations.md"];

    private ServerAddresses Servers => servers.Addresses;

    private static bool Has(Page page, Func<Check, bool> kind) =>
        page.Commands.Any(command => Checks.For(command.Text) is { } check && kind(check));

    private async Task Follow(IEnumerable<Page> pages, RunningBook? book)
    {
        List<string> problems = [];
        foreach (var page in pages.OrderBy(page => Has(page, check => check.Writes)))
        {
            using var reader = new Reader(Servers, book);
            problems.AddRange(await reader.Follow(page));
        }

        Assert.True(problems.Count == 0, string.Join("\n\n", problems));
    }

    public sealed class WithNoBook(TestServers servers) : PageTests(servers)
    {
        public static TheoryData<string> Pages =>
            [.. Page.All.Where(page => page.Commands.Any() && !Has(page, check => check.NeedsBook)).Select(page => page.Name)];

        [Theory(Explicit = true)]
        [MemberData(nameof(Pages))]
        public Task The_pages_commands_print_what_it_says(string name) => Follow(Page.All.Where(page => page.Name == name), book: null);

        /// <summary>The whole README needs a running book, and is a long test.</summary>
        [Fact]
        public Task The_READMEs_calculators_print_what_it_says()
        {
            var part = File.ReadAllText(Checkout.Path("README.md")).Split("The calculators need no servers.")[1].Split("\n## ")[0];
            Assert.Contains("Who pays what", part, StringComparison.Ordinal);
            return Follow([new("README.md", part)], book: null);
        }

        [Fact]
        public async Task A_wrong_figure_a_failure_and_a_command_with_no_check_are_each_reported_with_their_line()
        {
            using var reader = new Reader(Servers, book: null);
            var page = new Page("new.md", """
                ```sh
                ./backstop read members \
                  examples/filing/members.csv    # don't run this: # it's a comment
                ```

                ```
                members: 1
                ```

                ```sh
                ./backstop read members missing.csv
                ./backstop novelty
                ```
                """);

            Assert.Collection(
                await reader.Follow(page),
                problem => Assert.Matches("^new.md:2: the page shows:\nmembers: 1\n\nbut the commands printed:\nmembers: 10 rows", problem),
                problem => Assert.Matches("^new.md:11: .*\nIt exited with 2, not 0.", problem),
                problem => Assert.Matches("^new.md:12: ./backstop novelty\nNo check", problem));
            Assert.Throws<InvalidDataException>(() => new Page("new.md", "```bash\n./backstop demo\n```"));
        }
    }

    public sealed class OnTheDemoBook(TestServers servers) : PageTests(servers)
    {
        [Fact(Explicit = true)]
        public async Task The_pages_commands_print_what_they_say()
        {
            await using var book = new RunningBook(demoOn: Servers);
            await Follow(Page.All.Where(page => Has(page, check => check.NeedsBook) && !FromEmpty.Contains(page.Name)), book);
        }
    }

    public sealed class OnAnEmptyBook(TestServers servers) : PageTests(servers)
    {
        [Fact(Explicit = true)]
        public async Task The_pages_commands_print_what_they_say()
        {
            await using var book = new RunningBook(demoOn: null);
            await Follow(Page.All.Where(page => Has(page, check => check.NeedsBook) && FromEmpty.Contains(page.Name)), book);
        }
    }
}
