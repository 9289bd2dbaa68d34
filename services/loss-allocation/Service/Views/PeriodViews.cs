using Backstop.Contracts.Views;

namespace Backstop.LossAllocation.Service;

internal static class PeriodViews
{
    /// <summary>The latest first.</summary>
    public static async Task<IEnumerable<PeriodSummary>> Summaries(UnitOfWork work)
    {
        var summaries = new List<PeriodSummary>();
        foreach (var division in LossViews.Divisions)
        {
            var record = await PeriodRecord.Of(work.Db, division);
            summaries.AddRange((await work.Db.Periods(division)).Select(period => Summary(period, record.In(period.FirstDay))));
        }

        return summaries.OrderByDescending(period => period.FirstDay);
    }

    public static async Task<PeriodView?> Of(UnitOfWork work, Division division, DateOnly firstDay)
    {
        if ((await work.Db.Periods(division)).FirstOrDefault(known => known.FirstDay == firstDay) is not { } period)
        {
            return null;
        }

        var record = (await PeriodRecord.Of(work.Db, division)).In(firstDay);
        var byRound = record.Charges.ToLookup(charge => charge.Round);
        var awaiting = await work.Db.Sagas<RoundsSaga>(nameof(RoundsProcedure.AwaitingNextRound));
        var held = await LossDiary.Held(work);
        var events = await work.Db.Events();
        return new(Summary(period, record))
        {
            Waterfall = [.. record.Outcome.Steps.Select(step => new WaterfallStep(step.Name, step.Amount, step.Bearer))],
            Losses = [.. record.Losses.Select(loss => Line(loss, record.Outcome, held.GetValueOrDefault(loss.Id)))],
            Recoveries = await RecoveryViews.Lines(work.Db, record.Events),
            Credits = [.. RecoveryViews.Credits(record.Events)],
            Contribution = await CapitalViews.For(work, firstDay),
            Rounds = [.. record.Rounds.Select(round => Line(round, byRound[round.Number], work.Now))],
            NextRoundAt = awaiting.FirstOrDefault(saga => (saga.Division, saga.Period) == (division, firstDay))?.NextRoundAt,
            Shares = [.. Shares(await work.Db.Figures(division, firstDay) ?? [], record.Rounds, record.Charges)],
            Charges = [.. record.Charges.Select(charge => Line(work, charge, events))],
            Withdrawals =
            [
                .. from given in await work.Db.Withdrawals(division)
                   where given.Round.Period == firstDay
                   select new WithdrawalLine(
                       given.Member, given.Round.Number, given.SubmittedAt, given.EffectiveDate, given.Cap, given.VoidedAt is not null),
            ],
        };
    }

    public static ChargeLine Line(UnitOfWork work, Charge charge, IEnumerable<LossEvent> events) =>
        new(charge.Id, charge.Division, charge.Period, charge.Event, charge.Member, charge.Basis)
        {
            Round = charge.Round,
            Amount = charge.Amount,
            DueOn = charge.DueOn,
            Paid = charge.Paid,
            Defaulted = charge.Defaulted,
            Outstanding = charge.Outstanding,
            Remedies = LossDiary.Remedies(work, charge, events),
            State = charge switch
            {
                { Cancelled: true } => "Cancelled",
                { Outstanding.IsPositive: true } => charge.IsOverdue(work.Now) ? "Overdue" : "Due",
                { Defaulted.IsPositive: true } => "Defaulted",
                _ => charge.Netted ? "Netted" : "Paid",
            },
        };

    private static LossLine Line(Loss loss, PeriodOutcome outcome, Matter? held) =>
        new(loss.Id, loss.Event, loss.Amount, loss.IsHeld, loss.Waiting, loss.Defaulter)
        {
            AlreadyCounted = outcome.AlreadyCounted(loss),
            Unallocated = loss.Unallocated,
            Hold = held,
        };

    private static RoundLine Line(Round round, IEnumerable<Charge> charges, DateTimeOffset now) => new(
        round.Number,
        round.OpenedAt,
        charges.Select(charge => charge.DueOn).FirstOrDefault(round.WithdrawBy),
        round.WithdrawBy,
        round.WindowIsOpen(now))
    {
        Charged = charges.Sum(charge => charge.Borne),
    };

    private static PeriodSummary Summary(EventPeriod period, PeriodRecord record) =>
        new(period.Division, period.FirstDay, period.LastDay, [.. record.Events.Select(lossEvent => lossEvent.Id)])
        {
            Losses = record.Outcome.Lost,
            Charged = record.Charges.Sum(charge => charge.Borne),
            Defaulted = record.Charges.Sum(charge => charge.Defaulted),
            Outstanding = record.Charges.Sum(charge => charge.Outstanding),
            Waiting = record.Losses.Sum(loss => loss.IsHeld ? loss.Amount : loss.Waiting),
            Unallocated = record.Losses.Sum(loss => loss.Unallocated),
            Recovered = record.Events.Sum(lossEvent => lossEvent.Recovered),
            Rounds = record.Rounds.Count,
        };

    private static IEnumerable<ShareLine> Shares(
        IEnumerable<LiableMember> figures, IReadOnlyList<Round> rounds, IEnumerable<Charge> charges)
    {
        var tierOne = charges.Where(charge => charge.Round is not null).ToLookup(charge => charge.Member);
        return figures.GroupBy(account => account.Member).Select(member => new ShareLine(
            member.Key,
            member.Sum(account => account.AverageRfd),
            member.Sum(account => account.Cap),
            [.. rounds.Select(round => tierOne[member.Key].Where(charge => charge.Round == round.Number).Sum(charge => charge.Borne))],
            tierOne[member.Key].Sum(charge => charge.Paid))
        {
            BrokerLimit = member.Max(account => account.BrokerLimit),
        });
    }

    /// <summary>A Division's records, or one Period's. The unpaid notices are always the whole Division's.</summary>
    private sealed record PeriodRecord(
        IReadOnlyList<LossEvent> Events,
        IReadOnlyList<Loss> Losses,
        IReadOnlyList<Round> Rounds,
        IReadOnlyList<Charge> Charges,
        IReadOnlyList<UnpaidNotice> Unpaid)
    {
        public PeriodOutcome Outcome => new(Losses, Charges, Unpaid);

        public static async Task<PeriodRecord> Of(Db db, Division division)
        {
            var losses = await db.Losses(division);
            var charges = await db.Charges(division);
            var ofUnpaid = (await db.Balances(Accounts.ChargedToDefault)).Select(balance => balance.Party).ToHashSet();
            return new(
                [.. (await db.Events()).Where(lossEvent => lossEvent.Division == division)],
                losses,
                await db.Rounds(division),
                charges,
                [.. UnpaidNotice.Trace(losses.Where(loss => ofUnpaid.Contains(loss.Id)), charges)]);
        }

        public PeriodRecord In(DateOnly period) => new(
            [.. Events.Where(lossEvent => lossEvent.Period == period)],
            [.. Losses.Where(loss => loss.Period == period)],
            [.. Rounds.Where(round => round.Period == period)],
            [.. Charges.Where(charge => charge.Period == period)],
            Unpaid);
    }
}
