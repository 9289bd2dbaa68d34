using System.Text.Json.Nodes;
using System.Xml.Linq;
using Backstop.Cli;
using Backstop.Tests.Support;

namespace Backstop.Tests.Unit.Margin;

public sealed class MarginCommandTests : IDisposable
{
    private const string Header = "trade,buyer,seller,security,par,price,broker,type,strike,expiry,trade_date\n";
    private const string OneTrade = Header + "T1,A,B,X,100000000,100,,,,,\n";

    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task Added_trades_show_the_change_for_each_account_that_they_touch()
    {
        var more = scratch.Write("more.csv", Header + "T2,C,A,X,40000000,100,,,,,\n");

        var notices = await Notices("margin", OneTrade, "--add", more);

        Assert.Equal(["A 500000.00", "B 500000.00"], Fields(notices, "MarginCalculated", "account", "required"));
        Assert.Equal(
            ["A 300000.00 -200000.00", "C 200000.00 200000.00"], Fields(notices, "MarginImpactCalculated", "account", "after", "change"));
    }

    [Fact]
    public async Task An_expired_option_and_a_trade_dated_later_hold_nothing_and_an_unpriced_one_stops_its_accounts()
    {
        var notices = await Notices(
            "margin", Header + "T1,A,B,GONE,900000000,,,call,90,2026-06-29,\nT2,A,B,X,900000000,99,,,,,2026-07-01\nT3,B,C,NEW,1,99,,,,,\n");

        Assert.Equal(["A 100000.00"], Fields(notices, "MarginCalculated", "account", "required"));
        Assert.Equal(["B MissingMarketData", "C MissingMarketData"], Fields(notices, "MarginNotCalculated", "account", "reason"));
    }

    [Theory]
    [InlineData("A,M,Dealer,\n", "trades.csv:2: column seller: \"B\" is not in the accounts table")]
    [InlineData("A,M,Dealer,\nB,N,Broker,\n", "\"B\" is a Broker account")]
    [InlineData("A,M,Dealer,S\nB,N,Dealer,S\n", "accounts.csv: S joins M's A with N's B")]
    public async Task Trades_and_accounts_that_do_not_fit_are_bad_input(string accounts, string problem)
    {
        var run = await Run("margin", OneTrade, "--accounts", scratch.Write("accounts.csv", "account,member,kind,aggregate\n" + accounts));

        Assert.Equal((ExitCode.BadInput, ""), (run.Code, run.Output));
        Assert.Contains(problem, run.Error);
    }

    [Fact]
    public async Task A_back_test_reports_by_year_and_writes_a_chart_in_which_an_id_stays_text()
    {
        var chart = scratch.PathOf("chart.svg");

        var notices = await Notices("backtest", OneTrade.Replace(",A,", ",<b>&,"), "--chart", chart, "--account", "<b>&");

        Assert.Equal(["<b>& 2026-06-25"], Fields(notices, "BacktestCompleted", "account", "to"));
        Assert.Equal((2026, 25), ((int)notices[0]["years"]![0]!["year"]!, (int)notices[0]["withCoverageComponent"]!["days"]!));
        Assert.Contains(XDocument.Load(chart).Descendants(), element => element.Value.StartsWith("<b>&: margin", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("--from", "2020-01-02", "at least 250 are needed")]
    [InlineData("--from", "2026-06-26", "No day in that span")]
    [InlineData("--account", "Z", "Z is not an account")]
    [InlineData("--chart", "/", "--chart /:")]
    public async Task A_back_test_that_cannot_be_done_says_why(string option, string value, string problem)
    {
        var run = await Run("backtest", OneTrade, option, value);

        Assert.Equal(ExitCode.BadInput, run.Code);
        Assert.Contains(problem, run.Error);
    }

    [Fact]
    public async Task The_shipped_example_gives_the_figures_that_the_docs_show()
    {
        using var output = new StringWriter();
        string[] tables = ["securities", "trades", "yields", "accounts"];

        await Tool.RunAsync(
            [
                "margin",
                "--as-of",
                "2026-06-30",
                .. tables.SelectMany(table => new[] { $"--{table}", Checkout.Path("examples", "margin", $"{table}.csv") }),
            ],
            output,
            output,
            TestContext.Current.CancellationToken);

        var page = File.ReadAllText(Checkout.Path("docs", "operator", "margin.md"));
        Assert.Contains(string.Join('\n', output.ToString().Trim().Split('\n')[..6]), page);
    }

    [Fact]
    public async Task A_day_before_the_first_trade_says_why_it_has_no_figure()
    {
        var run = await Run("margin", "trade,buyer,seller,security,par,price,trade_date\nT,A,B,X,100,99,2026-07-01\n");

        Assert.StartsWith("No account has an open trade, so none has an MBSD margin figure", run.Output.Trim());
        Assert.DoesNotContain("--explain", run.Output);
    }

    [Fact]
    public async Task Of_several_bad_files_the_securities_are_reported_first_and_the_trades_last()
    {
        async Task<string> Error(string securities, string yields)
        {
            using var error = new StringWriter();
            string[] arguments =
                ["margin", "--as-of", "2026-06-30", "--securities", securities, "--yields", yields, "--trades", "no-trades"];
            Assert.Equal(ExitCode.BadInput, await Tool.RunAsync(arguments, TextWriter.Null, error, TestContext.Current.CancellationToken));
            return error.ToString();
        }

        Assert.StartsWith("no-securities: there is no such file", await Error("no-securities", "no-yields"));
        Assert.StartsWith(
            "no-yields: there", await Error(scratch.Write("s.csv", "security,price,convexity,krd_10y\nX,1,0,5\n"), "no-yields"));
    }

    private static IEnumerable<string> Fields(List<JsonNode> notices, string type, params string[] fields) =>
        notices.Where(notice => (string?)notice["type"] == type).Select(notice => string.Join(' ', fields.Select(field => notice[field])));

    private async Task<List<JsonNode>> Notices(string command, string trades, params string[] options)
    {
        var run = await Run(command, trades, [.. options, "--json"]);
        Assert.True(run.Code == ExitCode.Ran, run.Error);
        return [.. run.Output.TrimEnd().Split('\n').Select(line => JsonNode.Parse(line)!)];
    }

    private async Task<(int Code, string Output, string Error)> Run(string command, string trades, params string[] options)
    {
        using StringWriter output = new(), error = new();
        var yields = string.Concat(MarginMarket.History(Given.AsOf).Rows.Select(row => $"{row.Date.Iso()},{row.Percents[0].Value}\n"));
        string[] arguments =
        [
            command, "--as-of", "2026-06-30",
            "--securities", scratch.Write("securities.csv", "security,price,convexity,krd_10y\nX,100,0,5\n"),
            "--yields", scratch.Write("yields.csv", "Date,10 Yr\n" + yields),
            "--trades", scratch.Write("trades.csv", trades),
            .. options,
        ];
        return (await Tool.RunAsync(arguments, output, error, TestContext.Current.CancellationToken), output.ToString(), error.ToString());
    }
}
