namespace Backstop.Tests.Unit.Kernel;

public sealed class CalendarTests
{
    private const string Yields = "fred_all_tenors_1962_2026-08.csv";

    [Theory]
    [InlineData("2021-12-31", true, true, true)] // New Year's Day on a Saturday is not moved
    [InlineData("2023-01-02", false, false, false)] // but on a Sunday it is.
    [InlineData("2021-06-18", true, true, true)] // Juneteenth counts from 2022.
    [InlineData("2022-06-20", false, false, false)]
    [InlineData("2026-07-03", false, false, false)] // Independence Day on a Saturday
    [InlineData("2025-04-18", false, false, false)] // Good Friday
    [InlineData("2026-04-03", true, false, false)] // Good Friday with an employment report
    [InlineData("2026-10-12", false, true, false)] // Columbus Day
    [InlineData("2026-11-11", false, true, false)] // Veterans Day
    [InlineData("2023-11-10", true, true, true)] // Veterans Day on a Saturday is not moved.
    [InlineData("2012-10-29", true, false, false)] // Hurricane Sandy
    [InlineData("2012-10-30", false, false, false)]
    [InlineData("2025-01-09", true, false, false)] // Mourning for President Carter
    public void The_three_calendars_keep_their_own_holidays(string iso, bool ficc, bool nscc, bool settlement)
    {
        var day = Days.Of(iso);

        Assert.Equal(ficc, BusinessCalendar.Ficc.IsBusinessDay(day));
        Assert.Equal(nscc, BusinessCalendar.Nscc.IsBusinessDay(day));
        Assert.Equal(settlement, BusinessCalendar.NsccSettlement.IsBusinessDay(day));
    }

    [Theory]
    [InlineData("2026-03-06", 2, "2026-03-10")]
    [InlineData("2026-03-07", 2, "2026-03-10")]
    [InlineData("2026-01-16", 1, "2026-01-20")]
    public void Business_Days_after_a_date_never_count_that_date(string from, int days, string expected) =>
        Assert.Equal(Days.Of(expected), BusinessCalendar.Ficc.After(Days.Of(from), days));

    [Theory]
    [InlineData("2026-01-16", "2026-01-16")]
    [InlineData("2026-01-17", "2026-01-20")]
    public void A_closed_day_rolls_forward(string from, string expected) =>
        Assert.Equal(Days.Of(expected), BusinessCalendar.Ficc.OnOrAfter(Days.Of(from)));

    [Fact]
    public void The_days_before_a_date_leave_it_out_and_come_earliest_first() =>
        Assert.Equal([Days.Of("2026-01-16"), Days.Of("2026-01-20")], BusinessCalendar.Ficc.DaysBefore(Days.Of("2026-01-21"), 2));

    [Fact]
    public void A_date_outside_the_range_is_never_a_plain_weekday()
    {
        Assert.True(BusinessCalendar.Ficc.IsBusinessDay(BusinessCalendar.Last));
        Assert.False(BusinessCalendar.Ficc.IsBusinessDay(BusinessCalendar.First));
        Assert.Throws<CalendarRangeException>(() => BusinessCalendar.Ficc.IsBusinessDay(BusinessCalendar.First.AddDays(-1)));
        Assert.Throws<CalendarRangeException>(() => BusinessCalendar.Ficc.After(BusinessCalendar.Last, 1));
        Assert.Throws<CalendarRangeException>(() => BusinessCalendar.Ficc.DaysBefore(Days.Of("2005-01-04"), 2));
    }

    [Fact]
    public void FICC_is_open_on_exactly_the_days_with_a_Treasury_yield_curve()
    {
        var folder = Environment.GetEnvironmentVariable("BACKSTOP_TEST_DATA");
        Assert.SkipWhen(string.IsNullOrEmpty(folder), $"BACKSTOP_TEST_DATA is not set. Set it to a folder that holds {Yields}.");

        var curves = File.ReadLines(Path.Combine(folder, Yields)).Skip(1).Select(line => line.Split(','))
            .Where(cells => cells.Skip(1).Any(cell => cell.Any(char.IsAsciiDigit)))
            .Select(cells => Days.Of(cells[0])).Where(BusinessCalendar.Covers).ToList();

        Assert.True(curves.Count > 5000, $"The file has only {curves.Count} curves from 2005.");
        Assert.Equal(curves, Days.From(BusinessCalendar.First, curves[^1]).Where(BusinessCalendar.Ficc.IsBusinessDay));
    }
}
