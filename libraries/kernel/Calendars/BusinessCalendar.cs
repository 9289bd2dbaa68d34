using System.Collections.Immutable;
using System.Text.Json.Serialization;

namespace Backstop.Kernel;

[JsonConverter(typeof(NameJsonConverter<CalendarName>))]
public enum CalendarName
{
    /// <summary>FICC's Business Days: the days the bond market is open.</summary>
    Ficc,

    /// <summary>NSCC's Business Days: the days NYSE is open.</summary>
    Nscc,

    /// <summary>NSCC's Settlement Days: its Business Days less Columbus Day and Veterans Day.</summary>
    NsccSettlement,
}

/// <summary>A date that the calendars know nothing about. It is never treated as a plain weekday.</summary>
public sealed class CalendarRangeException(DateOnly day) : Exception(
    $"{day.Iso()} is outside the calendar, which runs from {BusinessCalendar.First.Iso()} to {BusinessCalendar.Last.Iso()}. "
    + "Check the date.")
{
    public Refusal Refusal => new("DateOutOfRange", Message);
}

/// <summary>The days that are open: weekdays less closures.</summary>
public sealed class BusinessCalendar
{
    // Worked out on first use: a calculator that counts no Business Days need not wait for a century of holidays.
    private readonly Lazy<ImmutableHashSet<DateOnly>> closures;

    private BusinessCalendar(Lazy<ImmutableHashSet<DateOnly>> closures) => this.closures = closures;

    public static DateOnly First => new(2005, 1, 1);

    public static DateOnly Last => new(2099, 12, 31);

    public static BusinessCalendar Ficc { get; } = Of(Holidays.BondMarket);

    public static BusinessCalendar Nscc { get; } = Of(Holidays.StockExchange);

    public static BusinessCalendar NsccSettlement { get; } = Of(Holidays.StockSettlement);

    public static bool Covers(DateOnly day) => day >= First && day <= Last;

    public static Refusal? UnlessCovered(DateOnly day) => Covers(day) ? null : new CalendarRangeException(day).Refusal;

    public static bool IsWeekend(DateOnly day) => day.DayOfWeek is DayOfWeek.Saturday or DayOfWeek.Sunday;

    public bool IsBusinessDay(DateOnly day) =>
        Covers(day) ? !IsWeekend(day) && !closures.Value.Contains(day) : throw new CalendarRangeException(day);

    /// <summary>The day itself if it is a Business Day, or else the next one.</summary>
    public DateOnly OnOrAfter(DateOnly day) => IsBusinessDay(day) ? day : After(day, 1);

    /// <summary>Never counts the day itself: two Business Days after Friday 2026-03-06, or the Saturday, is Tuesday 2026-03-10.</summary>
    public DateOnly After(DateOnly day, int businessDays) => businessDays == 0 ? day : Walk(day, 1).ElementAt(businessDays - 1);

    /// <summary>So many Business Days before a day, which is not one of them, earliest first.</summary>
    public IReadOnlyList<DateOnly> DaysBefore(DateOnly day, int businessDays) => [.. Walk(day, -1).Take(businessDays).Reverse()];

    public BusinessCalendar With(DateOnly day, bool closed) => new(new(closed ? closures.Value.Add(day) : closures.Value.Remove(day)));

    private static BusinessCalendar Of(Func<int, IEnumerable<DateOnly>> holidays) =>
        new(new(() => [.. Enumerable.Range(First.Year, Last.Year - First.Year + 1).SelectMany(holidays)]));

    private IEnumerable<DateOnly> Walk(DateOnly day, int direction)
    {
        if (!Covers(day))
        {
            throw new CalendarRangeException(day);
        }

        while (true)
        {
            day = day.AddDays(direction);
            if (IsBusinessDay(day))
            {
                yield return day;
            }
        }
    }
}
