namespace Backstop.Liquidity.Service;

internal sealed class RepurchasesConsumer(UnitOfWork work)
    : IConsumer<RecordLiquidatingTrade>, IConsumer<TerminateCclfTransaction>, IConsumer<CloseOutCclfTransaction>
{
    private DateOnly Day => NewYork.DayOf(work.SubmittedAt);

    public static async Task<CclfEvent?> EventOrRefuse(UnitOfWork work, string id)
    {
        var found = await work.Db.CclfEvent(id);
        var unknown = new Refusal("UnknownEvent", $"No CCLF Event {id} has been declared. Check the id, or send DeclareCclfEvent first.");
        work.Refuses(found is null ? unknown : null);
        return found;
    }

    public async Task Consume(ConsumeContext<RecordLiquidatingTrade> context)
    {
        var trade = context.Message;
        if (await EventOrRefuse(work, trade.Event) is not { } cclfEvent)
        {
            return;
        }

        var liquidated = cclfEvent.Liquidate(trade.Security, trade.Par, trade.SettlementDate, Day, work.Rulebook);
        if (work.Refuses(liquidated.Refusal))
        {
            return;
        }

        var (after, called) = liquidated.Value;
        work.Issue(new LiquidatingTradeRecorded
        {
            Event = trade.Event,
            Security = trade.Security,
            Par = trade.Par,
            SettlementDate = trade.SettlementDate,
            Unfinanced = after.Shortfall,
            Workings = CclfEvent.LiquidationWorkings(trade.Par, called),
            Rule = $"{CclfCitations.Event}(G)",
        });
        await RepurchaseSteps.GiveNotice(work, after, called, trade.SettlementDate, $"{CclfCitations.Event}(H)");
        work.Then(new ReposChanged(CclfEventSaga.IdFor(after.Id)));
    }

    public async Task Consume(ConsumeContext<TerminateCclfTransaction> context)
    {
        if (await TransactionOrRefuse(context.Message.Transaction) is not var (cclfEvent, repo))
        {
            return;
        }

        var date = context.Message.RepurchaseDate ?? work.Rulebook.Ficc.OnOrAfter(Day);
        var called = repo.Terminate(context.Message.Par, date, Day, work.Rulebook);
        if (!work.Refuses(called.Refusal))
        {
            await RepurchaseSteps.GiveNotice(work, cclfEvent.With(called.Value), [called.Value], date, CclfCitations.Repurchase);
        }
    }

    public async Task Consume(ConsumeContext<CloseOutCclfTransaction> context)
    {
        // The right may rest on a Corporation Default that is still on its way.
        if (work.DeferUntilCaughtUp(ServiceName.Membership)
            || await TransactionOrRefuse(context.Message.Transaction) is not var (cclfEvent, repo))
        {
            return;
        }

        var closed = repo.CloseOut(Day);
        if (!work.Refuses(closed.Refusal))
        {
            await CloseOutSteps.Record(work, cclfEvent, closed.Value);
            work.Then(new ReposChanged(CclfEventSaga.IdFor(cclfEvent.Id)));
        }
    }

    private async Task<(CclfEvent, Repo)?> TransactionOrRefuse(string id)
    {
        foreach (var cclfEvent in await work.Db.CclfEvents())
        {
            if (cclfEvent.Repos.FirstOrDefault(repo => repo.Id == id) is { } found)
            {
                return (cclfEvent, found);
            }
        }

        work.Refuse(new("UnknownTransaction", $"There is no CCLF Transaction {id}. Take the id from its CclfTransactionOpened notice."));
        return null;
    }
}
