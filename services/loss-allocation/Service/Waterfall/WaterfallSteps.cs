namespace Backstop.LossAllocation.Service;

internal static class WaterfallSteps
{
    public static async Task Run(UnitOfWork work, LossSaga saga, IReadOnlyList<DepositClaim> deposits)
    {
        var losses = await work.Db.LossesOf(saga.CorrelationId);
        var inputs = new List<WaterfallInput>();
        foreach (var loss in losses)
        {
            var terms = saga.TermsOf(loss);
            var lossEvent = await work.Db.Event(loss.Event, loss.Division);
            var fromDeposit = deposits.Where(claim => claim.Id == loss.Id).Sum(claim => claim.Amount);
            var averageRfds = (await work.Db.Figures(loss.Division, loss.Period))!.Sum(member => member.AverageRfd);
            inputs.Add(new(loss, terms, lossEvent, fromDeposit, averageRfds, await work.Db.Counterparties(lossEvent, terms)));
        }

        var before = (await work.ContributionFor(losses))!;
        var (results, after) = Waterfall.Run(inputs, before, work.SubmittedAt, work.Now, work.Rulebook);
        foreach (var result in results)
        {
            await Record(work, result);
        }

        if (after != before)
        {
            await work.RecordDraw(after);
        }

        await DeterminationsConsumer.TryFirstHeld(work);
    }

    public static async Task RecordDebt(UnitOfWork work, LossEvent lossEvent)
    {
        if (lossEvent.Defaulter is { } defaulter)
        {
            var (owed, workings) = lossEvent.DefaulterDebt(await work.Db.Losses(lossEvent.Division, lossEvent.Id));
            work.Issue(new DefaulterDebtRecorded
            {
                Division = lossEvent.Division,
                Event = lossEvent.Id,
                Member = defaulter,
                Amount = owed,
                Workings = workings,
                Rule = Citations.DefaulterObligation,
            });
        }
    }

    private static async Task Record(UnitOfWork work, WaterfallResult result)
    {
        var loss = result.Loss;
        await work.Db.Save(loss);
        await work.Db.Save(result.Event);
        await work.Post(Entries.WaterfallApplied(loss, result.Charges));
        foreach (var notice in NoticeForms.For(result))
        {
            work.Issue(notice);
        }

        await LossAllocationNotices.Issue(work, result.Charges, result.Charges.Select(part => NoticeForms.For(part.Charge, part.Workings)));
        await RecordDebt(work, result.Event);
        if (loss.Waiting.IsPositive)
        {
            work.Then(LossesAreWaiting.In(loss.Division, loss.Period));
        }
    }
}
