namespace Backstop.LossAllocation.Service;

internal sealed class ContributionsConsumer(UnitOfWork work) : IConsumer<SetCapitalRequirement>, IConsumer<MakeVoluntaryContribution>
{
    /// <summary>A second figure for a quarter corrects the first. A contribution that has been drawn on keeps its amount.</summary>
    public async Task Consume(ConsumeContext<SetCapitalRequirement> context)
    {
        var (quarterEnd, amount) = (context.Message.QuarterEnd, context.Message.Amount);
        if (work.Refuses(CorporateContribution.CheckCapitalRequirement(quarterEnd, amount)))
        {
            return;
        }

        await work.Db.Execute(
            "insert into capital_requirements values (@quarterEnd, @amount) on conflict (quarter_end) do update set amount = " +
            "excluded.amount",
            new { quarterEnd, amount });
        work.Issue(new CapitalRequirementSet
        {
            QuarterEnd = quarterEnd,
            Amount = amount,
            Workings = [Working.Of("As given by the Corporation", amount)],
            Rule = Citations.CorporateContribution,
        });
        await DeterminationsConsumer.TryFirstHeld(work);
    }

    public async Task Consume(ConsumeContext<MakeVoluntaryContribution> context)
    {
        var (id, division, amount) = (context.Message.Event, context.Message.Division, context.Message.Amount);
        if (work.Refuses(Refusal.UnlessPositive(amount, "contribution")) || await work.EventOrRefuse(id, division) is not { } before)
        {
            return;
        }

        var (after, relieved, applied, entry) = VoluntaryContribution.Apply(amount, before, await work.Db.Losses(division, id));
        await work.Db.Save(after);
        await work.Db.Save(relieved);
        await work.Post(entry);
        work.Issue(new VoluntaryContributionMade
        {
            Division = division,
            Event = id,
            Amount = amount,
            Applied = applied,
            Workings =
            [
                Working.Of("Added by the Board", amount),
                Working.Of("Less what met losses that no member had been charged", applied),
                Working.Of("Kept for the event's next loss", amount - applied),
            ],
            Rule = Citations.CorporateContribution,
        });
    }
}
