using Backstop.Contracts.Views;

namespace Backstop.Liquidity.Service;

/// <summary>The CCLF's alerts whose causes are still there.</summary>
internal static class CclfAlerts
{
    private static readonly Remedy NewNeeds = Remedy.Of<ImportLiquidityNeeds>(new { });

    public static async Task<List<Alert>> Standing(UnitOfWork work) =>
        [.. await Failures(work), .. await Increases(work), .. await Pause(work), .. await Repos(work)];

    private static async Task<List<Alert>> Failures(UnitOfWork work)
    {
        var alerts = new List<Alert>();
        var failures = (await work.Issued<LiquidityCalculationFailed>()).Where(told => told.Division == Division.GSD);
        foreach (var failure in failures.LatestBy(told => told.Calculation))
        {
            var studies = (await work.Issued<CclfSized>(failure.Sequence)).Where(study => study.AsOf >= failure.AsOf).ToList();
            var needs = failure.Reason == "EmptyLookBack" ? NewNeeds : null;
            var schedule = (await work.Db.Sagas<CclfCycleSaga>(nameof(CclfCycleProcedure.Running))).Single().Schedule!;
            var again = Remedy.Of<ScheduleCclfResets>(new { schedule.FirstReset, schedule.TierCounting, schedule.Attest });

            // A past review is not made again, so a study takes its place.
            if (failure.Calculation == Calculations.CclfReview)
            {
                var study = Remedy.Of<SizeCclf>(new { failure.AsOf, schedule.TierCounting });
                alerts.AddRange(studies.Count > 0 ? [] : [failure.AsAlert(needs, await work.AmountsInForce() is null ? again : study)]);
            }
            else if (studies.All(study => study.EffectiveOn is null) && (await work.Issued<CclfScheduleSet>(failure.Sequence)).Count == 0)
            {
                alerts.Add(failure.AsAlert(needs, again));
            }
        }

        return alerts;
    }

    /// <summary>The day's needs are read again, since they may have been corrected.</summary>
    private static async Task<List<Alert>> Increases(UnitOfWork work)
    {
        var alerts = new List<Alert>();
        foreach (var advice in (await work.Recent<CclfIncreaseAdvised>()).LatestBy(told => told.Date))
        {
            var needs = await work.Db.Query<LiquidityNeedRow>("select * from liquidity_needs where date = @Date", new { advice.Date });
            var total = DailyCoverage.Of(needs.Observations(), await work.GsdMembers(work.Today), work.Rulebook).WithBuffer;
            if (total > await work.HighestAnnounced((await work.AmountsInForce())!))
            {
                alerts.Add(advice.AsAlert(Remedy.Of<IncreaseCclf>(new { total })));
            }
        }

        return alerts;
    }

    private static async Task<IEnumerable<Alert>> Pause(UnitOfWork work) =>
        await work.Db.OneOrNone<bool>("select not reporting from cclf_cycle")
            ? (await work.Issued<CclfReportsPaused>()).TakeLast(1).Select(paused => paused.AsAlert(NewNeeds))
            : [];

    private static async Task<List<Alert>> Repos(UnitOfWork work)
    {
        var repos = (await work.Db.CclfEvents()).SelectMany(declared => declared.Repos).ToDictionary(repo => repo.Id);
        return
        [
            .. from notice in (await work.Issued<CclfBuyerDefaulted>()).LatestBy(told => told.Transaction)
               let repo = repos[notice.Transaction]
               where repo.UncalledPrice.IsPositive
               select notice.AsAlert(Remedies.For(repo)),
            .. from notice in await work.Issued<CclfCloseOutAllowed>()
               let repo = repos[notice.Transaction]
               where repo.Outstanding.IsPositive
               select notice.AsAlert(Remedies.For(repo)),
        ];
    }
}
