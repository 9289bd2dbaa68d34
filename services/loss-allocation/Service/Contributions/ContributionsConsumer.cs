namespace Backstop.LossAllocation.Service;

internal sealed class ContributionsConsumer(UnitOfWork work) : IConsumer<SetCapitalRequirement>, IConsumer<MakeVoluntaryContribution>
{
    /// <summary>A second figure for a quarter corrects the first. A contribution that has been drawn on keeps its amount.</summary>
    public async Task Consume(ConsumeContext<SetCapitalRequirement> context)
    {
        var command = context.Message;
        if (work.Refuses(CorporateContribution.CheckCapitalRequirement(command.QuarterEnd, command.Amount)))
        {
            return;
        }

        await work.Db.Execute(
            "insert into capital_requirements values (@QuarterEnd, @Amount) on conflict (quarter_end) do update set amount = @Amount",
            new { command.QuarterEnd, command.Amount });
        work.Issue(new CapitalRequirementSet
        {
            QuarterEnd = command.QuarterEnd,
            Amount = command.Amount,
            Workings = [Working.Of("As given by the Corporation", command.Amount)],
            Rule = Citations.CorporateContribution,
        });
        await DeterminationsConsumer.TryFirstHeld(work);
    }

    public async Task Consume(ConsumeContext<MakeVoluntaryContribution> context)
    {
        var command = context.Message;
        if (work.Refuses(Refusal.UnlessPositive(command.Amount, "contribution"))
            || await work.EventOrRefuse(command.Event, command.Division) is not { } lossEvent)
        {
            return;
        }

        var made = VoluntaryContribution.Apply(command.Amount, lossEvent, await work.Db.Losses(command.Division, command.Event));
        await work.Db.Save(made.Event);
        await work.Db.Save(made.Losses);
        await work.Post(made.Entry);
        work.Issue(new VoluntaryContributionMade
        {
            Division = command.Division,
            Event = command.Event,
            Amount = made.Amount,
            Applied = made.Applied,
            Workings = made.Workings,
            Rule = Citations.CorporateContribution,
        });
    }
}
