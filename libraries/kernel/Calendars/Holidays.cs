namespace Backstop.Kernel;

/// <summary>The weekday closures of each calendar, a year at a time.</summary>
internal static class Holidays
{
    // The bond market opened on these Good Fridays for the monthly employment report.
    private static readonly int[] GoodFridaysOpenForBonds = [2007, 2010, 2012, 2015, 2021, 2023, 2026];

    private static readonly DateOnly[] BondMarketClosures =
    [
        new(2012, 10, 30), // Hurricane Sandy
        new(2018, 12, 5), // Day of mourning for President George H. W. Bush
    ];

    private static readonly DateOnly[] StockExchangeClosures =
    [
        new(2007, 1, 2), // Day of mourning for President Ford
        new(2012, 10, 29), // Hurricane Sandy
        new(2012, 10, 30), // Hurricane Sandy
        new(2018, 12, 5), // Day of mourning for President George H. W. Bush
        new(2025, 1, 9), // Day of mourning for President Carter
    ];

    public static IEnumerable<DateOnly> BondMarket(int year) => Common(year)
        .Concat(BanksOnly(year))
        .Concat(GoodFridaysOpenForBonds.Contains(year) ? [] : [GoodFriday(year)])
        .Concat(BondMarketClosures.Where(day => day.Year == year));

    public static IEnumerable<DateOnly> StockExchange(int year) =>
        [.. Common(year), GoodFriday(year), .. StockExchangeClosures.Where(day => day.Year == year)];

    public static IEnumerable<DateOnly> StockSettlement(int year) => StockExchange(year).Concat(BanksOnly(year));

    private static IEnumerable<DateOnly> Common(int year)
    {
        yield return SundayToMonday(new(year, 1, 1)); // New Year's Day
        yield return OnOrAfter(new(year, 1, 15), DayOfWeek.Monday); // Martin Luther King Jr. Day
        yield return OnOrAfter(new(year, 2, 15), DayOfWeek.Monday); // Washington's Birthday
        yield return OnOrAfter(new(year, 5, 25), DayOfWeek.Monday); // Memorial Day
        if (year >= 2022)
        {
            yield return NearestWeekday(new(year, 6, 19)); // Juneteenth
        }

        yield return NearestWeekday(new(year, 7, 4)); // Independence Day
        yield return OnOrAfter(new(year, 9, 1), DayOfWeek.Monday); // Labor Day
        yield return OnOrAfter(new(year, 11, 22), DayOfWeek.Thursday); // Thanksgiving
        yield return NearestWeekday(new(year, 12, 25)); // Christmas
    }

    public static IEnumerable<DateOnly> BanksOnly(int year) =>
    [
        OnOrAfter(new(year, 10, 8), DayOfWeek.Monday), // Columbus Day
        SundayToMonday(new(year, 11, 11)), // Veterans Day
    ];

    private static DateOnly OnOrAfter(DateOnly day, DayOfWeek weekday) => day.AddDays((weekday - day.DayOfWeek + 7) % 7);

    private static DateOnly SundayToMonday(DateOnly day) => day.DayOfWeek == DayOfWeek.Sunday ? day.AddDays(1) : day;

    private static DateOnly NearestWeekday(DateOnly day) => day.DayOfWeek == DayOfWeek.Saturday ? day.AddDays(-1) : SundayToMonday(day);

    // Gauss's method for Easter, with the constants for 1900 to 2099.
    private static DateOnly GoodFriday(int year)
    {
        var toFullMoon = ((19 * (year % 19)) + 24) % 30;
        var toSunday = ((2 * (year % 4)) + (4 * (year % 7)) + (6 * toFullMoon) + 5) % 7;
        var aWeekEarlier = toSunday == 6 && toFullMoon >= 28;
        return new DateOnly(year, 3, 22).AddDays(toFullMoon + toSunday - (aWeekEarlier ? 7 : 0) - 2);
    }
}
