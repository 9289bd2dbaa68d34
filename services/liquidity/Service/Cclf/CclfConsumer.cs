namespace Backstop.Liquidity.Service;

internal sealed class CclfConsumer(UnitOfWork work) : IConsumer<ImportLiquidityNeeds>, IConsumer<SizeCclf>
{
    /// <summary>A row for a member and date that already has one corrects it.</summary>
    public async Task Consume(ConsumeContext<ImportLiquidityNeeds> context)
    {
        var rows = context.Message.Rows;
        if (rows.CountBy(row => (row.Date, row.Member)).FirstOrDefault(key => key.Value > 1) is { Value: > 1, Key: var (date, member) })
        {
            work.Refuse(Observation.GivenTwice(member, date));
            return;
        }

        if (await work.StopsAtUnknownMember(rows.Select(row => (Division.GSD, row.Member))))
        {
            return;
        }

        var changed = await work.Db.Execute(
            """
            insert into liquidity_needs as stored select * from jsonb_populate_recordset(null::liquidity_needs, @rows::jsonb)
            on conflict (date, member) do update
            set receive = excluded.receive, deliver = excluded.deliver, funds_only = excluded.funds_only
            where stored <> excluded
            """,
            new { rows = Db.Rows(rows) });
        work.Imported("liquidity-needs", rows.Count, changed, "GSD Rule 22A, Section 2a");
        await FundingReports.Resume(work);
    }

    public async Task Consume(ConsumeContext<SizeCclf> context)
    {
        // Families and kinds come from the register, so the copy must be current.
        if (work.DeferUntilCaughtUp(ServiceName.Membership))
        {
            return;
        }

        var study = await work.StudyCclf(context.Message);
        if (!work.Refuses(study.Refusal))
        {
            work.IssueAll(CclfNotices.Of(study.Value, context.Message.AsOf));
        }
    }
}
