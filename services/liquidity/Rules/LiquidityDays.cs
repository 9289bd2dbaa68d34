namespace Backstop.Liquidity.Rules;

internal static class LiquidityDays
{
    public static Refusal? UnlessOpen(Rulebook rulebook, Division division, DateOnly day) =>
        BusinessCalendar.UnlessCovered(day)
        ?? (rulebook.CalendarOf(division).IsBusinessDay(day)
            ? null
            : new Refusal("NotABusinessDay", $"{day.Iso()} is not a Business Day in {division}. Name a day on which it is open."));

    public static Refusal? IfPast(DateOnly day, DateOnly today) =>
        day < today ? new("DateInThePast", $"{day.Iso()} has passed. Name today or a later day.") : null;
}
