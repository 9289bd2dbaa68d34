namespace Backstop.LossAllocation.Service;

internal static class ContributionStore
{
    public static Task<IReadOnlyList<CorporateContribution>> DrawnContributions(this Db db) =>
        db.Documents<CorporateContribution>("select contribution from corporate_contributions");

    /// <summary>Null if its capital requirement has not been set. Where two Divisions' Periods differ, the earlier governs.</summary>
    public static Task<CorporateContribution?> ContributionFor(this UnitOfWork work, IEnumerable<Loss> losses) =>
        work.ContributionFor(losses.Min(loss => loss.Period));

    public static async Task<CorporateContribution?> ContributionFor(this UnitOfWork work, DateOnly firstDay) => CorporateContribution.For(
        firstDay,
        await work.Db.DrawnContributions(),
        (await work.Db.Query<(DateOnly, Money)>("select quarter_end, amount from capital_requirements")).ToDictionary(),
        work.Rulebook);

    public static async Task RecordDraw(this UnitOfWork work, CorporateContribution contribution)
    {
        await work.Db.Execute(
            """
            insert into corporate_contributions values (@ReducedUntil, @document::jsonb)
            on conflict (reduced_until) do update set contribution = excluded.contribution
            """,
            new { contribution.ReducedUntil, document = Db.Json(contribution) });
        work.Issue(new CorporateContributionReduced
        {
            Remaining = contribution.Remaining,
            FirstDrawnOn = contribution.FirstDrawnOn!.Value,
            Until = contribution.ReducedUntil!.Value,
            Workings = contribution.Workings,
            Rule = Citations.CorporateContribution,
        });
    }
}
