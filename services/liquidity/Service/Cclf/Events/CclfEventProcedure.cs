namespace Backstop.Liquidity.Service;

internal sealed class CclfEventSaga : SagaState
{
    public string Event { get; set; } = "";

    public static Guid IdFor(string cclfEvent) => IdOf("CCLF Event", cclfEvent);
}

[MessageUrn("backstop:liquidity:CclfEventBegan")]
internal sealed record CclfEventBegan(Guid Saga, string Event) : SagaStep(Saga);

/// <summary>The last <c>NewDeliveries</c> of those that wait have not been notified yet.</summary>
[MessageUrn("backstop:liquidity:FinancingWanted")]
internal sealed record FinancingWanted(Guid Saga, int NewDeliveries) : SagaStep(Saga);

[MessageUrn("backstop:liquidity:RepurchaseDateCame")]
internal sealed record RepurchaseDateCame(Guid Saga) : SagaStep(Saga);

[MessageUrn("backstop:liquidity:TerminationDatePassed")]
internal sealed record TerminationDatePassed(Guid Saga) : SagaStep(Saga);

[MessageUrn("backstop:liquidity:ReposChanged")]
internal sealed record ReposChanged(Guid Saga) : SagaStep(Saga);

/// <summary>A CCLF Event, from its declaration until its last repo ends. Further deliveries open it again.</summary>
internal sealed class CclfEventProcedure : Procedure<CclfEventSaga>
{
    public CclfEventProcedure()
    {
        Step(() => Began);
        Step(() => Wanted);
        Step(() => RepurchaseDate);
        Step(() => TerminationDate);
        Step(() => Changed);

        Initially(When(Began)
            .Then(step => step.Saga.Event = step.Message.Event)
            .ThenAsync(async step => FinancingSteps.Announce(step.Work(), await EventOf(step)))
            .TransitionTo(Declared));

        During([Declared, Unfinanced, Financed, Ended], Onward(When(Wanted)
            .ThenAsync(async step => await FinancingSteps.Finance(step.Work(), await EventOf(step), step.Message.NewDeliveries))));

        During(
            [Unfinanced, Financed],
            Onward(When(RepurchaseDate).ThenAsync(async step => await RepurchaseSteps.Settle(step.Work(), await EventOf(step)))),
            When(TerminationDate)
                .ThenAsync(async step => await CloseOutSteps.Allow(step.Work(), await EventOf(step), corporationDefault: false)),
            Onward(When(Changed)));

        During(Ended, Ignore(RepurchaseDate), Ignore(TerminationDate), Ignore(Changed));
    }

    public State Declared { get; init; } = null!;

    /// <summary>Some deliveries could not be financed.</summary>
    public State Unfinanced { get; init; } = null!;

    public State Financed { get; init; } = null!;

    public State Ended { get; init; } = null!;

    public Event<CclfEventBegan> Began { get; init; } = null!;

    public Event<FinancingWanted> Wanted { get; init; } = null!;

    public Event<RepurchaseDateCame> RepurchaseDate { get; init; } = null!;

    public Event<TerminationDatePassed> TerminationDate { get; init; } = null!;

    public Event<ReposChanged> Changed { get; init; } = null!;

    private static async Task<CclfEvent> EventOf(SagaConsumeContext<CclfEventSaga> step) =>
        (await step.Work().Db.CclfEvent(step.Saga.Event))!;

    private EventActivityBinder<CclfEventSaga, T> Onward<T>(EventActivityBinder<CclfEventSaga, T> handled)
        where T : class => handled.IfElseAsync(
            async step => (await EventOf(step)).Shortfall.IsPositive,
            isShort => isShort.TransitionTo(Unfinanced),
            covered => covered.IfElseAsync(
                async step => (await EventOf(step)).Outstanding.IsPositive,
                open => open.TransitionTo(Financed),
                repaid => repaid
                    .Then(step => step.Work().Issue(new CclfEventEnded { Event = step.Saga.Event, Rule = CclfCitations.Event }))
                    .TransitionTo(Ended)));
}
