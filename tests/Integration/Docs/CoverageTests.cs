using System.Text.RegularExpressions;

namespace Backstop.Tests.Integration.Docs;

/// <summary>What the pages give that <see cref="PageTests"/> cannot type into a shell.</summary>
public sealed partial class CoverageTests(TestServers servers) : SharedBookTest(servers)
{
    private static IEnumerable<string> Commands => Page.All.SelectMany(page => page.Commands).Select(command => command.Text);

    [Fact]
    public void Every_check_is_used_and_every_test_that_stands_in_for_a_command_exists()
    {
        var files = Directory.GetFiles(Checkout.Path("tests"), "*Tests.cs", SearchOption.AllDirectories);
        var tests = string.Concat(files.Select(File.ReadAllText));

        Assert.Empty(Checks.All.Except(Commands.Concat(Page.All.SelectMany(page => page.Mentions)).Select(Checks.For)));
        Assert.All(Checks.All.Select(check => check.CoveredBy).OfType<string>(), name => Assert.Contains($" Task {name}", tests));
        Assert.All(Checks.All, check => Assert.True(check.NotRun is not null || check.Says.Length > 0, check.Command));
    }

    [Fact]
    public async Task The_tools_help_has_each_command_and_option_that_is_named_in_a_sentence_or_not_run()
    {
        var named = Commands.Where(command => Checks.For(command)?.NotRun is not null).Concat(Page.All.SelectMany(page => page.Mentions))
            .Select(command => Invocation().Match(command)).Where(match => match.Success).ToList();

        Assert.NotEmpty(named);
        await Assert.AllAsync(named, async command =>
        {
            using var help = new StringWriter();
            var verb = command.Groups["verb"].Value;
            await Cli.Tool.RunAsync([verb, "--help"], help, help, Cancel);
            Assert.Matches($@"Usage:\s+\S+ {verb}\b", help.ToString());
            Assert.All(command.Groups["word"].Captures, word => Assert.Matches($@"(?<![\w-]){word}(?![\w-])", help.ToString()));
        });
    }

    [Fact]
    public async Task Each_query_runs_in_a_services_database_and_finds_nothing_wrong_with_a_sound_book()
    {
        var queries = Page.All.SelectMany(page => page.Queries).ToList();

        Assert.NotEmpty(queries);
        await Assert.AllAsync(queries, async sql => Assert.Empty(await InDatabase(ServiceName.Membership, db => db.Query<long>(sql))));
    }

    // Its subcommands, and then its options without their values.
    [GeneratedRegex(@"(^|/)backstop (?<verb>[a-z][a-z-]*)( (?<word>[a-z][a-z-]*)(?= |$))*( (?<word>--[a-z-]+)| \S+)*")]
    private static partial Regex Invocation();
}
