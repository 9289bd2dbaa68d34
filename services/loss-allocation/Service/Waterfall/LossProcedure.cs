namespace Backstop.LossAllocation.Service;

/// <summary>One determination, in one Division or both.</summary>
internal sealed class LossSaga : SagaState
{
    public IReadOnlyList<LossTerms> Terms { get; set; } = [];

    /// <summary>Kept only from membership's answer until clearing-fund's.</summary>
    public IReadOnlyList<RosterMember> Roster { get; set; } = [];

    /// <summary>What operators were last told that it waits for.</summary>
    public IReadOnlyList<string> Missing { get; set; } = [];
}

[MessageUrn("backstop:loss-allocation:LossReceived")]
internal sealed record LossReceived(Guid Saga, IReadOnlyList<LossTerms> Terms) : SagaStep(Saga);

[MessageUrn("backstop:loss-allocation:TryLoss")]
internal sealed record TryLoss(Guid Saga) : SagaStep(Saga);

[MessageUrn("backstop:loss-allocation:DefaulterDepositApplied")]
internal sealed record DefaulterDepositApplied(Guid Saga, IReadOnlyList<DepositClaim> Claims) : SagaStep(Saga);

/// <summary>Gathers what a loss needs from its owners, then takes it down the waterfall. Nothing is spent until all is known.</summary>
internal sealed class LossProcedure : Procedure<LossSaga>
{
    public LossProcedure()
    {
        Step(() => Received);
        Step(() => Tried);
        Answer(() => RostersCame);
        Answer(() => RequiredDepositsCame);
        Step(() => DepositWasApplied);

        Initially(When(Received)
            .Then(step => step.Saga.Terms = step.Message.Terms)
            .Then(step => step.Work().Then(new TryLoss(step.Saga.CorrelationId)))
            .TransitionTo(Held));

        During(Held, When(Tried).IfAsync(
            step => Steps(step).IsItsTurn(),
            turn => turn.ThenAsync(step => Steps(step).AskRosters()).TransitionTo(AwaitingRosters)));

        During(AwaitingRosters, When(RostersCame)
            .ThenAsync(step => Steps(step).AskRequiredDeposits(step.Message))
            .TransitionTo(AwaitingRequiredDeposits));

        During(AwaitingRequiredDeposits, When(RequiredDepositsCame).IfElseAsync(
            step => Steps(step).FixFigures(step.Message),
            complete => complete.ThenAsync(step => Steps(step).ClaimDeposit()).TransitionTo(AwaitingDeposit),
            missing => missing.TransitionTo(Held)));

        During(AwaitingDeposit, When(DepositWasApplied)
            .ThenAsync(step => WaterfallSteps.Run(step.Work(), step.Saga, step.Message.Claims))
            .TransitionTo(Applied));

        During([AwaitingRosters, AwaitingRequiredDeposits, AwaitingDeposit, Applied], Ignore(Tried));
    }

    public State Held { get; init; } = null!;

    public State AwaitingRosters { get; init; } = null!;

    public State AwaitingRequiredDeposits { get; init; } = null!;

    public State AwaitingDeposit { get; init; } = null!;

    public State Applied { get; init; } = null!;

    public Event<LossReceived> Received { get; init; } = null!;

    public Event<TryLoss> Tried { get; init; } = null!;

    public Event<Rosters> RostersCame { get; init; } = null!;

    public Event<RequiredDepositHistory> RequiredDepositsCame { get; init; } = null!;

    public Event<DefaulterDepositApplied> DepositWasApplied { get; init; } = null!;

    private static GatheringSteps Steps(SagaConsumeContext<LossSaga> step) => new(step.Work(), step.Saga);
}
