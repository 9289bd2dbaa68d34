namespace Backstop.Liquidity.Service;

[MessageUrn("backstop:liquidity:FundingReportDue")]
internal sealed record FundingReportDue : Step;

/// <summary>Each Business Day's reports. They pause, with an alert, when needs stop coming: a stale coverage would mislead.</summary>
internal sealed class FundingReports(UnitOfWork work) : IConsumer<FundingReportDue>
{
    public static async Task Resume(UnitOfWork work)
    {
        if (await work.AmountsInForce() is null || await work.Db.Execute("update cclf_cycle set reporting = true where not reporting") == 0)
        {
            return;
        }

        var reportedToday = await work.Db.One<bool>("select reported_on is not distinct from @Today from cclf_cycle", new { work.Today });
        work.ScheduleAtOpening(work.Rulebook.Ficc.OnOrAfter(work.Today.AddDays(reportedToday ? 1 : 0)), new FundingReportDue());
    }

    public async Task Consume(ConsumeContext<FundingReportDue> context)
    {
        var needs = await work.Db.Query<LiquidityNeedRow>(
            "select * from liquidity_needs where date = (select max(date) from liquidity_needs where date <= @Today)", new { work.Today });
        var coverage = DailyCoverage.Of(needs.Observations(), await work.GsdMembers(work.Today), work.Rulebook);
        if (coverage.IsStaleOn(work.Today, work.Rulebook))
        {
            await work.Db.Execute("update cclf_cycle set reporting = false");
            work.Issue(new CclfReportsPaused { LastNeedsOn = coverage.Date, Rule = CclfCitations.FundingReport });
            return;
        }

        // The day may have been closed since this deadline was set.
        if (work.Rulebook.Ficc.IsBusinessDay(work.Today))
        {
            await Report((await work.AmountsInForce())!, coverage);
        }

        work.ScheduleAtOpening(work.Rulebook.Ficc.After(work.Today, 1), new FundingReportDue());
    }

    private async Task Report(CclfAmounts amounts, DailyCoverage coverage)
    {
        await work.Db.Execute("update cclf_cycle set reported_on = @Today", new { work.Today });
        var largestNeed = Working.Of($"Largest Liquidity Need of a member or family on {coverage.Date.Iso()}", coverage.Amount);
        work.IssueAll((await work.Funders(amounts)).Select(member => new CclfFundingReport
        {
            Date = work.Today,
            Member = member.Member,
            Regular = member.Regular,
            Supplemental = member.Supplemental,
            Total = member.Total,
            AggregateRegular = amounts.Regular,
            AggregateSupplemental = amounts.Supplemental,
            AggregateTotal = amounts.Total,
            Coverage = coverage.Amount,
            CoverageOn = coverage.Date,
            Workings =
            [
                Working.Of("The amounts are those of the study as of", amounts.AsOf),
                Working.Of("In force from", amounts.EffectiveOn),
                largestNeed,
            ],
            Rule = CclfCitations.FundingReport,
        }));

        if (coverage.WithBuffer > await work.HighestAnnounced(amounts))
        {
            work.Issue(new CclfIncreaseAdvised
            {
                Date = coverage.Date,
                Total = coverage.WithBuffer,
                InForce = amounts.Total,
                Workings =
                    [largestNeed, Working.Of("Plus the Liquidity Buffer on it", coverage.Buffer), Working.Of("Total", coverage.WithBuffer)],
                Rule = CclfCitations.Increase,
            });
        }
    }
}
