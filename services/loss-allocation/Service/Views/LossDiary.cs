using Backstop.Contracts.Views;

namespace Backstop.LossAllocation.Service;

/// <summary>What is due or held, each with the commands that could deal with it now.</summary>
internal static class LossDiary
{
    public static async Task<Diary> Of(UnitOfWork work)
    {
        List<Matter> matters = [];
        List<Deadline> deadlines = [];
        var events = await work.Db.Events();
        foreach (var division in LossViews.Divisions)
        {
            matters.AddRange((await work.Db.ChargesOutstanding(division)).Select(charge => Payment(work, charge, events)));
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
        matters.AddRange(
            from debt in (await work.Issued<DefaulterDebtRecorded>()).LatestBy(told => (told.Division, told.Event))
            where debt.Amount.IsPositive
            let what = $"Debt of {debt.Amount.Display()} on its default, {debt.Event}, which is in no total here"
            let recovery = Remedy.Of<RecordRecovery>(new { debt.Event, debt.Division })
            select new Matter(MatterState.Due, debt.Division, debt.Member, what) { Remedy = recovery });
        matters.AddRange(
            from due in await work.Db.Query<(Division Division, string Member)>(
                "select division, member from close_outs where result is null order by member")
            let report = Remedy.Of<ReportCloseOut>(new { due.Division, due.Member })
            let what = "Report of its close-out after the Corporation Default"
            select new Matter(MatterState.Due, due.Division, due.Member, what) { Remedy = report });
        matters.AddRange(
            from division in await work.Db.Query<Division>("select division from corporation_defaults where net_amounts_due_on is null "
                + "except select division from close_outs where result is null")
            let netting = Remedy.Of<DetermineNetAmounts>(new { division })
            select new Matter(MatterState.Waiting, division, null, "Net amounts after the Corporation Default") { Remedy = netting });
        matters.AddRange(
            from net in (await work.Issued<NetAmountDetermined>()).Where(told => told.Amount.IsNegative)
            let what = "Net amount after the Corporation Default (Backstop records no payment of it)"
            select new Matter(MatterState.Due, net.Division, net.Member, what) { Amount = -net.Amount, DueAt = NewYork.Close(net.DueOn) });
        return new([.. matters, .. (await Held(work)).Values], deadlines);
    }

    /// <returns>A matter for each held loss, by its id.</returns>
    public static async Task<Dictionary<string, Matter>> Held(UnitOfWork work)
    {
        var held = new Dictionary<string, Matter>();
        foreach (var saga in await work.Db.Sagas<LossSaga>(nameof(LossProcedure.Held)))
        {
            var losses = await work.Db.LossesOf(saga.CorrelationId);
            var remedies = new List<Remedy>();
            if (await work.ContributionFor(losses) is null)
            {
                remedies.Add(Remedy.Of<SetCapitalRequirement>(
                    new { QuarterEnd = CorporateContribution.QuarterEndBefore(losses.Min(loss => loss.Period)) }));
            }

            if (saga.Missing.Any(missing => missing.Contains("Required Fund Deposit", StringComparison.Ordinal)))
            {
                remedies.Add(Remedy.Of<ImportRequiredDeposits>(new { Table = "required-deposits" }));
            }

            foreach (var loss in losses)
            {
                var what = $"The loss {loss.Id} is held for {string.Join("; ", saga.Missing)}";
                held[loss.Id] = new(MatterState.Waiting, loss.Division, null, what)
                {
                    Amount = loss.Amount,
                    Remedy = remedies.FirstOrDefault(),
                    OtherRemedies = [.. remedies.Skip(1)],
                };
            }
        }

        return held;
    }

    public static string Step(AllocationBasis basis, int? round) =>
        round is not null ? $"round {round}" : basis == AllocationBasis.TierTwo ? "Tier Two" : "off-market";

    /// <summary>The ways to settle a notice, the mildest first. Whether there is a deposit to apply, only clearing-fund knows.</summary>
    public static IReadOnlyList<Remedy> Remedies(UnitOfWork work, Charge charge, IEnumerable<LossEvent> events)
    {
        var payment = Remedy.Of<RecordPayment>(new { charge.Division, charge.Member, Amount = charge.Outstanding, Notice = charge.Id });
        if (!charge.IsOverdue(work.Now))
        {
            return charge.Outstanding.IsZero ? [] : [payment];
        }

        // A default from before the notice's Period is one that the member was readmitted after.
        var itsDefault = events
            .Where(known => known.Division == charge.Division && known.Defaulter == charge.Member && known.Period >= charge.Period)
            .MaxBy(known => known.Period);
        return
        [
            payment,
            Remedy.Of<ApplyDepositToOverdue>(new { charge.Division, charge.Member }),
            itsDefault is null
                ? work.CeasingToAct(charge.Division, charge.Member)
                : Remedy.Of<ChargeUnpaidToDefault>(new { Event = itsDefault.Id, charge.Division }),
        ];
    }

    private static Matter Payment(UnitOfWork work, Charge charge, IEnumerable<LossEvent> events)
    {
        var remedies = Remedies(work, charge, events);
        var what = $"Loss allocation for {charge.Event}, {Step(charge.Basis, charge.Round)}"
            + (charge.OverdueAfter > charge.DueOn ? $" (overdue only after {charge.OverdueAfter.Iso()})" : "");
        return new(Matter.StateOf(charge.IsOverdue(work.Now)), charge.Division, charge.Member, what)
        {
            Amount = charge.Outstanding,
            DueAt = NewYork.Close(charge.DueOn),
            Notice = charge.Id,
            Remedy = remedies[0],
            OtherRemedies = [.. remedies.Skip(1)],
        };
    }
}
