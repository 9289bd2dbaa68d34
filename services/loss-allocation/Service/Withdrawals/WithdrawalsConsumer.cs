namespace Backstop.LossAllocation.Service;

internal sealed class WithdrawalsConsumer(UnitOfWork work) : IConsumer<WithdrawFromLossAllocation>, IConsumer<WithdrawalVoided>
{
    public async Task Consume(ConsumeContext<WithdrawFromLossAllocation> context)
    {
        var command = context.Message;
        if (work.Refuses(BusinessCalendar.UnlessCovered(command.EffectiveDate))
            || work.DeferUntilCaughtUp(ServiceName.Membership)
            || await work.StopsAtUnknownMember(command.Division, command.Member))
        {
            return;
        }

        var figures = await work.Db.Figures(command.Division);
        var events = (await work.Db.Events()).Where(known => known.Division == command.Division);
        var charges = await work.Db.ChargesOf(command.Division, command.Member);
        bool IsIn(Round round) => WithdrawalWindows.IsIn(command.Member, round, figures[round.Period], events, charges);

        var rounds = await work.Db.Rounds(command.Division);
        var window = WithdrawalWindows.Choose(command.Member, work.SubmittedAt, command.EventPeriod, rounds, IsIn);
        if (!work.Refuses(window.Refusal))
        {
            work.Then(new WithdrawalSubmitted(WindowSaga.IdOf(command.Division, window.Value), command));
        }
    }

    public async Task Consume(ConsumeContext<WithdrawalVoided> context)
    {
        var withdrawal = (await work.Db.Withdrawals(context.Message.Division)).Single(given => given.Id == context.Message.Withdrawal);
        await work.Db.Save(context.Message.Division, withdrawal with { VoidedAt = work.SubmittedAt });
    }
}
