namespace Backstop.Liquidity.Service;

/// <summary>Its id is the holding's.</summary>
internal sealed class HoldingSaga : SagaState;

[MessageUrn("backstop:liquidity:HoldingReceived")]
internal sealed record HoldingReceived(Guid Saga) : SagaStep(Saga);

[MessageUrn("backstop:liquidity:ReturnDateCame")]
internal sealed record ReturnDateCame(Guid Saga) : SagaStep(Saga);

[MessageUrn("backstop:liquidity:HoldingEmptied")]
internal sealed record HoldingEmptied(Guid Saga) : SagaStep(Saga);

/// <summary>Follows one deposit or prefund until all of it has gone back or been applied.</summary>
internal sealed class HoldingProcedure : Procedure<HoldingSaga>
{
    public HoldingProcedure()
    {
        Step(() => Received);
        Step(() => ReturnDate);
        Step(() => Emptied);

        Initially(When(Received)
            .ThenAsync(async step => DepositSteps.ScheduleReturns(step.Work(), await step.Work().Db.Holding(step.Saga.CorrelationId)))
            .TransitionTo(Held));
        During(
            Held,
            When(ReturnDate).ThenAsync(step => DepositSteps.ReturnWhatIsDue(step.Work(), step.Saga.CorrelationId)),
            When(Emptied).TransitionTo(Released));
        During(Released, Ignore(ReturnDate));
    }

    public State Held { get; init; } = null!;

    public State Released { get; init; } = null!;

    public Event<HoldingReceived> Received { get; init; } = null!;

    public Event<ReturnDateCame> ReturnDate { get; init; } = null!;

    public Event<HoldingEmptied> Emptied { get; init; } = null!;
}
