namespace Backstop.LossAllocation.Service;

internal sealed class RecoveriesConsumer(UnitOfWork work) : IConsumer<RecordRecovery>
{
    public async Task Consume(ConsumeContext<RecordRecovery> context)
    {
        var command = context.Message;
        if (await work.EventOrRefuse(command.Event, command.Division) is not { } lossEvent)
        {
            return;
        }

        var losses = await work.Db.Losses(command.Division, command.Event);
        var decision = Recovery.Apply(command.Amount, command.Costs, lossEvent, losses, await work.Db.ChargesFor(lossEvent));
        if (!work.Refuses(decision.Refusal))
        {
            await Record(work, decision.Value, command.Amount, command.Costs);
        }
    }

    public static async Task Record(UnitOfWork work, Recovery recovery, Money recovered, Money costs)
    {
        await work.Db.Save(recovery.Event);
        await work.Db.Save(recovery.Losses);
        await work.Post(recovery.Entry);
        work.Issue(new RecoveryRecorded
        {
            Division = recovery.Event.Division,
            Event = recovery.Event.Id,
            Amount = recovery.Net,
            ReducedWaiting = recovery.ReducedWaiting,
            Credited = recovery.Credits.Sum(credit => credit.Amount),
            ReducedUnallocated = recovery.ReducedUnallocated,
            Surplus = recovery.Surplus,
            Workings = [Working.Of("Recovered", recovered), Working.Of("Less its costs", costs), Working.Of("Net recovery", recovery.Net)],
            Rule = Citations.Recoveries,
        });
        foreach (var (party, amount, workings) in recovery.Credits)
        {
            work.Issue(new RecoveryCredited
            {
                Division = recovery.Event.Division,
                Event = recovery.Event.Id,
                Party = party,
                Amount = amount,
                Workings = workings,
                Rule = Citations.Recoveries,
            });
        }

        await WaterfallSteps.RecordDebt(work, recovery.Event);
    }
}
