namespace Backstop.LossAllocation.Service;

/// <summary>What a loss needs before it can go down the waterfall: its turn, its Period's figures, and the defaulter's deposit.</summary>
internal sealed class GatheringSteps(UnitOfWork work, LossSaga saga)
{
    public async Task<bool> IsItsTurn()
    {
        var losses = await work.Db.LossesOf(saga.CorrelationId);
        if (await work.Db.FirstHeld() is var (first, id) && first != saga.CorrelationId)
        {
            Hold(losses, [$"the allocation of the earlier loss {id}"]);
            return false;
        }

        // Figures are never fixed before the Period's first day opens.
        var opening = NewYork.Opening(losses.Max(loss => loss.Period));
        if (work.SubmittedAt < opening)
        {
            work.Schedule(opening, new TryLoss(saga.CorrelationId));
            Hold(losses, [$"the opening of the Event Period's first day, at {NewYork.Display(opening)}"]);
        }

        return work.SubmittedAt >= opening;
    }

    public async Task<bool> FiguresAreFixed() => await Unfixed() is [];

    public async Task AskRosters()
    {
        var days = (await Unfixed()).Select(period => new RosterDay(period.Division, period.FirstDay));
        work.Ask(new AskRosters([.. days]) { Saga = saga.CorrelationId });
    }

    public async Task AskRequiredDeposits(Rosters rosters)
    {
        saga.Roster = rosters.Members;
        var spans = (await Unfixed())
            .Select(period => new DaySpan(period.Division, AverageRfds.LookBack(period.FirstDay, work.Rulebook)[0], period.FirstDay));
        work.Ask(new AskRequiredDeposits([.. spans]) { Saga = saga.CorrelationId, AsSeries = true });
    }

    /// <summary>Fixes the figures that are not yet. If anything is missing, it fixes none and holds the loss.</summary>
    public async Task<bool> HasAllItNeeds(RequiredDepositHistory history)
    {
        var periods = (await Unfixed()).ToDictionary(period => period, period => AverageRfds.Fix(
            period,
            saga.Roster.Where(row => row.Division == period.Division).Select(RuleTerms.Of),
            RfdsIn(history, period.Division),
            work.Rulebook));
        saga.Roster = [];

        var losses = await work.Db.LossesOf(saga.CorrelationId);
        var missing = periods.Values.SelectMany(result => result.Missing).ToList();
        if (await work.ContributionFor(losses) is null)
        {
            var quarterEnd = CorporateContribution.QuarterEndBefore(losses.Min(loss => loss.Period));
            missing.Insert(0, $"the capital requirement at {quarterEnd.Iso()}");
        }

        if (missing.Count > 0)
        {
            Hold(losses, missing);
            return false;
        }

        foreach (var (period, result) in periods)
        {
            await work.Db.FixFigures(period, result.Figures);
        }

        return true;
    }

    public async Task ClaimDeposit()
    {
        var claims = new List<DepositClaim>();
        foreach (var loss in (await work.Db.LossesOf(saga.CorrelationId)).Where(loss => loss.Defaulter is not null))
        {
            var terms = saga.TermsOf(loss);
            var otherResources = (await work.Db.Event(loss.Event, loss.Division)).OtherResourcesFor(terms);
            claims.Add(new(loss.Id, loss.Division, loss.Defaulter!, terms.AfterOffMarket) { OtherResources = otherResources });
        }

        work.Ask(new ApplyDeposits(DepositUse.DefaultLoss, claims) { Saga = saga.CorrelationId });
    }

    private static IEnumerable<StandingRfd> RfdsIn(RequiredDepositHistory history, Division division) =>
        history.Rows.Where(row => row.Division == division).Select(RuleTerms.Of)
            .Concat(history.Series.Where(series => series.Division == division).SelectMany(series => series.Days.Select((day, place) =>
                new StandingRfd(series.Member, series.Account, DateOnly.FromDayNumber(day), new(series.Cents[place])))));

    private Task<IReadOnlyList<EventPeriod>> Unfixed() => work.Db.Query<EventPeriod>(
        """
        select division, first_day, last_day from event_periods join losses using (division)
        where determination = @CorrelationId and first_day = (loss ->> 'period')::date and figures is null order by number
        """,
        new { saga.CorrelationId });

    private void Hold(IEnumerable<Loss> losses, IReadOnlyList<string> missing)
    {
        foreach (var loss in saga.Missing.SequenceEqual(missing) ? [] : losses)
        {
            work.Issue(new LossHeld
            {
                Division = loss.Division,
                Event = loss.Event,
                Loss = loss.Id,
                Amount = loss.Amount,
                Missing = missing,
                Workings = [Working.Of("The whole loss, as determined", loss.Amount)],
                Rule = Citations.Waterfall,
            });
        }

        saga.Missing = missing;
    }
}
