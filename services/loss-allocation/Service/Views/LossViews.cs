using Backstop.Contracts.Views;

namespace Backstop.LossAllocation.Service;

internal sealed class LossViews : IServiceViews
{
    internal static IReadOnlyList<Division> Divisions { get; } = [Division.GSD, Division.MBSD];

    public void Map(ViewRoutes routes)
    {
        routes.Get("alerts", (work, _) => LossAlerts.Standing(work));
        routes.Get("periods", (work, _) => PeriodViews.Summaries(work));
        routes.Get("period", (work, query) => PeriodViews.Of(work, query.Division(), query.Value<DateOnly>("firstDay")));
        routes.Get("charges", (work, query) => Charges(work, query.Text("member")));
        WhatIfViews.Map(routes);
    }

    public async Task<Diary> Diary(Work work)
    {
        var (matters, deadlines) = (new List<Matter>(), new List<Deadline>());
        foreach (var division in Divisions)
        {
            matters.AddRange((await work.Db.ChargesOutstanding(division)).Select(charge => Payment(charge, work.Now)));
            deadlines.AddRange(
                from round in await work.Db.Rounds(division)
                where round.WindowIsOpen(work.Now)
                let what = $"The time to withdraw from round {round.Number} ends (Event Period from {round.Period.Iso()})"
                select new Deadline(NewYork.Close(round.WithdrawBy), division, what) { IsForAll = true });
            deadlines.AddRange(
                from period in await work.Db.Periods(division)
                where period.LastDay >= work.Today
                let what = $"Last day of the Event Period from {period.FirstDay.Iso()}"
                select new Deadline(NewYork.At(period.LastDay, new(23, 59)), division, what) { IsForAll = true });
        }

        deadlines.AddRange(
            from rounds in await work.Db.Sagas<RoundsSaga>(nameof(RoundsProcedure.AwaitingNextRound))
            where rounds.NextRoundAt is not null
            let what = $"The next round opens (Event Period from {rounds.Period.Iso()})"
            select new Deadline(rounds.NextRoundAt!.Value, rounds.Division, what));
        foreach (var saga in await work.Db.Sagas<LossSaga>(nameof(LossProcedure.Held)))
        {
            matters.AddRange((await work.Db.LossesOf(saga.CorrelationId)).Select(loss =>
                new Matter(MatterState.Waiting, loss.Division, null, $"The loss {loss.Id} is held for {string.Join("; ", saga.Missing)}")
                {
                    Amount = loss.Amount,
                }));
        }

        matters.AddRange(
            from each in await work.Db.Query<(Division Division, string Member)>(
                "select division, member from close_outs where result is null order by member")
            select new Matter(MatterState.Due, each.Division, each.Member, "Report of its close-out after the Corporation Default")
            {
                Remedy = Remedy.Of<ReportCloseOut>(new { each.Division, each.Member }),
            });
        return new(matters, deadlines);
    }

    private static Matter Payment(Charge charge, DateTimeOffset now)
    {
        var basis = charge.Round is { } round ? $"round {round}" : charge.Basis == AllocationBasis.TierTwo ? "Tier Two" : "off-market";
        return new(Matter.StateOf(charge.IsOverdue(now)), charge.Division, charge.Member, $"Loss allocation for {charge.Event}, {basis}")
        {
            Amount = charge.Outstanding,
            DueAt = NewYork.Close(charge.DueOn),
            Notice = charge.Id,
            Remedy = Remedy.Of<RecordPayment>(new { charge.Division, charge.Member, Amount = charge.Outstanding, Notice = charge.Id }),
        };
    }

    private static async Task<List<ChargeLine>> Charges(Work work, string member)
    {
        var lines = new List<ChargeLine>();
        foreach (var division in Divisions)
        {
            lines.AddRange((await work.Db.ChargesOf(division, member)).Select(charge => PeriodViews.Line(charge, work.Now)));
        }

        return lines;
    }
}
