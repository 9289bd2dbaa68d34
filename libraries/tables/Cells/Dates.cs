using System.Globalization;
using System.Text.RegularExpressions;

namespace Backstop.Tables;

/// <summary>Reads 2026-03-02, 3/2/2026, 02.03.2026, 2 Mar 2026 and March 2, 2026. The year has four digits.</summary>
internal static partial class Dates
{
    private static readonly string[] Unmistakable =
    [
        "yyyy-M-d", "yyyy/M/d", "yyyy.M.d", "yyyyMMdd", "d MMM yyyy", "d MMMM yyyy", "MMM d yyyy", "MMMM d yyyy", "yyyy MMM d", "ddMMMyyyy",
        "dddd MMMM d yyyy", "dddd d MMMM yyyy", "ddd MMM d yyyy", "ddd d MMM yyyy",
    ];

    public static Decision<DateOnly> Read(Cell cell, Conventions file)
    {
        var text = WithoutMidnight(cell.Text);
        var words = text.Any(char.IsLetter)
            ? Punctuation().Replace(text, " ").Replace("Sept ", "Sep ", StringComparison.OrdinalIgnoreCase)
            : text;
        if (DateOnly.TryParseExact(words, Unmistakable, CultureInfo.InvariantCulture, DateTimeStyles.None, out var date))
        {
            return cell.Day is not null && date.Day != date.Month && file.LeftAsText is { } other
                ? CellType.Bad($"may have had its day and month swapped, as the sheet left {other} as text. Use the original file.")
                : Plausible(date);
        }

        var (monthFirst, dayFirst) = Readings(text);
        if (monthFirst == dayFirst)
        {
            return monthFirst is { } either ? Plausible(either) : CellType.Bad(text.Contains(':')
                ? "has a time of day, and its date may depend on the time zone. Give the date alone."
                : "is not a date. Check it, and write it with a four-digit year, such as 2026-03-02.");
        }

        if (file.DateOrder is not { } order)
        {
            return CellType.Bad($"could be {monthFirst?.Iso()} or {dayFirst?.Iso()}. Add --dates month-first or --dates day-first.");
        }

        var first = order.Value == DateOrder.MonthFirst ? "month" : "day";
        return (order.Value == DateOrder.MonthFirst ? monthFirst : dayFirst) is { } day
            ? Plausible(day)
            : CellType.Bad($"does not put the {first} first, as {order.Because} does. Write all dates one way.");
    }

    public static DateOrder? OrderShownBy(string text) => Readings(WithoutMidnight(text)) switch
    {
        (not null, null) => DateOrder.MonthFirst,
        (null, not null) => DateOrder.DayFirst,
        _ => null,
    };

    /// <summary>The Treasury's archive writes 1/2/90 and 12/31/24. The published series start in 1962.</summary>
    public static string WithCentury(string text) => ShortYear().Match(text).Groups["year"] is { Success: true } year
        ? text.Insert(year.Index, string.CompareOrdinal(year.Value, "62") >= 0 ? "19" : "20")
        : text;

    private static string WithoutMidnight(string text) => text.Contains(':') ? Midnight().Replace(text, "") : text;

    private static Decision<DateOnly> Plausible(DateOnly day) =>
        day.Year is >= 1900 and <= 2199 ? day : CellType.Bad("is not in the years 1900 to 2199. Check the year.");

    private static (DateOnly? MonthFirst, DateOnly? DayFirst) Readings(string text)
    {
        var parts = YearLast().Match(text).Groups;
        return (Exact($"{parts["year"]}-{parts["a"]}-{parts["b"]}"), Exact($"{parts["year"]}-{parts["b"]}-{parts["a"]}"));
    }

    private static DateOnly? Exact(string text) =>
        DateOnly.TryParseExact(text, "yyyy-M-d", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day) ? day : null;

    [GeneratedRegex(@"\A(?<a>[0-9]{1,2})(?<by>[-/.])(?<b>[0-9]{1,2})\k<by>(?<year>[0-9]{4})\z")]
    private static partial Regex YearLast();

    [GeneratedRegex(@"\A[0-9]{1,2}(?<by>[-/. ])([0-9]{1,2}|[A-Za-z]{3,9})\k<by>(?<year>[0-9]{2})\z")]
    private static partial Regex ShortYear();

    // Databases and spreadsheets export a date as its first instant.
    [GeneratedRegex(@"[T ](0?0:00(:00(\.0+)?)?( ?(Z|UTC|[-+][0-9]{2}(:?[0-9]{2})?))?|12:00(:00)?\s?AM)\z")]
    private static partial Regex Midnight();

    [GeneratedRegex(@"((?<=[0-9])(st|nd|rd|th))?[-/.,\s]+")]
    private static partial Regex Punctuation();
}
