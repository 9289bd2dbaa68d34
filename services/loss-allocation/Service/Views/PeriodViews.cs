using Backstop.Contracts.Views;

namespace Backstop.LossAllocation.Service;

internal static class PeriodViews
{
    /// <summary>The latest first.</summary>
    public static async Task<IEnumerable<PeriodSummary>> Summaries(Work work)
    {
        var summaries = new List<PeriodSummary>();
        foreach (var division in LossViews.Divisions)
        {
            var record = await Record.Of(work.Db, division);
            summaries.AddRange((await work.Db.Periods(division)).Select(period => Summary(period, record.In(period.FirstDay))));
        }

        return summaries.OrderByDescending(period => period.FirstDay);
    }

    public static async Task<PeriodView?> Of(Work work, Division division, DateOnly firstDay)
    {
        if ((await work.Db.Periods(division)).FirstOrDefault(each => each.FirstDay == firstDay) is not { } period)
        {
            return null;
        }

        var record = (await Record.Of(work.Db, division)).In(firstDay);
        var standing = record.Charges.Where(charge => !charge.Cancelled).ToList();
        var byRound = record.Charges.ToLookup(charge => charge.Round);
        var awaiting = await work.Db.Sagas<RoundsSaga>(nameof(RoundsProcedure.AwaitingNextRound));
        return new(Summary(period, record))
        {
            Waterfall =
                [.. WaterfallSummary.Of(record.Losses, standing).Select(step => new WaterfallStep(step.Name, step.Amount, step.Bearer))],
            Losses =
                [.. record.Losses.Select(loss => new LossLine(loss.Id, loss.Event, loss.Amount, loss.IsHeld, loss.Waiting, loss.Defaulter))],
            Rounds = [.. record.Rounds.Select(round => Line(round, byRound[round.Number], work.Now))],
            NextRoundAt = awaiting.FirstOrDefault(saga => (saga.Division, saga.Period) == (division, firstDay))?.NextRoundAt,
            Shares = [.. Shares(await work.Db.Figures(division, firstDay) ?? [], record.Rounds, standing)],
            Charges = [.. record.Charges.Select(charge => Line(charge, work.Now))],
            Withdrawals =
            [
                .. from each in await work.Db.Withdrawals(division)
                   where each.Round.Period == firstDay
                   select new WithdrawalLine(
                       each.Member, each.Round.Number, each.SubmittedAt, each.EffectiveDate, each.Cap, IsVoid: each.VoidedAt is not null),
            ],
        };
    }

    public static ChargeLine Line(Charge charge, DateTimeOffset now) =>
        new(charge.Id, charge.Division, charge.Period, charge.Event, charge.Member, charge.Basis)
        {
            Round = charge.Round,
            Amount = charge.Amount,
            DueOn = charge.DueOn,
            Paid = charge.Paid,
            Outstanding = charge.Outstanding,
            State = charge switch
            {
                { Cancelled: true } => "Cancelled",
                { Outstanding.IsPositive: true } => charge.IsOverdue(now) ? "Overdue" : "Due",
                { Defaulted.IsPositive: true } => "Defaulted",
                _ => "Paid",
            },
        };

    private static RoundLine Line(Round round, IEnumerable<Charge> charges, DateTimeOffset now) => new(
        round.Number,
        round.OpenedAt,
        charges.Select(charge => charge.DueOn).FirstOrDefault(round.WithdrawBy),
        round.WithdrawBy,
        round.WindowIsOpen(now))
    {
        Charged = charges.Where(charge => !charge.Cancelled).Sum(charge => charge.Amount),
    };

    private static PeriodSummary Summary(EventPeriod period, Record record) =>
        new(period.Division, period.FirstDay, period.LastDay, [.. record.Events.Select(each => each.Id)])
        {
            Losses = record.Losses.Sum(loss => loss.Amount),
            Charged = record.Charges.Where(charge => !charge.Cancelled).Sum(charge => charge.Amount),
            Outstanding = record.Charges.Sum(charge => charge.Outstanding),
            Waiting = record.Losses.Sum(loss => loss.IsHeld ? loss.Amount : loss.Waiting),
            Rounds = record.Rounds.Count,
        };

    private static IEnumerable<ShareLine> Shares(IEnumerable<LiableMember> figures, IReadOnlyList<Round> rounds, List<Charge> charges)
    {
        var tierOne = charges.Where(charge => charge.Round is not null).ToLookup(charge => charge.Member);
        return figures.GroupBy(account => account.Member).Select(member => new ShareLine(
            member.Key,
            member.Sum(account => account.AverageRfd),
            member.Sum(account => account.Cap),
            [.. rounds.Select(round => tierOne[member.Key].Where(charge => charge.Round == round.Number).Sum(charge => charge.Amount))],
            tierOne[member.Key].Sum(charge => charge.Paid))
        {
            BrokerLimit = member.Max(account => account.BrokerLimit),
        });
    }

    private sealed record Record(
        IReadOnlyList<LossEvent> Events, IReadOnlyList<Loss> Losses, IReadOnlyList<Round> Rounds, IReadOnlyList<Charge> Charges)
    {
        public static async Task<Record> Of(Db db, Division division) => new(
            [.. (await db.Events()).Where(each => each.Division == division)],
            await db.Losses(division),
            await db.Rounds(division),
            await db.Charges(division));

        public Record In(DateOnly period) => new(
            [.. Events.Where(each => each.Period == period)],
            [.. Losses.Where(each => each.Period == period)],
            [.. Rounds.Where(each => each.Period == period)],
            [.. Charges.Where(each => each.Period == period)]);
    }
}
