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
        var notice = saga.Checking!;
        var round = saga.Round!;
        saga.Checking = null;
        if (refusal is not null)
        {
            work.Refuse(new(nameof(WithdrawFromLossAllocation), saga.Division, notice.Member, notice.Reference), refusal);
            return;
        }

        var figures = (await work.Db.Figures(saga.Division, round.Period))!;
        var withdrawal = Withdrawal.From(work.CausedBy, notice.Member, round, work.SubmittedAt, notice.EffectiveDate, figures);
        await work.Db.Save(saga.Division, withdrawal);
        work.Issue(new WithdrawalRecorded
        {
            Division = saga.Division,
            Member = notice.Member,
            Withdrawal = withdrawal.Id,
            EventPeriod = round.Period,
            Round = round.Number,
            EffectiveDate = notice.EffectiveDate,
            Cap = withdrawal.Cap,
            Workings = withdrawal.ExplainCap(figures),
            Rule = Citations.Withdrawal,
        });

        var later = (await work.Db.ChargesOf(saga.Division, notice.Member)).Where(withdrawal.Cancels).ToList();
        foreach (var charge in later)
        {
            await Cancel(work, charge);
        }

        if (later.Count > 0)
        {
            work.Then(LossesAreWaiting.In(saga.Division, round.Period));
        }
    }

    public static async Task Close(UnitOfWork work, WindowSaga saga)
    {
        var round = saga.Round!;
        saga.HasClosed = true;
        var withdrawals = await work.Db.Withdrawals(saga.Division);
        work.Issue(new WithdrawalWindowClosed
        {
            Division = saga.Division,
            EventPeriod = round.Period,
            Round = round.Number,
            NoticesGiven = withdrawals.Count(given => given.Round.Period == round.Period && given.Round.Number == round.Number),
            Rule = Citations.Withdrawal,
        });
    }

    private static async Task Cancel(UnitOfWork work, Charge charge)
    {
        var loss = (await work.Db.Losses(charge.Division, charge.Event)).Single(other => other.Id == charge.Loss);
        var lossEvent = await work.Db.Event(charge.Event, charge.Division);
        var cancellation = Cancellation.Of(charge, loss, lossEvent, await work.Db.ChargesFor(lossEvent), work.SubmittedAt);
        await work.Db.Save(cancellation.Event);
        await work.Db.Save(cancellation.Loss);
        await work.Db.Save([cancellation.Charge]);
        await work.Post(cancellation.Entry);
        work.Issue(new NoticeCancelled
        {
            Division = charge.Division,
            Member = charge.Member,
            Notice = charge.Id,
            Event = charge.Event,
            Round = charge.Round!.Value,
            Amount = charge.Amount,
            Returned = charge.Paid,
            Workings = cancellation.Workings,
            Rule = Citations.LaterRoundPayment,
        });
    }
}
