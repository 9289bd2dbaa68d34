using System.Globalization;
using NodaTime;

namespace Backstop.Kernel;

/// <summary>The rules keep New York time. Instants are always held in UTC, which is all that PostgreSQL takes.</summary>
public static class NewYork
{
    private static readonly DateTimeZone Zone = DateTimeZoneProviders.Tzdb["America/New_York"];

    public static DateTimeOffset StartOf(DateOnly day) => At(day, TimeOnly.MinValue);

    public static DateTimeOffset Opening(DateOnly day) => At(day, new TimeOnly(9, 0));

    public static DateTimeOffset Close(DateOnly day) => At(day, new TimeOnly(17, 0));

    public static DateTimeOffset At(DateOnly day, TimeOnly time) =>
        LocalDateTime.FromDateTime(day.ToDateTime(time)).InZoneLeniently(Zone).ToInstant().ToDateTimeOffset();

    /// <summary>False in the hour that the clocks skip in March.</summary>
    public static bool Exists(DateTime local) => Zone.MapLocal(LocalDateTime.FromDateTime(local)).Count > 0;

    /// <summary>The same instant with New York's offset.</summary>
    public static DateTimeOffset Local(DateTimeOffset instant) => Instant.FromDateTimeOffset(instant).InZone(Zone).ToDateTimeOffset();

    public static DateOnly DayOf(DateTimeOffset instant) => DateOnly.FromDateTime(Local(instant).DateTime);

    public static string Display(DateTimeOffset instant) => Local(instant).ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);

    public static string Iso(this DateOnly day) => day.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
}
