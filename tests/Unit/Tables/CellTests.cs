using System.Globalization;
using Backstop.Tables;
using CsCheck;
using static Backstop.Tests.Unit.Tables.Reading;

namespace Backstop.Tests.Unit.Tables;

public sealed class CellTests
{
    [Theory]
    [InlineData(',', "$1,234.50", "1234.50")]
    [InlineData(',', "(1,234.50)", "-1234.50")]
    [InlineData(',', "($1,234.50)", "-1234.50")]
    [InlineData(',', "$ (1,234.50)", "-1234.50")]
    [InlineData(',', "-$.5", "-0.50")]
    [InlineData(',', "\u221212", "-12.00")]
    [InlineData(',', "12-", "-12.00")]
    [InlineData(',', "$ -", "0.00")]
    [InlineData(',', "1,250", "1250.00")]
    [InlineData(',', "1.250", "1.25")]
    [InlineData(',', "1234,5", "1234.50")]
    [InlineData(';', "1.234,50", "1234.50")]
    [InlineData(';', "1\u00A0234,50", "1234.50")]
    [InlineData(';', "1'234.50", "1234.50")]
    [InlineData('\t', "1.234.567", "1234567.00")]
    public void An_amount_is_read_as_people_write_it(char separator, string text, string expected) =>
        Assert.Equal(expected, Amounts(separator, [text])[0].ToString());

    [Theory]
    [InlineData("1.005", "whole number of cents")]
    [InlineData("10000000000000.01", "beyond the limit")]
    [InlineData("1.23457E+11", "digits may be lost")]
    [InlineData("1,23,456", "not an amount")]
    [InlineData("(12", "not an amount")]
    [InlineData("(-12)", "not an amount")]
    [InlineData("\u20AC12", "not an amount")]
    [InlineData("12%", "not an amount")]
    [InlineData("-", "not an amount")]
    [InlineData(".", "not an amount")]
    [InlineData("1,0000", "--decimal")]
    public void What_is_not_surely_an_amount_is_refused(string text, string why) =>
        Assert.Contains(why, Problem(() => Amounts(',', [text])));

    [Fact]
    public void An_amount_with_two_readings_follows_the_rest_of_the_file_or_the_option()
    {
        Assert.Equal(Money.Dollars(1250), Amounts(';', ["1.250", "3,5"])[0]);
        Assert.Equal(Money.Dollars(1.25m), Amounts(';', ["1.250", "3.5"])[0]);
        Assert.Contains("--decimal", Problem(() => Amounts(';', ["1.250", "3"])));
        Assert.Equal(Money.Dollars(1250), Amounts(';', ["1.250"], DecimalMark.Comma)[0]);
    }

    [Fact]
    public void One_slip_does_not_change_how_other_amounts_are_read()
    {
        Assert.Contains("\"1,500\" could have", Problem(() => Amounts(',', ["10,00", "1,500"])));
        Assert.Contains("decimal point of \"1.5\" on line 2", Problem(() => Amounts(';', ["1.5", "2,5"])));
    }

    [Fact]
    public void Every_amount_survives_American_and_European_formatting() => Seeded.Check(
        Gen.Int[0, 15].SelectMany(digits => Gen.Long[-(long)Math.Pow(10, digits), (long)Math.Pow(10, digits)].Array[5]),
        cents =>
        {
            var american = cents.Select(each => (each / 100m).ToString("$#,##0.00;($#,##0.00)", CultureInfo.InvariantCulture)).ToArray();
            var european = american.Select(text => text.Replace(',', '_').Replace('.', ',').Replace('_', '.')).ToArray();
            Assert.Equal(cents, Amounts(',', american).Select(amount => amount.Cents));
            Assert.Equal(cents, Amounts(';', european).Select(amount => amount.Cents));
        },
        count: 50);

    [Theory]
    [InlineData("2026-03-14")]
    [InlineData("2026/3/14")]
    [InlineData("20260314")]
    [InlineData("3/14/2026")]
    [InlineData("14.03.2026")]
    [InlineData("14-MAR-2026")]
    [InlineData("March 14th, 2026")]
    [InlineData("Mar. 14, 2026")]
    [InlineData("2026-03-14T00:00:00")]
    [InlineData("3/14/2026 12:00:00 AM")]
    [InlineData("2026-03-14 00:00:00-05")]
    [InlineData("2026-03-14 00:00:00.0000000 -05:00")]
    [InlineData("2026-03-14 00:00:00 UTC")]
    [InlineData("Saturday, March 14, 2026")]
    [InlineData("Sat 14 Mar 2026")]
    [InlineData("14MAR2026")]
    public void A_date_is_read_as_people_write_it(string text) => Assert.Equal("2026-03-14", Dates([text])[0]);

    [Theory]
    [InlineData("2026-02-29", "not a date")]
    [InlineData("3/14/26", "four-digit year")]
    [InlineData("Monday, March 14, 2026", "not a date")]
    [InlineData("46095", "not a date")]
    [InlineData("0026-03-14", "Check the year")]
    [InlineData("2026-03-14T03:00:00Z", "time of day")]
    public void What_is_not_surely_a_date_is_refused(string text, string why) => Assert.Contains(why, Problem(() => Dates([text])));

    [Fact]
    public void A_date_with_two_readings_follows_the_rest_of_the_file_or_the_option()
    {
        Assert.Equal("2026-01-02", Dates(["1/2/2026", "1/13/2026"])[0]);
        Assert.Equal("2026-02-01", Dates(["1/2/2026", "13/1/2026"])[0]);
        Assert.Contains("could be 2026-01-02 or 2026-02-01. Add --dates", Problem(() => Dates(["1/2/2026", "3/3/2026"])));
        Assert.Equal("2026-02-01", Dates(["1/2/2026"], DateOrder.DayFirst)[0]);
        Assert.Contains("as \"1/13/2026\" on line 2 does", Problem(() => Dates(["1/13/2026", "13/1/2026"])));
    }

    [Fact]
    public void An_option_for_several_files_gives_way_to_what_each_shows_and_one_for_a_single_file_does_not()
    {
        Assert.Equal("2026-01-02", Dates(["1/2/2026", "1/13/2026"], DateOrder.DayFirst, several: true)[0]);
        Assert.Equal("2026-02-01", Dates(["1/2/2026"], DateOrder.DayFirst, several: true)[0]);
        Assert.Contains("as --dates does", Problem(() => Dates(["1/2/2026", "1/13/2026"], DateOrder.DayFirst)));

        Assert.Contains("meant for another file", Problem(() => Amounts(',', ["$500,000"], DecimalMark.Comma, several: true)));
        Assert.Contains("meant for another file", Problem(() => Amounts(',', ["250.000"], DecimalMark.Comma, several: true)));
        Assert.Equal(Money.Dollars(500_000), Amounts(',', ["$500,000", "1.50"], DecimalMark.Comma, several: true)[0]);
        Assert.Equal(Money.Dollars(500_000), Amounts(',', ["$500,000"], DecimalMark.Point, several: true)[0]);
        Assert.Equal(Money.Dollars(1.5m), Amounts(',', ["1,500", "10,5"], DecimalMark.Comma, several: true)[0]);
        Assert.Equal(Money.Dollars(1.25m), Amounts(';', ["1.250", "3.5"], DecimalMark.Comma, several: true)[0]);
        Assert.Equal(Money.Dollars(1250), Amounts(';', ["1.250"], DecimalMark.Comma, several: true)[0]);
        Assert.Contains("decimal comma of --decimal", Problem(() => Amounts(';', ["3.5"], DecimalMark.Comma)));
    }

    [Theory]
    [InlineData("0.04", true)]
    [InlineData("0.0433", false)]
    public void A_Federal_Funds_rate_near_zero_is_told_from_a_fraction_by_its_places(string rate, bool isRead) => Assert.Equal(
        isRead, Record.Exception(() => KnownTables.FederalFunds.From($"observation_date,DFF\n2026-03-02,{rate}\n")) is null);

    private static List<Money> Amounts(char separator, string[] cells, DecimalMark? mark = null, bool several = false)
    {
        var rows = cells.Select((cell, index) => string.Join(separator, "2026-01-02", $"M{index}", "0", "0", $"\"{cell}\"\n"));
        var text = "date,member,receive,deliver,Funds-Only\n".Replace(',', separator) + string.Concat(rows);
        var options = new ReadOptions { DecimalMark = mark, AreForSeveralFiles = several };
        return [.. KnownTables.LiquidityNeeds.From(text, options).Rows.Select(row => row.FundsOnly)];
    }

    private static List<string> Dates(string[] cells, DateOrder? order = null, bool several = false)
    {
        var text = "date,member,receive,deliver,funds_only\n"
            + string.Concat(cells.Select((cell, index) => $"\"{cell}\",M{index},0,0,0\n"));
        var options = new ReadOptions { Dates = order, AreForSeveralFiles = several };
        return [.. KnownTables.LiquidityNeeds.From(text, options).Rows.Select(row => row.Date.Iso())];
    }
}
