using Backstop.ClearingFund.Rules;
using static Backstop.Tests.Unit.Margin.Given;

namespace Backstop.Tests.Unit.Margin;

public sealed class RequirementTests
{
    [Theory]
    [InlineData(100.1, 0, 0, 600_000)]
    [InlineData(99.9, 0, 0, 400_000)]
    [InlineData(100, 70_000, 0, 570_000)]
    [InlineData(100, -70_000, 0, 430_000)]
    [InlineData(99, 0, 0, 100_000)]
    [InlineData(99, 0, 30_000, 130_000)]
    public void Required_is_the_greater_of_the_minimum_and_end_of_day_charges_plus_the_special_charge(
        double price, int cash, int special, int required)
    {
        var account = new MarginAccount("A", CashObligation: Dollars(cash), SpecialCharge: Dollars(special));

        Assert.Equal(Dollars(required), Margin([account], MarginHistory.None, Trade(price: (decimal)price)).Required);
    }

    [Theory]
    [InlineData(99_999_990, 100_000)]
    [InlineData(100_000_010, 100_000.01)]
    public void The_Minimum_Charge_is_the_greater_of_100000_and_a_tenth_of_a_percent_of_gross(int par, double minimum) =>
        Assert.Equal(Dollars((decimal)minimum), Calculator().Of("B", Trade(par)).Value.MinimumCharge);

    [Fact]
    public void Gross_positions_net_within_a_security_but_options_never_net()
    {
        var call = Option(TradeType.Call, 105);

        var margin =
            Calculator().Of("A", Trade(), Trade(60_000_000, buyer: "B", seller: "A"), call, call with { Buyer = "B", Seller = "A" });

        Assert.Equal(Dollars(240_000_000), margin.Value.GrossPositions);
    }

    [Fact]
    public void Aggregated_Accounts_net_and_have_one_Minimum_Charge() =>
        Assert.Equal(Dollars(100_000), Margin([new("A", Aggregate: "S"), new("B", Aggregate: "S")], MarginHistory.None, Trade()).Required);

    [Theory]
    [InlineData(MarginComponent.ValueAtRisk, 1_000, 501_000)]
    [InlineData(MarginComponent.MarkToMarket, 1_000, 499_000)]
    [InlineData(MarginComponent.CashObligation, -1_000, 499_000)]
    [InlineData(MarginComponent.MinimumCharge, 500_000, 600_000)]
    [InlineData(MarginComponent.CoverageComponent, 1_000, 501_000)]
    [InlineData(MarginComponent.SpecialCharge, -1_000, 500_000)]
    [InlineData(MarginComponent.Differential, 1_000, 501_000)]
    public void Any_component_can_be_adjusted_and_the_workings_give_the_reason(MarginComponent component, int amount, int required)
    {
        var margin =
            Margin([new("A")], MarginHistory.None with { Adjustments = [new(component, Dollars(amount), "thin market")] }, Trade());

        Assert.Equal(Dollars(required), margin.Required);
        Assert.Contains(Working.Of("Adjustment: thin market", Dollars(amount)), margin.Workings);
    }

    [Theory]
    [InlineData(0, "", 0)]
    [InlineData(0, "30 20", 0)]
    [InlineData(0, "30 20 -10", 0)]
    [InlineData(246, "40 10 30 20", 20)]
    [InlineData(247, "40 10 30 20", 10)]
    public void The_Coverage_Component_is_the_third_largest_excess_in_the_last_250_back_tests(
        int quietDaysSince, string excesses, int expected)
    {
        CompletedBacktest[] backtests =
        [
            .. excesses.Split(' ', StringSplitOptions.RemoveEmptyEntries).Concat(Enumerable.Repeat("-1", quietDaysSince))
                .Select(excess => new CompletedBacktest(AsOf, Dollars(100), Dollars(100) + Money.Parse(excess).Value)),
        ];

        Assert.Equal(Dollars(500_000 + expected), Margin([new("A")], MarginHistory.None with { Backtests = backtests }, Trade()).Required);
    }

    [Theory]
    [InlineData(false, "97.00")]
    [InlineData(true, "145.50")]
    public void The_differential_weighs_each_days_largest_rise_and_is_raised_for_a_late_payer(bool hasPaidLate, string expected)
    {
        // The rise on the second day is 197, found by an intraday run. The third day falls.
        PastCharge[] charges =
        [
            new(AsOf.AddDays(-2), false, Dollars(1_000)),
            new(AsOf.AddDays(-1), true, Dollars(1_197)),
            new(AsOf.AddDays(-1), false, Dollars(1_050)),
            new(AsOf, false, Dollars(900)),
        ];

        Assert.Equal(expected, Differential.Of(charges, hasPaidLate, Terms).Amount.ToString());
        Assert.Equal(Money.Zero, Differential.Of(charges[..1], hasPaidLate, Terms).Amount);
    }

    [Theory]
    [InlineData(101, true)]
    [InlineData(102, false)]
    public void A_rise_leaves_the_differential_after_100_days(int days, bool counts) => Assert.Equal(
        counts,
        Differential.Of(
            Weekdays(days).Select((day, place) => new PastCharge(day, false, Dollars(place == 0 ? 0 : 1_000_000))),
            false,
            Terms).Amount.IsPositive);

    private static AccountMargin Margin(MarginAccount[] accounts, MarginHistory history, MarginTrade trade)
    {
        var calculator = Calculator();
        return calculator.Margin(AccountSet.Of(accounts).Single(), [PositionsOf(calculator.Market, trade)], history).Value;
    }
}
