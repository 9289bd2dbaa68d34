namespace Backstop.ClearingFund.Service;

internal sealed class DecisionsConsumer(UnitOfWork work) : IConsumer<DecideFundMatter>, IConsumer<ListFundDecisions>
{
    public async Task Consume(ConsumeContext<DecideFundMatter> context)
    {
        var command = context.Message;
        var matter = await DecisionDesk.Find(work.Db, command.Decision);
        if (work.DeferUntilCaughtUp(ServiceName.Membership) || work.Refuses(UnlessWaiting(command.Decision, matter)))
        {
            return;
        }

        await (matter!.Kind switch
        {
            FundDecisionKind.Return => ReturnsConsumer.Decide(work, matter, command),
            FundDecisionKind.IntradayCall => CallIntraday(matter, command),
            FundDecisionKind.EndOfDefault => DefaultsConsumer.Decide(work, matter, command),
            FundDecisionKind.CrossPayment => CrossPaymentsConsumer.Decide(work, matter, command),
            _ => ClaimsConsumer.Decide(work, matter, command),
        });
    }

    public async Task Consume(ConsumeContext<ListFundDecisions> context)
    {
        var listed =
            from matter in await DecisionDesk.List(work.Db, context.Message.All)
            where matter.Division == (context.Message.Division ?? matter.Division)
            select new ListedDecision
            {
                Decision = matter.Number,
                Division = matter.Division,
                Member = matter.Member,
                Kind = matter.Kind,
                Question = matter.Question,
                Reason = matter.Reason,
                Since = NewYork.Local(matter.Since),
                Outcome = matter.Outcome,
                By = matter.Command?.By,
                DecidedAt = matter.DecidedAt is { } at ? NewYork.Local(at) : null,
                Note = matter.Command?.Note,
            };
        work.Issue(new FundDecisionsListed { Decisions = [.. listed], Rule = Citations.None });
    }

    private static Refusal? UnlessWaiting(int number, FundDecision? matter) => matter switch
    {
        null => new("UnknownDecision", $"There is no decision {number}. Send ListFundDecisions to see the queue."),
        { Command: { } earlier } =>
            new("AlreadyDecided", $"{earlier.By} has {(earlier.Approve ? "approved" : "declined")} decision {number}. It stands."),
        { Outcome: not FundDecision.Waiting } => new("DecisionLapsed", $"Decision {number} has lapsed. There is nothing left to decide."),
        _ => null,
    };

    private async Task CallIntraday(FundDecision matter, DecideFundMatter command)
    {
        var fund = await Fund.Open(work, matter.Division, matter.Subject);
        if (!work.Refuses(command.Approve ? CallsConsumer.UnlessShort(fund, matter.Subject) : null))
        {
            await DecisionDesk.Record(work, matter, command);
            await (command.Approve ? Calls.Make(fund, matter.Subject, DepositCallKind.Intraday) : Task.CompletedTask);
        }
    }
}
