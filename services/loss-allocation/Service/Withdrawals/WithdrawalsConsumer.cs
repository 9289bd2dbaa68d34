namespace Backstop.LossAllocation.Service;

internal sealed class WithdrawalsConsumer(UnitOfWork work) : IConsumer<WithdrawFromLossAllocation>, IConsumer<WithdrawalVoided>
{
    public async Task Consume(ConsumeContext<WithdrawFromLossAllocation> context)
    {
        var command = context.Message;
        var (division, member) = (command.Division, command.Member);
        if (work.Refuses(BusinessCalendar.UnlessCovered(command.EffectiveDate))
            || work.DeferUntilCaughtUp(ServiceName.Membership)
            || await work.StopsAtUnknownMember(division, member))
        {
            return;
        }

        var rounds = await work.Db.Rounds(division);
        var liableIn = new HashSet<DateOnly>();
        foreach (var period in rounds.Where(round => round.WindowIsOpen(work.SubmittedAt)).Select(round => round.Period).Distinct())
        {
            if ((await work.Db.Figures(division, period))!.Any(figures => figures.Member == member))
            {
                liableIn.Add(period);
            }
        }

        // A defaulter has a part in a round only if it was charged there for another event.
        var defaults = (await work.Db.Events()).Where(each => each.Division == division && each.Defaulter == member).ToList();
        var charges = await work.Db.ChargesOf(division, member);
        var window =
            WithdrawalWindows.Choose(member, work.SubmittedAt, command.EventPeriod, rounds, round => liableIn.Contains(round.Period)
            && (
                !defaults.Any(each => each.Period >= round.Period)
                    || charges.Any(each => each.Period == round.Period && each.Round == round.Number)));
        if (!work.Refuses(window.Refusal))
        {
            work.Then(new WithdrawalSubmitted(WindowSaga.IdOf(division, window.Value), command));
        }
    }

    public async Task Consume(ConsumeContext<WithdrawalVoided> context)
    {
        var withdrawal = (await work.Db.Withdrawals(context.Message.Division)).Single(each => each.Id == context.Message.Withdrawal);
        await work.Db.Save(context.Message.Division, withdrawal with { VoidedAt = work.SubmittedAt });
    }
}
