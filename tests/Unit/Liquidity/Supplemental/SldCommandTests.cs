using Backstop.Cli;

namespace Backstop.Tests.Unit.Liquidity;

public sealed class SldCommandTests : IDisposable
{
    private const string Needs = "date,member,need\n2026-06-30,A,500\n2026-06-30,B,300\n2025-06-20,A,900\n";

    private const string Members =
        "division,member,kind,tier,joined\nNSCC,A,Dealer,1,2020-01-02\nNSCC,B,Bank,1,2020-01-02\nNSCC,C,Bank,1,2020-01-02\n";

    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("regular --explain B", "Peak exposure of B, on 2026-06-30")]
    [InlineData("regular --explain C", "C has no obligation")]
    [InlineData("special --regular-deposits 50", "come to $750.00")]
    [InlineData("special --regular-deposits 800", "No member has an obligation")]
    [InlineData("daily --qualifying-resources 100 --pro-rata-above 199.99", "come to $400.00")]
    public async Task People_see_the_totals_and_the_days_behind_them(string arguments, string expected)
    {
        var (code, text) = await Sld(arguments, Needs);

        Assert.Equal(ExitCode.Ran, code);
        Assert.Contains(expected, text);
    }

    [Theory]
    [InlineData("regular", "2026-06-29,Z,1\n", "needs.csv:5: column member: Z is not a member or a family in NSCC")]
    [InlineData("regular", "2026-06-30,A,1\n", "A on 2026-06-30 is already on line 2")]
    [InlineData("regular", "2026-06-29,A,-1\n", "is negative")]
    [InlineData("regular --explain Z", "", "Z is not a member of NSCC")]
    [InlineData("special --regular-deposits 1,5", "", "--regular-deposits: \"1,5\" is not an amount")]
    [
        InlineData(
            "special --regular-deposits 0 --parameter sld.special-months=6", "", "no needs on Special Activity Business Days in any June"),
    ]
    [InlineData("daily", "", "--qualifying-resources")]
    public async Task Bad_input_is_named(string arguments, string row, string cause)
    {
        var (code, text) = await Sld(arguments, Needs + row);

        Assert.Equal(ExitCode.BadInput, code);
        Assert.Contains(cause, text);
    }

    [Fact]
    public async Task A_total_row_is_not_taken_for_a_lender()
    {
        var (code, text) = await Sld($"regular --commitments {scratch.Write("lenders.csv", "lender,amount\nX,5\nTotal,5\n")}", Needs);

        Assert.Equal(ExitCode.BadInput, code);
        Assert.Contains("lenders.csv:3: column lender", text);
    }

    [Theory]
    [InlineData("2026-06-30", "Workings for B")]
    [InlineData("2026-07-01", "B has no obligation")]
    public async Task A_member_shares_its_familys_deposit_only_once_it_has_joined(string joined, string expected)
    {
        var (code, text) = await Sld(
            "regular --explain B",
            "date,member,need\n2026-06-30,F,500\n",
            $"division,member,kind,tier,joined,family\nNSCC,A,Dealer,1,2020-01-02,F\nNSCC,B,Bank,1,{joined},F\n");

        Assert.Equal(ExitCode.Ran, code);
        Assert.Contains("come to $400.00", text);
        Assert.Contains(expected, text);
    }

    [Fact]
    public async Task Rows_may_name_a_family_that_has_members_only_on_other_days()
    {
        var lenders = scratch.Write("lenders.csv", "lender,amount,party,from\nX,5,F,2026-08-03\n");

        var (code, text) = await Sld(
            $"regular --commitments {lenders}",
            "date,member,need\n2026-06-30,A,500\n2026-08-03,F,900\n",
            "division,member,kind,tier,joined,family\nNSCC,A,Dealer,1,2020-01-02,\nNSCC,A,Dealer,1,2026-08-03,F\n");

        Assert.Contains("come to $400.00", text);
        Assert.Equal(ExitCode.Ran, code);
    }

    private async Task<(int Code, string Text)> Sld(string arguments, string needs, string members = Members)
    {
        const string Resources = "date,required_deposits,regular_prefund,special_prefund,other_resources\n2020-01-02,100,0,0,0\n";
        string[] resources =
            arguments.StartsWith("daily", StringComparison.Ordinal) ? [] : ["--nscc-resources", scratch.Write("resources.csv", Resources)];
        using var text = new StringWriter();
        var code = await Tool.RunAsync(
            [
                "sld", .. arguments.Split(' '), "--as-of", "2026-06-30", .. resources,
                "--members", scratch.Write("members.csv", members), "--nscc-needs", scratch.Write("needs.csv", needs),
            ],
            text,
            text,
            TestContext.Current.CancellationToken);
        return (code, text.ToString());
    }
}
