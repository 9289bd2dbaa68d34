namespace Backstop.Liquidity.Service;

internal sealed class MonthSaga : SagaState
{
    /// <summary>Its first day.</summary>
    public DateOnly Month { get; set; }
}

[MessageUrn("backstop:liquidity:MonthBegan")]
internal sealed record MonthBegan(Guid Saga, DateOnly Month) : SagaStep(Saga);

[MessageUrn("backstop:liquidity:SpecialDatePassed")]
internal sealed record SpecialDatePassed(Guid Saga, DateOnly CalculationDate) : SagaStep(Saga);

/// <summary>One month at NSCC: the report on the month before, then the Special calculation for its options expiration.</summary>
internal sealed class MonthProcedure : Procedure<MonthSaga>
{
    public MonthProcedure()
    {
        Step(() => Began);
        Step(() => DatePassed);

        Initially(When(Began)
            .Then(step => step.Saga.Month = step.Message.Month)
            .ThenAsync(step => MonthSteps.Report(step.Work(), step.Saga.Month.AddMonths(-1)))
            .ThenAsync(step => MonthSteps.Announce(step.Work(), step.Saga))
            .TransitionTo(AwaitingCalculation));
        During(AwaitingCalculation, When(DatePassed, step => step.KnowsMembers())
            .ThenAsync(step => MonthSteps.OnDeadline(step.Work(), step.Message.CalculationDate))
            .TransitionTo(Complete));

        // A facility and its renewal can both begin the same month.
        During([AwaitingCalculation, Complete], Ignore(Began));
    }

    public State AwaitingCalculation { get; init; } = null!;

    public State Complete { get; init; } = null!;

    public Event<MonthBegan> Began { get; init; } = null!;

    public Event<SpecialDatePassed> DatePassed { get; init; } = null!;
}
