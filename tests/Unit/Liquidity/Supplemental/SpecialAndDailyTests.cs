using Backstop.Liquidity.Rules;
using static Backstop.Tests.Unit.Liquidity.Nscc;

namespace Backstop.Tests.Unit.Liquidity;

public sealed class SpecialAndDailyTests
{
    [Theory]
    [InlineData("2026-03-13", "2026-03-18", "2026-03-20", "2026-03-25", "2026-04-06")]
    [InlineData("2025-04-10", "2025-04-15", "2025-04-17", "2025-04-23", "2025-05-02")]
    [InlineData("2026-06-11", "2026-06-16", "2026-06-18", "2026-06-24", "2026-07-06")]
    [InlineData("2026-01-09", "2026-01-14", "2026-01-16", "2026-01-22", "2026-02-02")]
    public void A_Period_starts_on_the_third_Friday_or_the_Business_Day_before(
        string calculation, string due, string first, string last, string back)
    {
        var rules = Rulebook.AsFiled;
        var period = ExpirationPeriod.InMonthOf(Days.Of(first), rules);

        Assert.Equal(
            new[] { calculation, due, first, last, back }.Select(Days.Of),
            [period.CalculationDate(rules), period.DueOn(rules), period.FirstDay, period.LastDay, period.ReturnOn(rules)]);
    }

    [Fact]
    public void A_Period_ends_by_Settlement_Days() => Assert.Equal(
        Days.Of("2026-03-26"),
        ExpirationPeriod.InMonthOf(
            Days.Of("2026-03-01"), Rulebook.AsFiled.WithClosure(CalendarName.NsccSettlement, Days.Of("2026-03-23"), true).Value).LastDay);

    [Theory]
    [InlineData("2024-03-15", "A=9/9 B=81/81")]
    [InlineData("2025-03-26", "A=9/9 B=81/81")]
    [InlineData("2025-03-27", "A=10/10")]
    [InlineData("2025-06-20", "A=10/10")]
    [InlineData("2023-03-17", "A=10/10")]
    public void Only_the_same_months_Periods_in_24_months_count(string day, string expected) =>
        Assert.Equal(expected, Show(new Nscc("A B", $"2025-03-21 A=10; {day} B=90").Special()));

    [Fact]
    public void Required_Deposits_are_that_days_and_the_other_resources_are_todays()
    {
        var nscc = new Nscc("A B C", "2025-03-21 A=100 B=60 C=40")
        {
            Resources = [Row("2025-01-02", required: 10, other: 70), Row("2026-01-02", required: 90, regular: 50, special: 4, other: 6)],
            Commitments = [new("X", M(5), "A")],
        };

        Assert.Equal("A=45/45 B=15/15", Show(nscc.Special(regularDeposits: 15)));
        Assert.Equal("", Show(nscc.Special(regularDeposits: 75)));
        Assert.Equal("A=3/3", Show(nscc.With("sld.special-prefund-limit", 1).Special(regularDeposits: 75)));
        Assert.Equal("EmptyLookBack", Show(nscc.Special("2026-04-10")));
    }

    [Theory]
    [InlineData("A=50 B=25", "A=16.67/16.67 B=8.33/8.33")]
    [InlineData("A=51 B=25", "A=26/26")]
    public void A_family_divides_by_peak_needs_only_if_no_member_has_an_exposure(string needs, string expected) =>
        Assert.Equal(expected, Show(new Nscc("A:F B:F", $"2025-03-21 {needs}").Special(regularDeposits: 50)));

    [Theory]
    [InlineData(null, "A=6/6 B=2/2 C=1/1")]
    [InlineData(2, "A=6/6 B=2/2 C=1/1")]
    [InlineData(1, "A=4/4 B=1.33/1.33 C=0.67/0.67")]
    public void Daily_obligations_are_shared_only_when_two_are_over_the_threshold(int? threshold, string expected) =>
        Assert.Equal(expected, Show(new Nscc("A B C D", "2026-06-30 A=36 B=32 C=31 D=30").Daily(30, threshold)));

    [Fact]
    public void Daily_providers_and_family_shares_go_by_peak_needs()
    {
        var nscc = new Nscc("A:F B:F C", "2024-07-01 A=90 B=30; 2026-06-30 B=50 C=70");

        Assert.Equal("A=18/18 B=10/10 C=48/48", Show(nscc.Daily(22)));
        Assert.Equal("A=9/9 B=5/5", Show(nscc.With("sld.providers", 1).Daily(36)));
        Assert.Equal("NotABusinessDay", Show(nscc.Daily(0, asOf: "2026-06-19")));
        Assert.Single(nscc.Daily(0, asOf: "2026-07-01").Value.Warnings);
    }
}
