using Backstop.Contracts.Views;

namespace Backstop.LossAllocation.Service;

internal static class CapitalViews
{
    public static async Task<CapitalView> Today(UnitOfWork work) => new(
        await For(work, work.Today),
        await work.Db.Query<DatedAmount>("select quarter_end as date, amount from capital_requirements order by 1 desc"));

    public static async Task<ContributionView> For(UnitOfWork work, DateOnly firstDay) =>
        await work.ContributionFor(firstDay) is not { } contribution
            ? new(CorporateContribution.QuarterEndBefore(firstDay))
            : new(contribution.QuarterEnd)
            {
                CapitalRequirement = contribution.CapitalRequirement,
                Whole = contribution.Whole,
                Used = contribution.Used,
                Left = contribution.Remaining,
                ReducedUntil = contribution.ReducedUntil,
            };
}
