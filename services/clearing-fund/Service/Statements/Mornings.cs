namespace Backstop.ClearingFund.Service;

[MessageUrn("backstop:clearing-fund:MorningCame")]
internal sealed record MorningCame(Division Division) : Step;

/// <summary>Sets the mornings on which a Division's deposits are revalued, stated and called. Each is held once.</summary>
internal static class Mornings
{
    public static Task SetNext(UnitOfWork work, Division division) => Set(work, division, work.Today);

    /// <summary>Sets the first morning that is on or after a day, and still to come.</summary>
    public static async Task Set(UnitOfWork work, Division division, DateOnly from)
    {
        // At the calendar's very end there may be no Business Day left.
        if (from > BusinessCalendar.Last.AddDays(-14))
        {
            return;
        }

        var calendar = work.Rulebook.CalendarOf(division);
        var day = calendar.OnOrAfter(from > work.Today ? from : work.Today);
        day = TimeOf(work, day) > work.Now ? day : calendar.After(day, 1);
        if (await work.Db.Execute(
            "insert into fund_mornings values (@division, @day, false) on conflict do nothing", new { division, day }) > 0)
        {
            work.Schedule(TimeOf(work, day), new MorningCame(division));
        }
    }

    /// <summary>A morning that an outage delayed may come before today's is due. Then today's is set, and held at its time.</summary>
    public static bool PutOff(UnitOfWork work, Division division)
    {
        var isEarly = work.Rulebook.CalendarOf(division).IsBusinessDay(work.Today) && work.Now < TimeOf(work, work.Today);
        if (isEarly)
        {
            // Even if today's has been set: this may be it, and the time of statements may have been changed since.
            work.Schedule(TimeOf(work, work.Today), new MorningCame(division));
        }

        return isEarly;
    }

    /// <returns>False if today is no Business Day, or its review has been held, as it may have been after an outage.</returns>
    public static async Task<bool> Hold(UnitOfWork work, Division division) =>
        work.Rulebook.CalendarOf(division).IsBusinessDay(work.Today) && await work.Db.Execute(
            """
            insert into fund_mornings as set_for values (@division, @Today, true)
            on conflict (division, day) do update set held = true where not set_for.held
            """,
            new { division, work.Today }) > 0;

    /// <summary>Until its first morning a Division is being loaded, and its members' opening deposits may be yet to come.</summary>
    public static Task<bool> HaveBegun(UnitOfWork work, Division division) =>
        work.Db.One<bool>("select exists (select from fund_mornings where division = @division and held)", new { division });

    /// <summary>The day of the next review, if one is set for today or the next Business Day.</summary>
    public static async Task<DateOnly?> Imminent(UnitOfWork work, Division division) =>
        await work.Db.One<DateOnly?>(
            "select min(day) from fund_mornings where division = @division and not held and day >= @Today", new { division, work.Today })
            is { } day && day <= work.Rulebook.CalendarOf(division).After(work.Today, 1)
            ? day
            : null;

    public static DateTimeOffset TimeOf(UnitOfWork work, DateOnly day) =>
        NewYork.At(day, work.Rulebook.Value(Parameters.FundStatementTime, day));
}
