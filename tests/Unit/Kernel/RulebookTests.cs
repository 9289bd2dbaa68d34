namespace Backstop.Tests.Unit.Kernel;

public sealed class RulebookTests
{
    private static readonly DateOnly Wednesday = Days.Of("2026-03-04");
    private static readonly DateOnly ColumbusDay = Days.Of("2026-10-12");

    [Theory]
    [InlineData("2026-02-28", 10)]
    [InlineData("2026-03-01", 12)]
    [InlineData("2026-05-31", 12)]
    [InlineData("2026-06-01", 15)]
    public void A_value_stands_from_its_date_until_the_next_and_the_later_given_wins(string day, int expected)
    {
        var name = Parameters.EventPeriodDays.Name;
        var rulebook = Rulebook.AsFiled
            .WithParameter(name, Days.Of("2026-06-01"), 15).Value
            .WithParameter(name, Days.Of("2026-03-01"), 11).Value
            .WithParameter(name, Days.Of("2026-03-01"), 12).Value;

        Assert.Equal(expected, rulebook.Value(Parameters.EventPeriodDays, Days.Of(day)));
        Assert.Equal(2, rulebook.Value(Parameters.PaymentDays, Days.Of(day)));
    }

    [Theory]
    [InlineData("loss.payment-days", 1, 0)]
    [InlineData("loss.payment-days", 1000, 1001)]
    [InlineData("loss.payment-days", 2, 2.5)]
    [InlineData("loss.broker-limit", 0.01, 0)]
    [InlineData("loss.broker-limit", 1.01, 1.001)]
    [InlineData("loss.contribution-percent", 0, -1)]
    [InlineData("loss.contribution-percent", 100, 100.000001)]
    [InlineData("cclf.look-back-months", 120, 121)]
    public void A_value_must_suit_its_unit(string name, double good, double bad)
    {
        Assert.Null(Rulebook.AsFiled.WithParameter(name, Wednesday, (decimal)good).Refusal);
        Assert.Equal("InvalidParameterValue", Rulebook.AsFiled.WithParameter(name, Wednesday, (decimal)bad).Refusal?.Reason);
    }

    [Fact]
    public void An_unknown_parameter_is_refused_with_the_names_to_choose_from() =>
        Assert.Contains("loss.payment-days", Rulebook.AsFiled.WithParameter("payment", Wednesday, 1).Refusal?.Detail);

    [Fact]
    public void Every_parameter_has_its_own_name_and_a_default_that_suits_its_unit()
    {
        Assert.NotEmpty(Parameters.All);
        Assert.Distinct(Parameters.All.Select(parameter => parameter.Name));
        Assert.All(Parameters.All, parameter => Assert.Null(parameter.Check(parameter.Default)));
    }

    [Theory]
    [InlineData(CalendarName.Ficc, false, true, true)]
    [InlineData(CalendarName.Nscc, true, false, false)]
    [InlineData(CalendarName.NsccSettlement, true, true, false)]
    public void A_closure_can_be_added_and_lifted(CalendarName calendar, bool ficc, bool nscc, bool settlement)
    {
        var closed = Rulebook.AsFiled.WithClosure(calendar, Wednesday, closed: true).Value;

        Assert.Equal((ficc, nscc, settlement), Open(closed, Wednesday));
        Assert.Equal((true, true, true), Open(closed.WithClosure(calendar, Wednesday, closed: false).Value, Wednesday));
    }

    [Fact]
    public void Reopening_NSCC_on_a_bank_holiday_does_not_make_it_a_Settlement_Day()
    {
        var closed = Rulebook.AsFiled.WithClosure(CalendarName.Nscc, ColumbusDay, closed: true).Value;

        Assert.Equal((false, true, false), Open(closed.WithClosure(CalendarName.Nscc, ColumbusDay, closed: false).Value, ColumbusDay));
    }

    [Fact]
    public void Lifting_an_NSCC_closure_that_is_not_there_leaves_a_settlement_closure_alone()
    {
        var rulebook = Rulebook.AsFiled.WithClosure(CalendarName.NsccSettlement, Wednesday, closed: true).Value;

        Assert.Equal((true, true, false), Open(rulebook.WithClosure(CalendarName.Nscc, Wednesday, closed: false).Value, Wednesday));
    }

    [Theory]
    [InlineData(CalendarName.Ficc, "2026-03-07", "NotAWeekday")]
    [InlineData(CalendarName.Ficc, "2100-01-04", "DateOutOfRange")]
    [InlineData(CalendarName.NsccSettlement, "2026-12-25", "NotABusinessDay")]
    public void Some_days_cannot_be_opened(CalendarName calendar, string day, string reason) =>
        Assert.Equal(reason, Rulebook.AsFiled.WithClosure(calendar, Days.Of(day), closed: false).Refusal?.Reason);

    [Theory]
    [InlineData(Division.GSD, false)]
    [InlineData(Division.MBSD, false)]
    [InlineData(Division.NSCC, true)]
    public void Each_Division_has_its_clearing_houses_calendar(Division division, bool open) =>
        Assert.Equal(open, Rulebook.AsFiled.CalendarOf(division).IsBusinessDay(ColumbusDay));

    private static (bool, bool, bool) Open(Rulebook rulebook, DateOnly day) =>
        (rulebook.Ficc.IsBusinessDay(day), rulebook.Nscc.IsBusinessDay(day), rulebook.NsccSettlement.IsBusinessDay(day));
}
