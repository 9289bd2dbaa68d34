namespace Backstop.Liquidity.Service;

/// <summary>A reset or review looks back from the day before its own.</summary>
internal static class CclfCycleSteps
{
    public static void Begin(UnitOfWork work, CclfCycleSaga saga, ScheduleCclfResets schedule)
    {
        saga.Schedule = schedule;
        var next = ResetPeriod.Latest(schedule.FirstReset, work.Today, work.Rulebook);
        work.Issue(new CclfScheduleSet
        {
            FirstReset = schedule.FirstReset,
            EveryMonths = next.Next(work.Rulebook).MonthsSince - next.MonthsSince,
            NextAt = NewYork.Local(work.OpeningOrNow(next.Start)),
            AsOf = Request(saga, next.Start).AsOf,
            TierCounting = schedule.TierCounting ?? TierCounting.Reached,
            Attest = schedule.Attest,
            Rule = CclfCitations.Reset,
        });
        Await(work, saga, next);
    }

    public static async Task Reset(UnitOfWork work, CclfCycleSaga saga)
    {
        var period = saga.Next!;
        var request = Request(saga, period.Start);
        var reviewed = await work.Db.One<Money>(
            "select coalesce(max(total), 0) from cclf_reviews where reset_on <= @Today", new { work.Today });
        var floor = CclfAmounts.LeastTotalAtReset(reviewed, await work.AmountsInForce(), request.AsOf);
        var study = await work.StudyCclf(request, floor);
        if (!work.Fails(Division.GSD, Calculations.CclfReset, request.AsOf, study.Refusal))
        {
            await work.Adopt(study.Value, request.AsOf, work.Today, request.Counting(), floor);
            await CarryIncreasesOver(work, request, study.Value.Aggregate.Total);
            await work.Db.Execute("delete from cclf_reviews where reset_on <= @Today", new { work.Today });
            await FundingReports.Resume(work);
            if (saga.Schedule!.Attest)
            {
                await AttestationsConsumer.Request(work, new RequestCclfAttestation());
            }
        }

        foreach (var day in period.Reviews(work.Rulebook).Where(day => day > work.Today))
        {
            work.ScheduleAtOpening(day, new CclfReviewCame(saga.CorrelationId, day));
        }

        Await(work, saga, period.Next(work.Rulebook));
    }

    public static async Task Review(UnitOfWork work, CclfCycleSaga saga, DateOnly day)
    {
        var request = Request(saga, day);
        var (study, inForce) = (await work.StudyCclf(request), await work.AmountsInForce());
        var refusal = study.Refusal ?? (inForce is null ? CclfAmounts.NoneInForce : null);
        if (work.Fails(Division.GSD, Calculations.CclfReview, request.AsOf, refusal))
        {
            return;
        }

        var total = study.Value.Aggregate.Total;
        if (total > inForce!.Total)
        {
            await work.Db.Execute("insert into cclf_reviews values (@Start, @total)", new { saga.Next!.Start, total });
        }

        work.Issue(new CclfReviewed
        {
            AsOf = request.AsOf,
            Total = total,
            InForce = inForce.Total,
            NextReset = saga.Next!.Start,
            Workings = study.Value.Aggregate.Workings,
            Rule = CclfCitations.Review,
        });
        work.IssueAll(study.Value.Members.Where(
            member => member.Total > inForce.For(member.Member).Total).Select(member => new CclfAmountReviewed
            {
                Member = member.Member,
                Total = member.Total,
                InForce = inForce.For(member.Member).Total,
                NextReset = saga.Next.Start,
                Workings = member.Workings,
                Rule = CclfCitations.Review,
            }));
    }

    /// <summary>An increase that is still to come is shared again on the new look-back. It lapses unless it raises the total.</summary>
    private static async Task CarryIncreasesOver(UnitOfWork work, SizeCclf request, Money newTotal)
    {
        await work.Db.Execute("delete from cclf_amounts where effective_on > @Today and total <= @newTotal", new { work.Today, newTotal });
        var increases = await work.Db.Documents<CclfAmounts>(
            "select amounts from cclf_amounts where effective_on > @Today order by position", new { work.Today });
        foreach (var increase in increases)
        {
            var study = await work.StudyCclf(request, increase.Total);
            if (!work.Fails(Division.GSD, Calculations.CclfIncrease, request.AsOf, study.Refusal))
            {
                await work.Db.Execute(
                    "delete from cclf_amounts where effective_on = @EffectiveOn and total = @Total",
                    new { increase.EffectiveOn, increase.Total });
                await work.Adopt(study.Value, request.AsOf, increase.EffectiveOn, request.Counting(), increase.Total);
            }
        }
    }

    private static SizeCclf Request(CclfCycleSaga saga, DateOnly day) =>
        new() { AsOf = day.AddDays(-1), TierCounting = saga.Schedule!.TierCounting };

    private static void Await(UnitOfWork work, CclfCycleSaga saga, ResetPeriod next)
    {
        saga.Next = next;
        if (next.Start > work.Today)
        {
            work.Issue(new CclfResetScheduled { ResetOn = next.Start, Rule = CclfCitations.Reset });
        }

        work.ScheduleAtOpening(next.Start, new CclfResetCame(saga.CorrelationId));
    }
}
