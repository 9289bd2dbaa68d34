using Backstop.Contracts;
using Backstop.Tests.Support;

namespace Backstop.Tests.Unit.Output;

public sealed class MarginTextTests : TextAndJsonTest
{
    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task Margin_prints_the_rows_of_its_JSON_and_each_row_adds_up_to_what_is_required(int seed)
    {
        var tables = new MadeUpTables(seed);

        var (text, notices) = await RunBoth(
        [
            "margin", .. Files(tables, "securities", "trades", "yields", "accounts"), "--model", seed % 2 == 0 ? "scaled" : "historical",
            "--add", Write("more.csv", tables.Trades("N", 3)), "--reports", "--explain", "M1",
        ]);

        var margins = notices.OfType<MarginCalculated>().ToList();
        AssertOnly(
            notices,
            typeof(MarginCalculated),
            typeof(MarginNotCalculated),
            typeof(MarginImpactCalculated),
            typeof(OpenCommitmentReport),
            typeof(UnmatchedMarginReport));
        AssertMargins(text, margins, accounts: tables.Members.Count + 1);
        text.AssertTable(
            "With the added trades",
            notices.OfType<MarginImpactCalculated>()
                .Select(added => new object?[] { added.Account, added.Before, added.After, added.Change }),
            total: "All");
        Assert.All(margins.Where(margin => margin.Account == "M1"), margin => text.AssertShows(margin.Workings!));
        Assert.NotEmpty(notices.OfType<OpenCommitmentReport>());
        Assert.All(notices.OfType<OpenCommitmentReport>(), report => AssertReport(text, "Open Commitment", report.Account, report.Lines));
        Assert.All(notices.OfType<UnmatchedMarginReport>(), report => AssertReport(text, "Unmatched Margin", report.Account, report.Lines));
        AssertWarns(text, margins.SelectMany(margin => margin.Warnings));
        AssertNamesThoseWithNoFigure(text, notices, seed);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task A_back_test_prints_the_years_of_its_JSON_and_they_add_up_to_the_whole(int seed)
    {
        static object?[] Row(object span, BacktestCoverage alone, BacktestCoverage with) =>
        [
            span, alone.Days, alone.Exceptions, $"{alone.Percent:0.00}", alone.AverageMargin,
            with.Exceptions, $"{with.Percent:0.00}", with.AverageMargin,
        ];

        var (text, notices) =
            await RunBoth(["backtest", .. Files(new(seed), "securities", "trades", "yields"), "--chart", Write("chart.svg", "")]);

        AssertOnly(notices, typeof(BacktestCompleted), typeof(MarginNotCalculated));
        Assert.NotEmpty(notices.OfType<BacktestCompleted>());
        Assert.All(notices.OfType<BacktestCompleted>(), result =>
        {
            text.Table($"{result.Account}, {result.From.Iso()} to {result.To.Iso()}").AssertRows(
            [
                .. result.Years.Select(year => Row(year.Year, year.VarAlone, year.WithCoverageComponent)),
                Row("All", result.VarAlone, result.WithCoverageComponent),
            ]);
            Assert.Equal(result.VarAlone.Days, result.Years.Sum(year => year.VarAlone.Days));
            Assert.Equal(result.VarAlone.Exceptions, result.Years.Sum(year => year.VarAlone.Exceptions));
            Assert.Equal(result.WithCoverageComponent.Exceptions, result.Years.Sum(year => year.WithCoverageComponent.Exceptions));
            text.AssertSays($"VaR alone: {result.VarAlone.Kupiec:0.00},");
            text.AssertSays($"With CC: {result.WithCoverageComponent.Kupiec:0.00},");
            AssertWarns(text, result.Warnings);
        });
        AssertNamesThoseWithNoFigure(text, notices, seed);
    }

    private static void AssertMargins(Printed text, List<MarginCalculated> margins, int accounts)
    {
        var some = margins.Count < accounts ? $"only {margins.Count} of " : "";
        text.AssertSays($"is {PrintedTable.Cell(margins.Sum(margin => margin.Required))} for {some}{accounts} accounts");
        var table = text.Table("MBSD margin as of").WithoutTotal("All");
        table.AssertRows(margins.Select(margin => new object?[]
        {
            margin.Account, margin.ValueAtRisk, margin.MarkToMarket, margin.CashObligation, margin.EndOfDayCharge, margin.MinimumCharge,
            margin.SpecialCharge, margin.Required,
        }));
        Assert.All(table.Rows, row =>
        {
            Money Under(string column) => table.AmountAt(row[0], column);
            Assert.Equal(Under("End of Day Charge"), Under(table.Headings[1]) - Under("Mark-to-market") + Under("Cash owed"));
            Assert.Equal(Under("Required"), Money.Max(Under("End of Day Charge"), Under("Minimum Charge")) + Under("Special"));
        });
    }

    private static void AssertReport(Printed text, string name, string account, IReadOnlyList<CommitmentLine> lines)
    {
        Assert.Equal(lines.Count == 0 ? 1 : 0, text.CountOf($"The {name} Report for {account} is empty."));
        text.AssertTable(
            $"{name} Report for {account}",
            lines.Select(line => new object?[]
            {
                line.Trade, line.Account, line.Security, line.Type, line.Par, line.Price, line.MarketPrice, line.Profit, line.Mark,
            }),
            total: lines.All(line => line.Profit is not null) ? "All" : null);
    }

    private static void AssertNamesThoseWithNoFigure(Printed text, List<Notice> notices, int seed)
    {
        Assert.Equal(seed % 3 == 0, notices.OfType<MarginNotCalculated>().Any());
        Assert.All(
            notices.OfType<MarginNotCalculated>(),
            failed => text.AssertSays($"{failed.Account} has no margin figure for {failed.AsOf.Iso()}. {failed.Detail}"));
    }
}
