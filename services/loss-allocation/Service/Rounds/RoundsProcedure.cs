namespace Backstop.LossAllocation.Service;

/// <summary>One Event Period's Tier One rounds.</summary>
internal sealed class RoundsSaga : SagaState
{
    public Division Division { get; set; }

    public DateOnly Period { get; set; }

    /// <summary>An operator has asked for the next round now.</summary>
    public bool OpenEarly { get; set; }

    public DateTimeOffset? NextRoundAt { get; set; }
}

[MessageUrn("backstop:loss-allocation:LossesAreWaiting")]
internal sealed record LossesAreWaiting(Guid Saga, Division Division, DateOnly Period, bool OpenEarly) : SagaStep(Saga)
{
    public static LossesAreWaiting In(Division division, DateOnly period, bool openEarly = false) =>
        new(SagaState.IdOf(division.ToString(), period.Iso()), division, period, openEarly);
}

[MessageUrn("backstop:loss-allocation:NextRoundDue")]
internal sealed record NextRoundDue(Guid Saga) : SagaStep(Saga);

/// <summary>Before each allocation, membership confirms who has withdrawn, after the trades already in its queue.</summary>
internal sealed class RoundsProcedure : Procedure<RoundsSaga>
{
    public RoundsProcedure()
    {
        Step(() => LossesWait);
        Step(() => RoundFellDue);
        Answer(() => Confirmed);

        During([Initial, AllAllocated, AwaitingNextRound], When(LossesWait)
            .Then(step => step.Saga.Division = step.Message.Division)
            .Then(step => step.Saga.Period = step.Message.Period)
            .Then(step => step.Saga.OpenEarly = step.Message.OpenEarly)
            .Then(AskWhoHasWithdrawn)
            .TransitionTo(ConfirmingWithdrawals));

        // The deadline of a round that was opened early still falls, ahead of the next round's.
        During(AwaitingNextRound, When(RoundFellDue).If(
            step => step.Work().SubmittedAt >= step.Saga.NextRoundAt,
            due => due.Then(AskWhoHasWithdrawn).TransitionTo(ConfirmingWithdrawals)));

        During(ConfirmingWithdrawals, When(Confirmed)
            .ThenAsync(step => RoundSteps.Allocate(step.Work(), step.Saga))
            .IfElse(
                step => step.Saga.NextRoundAt is null,
                done => done.TransitionTo(AllAllocated),
                overflowed => overflowed.TransitionTo(AwaitingNextRound)));

        // The round was opened early.
        During(AllAllocated, Ignore(RoundFellDue));
    }

    public State ConfirmingWithdrawals { get; init; } = null!;

    public State AwaitingNextRound { get; init; } = null!;

    public State AllAllocated { get; init; } = null!;

    public Event<LossesAreWaiting> LossesWait { get; init; } = null!;

    public Event<NextRoundDue> RoundFellDue { get; init; } = null!;

    public Event<WithdrawalsConfirmed> Confirmed { get; init; } = null!;

    private static void AskWhoHasWithdrawn(SagaConsumeContext<RoundsSaga> step) =>
        step.Work().Ask(new ConfirmWithdrawals { Saga = step.Saga.CorrelationId });
}
