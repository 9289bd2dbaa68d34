namespace Backstop.Liquidity.Service;

internal static class CclfStore
{
    public static async Task<IReadOnlyList<GsdMember>> GsdMembers(this UnitOfWork work, DateOnly day) =>
        (await work.Db.MemberRows()).GsdMembers(day, await work.Gone(Division.GSD));

    /// <summary>Today's Netting Members, each with its amounts.</summary>
    public static async Task<IReadOnlyList<MemberAmounts>> Funders(this UnitOfWork work, CclfAmounts amounts) =>
        amounts.Funders(await work.GsdMembers(work.Today), work.Today);

    public static async Task<Decision<CclfStudy>> StudyCclf(this UnitOfWork work, SizeCclf study, Money totalAtLeast = default)
    {
        var needs = await work.Db.Query<LiquidityNeedRow>("select * from liquidity_needs");
        return CclfNotices.Study(study, await work.GsdMembers(study.AsOf), needs, work.Rulebook, totalAtLeast);
    }

    /// <summary>Null before the first reset.</summary>
    public static Task<CclfAmounts?> AmountsInForce(this UnitOfWork work) => work.Db.DocumentOrNone<CclfAmounts>(
        "select amounts from cclf_amounts where effective_on <= @Today order by effective_on desc, position desc limit 1",
        new { work.Today });

    public static async Task<Money> HighestAnnounced(this UnitOfWork work, CclfAmounts inForce) => inForce.HighestAnnounced(
        await work.Db.One<Money>("select coalesce(max(total), 0) from cclf_amounts where effective_on > @Today", new { work.Today }));

    /// <summary>Stores a study's amounts, and tells each member its own.</summary>
    public static async Task Adopt(
        this UnitOfWork work, CclfStudy study, DateOnly asOf, DateOnly effectiveOn, TierCounting counting, Money totalAtLeast)
    {
        var amounts = CclfAmounts.Of(study, asOf, effectiveOn, counting) with { TotalAtLeast = totalAtLeast };
        await work.Db.Execute(
            "insert into cclf_amounts (effective_on, total, amounts) values (@effectiveOn, @Total, @document::jsonb)",
            new { effectiveOn, amounts.Total, document = Db.Json(amounts) });
        work.IssueAll(CclfNotices.Of(study, asOf, effectiveOn));
    }

    public static Task<IReadOnlyList<CclfEvent>> CclfEvents(this Db db) =>
        db.Documents<CclfEvent>("select event from cclf_events order by id");

    public static Task<CclfEvent?> CclfEvent(this Db db, string id) =>
        db.DocumentOrNone<CclfEvent>("select event from cclf_events where id = @id", new { id });

    public static Task Save(this Db db, CclfEvent cclfEvent) =>
        db.Execute("update cclf_events set event = @document::jsonb where id = @Id", new { cclfEvent.Id, document = Db.Json(cclfEvent) });
}
