namespace Backstop.LossAllocation.Service;

/// <summary>A withdrawal's id is that of its command, which both services have as the cause of these messages.</summary>
internal static class WindowSteps
{
    public static void AskMembership(UnitOfWork work, WindowSaga saga, WithdrawFromLossAllocation notice)
    {
        saga.Checking = notice;
        work.Ask(new CheckWithdrawal(work.CausedBy, notice.Division, notice.Member, notice.EffectiveDate) { Saga = saga.CorrelationId });
    }

    public static async Task Conclude(UnitOfWork work, WindowSaga saga, Refusal? refusal)
    {
        var (notice, round, division) = (saga.Checking!, saga.Round!, saga.Division);
        saga.Checking = null;
        if (refusal is not null)
        {
            work.Refuse(new(nameof(WithdrawFromLossAllocation), division, notice.Member, notice.Reference), refusal);
            return;
        }

        var figures = (await work.Db.Figures(division, round.Period))!.Where(each => each.Member == notice.Member).ToList();
        var withdrawal = Withdrawal.From(work.CausedBy, notice.Member, round, work.SubmittedAt, notice.EffectiveDate, figures);
        await work.Db.Save(division, withdrawal);
        work.Issue(new WithdrawalRecorded
        {
            Division = division,
            Member = notice.Member,
            Withdrawal = withdrawal.Id,
            EventPeriod = round.Period,
            Round = round.Number,
            EffectiveDate = notice.EffectiveDate,
            Cap = withdrawal.Cap,
            Workings =
            [
                .. figures.SelectMany(
                    each => new[]
                    {
                        Working.Of("Your Average RFD", each.AverageRfd),
                        Working.Of("Your RFD on the first day", each.FirstDayRfd),
                    }),
                Working.Of("Your Loss Allocation Cap: the greater, for each account", withdrawal.Cap),
            ],
            Rule = Citations.Withdrawal,
        });

        var later = (await work.Db.ChargesOf(division, notice.Member)).Where(withdrawal.Cancels).ToList();
        foreach (var charge in later)
        {
            await Cancel(work, charge);
        }

        if (later.Count > 0)
        {
            work.Then(LossesAreWaiting.In(division, round.Period));
        }
    }

    public static async Task Close(UnitOfWork work, WindowSaga saga)
    {
        var round = saga.Round!;
        saga.HasClosed = true;
        var withdrawals = (await work.Db.Withdrawals(saga.Division))
            .Where(each => (each.Round.Period, each.Round.Number) == (round.Period, round.Number));
        work.Issue(new WithdrawalWindowClosed
        {
            Division = saga.Division,
            EventPeriod = round.Period,
            Round = round.Number,
            NoticesGiven = withdrawals.Count(),
            Rule = Citations.Withdrawal,
        });
    }

    /// <summary>The amount goes back to wait for the rest, less what of it has been recovered. Any payment on it is returned.</summary>
    private static async Task Cancel(UnitOfWork work, Charge charge)
    {
        var loss = (await work.Db.Losses(charge.Division, charge.Event)).Single(each => each.Id == charge.Loss);
        var lossEvent = await work.Db.Event(charge.Event, charge.Division);
        var recovered = Recovery.RestingOn(charge, lossEvent, await work.Db.ChargesFor(lossEvent));
        List<Working> workings =
            [Working.Of("The notice's amount, no longer owed", charge.Amount), Working.Of("Paid on it, and now returned", charge.Paid)];
        if (recovered.IsPositive)
        {
            var credited = lossEvent.Credited.SetItem(charge.Member, lossEvent.Credited[charge.Member] - recovered);
            await work.Db.Save(lossEvent with { Credited = credited });
            workings.Add(Working.Of("Recoveries credited to you for it, and now taken back", recovered));
        }

        await work.Db.Save(loss with
        {
            Waiting = loss.Waiting + charge.Amount - recovered,
            Recovered = loss.Recovered + recovered,
            WaitingSince = loss.Waiting.IsZero ? work.SubmittedAt : loss.WaitingSince,
        });
        await work.Db.Save([charge with { Cancelled = true, Paid = Money.Zero }]);
        await work.Post(new(
            charge.Division,
            "NoticeCancelled",
            loss.Id,
            LedgerLine.Debit(Accounts.Waiting, loss.Id, charge.Amount - recovered),
            LedgerLine.Debit(Accounts.RecoveryCredits, charge.Member, recovered),
            LedgerLine.Credit(Accounts.Receivable, charge.Member, charge.Amount - charge.Paid),
            LedgerLine.Credit(Accounts.Cash, Parties.Corporation, charge.Paid)));
        work.Issue(new NoticeCancelled
        {
            Division = charge.Division,
            Member = charge.Member,
            Notice = charge.Id,
            Event = charge.Event,
            Round = charge.Round!.Value,
            Amount = charge.Amount,
            Returned = charge.Paid,
            Workings = workings,
            Rule = Citations.LossAllocation,
        });
    }
}
