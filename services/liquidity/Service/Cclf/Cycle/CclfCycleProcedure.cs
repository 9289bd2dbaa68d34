namespace Backstop.Liquidity.Service;

internal sealed class CclfCycleSaga : SagaState
{
    public ScheduleCclfResets? Schedule { get; set; }

    /// <summary>The Reset Period that begins next.</summary>
    public ResetPeriod? Next { get; set; }
}

[MessageUrn("backstop:liquidity:CclfCycleScheduled")]
internal sealed record CclfCycleScheduled(Guid Saga, ScheduleCclfResets Schedule) : SagaStep(Saga);

[MessageUrn("backstop:liquidity:CclfResetCame")]
internal sealed record CclfResetCame(Guid Saga) : SagaStep(Saga);

[MessageUrn("backstop:liquidity:CclfReviewCame")]
internal sealed record CclfReviewCame(Guid Saga, DateOnly Date) : SagaStep(Saga);

[MessageUrn("backstop:liquidity:CclfCycleReplaced")]
internal sealed record CclfCycleReplaced(Guid Saga) : SagaStep(Saga);

/// <summary>The six-monthly resets and the reviews between them.</summary>
internal sealed class CclfCycleProcedure : Procedure<CclfCycleSaga>
{
    public CclfCycleProcedure()
    {
        Step(() => Scheduled);
        Step(() => ResetCame);
        Step(() => ReviewCame);
        Step(() => WasReplaced);

        Initially(When(Scheduled).Then(step => CclfCycleSteps.Begin(step.Work(), step.Saga, step.Message.Schedule)).TransitionTo(Running));
        During(
            Running,
            When(ResetCame, step => step.KnowsMembers()).ThenAsync(step => CclfCycleSteps.Reset(step.Work(), step.Saga)),
            When(ReviewCame, step => step.KnowsMembers())
                .ThenAsync(step => CclfCycleSteps.Review(step.Work(), step.Saga, step.Message.Date)),
            When(WasReplaced).TransitionTo(Replaced));
        During(Replaced, Ignore(ResetCame), Ignore(ReviewCame));
    }

    public State Running { get; init; } = null!;

    public State Replaced { get; init; } = null!;

    public Event<CclfCycleScheduled> Scheduled { get; init; } = null!;

    public Event<CclfResetCame> ResetCame { get; init; } = null!;

    public Event<CclfReviewCame> ReviewCame { get; init; } = null!;

    public Event<CclfCycleReplaced> WasReplaced { get; init; } = null!;
}
