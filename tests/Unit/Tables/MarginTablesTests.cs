using Backstop.Tests.Support;
using static Backstop.Tables.MarginTables;
using static Backstop.Tests.Unit.Tables.Reading;

namespace Backstop.Tests.Unit.Tables;

public sealed class MarginTablesTests
{
    private const string TradeHeader = "trade,buyer,seller,security,par,price,broker,type,strike,expiry,buyer_status\n";

    [Theory]
    [InlineData("Date,\"1 Mo\",\"10 Yr\"\n12/31/1999,5.1,6.45\n01/03/2000,,\n")]
    [InlineData("Date,1 Mo,10 Yr\n1/3/00,,\n12/31/99,5.1,6.45\n")]
    [InlineData("observation_date,DGS10,DFF,DGS1MO\n1999-12-31,6.45,3.99,5.1\n2000-01-03,,5.43,\n")]
    [InlineData("DATE,DGS1MO,DGS10\n1999-12-31,5.1,6.45\n2000-01-03,.,.\n")]
    [
        InlineData(
            "\"Unit:\",\"Percent\",\"Percent\"\r\n\"Time " +
            "Period\",\"RIFLGFCM01_N.B\",\"RIFLGFCY10_N.B\"\r\n1999-12-31,5.1,6.45\r\n2000-01-03,ND,ND\r\n"),
    ]
    [InlineData("Date;1 Month;10Y\n31.12.1999;5,1%;6,45 %\n03.01.2000;N/A;N/A\n")]
    public void Yields_read_the_same_from_each_publisher(string file) => Assert.Equal(
        ["1999-12-31 1m=5.1 10y=6.45", "2000-01-03 "],
        Yields.From(file).Rows.Select(row => $"{row.Date.Iso()} {string.Join(' ', row.Percents)}").Order());

    [Theory]
    [InlineData("h15_1962_2024-01.csv")]
    [InlineData("treasury_gov_1990_2022-03.csv")]
    [InlineData("treasury_gov_archive_1990_2024.csv")]
    public void The_publishers_own_files_agree_with_FREDs_on_every_yield_that_they_share(string file)
    {
        static Dictionary<(DateOnly, decimal), decimal> Cells(string file) => Yields.Read(PublicData.Path(file)).Rows
            .SelectMany(row => row.Percents.Select(each => ((row.Date, each.Months), each.Value))).ToDictionary();
        var fred = Cells("fred_all_tenors_1962_2026-08.csv");

        var shared = Cells(file).Where(cell => fred.ContainsKey(cell.Key)).ToList();

        Assert.True(shared.Count > 80_000);
        Assert.DoesNotContain(shared, cell => fred[cell.Key] != cell.Value);
    }

    [Theory]
    [
        InlineData(
            "Date,2 Yr,10 Yr\n2026-06-30,4.1,433\n",
            "t.csv:2: column 10 Yr: \"433\" is not a yield in percent. If the file is in basis points"),
    ]
    [InlineData("Date,2 Yr,10 Yr\n2026-06-30,0.041,0.0433\n", "in fractions, multiply by 100")]
    [InlineData("Date,2 Yr,10 Yr\n2026-06-30,2,0.19\n", "\"2026-06-30\" has 10y=0.19, which is too far below")]
    [InlineData("Date,10 Yr,30 Yr\n2026-06-30,0,4.5\n", "has 10y=0, which is too far below")]
    [InlineData("Date,10 Yr,DGS10\n2026-06-30,4,4\n", "a second column for 10y")]
    [InlineData("observation_date,DFF\n2026-06-30,4\n", "lacks a column for each tenor")]
    [InlineData("Date,10 Yr\n1/2/24,4\n", "Add --dates")]
    public void Yields_in_other_units_or_with_unclear_columns_are_refused(string file, string problem) =>
        Assert.Contains(problem, Problem(() => Yields.From(file)));

    [Theory]
    [InlineData("1.5 Month,10 Yr", "0.00,0.52")]
    [InlineData("5 Yr,30 Yr", "0.1,4")]
    [InlineData("10 Yr,30 Yr", "0.2,4")]
    [InlineData("10 Yr,30 Yr", "0.1,1.99")]
    public void Bills_at_zero_and_a_low_curve_are_not_taken_for_fractions(string tenors, string yields) =>
        Assert.Equal(2, Yields.From($"Date,{tenors}\n2020-08-04,{yields}\n").Rows[0].Percents.Count);

    [Fact]
    public void A_tiny_convexity_may_have_an_exponent() =>
        Assert.Equal(-0.000015m, Securities.From("security,price,convexity,krd.5y\nX,99,-1.5e-05,1\n").Rows[0].Convexity);

    [Fact]
    public void Each_krd_column_is_a_key_tenor_and_an_empty_one_leaves_the_security_without_analytics()
    {
        var rows = Securities
            .From("Prices;;;;\nSecurity;KRD 10Y;Price;krd_6m;Convexity\n007;1,945;99-16+;1.5e-05;(159,4)\nB;2;;;\n").Rows;

        Assert.Equal(("007", 99.515625m, -159.4m), (rows[0].Security, rows[0].Price!.Value, rows[0].Convexity!.Value));
        Assert.Equal("6m=0.000015 10y=1.945", string.Join(' ', rows[0].KeyRateDurations!));
        Assert.Equal(new() { Security = "B" }, rows[1]);
    }

    [Theory]
    [InlineData("krd_10y,krd_5", "1,1", "column \"krd_5\" is unknown")]
    [InlineData("krd_10y,KRD .5Y", "1,1", "column \"KRD .5Y\" is unknown")]
    [InlineData("krd_1y,krd_12m", "1,1", "a second column for 1y")]
    [InlineData("krd_10y", "450", "is not a duration in years")]
    public void A_duration_is_never_dropped_or_misread_in_silence(string columns, string cells, string problem) =>
        Assert.Contains(problem, Problem(() => Securities.From($"security,price,index,convexity,{columns}\nX,99,,0,{cells}\n")));

    [Theory]
    [InlineData("T,A,B,X,0,99,,,,,", "column par")]
    [InlineData("T,Zoe\u0308,B,X,5,99,,,,,", "an accent apart from its letter")]
    [InlineData("T,A,A,X,5,99,,,,,", "column seller")]
    [InlineData("T,A,B,X,5,99,A,,,,", "column broker")]
    [InlineData("T,A,B,X,5,,,,,,", "column price")]
    [InlineData("T,A,B,X,5,99500,,,,,", "not a price per 100")]
    [InlineData("T,A,B,X,5,99,,,99,,", "Write call or put")]
    [InlineData("T,A,B,X,5,,,put,,2026-07-01,", "column strike")]
    [InlineData("T,A,B,X,5,,,put,99,,", "column expiry")]
    [InlineData("T,A,B,X,5,99,,,,,DK", "Only a brokered trade")]
    public void A_trade_whose_terms_do_not_fit_is_refused(string row, string problem) =>
        Assert.Contains(problem, Problem(() => Trades.From(TradeHeader + row)));

    [Fact]
    public void Trades_without_dates_can_be_read_but_not_imported()
    {
        using var scratch = new ScratchFolder();

        var table = Trades.Load(scratch.Write("t.csv", TradeHeader + "T,A,B,X,5,99,,,,,"));

        Assert.Single(table.Rows);
        Assert.Equal(
            ["t.csv:2: column trade_date", "t.csv:2: column settlement_date"],
            Problems(() => table.Command).Select(problem => problem[..problem.LastIndexOf(':')]));
    }
}
