using Backstop.ClearingFund.Rules;
using static Backstop.Tests.Unit.Margin.Given;

namespace Backstop.Tests.Unit.Margin;

public sealed class RequiredFromMarginTests
{
    [Theory]
    [InlineData(100, 107, 3)]
    [InlineData(100.01, 107.01, 4)]
    public void A_close_keeps_an_intraday_raise_and_the_legal_risk_add_on(decimal raise, decimal amount, int lines)
    {
        var required = MarginRequirement.Of([("A", Dollars(60)), ("B", Dollars(40))], Standing(50), Dollars(raise));

        Assert.Equal((Dollars(100), Dollars(amount), lines), (required.Margin, required.Amount, required.Workings.Count));
    }

    [Theory]
    [InlineData(106.99, true, true)]
    [InlineData(107, true, false)]
    [InlineData(107.01, false, true)]
    public void Only_a_close_can_lower_a_requirement(decimal before, bool intraday, bool replaces) => Assert.Equal(
        replaces, MarginRequirement.Of([("A", Dollars(100))], Standing(before), Money.Zero).Replaces(Standing(before), intraday));

    [Theory]
    [InlineData("2026-03-06", "2026-03-09")]
    [InlineData("2026-03-09", "2026-03-09")]
    [InlineData("2026-03-10", "2026-03-10")]
    public void A_fridays_figure_is_required_from_monday_unless_that_has_passed(string today, string from) =>
        Assert.Equal(Days.Of(from), MarginRequirement.StartsOn(Days.Of("2026-03-06"), Days.Of(today), Rulebook.AsFiled));

    [Theory]
    [InlineData(99, true)]
    [InlineData(100, false)]
    public void A_missed_call_counts_for_a_hundred_business_days(int daysAgo, bool counts) =>
        Assert.Equal(counts, Differential.CountsAsLate(BusinessCalendar.Ficc.DaysBefore(AsOf, daysAgo)[0], Terms, BusinessCalendar.Ficc));

    [Fact]
    public void The_short_side_is_the_opposite_of_the_long_and_neither_has_a_profit_without_a_price()
    {
        Assert.Equal(
            [(new("A", false), Dollars(100), Dollars(1)), (new("B", false), Dollars(-100), Dollars(-1))], Trade(100).Sides(101, AsOf));
        Assert.Equal([null, null], Trade().Sides(null, AsOf).Select(side => side.Profit));
    }

    private static RequiredFundDeposit Standing(decimal amount) =>
        new(Division.MBSD, "M", FundAccount.Own, AsOf, Dollars(amount), LegalRisk: Dollars(7));
}
