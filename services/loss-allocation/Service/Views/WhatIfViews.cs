namespace Backstop.LossAllocation.Service;

/// <summary>The book as a what-if or a preview starts from it.</summary>
internal static class WhatIfViews
{
    public static void Map(ViewRoutes routes)
    {
        routes.Get("so-far", (work, query) => SoFar(work, query.Division(), query.Value<DateOnly>("day"), query.Optional("event")));
        routes.Get("unfinished", (work, query) => Unfinished(work, query.Division()));
        routes.Get("contribution", (work, query) => work.ContributionFor(query.Value<DateOnly>("firstDay")));
    }

    /// <summary>An event of the latest Period whose rounds go on: one with a loss that waits, or a window that is open.</summary>
    private static async Task<LossEvent?> Unfinished(Work work, Division division)
    {
        var latest = (await work.Db.Losses(division)).Where(loss => loss.Waiting.IsPositive).Select(loss => loss.Period)
            .Concat((await work.Db.Rounds(division)).Where(round => round.WindowIsOpen(work.Now)).Select(round => round.Period))
            .Max(period => (DateOnly?)period);
        return (await work.Db.Events()).FirstOrDefault(each => each.Division == division && each.Period == latest);
    }

    /// <summary>The Period that an event on a day would join or open; or that of an event which has been announced.</summary>
    private static async Task<PeriodSoFar> SoFar(Work work, Division division, DateOnly day, string? eventId)
    {
        var db = work.Db;
        var (periods, events) = (await db.Periods(division), (await db.Events()).Where(each => each.Division == division).ToList());
        var period = events.Find(each => each.Id == eventId) is { } known
            ? periods.Single(each => each.FirstDay == known.Period)
            : EventPeriod.For(division, day, periods, work.Rulebook);
        return new(period)
        {
            IsOpened = periods.Contains(period),
            Figures = await db.Figures(division, period.FirstDay),
            FirstHeld = (await db.FirstHeld())?.Id,
            Events = events,
            Losses = [.. (await db.Losses(division)).Where(loss => loss.Period == period.FirstDay)],
            Rounds = [.. (await db.Rounds(division)).Where(round => round.Period == period.FirstDay)],
            Charges = await db.ChargesBearingOn(division, period.FirstDay),
            Withdrawals = [.. (await db.Withdrawals(division)).Where(withdrawal => withdrawal.StandsAt(work.Now))],
            Counterparties = (await db.MembersOf(division, period.FirstDay))
                .ToDictionary(row => row.Member, row => new Counterparty(row.Kind, row.Tier)),
        };
    }
}
