using Backstop.ClearingFund.Rules;
using static Backstop.Tests.Unit.Margin.Given;

namespace Backstop.Tests.Unit.Margin;

public sealed class ValueAtRiskTests
{
    [Theory]
    [InlineData(253, 500_000)]
    [InlineData(303, 500_000)]
    [InlineData(304, 250_000)]
    public void VaR_is_the_loss_whose_rank_is_a_hundredth_of_the_scenarios_rounded_up(int days, int expected) =>
        Assert.Equal(Dollars(expected), Over(Spikes(days, 30, 20, 10, 5)).Value.Of("A", Trade()).Value.ValueAtRisk);

    [Fact]
    public void The_look_back_is_the_last_2500_moves_and_ignores_what_follows_the_as_of_date()
    {
        var spikes = Enumerable.Repeat(10m, 25).ToArray();
        var later = new YieldCurve(AsOf.AddDays(1), [At(120, 9)]);

        Assert.Equal(Dollars(500_000), Over([.. Spikes(2_510, spikes), later]).Value.Of("A", Trade()).Value.ValueAtRisk);
        Assert.Equal(Money.Zero, Over([.. Spikes(2_511, spikes), later]).Value.Of("A", Trade()).Value.ValueAtRisk);
        Assert.Empty(Over(Spikes(2_503)).Value.Warnings);
        Assert.Contains("only 2,499", Assert.Single(Over(Spikes(2_502)).Value.Warnings));
        Assert.Equal("TooLittleHistory", Over(Spikes(252)).Refusal?.Reason);
    }

    [Fact]
    public void Convexity_acts_on_half_the_square_of_the_ten_year_move()
    {
        var calculator = Calculator(X with { Convexity = -200 });

        Assert.Equal(Dollars(510_000), calculator.Of("A", Trade()).Value.ValueAtRisk);
        Assert.Equal(Dollars(490_000), calculator.Of("B", Trade()).Value.ValueAtRisk);
    }

    [Theory]
    [InlineData(TradeType.Call, 99.8, 200_000, 500_000)]
    [InlineData(TradeType.Call, 100.2, 0, 300_000)]
    [InlineData(TradeType.Put, 100.2, 200_000, 500_000)]
    [InlineData(TradeType.Put, 99, 0, 0)]
    public void An_option_is_revalued_at_intrinsic_value_on_the_shocked_price(TradeType type, double strike, int holder, int writer)
    {
        var option = Option(type, (decimal)strike);

        Assert.Equal(
            (Dollars(holder), Dollars(writer)),
            (Calculator().Of("A", option).Value.ValueAtRisk, Calculator().Of("B", option).Value.ValueAtRisk));
    }

    [Theory]
    [InlineData(1, 2)]
    [InlineData(24, 2)]
    [InlineData(48, 2.5)]
    [InlineData(120, 4)]
    [InlineData(360, 4)]
    public void A_missing_tenor_is_interpolated_in_maturity_and_flat_beyond_the_ends(int months, double percent) =>
        Assert.Equal((decimal)percent, new YieldCurve(AsOf, [At(120, 4), At(24, 2)]).PercentAt(months));

    [Fact]
    public void An_interpolated_tenor_and_an_as_of_date_without_yields_are_warned_of()
    {
        Assert.Contains(
            Calculator(X with { KeyRateDurations = [At(360, 5)] }).Warnings, warning => warning.Contains("30y yield is missing on 253"));
        Assert.Contains(Over(Spikes(300)[..^1]).Value.Warnings, warning => warning.Contains("end on 2026-06-29"));
    }

    [Theory]
    [InlineData(100, 5, false)]
    [InlineData(100, 6, true)]
    [InlineData(295, 5, false)]
    [InlineData(294, 6, true)]
    public void A_hole_of_more_than_five_weekdays_is_an_error_even_at_the_end(int from, int holidays, bool isError)
    {
        var curves = Spikes(300).Select((curve, day) => day >= from && day < from + holidays ? curve with { Percents = [] } : curve);

        Assert.Equal(isError ? "HoleInHistory" : null, Over(curves).Refusal?.Reason);
    }

    [Fact]
    public void Yields_that_are_all_fractions_are_caught() =>
        Assert.Equal("YieldsNotInPercent", Over(Weekdays(300).Select(day => new YieldCurve(day, [At(24, 0.04m)]))).Refusal?.Reason);

    [Theory]
    [InlineData(1, 2)]
    [InlineData(2, 1)]
    public void The_scaled_model_follows_volatility_up_but_never_below_the_historical_VaR(int before, int lately)
    {
        // The yield zigzags by so many basis points, and by another amount in its last 39 changes: too few to be the 25th largest.
        var curves = Weekdays(2_600).Select((day, n) => new YieldCurve(day, [At(120, 4 + (n % 2 * (n < 2_561 ? before : lately) / 100m))]));
        var terms = new MarginTerms(Rulebook.AsFiled, AsOf, VarModel.Scaled);

        var margin = MarginCalculator.For(new([X], [], terms), new(curves)).Value.Of("A", Trade()).Value;

        var oldWeight = Math.Pow(0.97, 39);
        var expected =
            Dollars(decimal.Round((decimal)(50_000 * Math.Sqrt((oldWeight * before * before) + ((1 - oldWeight) * lately * lately))), 2));
        Assert.Equal(expected, margin.Workings.Single(step => step.Step.StartsWith("Scaled VaR", StringComparison.Ordinal)).Amount);
        Assert.Equal(lately > before ? expected : Dollars(100_000), margin.ValueAtRisk);
    }

    [Fact]
    public void A_security_that_goes_by_an_index_is_charged_its_absolute_value_with_no_netting()
    {
        var levels = Weekdays(253).Select((day, place) => new IndexLevel("I", day, place switch { 10 => 110, 20 => 102, _ => 100 }));
        SecurityData[] securities = [new("X", 100, "I", null, null), new("Y", 50, "I", null, null), new("Z", 100, "NONE", null, null)];
        var calculator = MarginCalculator.For(new(securities, levels, Terms), new(Spikes(253, 30, 20, 10))).Value;

        var margin = calculator.Of("A", Trade(), Trade(price: 50, buyer: "B", seller: "A") with { Security = "Y" }).Value;

        Assert.Equal((Dollars(3_000_000), Money.Zero), (margin.ValueAtRisk, margin.ModelVar));
        Assert.Contains("levels of NONE", calculator.Of("A", Trade() with { Security = "Z" }).Refusal?.Detail);
    }

    [Fact]
    public void An_index_whose_levels_are_old_or_few_gives_a_warning()
    {
        var levels = Weekdays(254).SkipLast(1).Select(day => new IndexLevel("I", day, 100));

        var warnings = MarginCalculator.For(new([new("X", 100, "I", null, null)], levels, Terms), new(Spikes(2_503))).Value.Warnings;

        Assert.Equal(
            [
                "There are no levels of I for 2026-06-30. The scenarios end on 2026-06-29.",
                "The levels of I give only 250 of the 2,500 scenarios that the model asks for.",
            ],
            warnings);
    }

    [Theory]
    [InlineData(0, "A", 0)]
    [InlineData(-1, "A", 500_000)]
    [InlineData(-1, "C", 500_000)]
    public void An_option_that_has_expired_still_adds_to_VaR_but_no_longer_hedges(int expiresIn, string account, decimal valueAtRisk)
    {
        var put = Option(TradeType.Put, 105) with { Seller = "C", Expiry = AsOf.AddDays(expiresIn) };

        var margin = Calculator().Of(account, Trade(), put).Value;

        Assert.Equal(Dollars(valueAtRisk), margin.ValueAtRisk);
        Assert.Equal(Dollars(account == "A" ? 200_000_000 : 100_000_000), margin.GrossPositions);
    }

    [Fact]
    public void The_workings_date_the_worst_scenarios_and_name_the_securities_that_drive_the_VaR()
    {
        var days = Weekdays(253);

        var workings = Calculator(X, X with { Id = "Y" }).Of("A", Trade(par: 20_000_000), Trade() with { Security = "Y" }).Value.Workings;

        Assert.Contains(Working.Of($"Worst loss 1: {days[7].Iso()} to {days[10].Iso()}", Dollars(1_800_000)), workings);
        Assert.Contains(
            Working.Of($"Historical VaR at 99 percent: worst 3, {days[27].Iso()} to {days[30].Iso()}", Dollars(600_000)), workings);
        Assert.Equal(
            [
                Working.Of("Driver: the loss on Y in that scenario", Dollars(500_000)),
                Working.Of("Driver: the loss on X in that scenario", Dollars(100_000)),
            ],
            workings.Where(step => step.Step.StartsWith("Driver", StringComparison.Ordinal)));
    }

    private static Decision<MarginCalculator> Over(IEnumerable<YieldCurve> curves) =>
        MarginCalculator.For(new([X], [], Terms), new(curves));
}
