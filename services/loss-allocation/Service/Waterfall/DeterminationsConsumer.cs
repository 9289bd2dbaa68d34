namespace Backstop.LossAllocation.Service;

/// <summary>Takes in losses. Both Divisions' go down the waterfall in one order, that of their determination.</summary>
internal sealed class DeterminationsConsumer(UnitOfWork work) : IConsumer<DetermineLoss>, IConsumer<RequiredDepositsChanged>
{
    /// <summary>Starts checked losses on their way. The caller must have caught up with membership.</summary>
    public static async Task<IReadOnlyList<Loss>> Determine(UnitOfWork work, IReadOnlyList<(LossEvent Event, LossTerms Terms)> parts)
    {
        var determination = Guid.CreateVersion7();
        var losses = new List<Loss>();
        foreach (var (lossEvent, terms) in parts.OrderBy(part => part.Terms.Division))
        {
            losses.Add(await work.AddLoss(determination, lossEvent, terms.Amount));
        }

        work.Then(new LossReceived(determination, [.. parts.Select(part => part.Terms)]));
        return losses;
    }

    /// <summary>Something that a held loss may have been waiting for has come.</summary>
    public static async Task TryFirstHeld(UnitOfWork work)
    {
        if (await work.Db.FirstHeld() is var (determination, _))
        {
            work.Then(new TryLoss(determination));
        }
    }

    public async Task Consume(ConsumeContext<DetermineLoss> context)
    {
        // The event may be just behind, and the counterparties' tiers must be current.
        if (work.DeferUntilCaughtUp(ServiceName.Membership)
            || work.Refuses(NamedDivisions.UnlessEachOnce([.. context.Message.Losses.Select(loss => loss.Division)])))
        {
            return;
        }

        var parts = new List<(LossEvent, LossTerms)>();
        foreach (var terms in context.Message.Losses.Select(RuleTerms.Of))
        {
            if (await work.EventOrRefuse(context.Message.Event, terms.Division) is not { } lossEvent
                || work.Refuses(terms.Check(lossEvent.Defaulter, await work.Db.Counterparties(lossEvent, terms))))
            {
                return;
            }

            parts.Add((lossEvent, terms));
        }

        await Determine(work, parts);
    }

    public Task Consume(ConsumeContext<RequiredDepositsChanged> context) => TryFirstHeld(work);
}
