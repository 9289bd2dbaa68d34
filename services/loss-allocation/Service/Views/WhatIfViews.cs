namespace Backstop.LossAllocation.Service;

/// <summary>The records that a what-if or a preview starts from.</summary>
internal static class WhatIfViews
{
    public static void Map(ViewRoutes routes)
    {
        routes.Get("so-far", (work, query) => SoFar(work, query.Division(), query.Value<DateOnly>("day"), query.Optional("event")));
        routes.Get("unfinished", (work, query) => Unfinished(work, query.Division()));
        routes.Get("uncharged", (work, _) => Uncharged(work));
        routes.Get("contribution", (work, query) => work.ContributionFor(query.Value<DateOnly>("firstDay")));
    }

    /// <summary>An event of the latest Period whose rounds go on.</summary>
    private static async Task<LossEvent?> Unfinished(UnitOfWork work, Division division)
    {
        var latest = (await UnfinishedPeriods(work, division)).Max(period => (DateOnly?)period);
        return (await work.Db.Events()).FirstOrDefault(known => known.Division == division && known.Period == latest);
    }

    private static async Task<IEnumerable<DateOnly>> UnfinishedPeriods(UnitOfWork work, Division division) =>
        (await work.Db.Losses(division)).Where(loss => loss.IsBeingAllocated()).Select(loss => loss.Period)
            .Union((await work.Db.Rounds(division)).Where(round => round.WindowIsOpen(work.Now)).Select(round => round.Period));

    private static async Task<UnchargedLosses> Uncharged(UnitOfWork work)
    {
        List<HeldDetermination> held = [];
        List<PeriodSoFar> periods = [];
        foreach (var saga in await work.Db.Sagas<LossSaga>(nameof(LossProcedure.Held)))
        {
            var losses = await work.Db.LossesOf(saga.CorrelationId);
            held.Add(new(losses, saga.Terms, await work.ContributionFor(losses)));
        }

        foreach (var division in LossViews.Divisions)
        {
            foreach (var firstDay in await UnfinishedPeriods(work, division))
            {
                periods.Add(await SoFar(work, division, firstDay, eventId: null));
            }
        }

        return new([.. held.OrderBy(determination => determination.Losses[0].Number)], periods);
    }

    /// <summary>The Period that an event on a day would join or open; or that of an event which has been announced.</summary>
    private static async Task<PeriodSoFar> SoFar(UnitOfWork work, Division division, DateOnly day, string? eventId)
    {
        var periods = await work.Db.Periods(division);
        var events = (await work.Db.Events()).Where(lossEvent => lossEvent.Division == division).ToList();
        var period = events.Find(lossEvent => lossEvent.Id == eventId) is { } known
            ? periods.Single(opened => opened.FirstDay == known.Period)
            : EventPeriod.For(division, day, periods, work.Rulebook);
        var withdrawals = (await work.Db.Withdrawals(division)).ToLookup(withdrawal => withdrawal.StandsAt(work.Now));
        return new(period)
        {
            IsOpened = periods.Contains(period),
            Figures = await work.Db.Figures(division, period.FirstDay),
            FirstHeld = (await work.Db.FirstHeld())?.Id,
            Events = events,
            Losses = [.. (await work.Db.Losses(division)).Where(loss => loss.Period == period.FirstDay)],
            Rounds = [.. (await work.Db.Rounds(division)).Where(round => round.Period == period.FirstDay)],
            Charges = await work.Db.ChargesBearingOn(division, period.FirstDay),
            Withdrawals = [.. withdrawals[true]],
            Voided = [.. withdrawals[false]],
            Counterparties = await work.Db.Counterparties(division, period.FirstDay),
        };
    }
}
