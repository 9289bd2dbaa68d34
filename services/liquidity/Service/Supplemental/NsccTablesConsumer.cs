namespace Backstop.Liquidity.Service;

/// <summary>A row about the same thing as a stored one corrects it.</summary>
internal sealed class NsccTablesConsumer(UnitOfWork work)
    : IConsumer<ImportNsccNeeds>, IConsumer<ImportNsccResources>, IConsumer<ImportCommitments>
{
    public async Task Consume(ConsumeContext<ImportNsccNeeds> context)
    {
        var rows = context.Message.Rows;
        if (work.Refuses(NsccChecks.Needs(rows.Terms())) || await StopsAtUnknownParty(rows.Select(row => row.Member)))
        {
            return;
        }

        var changed = await work.Db.Query<DateOnly>(
            """
            insert into nscc_needs as stored select * from jsonb_populate_recordset(null::nscc_needs, @rows::jsonb)
            on conflict (date, member) do update set need = excluded.need where stored <> excluded returning date
            """,
            new { rows = Db.Rows(rows) });
        work.Imported("nscc-needs", rows.Count, changed.Count);
        await CallsConsumer.ScheduleReviews(work, changed);
    }

    public async Task Consume(ConsumeContext<ImportNsccResources> context)
    {
        var rows = context.Message.Rows;
        if (work.Refuses(NsccChecks.Resources(rows.Terms())))
        {
            return;
        }

        var changed = await work.Db.Execute(
            """
            insert into nscc_resources as stored select * from jsonb_populate_recordset(null::nscc_resources, @rows::jsonb)
            on conflict (date) do update set required_deposits = excluded.required_deposits, regular_prefund = excluded.regular_prefund,
                special_prefund = excluded.special_prefund, other_resources = excluded.other_resources
            where stored <> excluded
            """,
            new { rows = Db.Rows(rows) });
        work.Imported("nscc-resources", rows.Count, changed);
    }

    public async Task Consume(ConsumeContext<ImportCommitments> context)
    {
        var rows = context.Message.Rows;
        if (work.Refuses(NsccChecks.Commitments(rows.Terms())) || await StopsAtUnknownParty(rows.Select(row => row.Party)))
        {
            return;
        }

        var changed = await work.Db.Query<DateOnly>(
            """
            insert into commitments as stored select * from jsonb_populate_recordset(null::commitments, @rows::jsonb)
            on conflict (lender, party, "from") do update set amount = excluded.amount where stored.amount <> excluded.amount
            returning greatest("from", @Today)
            """,
            new { rows = Db.Rows(rows), work.Today });
        work.Imported("commitments", rows.Count, changed.Count);
        foreach (var day in changed.Distinct().Where(BusinessCalendar.Covers))
        {
            work.ScheduleAtOpening(day, new ResourcesChanged());
        }
    }

    private async Task<bool> StopsAtUnknownParty(IEnumerable<string?> ids) =>
        (await work.Db.MemberRows()).UnlessNsccParties(ids) is { } unknown
        && (work.DeferUntilCaughtUp(ServiceName.Membership) || work.Refuses(unknown));
}
