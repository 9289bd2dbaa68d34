namespace Backstop.LossAllocation.Service;

/// <summary>One round's withdrawal window.</summary>
internal sealed class WindowSaga : SagaState
{
    public Division Division { get; set; }

    public Round? Round { get; set; }

    /// <summary>The notice that membership is checking.</summary>
    public WithdrawFromLossAllocation? Checking { get; set; }

    public bool HasClosed { get; set; }

    public static Guid IdOf(Division division, Round round) => IdOf(division.ToString(), round.Period.Iso(), $"round {round.Number}");
}

[MessageUrn("backstop:loss-allocation:WindowOpened")]
internal sealed record WindowOpened(Guid Saga, Division Division, Round Round) : SagaStep(Saga);

[MessageUrn("backstop:loss-allocation:WithdrawalSubmitted")]
internal sealed record WithdrawalSubmitted(Guid Saga, WithdrawFromLossAllocation Notice) : SagaStep(Saga);

[MessageUrn("backstop:loss-allocation:WindowEnded")]
internal sealed record WindowEnded(Guid Saga) : SagaStep(Saga);

/// <summary>The window cannot close while membership checks a notice, since deadlines wait while an answer is awaited.</summary>
internal sealed class WindowProcedure : Procedure<WindowSaga>
{
    public WindowProcedure()
    {
        Step(() => Opened);
        Step(() => Submitted);
        Answer(() => Checked);
        Step(() => Ended);

        Initially(When(Opened)
            .Then(step => step.Saga.Division = step.Message.Division)
            .Then(step => step.Saga.Round = step.Message.Round)
            .Then(step => step.Work().ScheduleAtClose(step.Message.Round.WithdrawBy, new WindowEnded(step.Saga.CorrelationId)))
            .TransitionTo(Open));

        // A notice that was submitted in time is honoured even if it reaches the queue after the close.
        During([Open, Closed], When(Submitted)
            .Then(step => WindowSteps.AskMembership(step.Work(), step.Saga, step.Message.Notice))
            .TransitionTo(Checking));

        During(Checking, When(Checked)
            .ThenAsync(step => WindowSteps.Conclude(step.Work(), step.Saga, step.Message.Refusal))
            .IfElse(step => step.Saga.HasClosed, late => late.TransitionTo(Closed), inTime => inTime.TransitionTo(Open)));

        During(Open, When(Ended).ThenAsync(step => WindowSteps.Close(step.Work(), step.Saga)).TransitionTo(Closed));
    }

    public State Open { get; init; } = null!;

    public State Checking { get; init; } = null!;

    public State Closed { get; init; } = null!;

    public Event<WindowOpened> Opened { get; init; } = null!;

    public Event<WithdrawalSubmitted> Submitted { get; init; } = null!;

    public Event<WithdrawalChecked> Checked { get; init; } = null!;

    public Event<WindowEnded> Ended { get; init; } = null!;
}
