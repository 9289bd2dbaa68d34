namespace Backstop.Membership.Service;

internal sealed class MembersConsumer(UnitOfWork work)
    : IConsumer<ImportMembers>, IConsumer<AskRosters>, IConsumer<ReadmitMember>, IConsumer<ReapplicationAllowed>
{
    public static IEnumerable<RosterMember> RosterOf(IEnumerable<Member> members, DateOnly day) =>
        from member in members
        let since = Roster.TierOneSince(member, day)
        where since is not null
        select new RosterMember(member.Division, member.Id, member.StatusOn(day)!.Kind, since.Value);

    /// <summary>A member's rows in the table replace its earlier rows. Its notices and its standing stay.</summary>
    public async Task Consume(ConsumeContext<ImportMembers> context)
    {
        var rows = context.Message.Rows;
        var registered = (await work.Db.AllMembersForUpdate()).ToDictionary(member => (member.Division, member.Id));
        if (work.Refuses(Admission.Check([.. rows.Select(ToRegistration)], registered.Values)))
        {
            return;
        }

        var imported = rows.OrderBy(row => row.Joined).ToLookup(row => (row.Division, row.Member));
        var members = imported.Select(history => new ImportedMember(
            history.Key.Division,
            history.Key.Member,
            [.. history],
            (registered.GetValueOrDefault(history.Key) ?? new(history.Key.Division, history.Key.Member)) with
            {
                Statuses = [.. history.Select(row => ToRegistration(row).Status)],
                Sponsors = [.. (history.Last().Sponsors ?? []).Distinct()],
            }));
        var changed = await work.Db.Query<(Division, string)>(
            """
            insert into members select * from jsonb_populate_recordset(null::members, @members::jsonb)
            on conflict (division, member) do update set imported = excluded.imported, standing = excluded.standing
            where members.imported <> excluded.imported
            returning division, member
            """,
            new { members = Db.Json(members) });

        var changedRows = changed.SelectMany(member => imported[member]).ToList();
        if (changedRows.Count > 0)
        {
            work.Tell(new MembersRegistered(changedRows));
        }

        work.Issue(new TableImported { Table = "members", Rows = rows.Count, Changed = changedRows.Count, Rule = Citations.Membership });
    }

    public async Task Consume(ConsumeContext<AskRosters> context)
    {
        var mayChange = (await work.Db.MembersWithExits()).Any(member => context.Message.Days.Any(
            asked => asked.Division == member.Division && QueuedTrades.MayChangeRoster(member, asked.Day, work.SubmittedAt)));
        if (mayChange && work.DeferUntilTradesAreIn())
        {
            return;
        }

        var roster = new List<RosterMember>();
        foreach (var (division, day) in context.Message.Days)
        {
            roster.AddRange(RosterOf(await work.Db.Members(division), day));
        }

        work.Answer(new Rosters(roster));
    }

    public async Task Consume(ConsumeContext<ReadmitMember> context)
    {
        var command = context.Message;
        if (work.Refuses(BusinessCalendar.UnlessCovered(command.From))
            || await work.MemberOrRefuse(command.Division, command.Member) is not { } member)
        {
            return;
        }

        var readmitted = Admission.Readmit(member, command.From, work.SubmittedAt);
        if (!work.Refuses(readmitted.Refusal))
        {
            await work.Save(readmitted.Value);
            work.Issue(new MemberReadmitted
            {
                Division = member.Division,
                Member = member.Id,
                From = command.From,
                Rule = Citations.Membership,
            });
        }
    }

    public async Task Consume(ConsumeContext<ReapplicationAllowed> context)
    {
        var member = (await work.Db.MemberForUpdate(context.Message.Division, context.Message.Member))!;
        await work.Save(member.With(member.Exit(context.Message.Withdrawal) with { MayReapply = true }));
    }

    private static Registration ToRegistration(MemberRow row) =>
        new(row.Division, row.Member, new(row.Joined, row.Kind, row.Tier), row.Sponsors ?? [], row.Affiliates ?? []);

    private sealed record ImportedMember(Division Division, string Member, MemberRow[] Imported, Member Standing);
}
