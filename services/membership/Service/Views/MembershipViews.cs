using Backstop.Contracts.Views;

namespace Backstop.Membership.Service;

internal sealed class MembershipViews : IServiceViews
{
    public void Map(ViewRoutes routes)
    {
        routes.Get("members", (work, query) => Members(work, query.Optional("member")));
        routes.Get("alerts", (work, _) => MembershipAlerts.Standing(work));
        routes.Get("roster", (work, query) => RosterOn(work, query.Division(), query.Value<DateOnly>("day")));
    }

    public async Task<Diary> Diary(UnitOfWork work)
    {
        var (matters, deadlines) = (new List<Matter>(), new List<Deadline>());
        var members = await work.Db.Documents<Member>("select standing from members where standing -> 'exits' <> '[]' order by member");
        foreach (var (member, exit) in members.SelectMany(member => Pending(member, work).Select(exit => (member, exit))))
        {
            if (exit.AwaitsAcceptance)
            {
                matters.Add(new(MatterState.Waiting, member.Division, member.Id, $"Accept the notice to terminate on {exit.Date.Iso()}")
                {
                    DueAt = NewYork.Close(Termination.AcceptBy(member.Division, exit, work.Rulebook)),
                    Remedy = Remedy.Of<AcceptTermination>(new { member.Division, Member = member.Id }),
                });
                continue;
            }

            var what = exit.Kind == ExitKind.Withdrawal ? "withdrawal" : "termination notice";
            deadlines.Add(new(NewYork.StartOf(exit.Date), member.Division, $"{member.Id}'s {what} takes effect") { Member = member.Id });
        }

        foreach (var (day, expected) in await work.Db.Query<(DateOnly, int)>("select date, expected from trading_days where not closed"))
        {
            var what = $"The margin run for {day.Iso()} waits until all {expected:N0} of the day's trades have come";
            matters.Add(new(MatterState.Waiting, Division.MBSD, null, what) { Remedy = Remedy.Of<CloseTradingDay>(new { Date = day }) });
        }

        return new(matters, deadlines);
    }

    private static IEnumerable<Exit> Pending(Member member, UnitOfWork work) => member.ExitsStandingOn(work.Today)
        .Where(exit => exit.Kind != ExitKind.CeaseToAct && !exit.HasEnded(work.Today) && member.EndedBy(work.Now) is null);

    private static async Task<IEnumerable<MembershipView>> Members(UnitOfWork work, string? id)
    {
        var members = await work.Db.Documents<Registered>(
            """
            select jsonb_build_object('imported', imported, 'standing', standing) from members
            where member = coalesce(@id::text, member) order by member, division
            """,
            new { id });
        return members.Select(row => View(row.Standing, row.Imported, work));
    }

    private static MembershipView View(Member member, MemberRow[] rows, UnitOfWork work)
    {
        var status = member.StatusOn(work.Today) ?? member.Statuses[0];
        var row = rows.StandingOn(member.Division, work.Today).Single();
        var (ended, leaving) = (member.EndedBy(work.Now), Pending(member, work).FirstOrDefault());
        return new(member.Division, member.Id, status.Kind, status.Tier, member.Statuses[0].From)
        {
            Name = row.Name,
            Family = row.Family,
            IsCurrent = member.UnlessCurrent(work.Now) is null,
            IsLeaving = leaving is not null,
            OnWatchList = member.OnWatchList,
            Measures = member.Measures,
            Status = (ended, leaving) switch
            {
                ({ Kind: ExitKind.CeaseToAct }, _) => $"Ceased to act on {NewYork.DayOf(ended.SubmittedAt).Iso()}",
                ({ Kind: ExitKind.Withdrawal }, _) => $"Withdrew on {ended.Date.Iso()}",
                (not null, _) => $"Left on {ended.Date.Iso()}",
                (_, { Kind: ExitKind.Withdrawal }) => $"Withdraws on {leaving.Date.Iso()}",
                (_, { Ends: TerminationScope.Sponsorship }) => $"Ends a sponsorship on {leaving.Date.Iso()}",
                (_, { AwaitsAcceptance: true }) => $"Has given notice for {leaving.Date.Iso()}",
                (_, { Ends: TerminationScope.Netting }) => $"Leaves the Netting System on {leaving.Date.Iso()}",
                (_, not null) => $"Leaves on {leaving.Date.Iso()}",
                _ => status.From > work.Today ? $"Joins on {status.From.Iso()}" : "Member",
            } + (ended?.ReadmittedFrom is { } back ? $", rejoins on {back.Iso()}" : ""),
        };
    }

    private static async Task<IEnumerable<RosterMember>> RosterOn(UnitOfWork work, Division division, DateOnly day) =>
        MembersConsumer.RosterOf(await work.Db.Members(division), day);

    private sealed record Registered(MemberRow[] Imported, Member Standing);
}
