namespace Backstop.Membership.Service;

/// <summary>One notice to leave. The saga's id is the notice's.</summary>
internal sealed class TerminationSaga : SagaState
{
    public Division Division { get; set; }

    public string Member { get; set; } = "";
}

[MessageUrn("backstop:membership:NoticeGiven")]
internal sealed record NoticeGiven(Guid Saga, Division Division, string Member, ExitKind Kind) : SagaStep(Saga);

[MessageUrn("backstop:membership:OperatorAccepted")]
internal sealed record OperatorAccepted(Guid Saga, DateOnly TerminationDate) : SagaStep(Saga);

[MessageUrn("backstop:membership:AcceptanceDue")]
internal sealed record AcceptanceDue(Guid Saga) : SagaStep(Saga);

[MessageUrn("backstop:membership:DateReached")]
internal sealed record DateReached(Guid Saga) : SagaStep(Saga);

[MessageUrn("backstop:membership:NoticeVoided")]
internal sealed record NoticeVoided(Guid Saga) : SagaStep(Saga);

/// <summary>A notice from the day it is given until its date comes. Each deadline first lets queued trades void it.</summary>
internal sealed class TerminationProcedure : Procedure<TerminationSaga>
{
    public TerminationProcedure()
    {
        Step(() => Given);
        Step(() => AcceptedByOperator);
        Step(() => AcceptanceFellDue);
        Step(() => DateCame);
        Step(() => WasVoided);

        Initially(When(Given)
            .Then(step => (step.Saga.Division, step.Saga.Member) = (step.Message.Division, step.Message.Member))
            .IfElse(
                step => step.Message.Kind == ExitKind.Withdrawal,
                withdrawal => withdrawal.ThenAsync(step => TerminationSteps.AwaitDate(step.Work(), step.Saga)).TransitionTo(AwaitingDate),
                termination =>
                    termination.ThenAsync(step => TerminationSteps.Acknowledge(step.Work(), step.Saga)).TransitionTo(AwaitingAcceptance)));

        During(
            AwaitingAcceptance,
            When(AcceptedByOperator)
                .ThenAsync(step => TerminationSteps.Accept(step.Work(), step.Saga, step.Message.TerminationDate))
                .TransitionTo(AwaitingDate),
            When(AcceptanceFellDue).If(
                step => !step.Work().DeferUntilTradesAreIn(),
                due => due.ThenAsync(step => TerminationSteps.Accept(step.Work(), step.Saga, null)).TransitionTo(AwaitingDate)));

        During(
            AwaitingDate,
            When(DateCame).If(
                step => !step.Work().DeferUntilTradesAreIn(),
                due => due.ThenAsync(step => TerminationSteps.End(step.Work(), step.Saga)).TransitionTo(Ended)));

        // A trade submitted in time voids a notice even if it arrives after the date.
        During([AwaitingAcceptance, AwaitingDate, Ended], When(WasVoided).TransitionTo(Voided));

        // Deadlines are never cancelled: one that events have overtaken finds nothing to do.
        During([AwaitingDate, Ended, Voided], Ignore(AcceptanceFellDue));
        During(Voided, Ignore(DateCame));
    }

    public State AwaitingAcceptance { get; init; } = null!;

    public State AwaitingDate { get; init; } = null!;

    public State Ended { get; init; } = null!;

    public State Voided { get; init; } = null!;

    public Event<NoticeGiven> Given { get; init; } = null!;

    public Event<OperatorAccepted> AcceptedByOperator { get; init; } = null!;

    public Event<AcceptanceDue> AcceptanceFellDue { get; init; } = null!;

    public Event<DateReached> DateCame { get; init; } = null!;

    public Event<NoticeVoided> WasVoided { get; init; } = null!;
}
