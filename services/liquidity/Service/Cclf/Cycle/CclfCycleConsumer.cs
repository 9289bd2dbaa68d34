namespace Backstop.Liquidity.Service;

internal sealed class CclfCycleConsumer(UnitOfWork work) : IConsumer<ScheduleCclfResets>, IConsumer<IncreaseCclf>
{
    public async Task Consume(ConsumeContext<ScheduleCclfResets> context)
    {
        if (work.Refuses(BusinessCalendar.UnlessCovered(context.Message.FirstReset)))
        {
            return;
        }

        if (await work.Db.OneOrNone<Guid?>("select saga from cclf_cycle") is { } earlier)
        {
            work.Then(new CclfCycleReplaced(earlier));
        }

        var saga = Guid.CreateVersion7();
        await work.Db.Execute(
            "insert into cclf_cycle (saga) values (@saga) on conflict (only_row) do update set saga = @saga", new { saga });
        work.Then(new CclfCycleScheduled(saga, context.Message));
    }

    /// <summary>The higher total is shared on the look-back of the amounts in force, among those who are still members.</summary>
    public async Task Consume(ConsumeContext<IncreaseCclf> context)
    {
        if (work.DeferUntilCaughtUp(ServiceName.Membership))
        {
            return;
        }

        if (await work.AmountsInForce() is not { } inForce)
        {
            work.Refuse(CclfAmounts.NoneInForce);
            return;
        }

        var effectiveOn =
            CclfAmounts.IncreaseTakesEffect(context.Message.Total, await work.HighestAnnounced(inForce), work.Today, work.Rulebook);
        var study = await work.StudyCclf(new() { AsOf = inForce.AsOf, TierCounting = inForce.Counting }, context.Message.Total);
        if (work.Refuses(effectiveOn.Refusal ?? study.Refusal))
        {
            return;
        }

        // Every member reads this notice, and the study's own workings say whose need is the largest.
        var sum = study.Value.Aggregate;
        work.Issue(new CclfIncreaseAnnounced
        {
            Total = sum.Total,
            InForce = inForce.Total,
            EffectiveOn = effectiveOn.Value,
            Workings = [Working.Of("Aggregate Regular Amount", sum.Regular), Working.Of("Aggregate Supplemental Amount", sum.Supplemental)],
            Rule = CclfCitations.Increase,
        });
        await work.Adopt(study.Value, inForce.AsOf, effectiveOn.Value, inForce.Counting, sum.Total);
    }
}
