namespace Backstop.Membership.Service;

internal static class TerminationSteps
{
    public static async Task Acknowledge(UnitOfWork work, TerminationSaga saga)
    {
        var (member, notice) = await Load(work, saga);
        var acceptBy = Termination.AcceptBy(member.Division, notice, work.Rulebook);
        work.ScheduleAtClose(acceptBy, new AcceptanceDue(notice.Id));
        work.Issue(new TerminationNoticeReceived
        {
            Division = member.Division,
            Member = member.Id,
            Ends = notice.Ends,
            DesiredDate = notice.DesiredDate,
            AcceptBy = acceptBy,
            Rule = Termination.RuleFor(member, notice),
        });
    }

    public static async Task Accept(UnitOfWork work, TerminationSaga saga, DateOnly? named)
    {
        var (member, notice) = await Load(work, saga);
        var date =
            Termination.TerminationDate(notice, NewYork.DayOf(work.SubmittedAt), named, work.Rulebook.CalendarOf(member.Division)).Value;
        await work.Save(member.With(notice with { AcceptedDate = date }));
        work.Issue(new TerminationAccepted
        {
            Division = member.Division,
            Member = member.Id,
            TerminationDate = date,
            Ends = notice.Ends,
            Sponsored = notice.Sponsored.IsEmpty ? null : notice.Sponsored,
            Rule = Termination.RuleFor(member, notice),
        });
        await AwaitDate(work, saga);
    }

    public static async Task AwaitDate(UnitOfWork work, TerminationSaga saga)
    {
        var (_, notice) = await Load(work, saga);
        work.Schedule(new[] { NewYork.StartOf(notice.Date), work.SubmittedAt }.Max(), new DateReached(notice.Id));
    }

    public static async Task End(UnitOfWork work, TerminationSaga saga)
    {
        var (member, notice) = await Load(work, saga);
        var before = member.With(notice with { IsVoid = true });
        if (before.EndedBy(work.SubmittedAt) is not null)
        {
            return;
        }

        Announce(member.Id, notice.Ends, notice.Ends switch
        {
            TerminationScope.Netting => "It has left the Netting System, and is now a Comparison-Only Member.",
            TerminationScope.Sponsorship => $"It no longer sponsors {string.Join(", ", notice.Sponsored)}.",
            _ => notice.Kind == ExitKind.Withdrawal ? "Its withdrawal has taken effect." : "Its termination has taken effect.",
        });

        var members = (await work.Db.Members(member.Division)).ToDictionary(known => known.Id);
        foreach (var sponsored in await work.Db.SponsoredBy(member))
        {
            var wasSponsored = sponsored.UnlessCurrent(work.SubmittedAt) is null && before.StillSponsors(sponsored.Id, work.SubmittedAt);
            if (wasSponsored && !sponsored.HasSponsor(members, work.SubmittedAt))
            {
                Announce(sponsored.Id, TerminationScope.Membership, $"{member.Id} was its last Sponsoring Member.");
            }
        }

        void Announce(string who, TerminationScope ends, string detail) => work.Issue(new MembershipEnded
        {
            Division = member.Division,
            Member = who,
            Date = notice.Date,
            Ends = ends,
            Detail = detail,
            Rule = Termination.RuleFor(member, notice),
        });
    }

    /// <summary>Voids a notice, and says why unless there is no <paramref name="detail"/>. The caller saves the member.</summary>
    public static Member Void(UnitOfWork work, Member member, Exit notice, string? detail)
    {
        var rule = Termination.RuleFor(member, notice);
        work.Then(new NoticeVoided(notice.Id));
        if (detail is not null)
        {
            work.Issue(notice.Kind == ExitKind.Withdrawal
                ? new WithdrawalVoided
                {
                    Division = member.Division,
                    Member = member.Id,
                    Withdrawal = notice.Id,
                    Detail = detail,
                    Rule = rule,
                }
                : new TerminationVoided
                {
                    Division = member.Division,
                    Member = member.Id,
                    Ends = notice.Ends,
                    Detail = detail,
                    Rule = rule,
                });
        }

        return member.With(notice with { IsVoid = true });
    }

    private static async Task<(Member Member, Exit Notice)> Load(UnitOfWork work, TerminationSaga saga)
    {
        var member = (await work.Db.MemberForUpdate(saga.Division, saga.Member))!;
        return (member, member.Exit(saga.CorrelationId));
    }
}
