namespace Backstop.LossAllocation.Service;

/// <summary>One determination, in one Division or both.</summary>
internal sealed class LossSaga : SagaState
{
    public IReadOnlyList<LossTerms> Terms { get; set; } = [];

    /// <summary>Kept only from membership's answer until clearing-fund's.</summary>
    public IReadOnlyList<RosterMember> Roster { get; set; } = [];

    /// <summary>What operators were last told that it waits for.</summary>
    public IReadOnlyList<string> Missing { get; set; } = [];

    public LossTerms TermsOf(Loss loss) => Terms.Single(terms => terms.Division == loss.Division);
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

        Initially(GoOn(When(Received).Then(step => step.Saga.Terms = step.Message.Terms).TransitionTo(Held)));

        During(Held, GoOn(When(Tried)));

        During(AwaitingRosters, When(RostersCame)
            .ThenAsync(step => Steps(step).AskRequiredDeposits(step.Message))
            .TransitionTo(AwaitingRequiredDeposits));

        During(AwaitingRequiredDeposits, ClaimOrHold(When(RequiredDepositsCame), answer => answer));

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

    /// <summary>
    /// With its figures fixed, a loss needs no roster. It still needs membership's facts so far, such as tiers and affiliates, to
    /// have reached this service and clearing-fund. One that has just been received has waited for them; one that was held waits again.
    /// </summary>
    private EventActivityBinder<LossSaga, T> GoOn<T>(EventActivityBinder<LossSaga, T> held)
        where T : class => held.IfAsync(step => Steps(step).IsItsTurn(), turn => turn.IfElseAsync(
            step => Steps(step).FiguresAreFixed(),
            areFixed => areFixed.If(
                step => step.Message is LossReceived || !step.Work().DeferUntilCaughtUp(ServiceName.Membership),
                caughtUp => ClaimOrHold(caughtUp, _ => new([]))),
            areNot => areNot.ThenAsync(step => Steps(step).AskRosters()).TransitionTo(AwaitingRosters)));

    private EventActivityBinder<LossSaga, T> ClaimOrHold<T>(EventActivityBinder<LossSaga, T> ready, Func<T, RequiredDepositHistory> rfds)
        where T : class => ready.IfElseAsync(
            step => Steps(step).HasAllItNeeds(rfds(step.Message)),
            complete => complete.ThenAsync(step => Steps(step).ClaimDeposit()).TransitionTo(AwaitingDeposit),
            missing => missing.TransitionTo(Held));
}
