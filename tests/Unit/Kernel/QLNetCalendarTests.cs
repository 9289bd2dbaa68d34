using Market = QLNet.UnitedStates.Market;

namespace Backstop.Tests.Unit.Kernel;

/// <summary>A second opinion on every day in the range. The days on which it differs are pinned, each with its reason.</summary>
public sealed class QLNetCalendarTests
{
    private static readonly DateOnly MourningForCarter = Days.Of("2025-01-09");

    private static IEnumerable<DateOnly> Range => Days.From(BusinessCalendar.First, BusinessCalendar.Last);

    [Fact]
    public void FICC_differs_only_on_future_Good_Fridays_that_QLNet_expects_to_open_for_an_employment_report()
    {
        const string FirstFridaysOfApril = "2034-04-07 2037-04-03 2042-04-04 2045-04-07 2048-04-03 2053-04-04 2064-04-04 2067-04-01 "
            + "2075-04-05 2078-04-01 2080-04-05 2083-04-02 2089-04-01 2091-04-06 2094-04-02";

        var (closedOnlyHere, openOnlyHere) = Differences(BusinessCalendar.Ficc, Market.GovernmentBond);

        Assert.Equal(FirstFridaysOfApril.Split(' ').Select(Days.Of), closedOnlyHere);
        Assert.Empty(openOnlyHere);
    }

    [Fact]
    public void NSCC_differs_only_on_the_day_of_mourning_that_QLNet_lacks()
    {
        var (closedOnlyHere, openOnlyHere) = Differences(BusinessCalendar.Nscc, Market.NYSE);

        Assert.Equal([MourningForCarter], closedOnlyHere);
        Assert.Empty(openOnlyHere);
    }

    [Fact]
    public void Settlement_Days_also_differ_where_QLNet_moves_a_Saturday_New_Years_Day_or_Veterans_Day_to_Friday()
    {
        var (closedOnlyHere, openOnlyHere) = Differences(BusinessCalendar.NsccSettlement, Market.NYSE, Market.Settlement);

        Assert.Equal([MourningForCarter], closedOnlyHere);
        Assert.Equal(
            Range.Where(day => day is { DayOfWeek: DayOfWeek.Friday } and ({ Month: 12, Day: 31 } or { Month: 11, Day: 10 })),
            openOnlyHere);
    }

    private static (List<DateOnly> ClosedOnlyHere, List<DateOnly> OpenOnlyHere) Differences(BusinessCalendar ours, params Market[] markets)
    {
        var theirs = markets.Select(market => new QLNet.UnitedStates(market)).ToList();
        var different = Range
            .Where(day => ours.IsBusinessDay(day) != theirs.All(each => each.isBusinessDay(new QLNet.Date(day.Day, day.Month, day.Year))))
            .ToLookup(ours.IsBusinessDay);
        return ([.. different[false]], [.. different[true]]);
    }
}
