namespace Backstop.LossAllocation.Service;

[MessageUrn("backstop:loss-allocation:FundLossCame")]
internal sealed record FundLossCame(FundLossDeclared Loss) : Step;

[MessageUrn("backstop:loss-allocation:CrossPaymentCame")]
internal sealed record CrossPaymentCame(CrossPaymentOffered Offer) : Step;

/// <summary>Losses and payments from clearing-fund. Each takes its place among the commands by its own stamp.</summary>
internal sealed class FundLossesConsumer(UnitOfWork work)
    : IConsumer<FundLossDeclared>, IConsumer<FundLossCame>, IConsumer<CrossPaymentOffered>, IConsumer<CrossPaymentCame>
{
    public Task Consume(ConsumeContext<FundLossDeclared> context)
    {
        work.Refer(new FundLossCame(context.Message));
        return Task.CompletedTask;
    }

    public async Task Consume(ConsumeContext<FundLossCame> context)
    {
        // The event that it names may be just behind.
        if (work.DeferUntilCaughtUp(ServiceName.Membership))
        {
            return;
        }

        var loss = context.Message.Loss;
        if (await work.Db.Events(loss.Event) is [])
        {
            await new EventsConsumer(work).Record(loss.Event, null, [loss.Division], loss.IssuedAt, work.Rulebook);
            await work.Db.Save(await work.Db.Event(loss.Event, loss.Division) with { IsDefaultWithoutDefaulter = loss.IsDefault });
        }

        var lossEvent = await work.Db.Event(loss.Event, loss.Division);
        var recorded = await DeterminationsConsumer.Determine(work, [(lossEvent, new(loss.Division, loss.Amount))]);
        work.Tell(new FundLossRecorded(loss.Source, recorded[0].Id));
        await work.Post(Entries.CameFromClearingFund(loss.Division, $"loss from {loss.Source}", loss.Amount));
    }

    public Task Consume(ConsumeContext<CrossPaymentOffered> context)
    {
        work.Refer(new CrossPaymentCame(context.Message));
        return Task.CompletedTask;
    }

    public async Task Consume(ConsumeContext<CrossPaymentCame> context)
    {
        if (work.DeferUntilCaughtUp(ServiceName.Membership))
        {
            return;
        }

        var (payment, division, id, amount, mayBeRepaid) = context.Message.Offer;
        var lossEvent = await work.Db.Event(id, division);
        var decision =
            CrossPayments.Apply(amount, mayBeRepaid, lossEvent, await work.Db.Losses(division, id), await work.Db.ChargesFor(lossEvent));
        if (decision.IsRefused)
        {
            work.Tell(new CrossPaymentTaken(payment, Money.Zero, [], decision.Refusal));
            return;
        }

        var recovery = decision.Value;
        await RecoveriesConsumer.Record(work, recovery, recovery.Net, Money.Zero);
        await work.Post(Entries.CameFromClearingFund(division, $"cross payment {payment}", recovery.Net));
        var benefits = CrossPayments.Beneficiaries(recovery, (await work.Db.Figures(division, lossEvent.Period))!)
            .Select(benefit => new MemberBenefit(benefit.Member, benefit.Credited, benefit.Spared));
        work.Tell(new CrossPaymentTaken(payment, recovery.Net, [.. benefits]));
    }
}
