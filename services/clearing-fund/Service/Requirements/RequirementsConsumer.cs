namespace Backstop.ClearingFund.Service;

internal sealed class RequirementsConsumer(UnitOfWork work)
    : IConsumer<ImportRequiredDeposits>, IConsumer<WatchListMeasureSet>, IConsumer<AskRequiredDeposits>, IConsumer<AskMemberRequirements>
{
    public async Task Consume(ConsumeContext<ImportRequiredDeposits> context)
    {
        var rows = context.Message.Rows.Select(
            row => new RequiredFundDeposit(row.Division, row.Member, row.Account, row.Date, row.Amount, row.LegalRisk)).ToList();

        // Which accounts a member may have depends on its kind, so the copy of the register must be current.
        if (work.DeferUntilCaughtUp(ServiceName.Membership)
            || await work.StopsAtUnknownMember(rows.Select(row => (row.Division, row.Member))))
        {
            return;
        }

        var kinds = (await work.Db.MemberRows()).ToLookup(row => (row.Division, row.Member), row => row.Kind);
        if (work.Refuses(RequiredFundDeposits.Check(rows, (division, member) => kinds[(division, member)])))
        {
            return;
        }

        var changed = await RequirementStore.Record(work, rows);
        work.Issue(new TableImported
        {
            Table = "required-deposits",
            Rows = rows.Count,
            Changed = changed,
            Rule = Citations.RequiredFundDeposit,
        });
    }

    public async Task Consume(ConsumeContext<WatchListMeasureSet> context)
    {
        if (context.Message is { Measure: WatchListMeasure.MoreDeposit } set)
        {
            await work.Db.Execute(
                """
                insert into watch_list_add_ons values (@Division, @Member, @date, @amount)
                on conflict (division, member, date) do update set amount = excluded.amount
                """,
                new { set.Division, set.Member, date = NewYork.DayOf(set.IssuedAt), amount = set.Amount ?? Money.Zero });
            work.Then(new StandingsChanged(set.Division, [set.Member]));
        }
        else if (context.Message is { Measure: WatchListMeasure.CallIntradayVar } call)
        {
            work.Then(new IntradayVarSet(call.Division, call.Member, call.Amount ?? Money.Zero));
        }
    }

    // The asker has just heard from membership, so any add-on that membership announced is ahead of this in the queue.
    public async Task Consume(ConsumeContext<AskRequiredDeposits> context) => work.Answer(context.Message.AsSeries
        ? await RequirementStore.HistoryAsSeries(work.Db, context.Message.Spans)
        : new RequiredDepositHistory(await RequirementStore.History(work.Db, context.Message.Spans)));

    public async Task Consume(ConsumeContext<AskMemberRequirements> context)
    {
        var (release, from, to) = context.Message;
        var history = await RequirementStore.History(work.Db, [new(release.Division, from, to)], release.Member);
        work.Answer(new MemberRequirements(release, history));
    }
}
