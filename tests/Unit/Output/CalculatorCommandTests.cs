using System.CommandLine;
using System.Text.Json.Nodes;
using Backstop.Cli;
using Backstop.Cli.Commands;

namespace Backstop.Tests.Unit.Output;

public sealed class CalculatorCommandTests : IDisposable
{
    private const string Members = "division,member,kind,tier,joined\n"
        + "GSD,A,Dealer,1,2020-01-02\nGSD,B,Bank,1,2020-01-02\nMBSD,C,Bank,1,2020-01-02\n";
    private const string Needs = "date,member,receive,deliver,funds_only\n2026-06-30,A,100000000000,1,0\n2026-06-30,B,16000000000,1,0\n";

    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_same_inputs_give_the_same_notices_issued_at_the_close()
    {
        var output = Cclf(Needs, "--json");

        var notices = output.TrimEnd().Split('\n').Select(line => JsonNode.Parse(line)!).ToList();
        Assert.Equal(["CclfSized", "CclfAmountSet", "CclfAmountSet"], notices.Select(notice => (string?)notice["type"]));
        Assert.Distinct(notices.Select(notice => (Guid)notice["id"]!));
        Assert.All(notices, notice => Assert.Equal(
            new DateTimeOffset(2026, 6, 30, 21, 0, 0, TimeSpan.Zero), (DateTimeOffset)notice["issuedAt"]!));
        Assert.Equal(output, Cclf(Needs, "--json"));
    }

    [Theory]
    [InlineData("--explain B", "Liquidity Need on 2026-06-30, reaching tier 1")]
    [InlineData("--liquidity-percentage 22.5", "is $122,500,000,000.00")]
    [InlineData("--parameter cclf.minimum-buffer=30000000000", "is $130,000,000,000.00")]
    [InlineData("--tier-counting within", "$52,500,000,000.00")]
    public void Options_change_what_people_see(string options, string expected)
    {
        Assert.Contains(expected, Cclf(Needs, options.Split(' ')));
        Assert.DoesNotContain(expected, Cclf(Needs));
    }

    [Theory]
    [InlineData("--liquidity-percentage 2,5", "is not a number")]
    [InlineData("--parameter cclf.receive-scaling-factor=70", "sum to 100")]
    [InlineData("--parameter cclf.tier-width", "NAME=VALUE")]
    [InlineData("--explain C", "not a Netting Member")]
    public void A_bad_option_is_bad_input(string options, string why)
    {
        var error = Assert.Throws<ToolException>(() => Cclf(Needs, options.Split(' ')));

        Assert.Equal(ExitCode.BadInput, error.Code);
        Assert.Contains(why, error.Message);
    }

    [Fact]
    public void A_member_of_another_Division_is_unknown_and_its_line_is_named() => Assert.Contains(
        "needs.csv:4: column member: C is not a member of GSD",
        Assert.Throws<ToolException>(() => Cclf(Needs + "2026-06-30,C,1,1,0\n")).Message);

    [Fact]
    public void Read_shows_a_file_as_it_was_understood()
    {
        var file = scratch.Write("needs.csv", "Date;Member;Receive;Deliver;Funds Only\n30.06.2026;007;1.000,5;0;(2)\n");

        Assert.Matches(@"2026-06-30 +007 +\$1,000\.50 +\$0\.00 +-\$2\.00", Run("read", "liquidity-needs", file));
        Assert.Equal("-2.00", (string?)JsonNode.Parse(Run("read", "liquidity-needs", file, "--json"))!["fundsOnly"]);
        Assert.Contains("Choose one of members", Assert.Throws<ToolException>(() => Run("read", "needs", file)).Message);
    }

    private static string Run(params string[] arguments)
    {
        using var output = new StringWriter();
        var configuration = new InvocationConfiguration { Output = output, EnableDefaultExceptionHandler = false };
        Assert.Equal(ExitCode.Ran, new RootCommand { CclfCommand.Create(), ReadCommand.Create() }.Parse(arguments).Invoke(configuration));
        return output.ToString();
    }

    private string Cclf(string needs, params string[] options) => Run(
    [
        "cclf", "--as-of", "2026-06-30",
        "--members", scratch.Write("members.csv", Members),
        "--liquidity-needs", scratch.Write("needs.csv", needs),
        .. options,
    ]);
}
