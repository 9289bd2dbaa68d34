namespace Backstop.Liquidity.Service;

internal sealed class FinancingConsumer(UnitOfWork work) : IConsumer<DeclareCclfEvent>, IConsumer<FinanceCclfDeliveries>
{
    public async Task Consume(ConsumeContext<DeclareCclfEvent> context)
    {
        var command = context.Message;
        if (work.DeferUntilCaughtUp(ServiceName.Membership))
        {
            return;
        }

        var declaration = Db.Json(command with { Reference = null });
        if (await work.Db.OneOrNone<string>("select declaration from cclf_events where id = @Event", new { command.Event }) is { } earlier)
        {
            work.Refuses(earlier == declaration
                ? null
                : new("AlreadyDeclared", $"{command.Event} is a CCLF Event already. Send FinanceCclfDeliveries for further deliveries."));
            return;
        }

        var defaulter = await work.Db.OneOrNone<string>("select member from gsd_defaults where event = @Event", new { command.Event });
        if (defaulter is null)
        {
            work.Refuse(new(
                "UnknownEvent",
                $"FICC has not ceased to act for a GSD member as {command.Event}. Check the id, or send CeaseToAct first.",
                CclfCitations.Event));
            return;
        }

        if (await With(new CclfEvent(command.Event, defaulter, command.Rate), command.Deliveries, command.Rate) is { } declared)
        {
            await work.Db.Execute(
                "insert into cclf_events values (@Id, @declaration, @document::jsonb)",
                new { declared.Id, declaration, document = Db.Json(declared) });
            work.Then(new CclfEventBegan(CclfEventSaga.IdFor(declared.Id), declared.Id));
            if (command.Deliveries.Count > 0)
            {
                work.Then(new FinancingWanted(CclfEventSaga.IdFor(declared.Id), command.Deliveries.Count));
            }
        }
    }

    public async Task Consume(ConsumeContext<FinanceCclfDeliveries> context)
    {
        var (command, deliveries) = (context.Message, context.Message.Deliveries ?? []);
        if (work.DeferUntilCaughtUp(ServiceName.Membership)
            || await RepurchasesConsumer.EventOrRefuse(work, command.Event) is not { } cclfEvent)
        {
            return;
        }

        if (deliveries.Count == 0 && cclfEvent.Shortfall.IsZero)
        {
            work.Refuse(new("NothingToFinance", $"Every delivery for {command.Event} is financed. List the further deliveries."));
        }
        else if (await With(cclfEvent, deliveries, command.Rate ?? cclfEvent.Rate) is { } more)
        {
            await work.Db.Save(more);
            work.Then(new FinancingWanted(CclfEventSaga.IdFor(more.Id), deliveries.Count));
        }
    }

    /// <returns>Null if the command was refused.</returns>
    private async Task<CclfEvent?> With(CclfEvent cclfEvent, IReadOnlyList<CclfDelivery> deliveries, decimal rate)
    {
        if (await work.StopsAtUnknownMember(deliveries.Select(due => (Division.GSD, due.Member))))
        {
            return null;
        }

        if (await work.Db.One<bool>("select exists (select from corporation_defaults where division = 'GSD')"))
        {
            work.Refuse(new(
                "CorporationDefault", "There has been a Corporation Default in GSD, so no repo can be opened.", CclfCitations.CloseOut));
            return null;
        }

        var added = cclfEvent.Add(
            [.. deliveries.Select(due => new DueDelivery(due.Member, due.Security, due.Class, due.Par, due.Amount))], rate);
        return work.Refuses(await work.AmountsInForce() is null ? CclfAmounts.NoneInForce : added.Refusal) ? null : added.Value;
    }
}
