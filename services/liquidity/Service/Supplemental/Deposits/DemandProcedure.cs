namespace Backstop.Liquidity.Service;

/// <summary>Its id is the demand's.</summary>
internal sealed class DemandSaga : SagaState;

[MessageUrn("backstop:liquidity:DemandMade")]
internal sealed record DemandMade(Guid Saga, DateTimeOffset DueAt) : SagaStep(Saga);

[MessageUrn("backstop:liquidity:DemandFellDue")]
internal sealed record DemandFellDue(Guid Saga) : SagaStep(Saga);

/// <summary>It has been paid, debited or cancelled in full.</summary>
[MessageUrn("backstop:liquidity:DemandMet")]
internal sealed record DemandMet(Guid Saga) : SagaStep(Saga);

/// <summary>Follows one deposit or call until it is met. An overdue one is reported, and waits for an operator.</summary>
internal sealed class DemandProcedure : Procedure<DemandSaga>
{
    public DemandProcedure()
    {
        Step(() => Made);
        Step(() => FellDue);
        Step(() => WasMet);

        // A payment at the very time that it is due is in time.
        Initially(When(Made)
            .Then(step => step.Work().Schedule(step.Message.DueAt.AddMicroseconds(1), new DemandFellDue(step.Saga.CorrelationId)))
            .TransitionTo(Due));
        During(
            Due, When(FellDue).ThenAsync(step => DepositSteps.ReportOverdue(step.Work(), step.Saga.CorrelationId)).TransitionTo(Overdue));
        During([Due, Overdue], When(WasMet).TransitionTo(Met));
        During(Met, Ignore(FellDue));
    }

    public State Due { get; init; } = null!;

    public State Overdue { get; init; } = null!;

    public State Met { get; init; } = null!;

    public Event<DemandMade> Made { get; init; } = null!;

    public Event<DemandFellDue> FellDue { get; init; } = null!;

    public Event<DemandMet> WasMet { get; init; } = null!;
}
