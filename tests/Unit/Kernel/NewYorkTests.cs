namespace Backstop.Tests.Unit.Kernel;

public sealed class NewYorkTests
{
    [Theory]
    [InlineData("2026-03-06", 14, 22)]
    [InlineData("2026-03-09", 13, 21)]
    [InlineData("2026-10-30", 13, 21)]
    [InlineData("2026-11-02", 14, 22)]
    [InlineData("2006-03-20", 14, 22)] // Until 2007 the clocks went forward in April.
    public void Business_hours_follow_daylight_saving_and_are_held_in_UTC(string day, int opens, int closes)
    {
        var (opening, close) = (NewYork.Opening(Days.Of(day)), NewYork.Close(Days.Of(day)));

        Assert.Equal((opens, closes, TimeSpan.Zero), (opening.Hour, close.Hour, close.Offset));
    }

    [Fact]
    public void A_day_turns_at_midnight_in_New_York()
    {
        var midnight = new DateTimeOffset(2026, 3, 3, 5, 0, 0, TimeSpan.Zero);

        Assert.Equal(midnight, NewYork.StartOf(Days.Of("2026-03-03")));
        Assert.Equal(Days.Of("2026-03-03"), NewYork.DayOf(midnight));
        Assert.Equal(Days.Of("2026-03-02"), NewYork.DayOf(midnight.AddTicks(-1)));
        Assert.Equal("2026-03-02 23:59", NewYork.Display(midnight.AddMinutes(-1)));
    }

    [Theory]
    [InlineData(1, 59, true)]
    [InlineData(2, 0, false)]
    [InlineData(2, 59, false)]
    [InlineData(3, 0, true)]
    public void The_hour_that_the_clocks_skip_does_not_exist(int hour, int minute, bool exists) =>
        Assert.Equal(exists, NewYork.Exists(new DateTime(2026, 3, 8, hour, minute, 0)));

    [Fact]
    public void A_time_in_the_repeated_hour_is_the_earlier_one() =>
        Assert.Equal(5, NewYork.At(Days.Of("2026-11-01"), new TimeOnly(1, 30)).Hour);
}
