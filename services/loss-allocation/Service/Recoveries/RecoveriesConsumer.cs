namespace Backstop.LossAllocation.Service;

internal sealed class RecoveriesConsumer(UnitOfWork work) : IConsumer<RecordRecovery>
{
    public async Task Consume(ConsumeContext<RecordRecovery> context)
    {
        var command = context.Message;
        var (id, division) = (command.Event, command.Division);
        if (await work.EventOrRefuse(id, division) is not { } lossEvent)
        {
            return;
        }

        var decision = Recovery.Apply(
            command.Amount, command.Costs, lossEvent, await work.Db.Losses(division, id), await work.Db.ChargesFor(lossEvent));
        if (!work.Refuses(decision.Refusal))
        {
            await Record(work, decision.Value, command.Amount, command.Costs);
        }
    }

    public static async Task Record(UnitOfWork work, Recovery recovery, Money recovered, Money costs)
    {
        var (id, division) = (recovery.Event.Id, recovery.Event.Division);
        await work.Db.Save(recovery.Event);
        await work.Db.Save(recovery.Losses);
        await work.Post(recovery.Entry);
        work.Issue(new RecoveryRecorded
        {
            Division = division,
            Event = id,
            Amount = recovery.Net,
            ReducedWaiting = recovery.ReducedWaiting,
            Credited = recovery.Credits.Sum(credit => credit.Amount),
            ReducedUnallocated = recovery.ReducedUnallocated,
            Surplus = recovery.Surplus,
            Workings =
            [
                Working.Of("Recovered", recovered),
                Working.Of("Less its costs", costs),
                Working.Of("Net recovery", recovery.Net),
            ],
            Rule = Citations.LossAllocation,
        });
        foreach (var (party, amount, workings) in recovery.Credits)
        {
            work.Issue(new RecoveryCredited
            {
                Division = division,
                Event = id,
                Party = party,
                Amount = amount,
                Workings = workings,
                Rule = Citations.LossAllocation,
            });
        }

        await WaterfallSteps.RecordDebt(work, recovery.Event);
    }
}
