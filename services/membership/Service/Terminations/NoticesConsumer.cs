namespace Backstop.Membership.Service;

/// <summary>Notices to leave. Each is judged only after the trades that were already queued.</summary>
internal sealed class NoticesConsumer(UnitOfWork work)
    : IConsumer<GiveTerminationNotice>, IConsumer<AcceptTermination>, IConsumer<CheckWithdrawal>, IConsumer<ConfirmWithdrawals>
{
    public async Task Consume(ConsumeContext<GiveTerminationNotice> context)
    {
        var command = context.Message;
        if (work.DeferUntilTradesAreIn() || await work.MemberOrRefuse(command.Division, command.Member) is not { } member)
        {
            return;
        }

        var sponsored =
            (await work.Db.SponsoredBy(member)).Select(firm => firm.Id).Where(id => member.StillSponsors(id, work.SubmittedAt)).ToList();
        var endsSponsorship = command.Ends == TerminationScope.Sponsorship;

        // The notice takes its command's id, so that a refusal which comes later can name that command.
        var notice = new Exit(work.CausedBy, ExitKind.Termination, work.SubmittedAt, command.DesiredDate)
        {
            Ends = command.Ends,
            Sponsored = [.. command.Sponsored?.Distinct() ?? (endsSponsorship ? sponsored : [])],
        };
        var lastSettlement = await work.Db.LastSettlement(member, work.SubmittedAt, endsSponsorship ? notice.Sponsored : null);
        var given = Termination.GiveNotice(member, notice, lastSettlement, sponsored);
        if (!work.Refuses(given.Refusal))
        {
            await Record(member, given.Value);
        }
    }

    public async Task Consume(ConsumeContext<AcceptTermination> context)
    {
        var command = context.Message;
        if (work.DeferUntilTradesAreIn() || await work.MemberOrRefuse(command.Division, command.Member) is not { } member)
        {
            return;
        }

        var notice = Termination.OpenNotice(member, command.Ends);
        var date = notice.IsRefused
            ? notice.Refusal
            : Termination.TerminationDate(
                notice.Value, NewYork.DayOf(work.SubmittedAt), command.TerminationDate, work.Rulebook.CalendarOf(member.Division));
        if (!work.Refuses(date.Refusal))
        {
            work.Then(new OperatorAccepted(notice.Value.Id, date.Value));
        }
    }

    public async Task Consume(ConsumeContext<CheckWithdrawal> context)
    {
        var question = context.Message;
        if (work.DeferUntilTradesAreIn())
        {
            return;
        }

        var member = (await work.Db.MemberForUpdate(question.Division, question.Member))!;
        var notice = new Exit(question.Withdrawal, ExitKind.Withdrawal, work.SubmittedAt, question.EffectiveDate);
        var given = Withdrawal.GiveNotice(member, notice, await work.Db.LastSettlement(member, work.SubmittedAt, null));
        if (!given.IsRefused)
        {
            const string Detail = "The member's Loss Allocation Withdrawal Notice supersedes it.";
            member = Withdrawal.Supersedes(member, work.SubmittedAt)
                .Aggregate(member, (soFar, earlier) => TerminationSteps.Void(work, soFar, earlier, Detail));
            await Record(member, given.Value);
        }

        work.Answer(new WithdrawalChecked(given.Refusal));
    }

    public async Task Consume(ConsumeContext<ConfirmWithdrawals> context)
    {
        var mayChange = (await work.Db.MembersWithExits()).Any(member => QueuedTrades.MayVoidWithdrawal(member, work.SubmittedAt));
        if (!(mayChange && work.DeferUntilTradesAreIn()))
        {
            work.Answer(new WithdrawalsConfirmed());
        }
    }

    private async Task Record(Member member, Exit notice)
    {
        await work.Save(member.With(notice));
        work.Then(new NoticeGiven(notice.Id, member.Division, member.Id, notice.Kind));
    }
}
