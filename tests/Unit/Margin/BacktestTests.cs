using Backstop.ClearingFund.Rules;
using Backstop.ClearingFund.Service;
using Backstop.Tables;
using Backstop.Tests.Support;
using static Backstop.Tests.Unit.Margin.Given;

namespace Backstop.Tests.Unit.Margin;

public sealed class BacktestTests
{
    [Fact]
    public void A_days_margin_knows_nothing_of_what_followed_it()
    {
        // Rises of 30, 20 and 10 basis points come on days 300, 310 and 320, after a flat history.
        var curves = Spikes(330, [.. new decimal[29], 30, 20, 10]);

        var days = Replay(X, new(curves), "A", Terms, from: null).ToDictionary(day => day.Date);

        Assert.Equal((curves[252].Date, curves[^4].Date), (days.Keys.Min(), days.Keys.Max()));
        Assert.Equal(new(curves[297].Date, Money.Zero, Money.Zero, Dollars(1_500_000)), days[curves[297].Date]);
        Assert.Equal((Money.Zero, Dollars(500_000)), (days[curves[319].Date].CoverageComponent, days[curves[320].Date].CoverageComponent));
    }

    [Theory]
    [InlineData(250, 0, 5.03)]
    [InlineData(250, 6, 3.56)]
    [InlineData(250, 7, 5.50)]
    [InlineData(1_000, 10, 0)]
    public void Kupiecs_ratio_is_zero_at_the_expected_rate_and_grows_on_both_sides(int days, int exceptions, double ratio) =>
        Assert.Equal(ratio, Coverage.KupiecRatio(days, exceptions, confidence: 99), precision: 2);

    [Theory]
    [InlineData(VarModel.Historical, "A")]
    [InlineData(VarModel.Historical, "B")]
    [InlineData(VarModel.Scaled, "A")]
    [InlineData(VarModel.Scaled, "B")]
    public void From_2007_the_margin_with_the_Coverage_Component_covers_99_percent_long_and_short(VarModel model, string account)
    {
        var yields = MarginInputs.HistoryOf(MarginTables.Yields.Read(PublicData.Path("fred_all_tenors_1962_2026-08.csv")).Rows);
        var terms = new MarginTerms(Rulebook.AsFiled, yields.Curves[^1].Date, model);
        var tba = new SecurityData("X", 100, null, -150, [At(24, 0.8m), At(60, 1.5m), At(120, 2), At(360, 0.7m)]);

        var days = Replay(tba, yields, account, terms, Days.Of("2007-01-01"));

        Assert.Equal(Days.Of("2007-01-02"), days[0].Date);
        Assert.InRange(Coverage.Of(days, day => day.Margin, terms).Percent, 99, 100);
        Assert.Equal(model == VarModel.Scaled, Coverage.Of(days, day => day.ValueAtRisk, terms).Percent >= 99);
    }

    private static BacktestDay[] Replay(SecurityData security, YieldHistory yields, string account, MarginTerms terms, DateOnly? from)
    {
        var market = new Market([security], [], terms);
        var risk = Portfolio.Of([PositionsOf(market, Trade()).Of(account)!], market).Value.Risk;
        return Backtest.Replay([risk], new(yields, market.Tenors, terms), from, terms).Value.Single();
    }
}
