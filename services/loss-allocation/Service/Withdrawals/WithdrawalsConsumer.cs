namespace Backstop.LossAllocation.Service;

internal sealed class WithdrawalsConsumer(UnitOfWork work) : IConsumer<WithdrawFromLossAllocation>, IConsumer<WithdrawalVoided>
{
    public async Task Consume(ConsumeContext<WithdrawFromLossAllocation> context)
    {
        var command = context.Message;
        var division = command.Division;
        if (work.Refuses(BusinessCalendar.UnlessCovered(command.EffectiveDate))
            || work.DeferUntilCaughtUp(ServiceName.Membership)
            || await work.StopsAtUnknownMember(division, command.Member))
        {
            return;
        }

        var rounds = await work.Db.Rounds(division);
        var open = rounds.Where(round => round.WindowIsOpen(work.SubmittedAt));
        var figures = await work.Db.Figures(division, open.Select(round => round.Period));
        var events = (await work.Db.Events()).Where(known => known.Division == division);
        var charges = await work.Db.ChargesOf(division, command.Member);
        bool IsIn(Round round) => WithdrawalWindows.IsIn(command.Member, round, figures[round.Period], events, charges);

        var window = WithdrawalWindows.Choose(command.Member, work.SubmittedAt, command.EventPeriod, rounds, IsIn);
        if (!work.Refuses(window.Refusal))
        {
            work.Then(new WithdrawalSubmitted(WindowSaga.IdOf(division, window.Value), command));
        }
    }

    public async Task Consume(ConsumeContext<WithdrawalVoided> context)
    {
        var withdrawal = (await work.Db.Withdrawals(context.Message.Division)).Single(given => given.Id == context.Message.Withdrawal);
        await work.Db.Save(context.Message.Division, withdrawal with { VoidedAt = work.SubmittedAt });
    }
}
