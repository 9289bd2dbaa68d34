namespace Backstop.Liquidity.Service;

internal sealed class RegularCycleSaga : SagaState
{
    public CreditFacility? Facility { get; set; }
}

[MessageUrn("backstop:liquidity:FacilityDated")]
internal sealed record FacilityDated(Guid Saga, CreditFacility Facility) : SagaStep(Saga);

[MessageUrn("backstop:liquidity:RegularDatePassed")]
internal sealed record RegularDatePassed(Guid Saga) : SagaStep(Saga);

/// <summary>Both Regular tranches of one Credit Facility. Each step is taken on the morning after its date.</summary>
internal sealed class RegularCycleProcedure : Procedure<RegularCycleSaga>
{
    public RegularCycleProcedure()
    {
        Step(() => Dated);
        Step(() => DatePassed);

        Initially(When(Dated)
            .Then(step => step.Saga.Facility = step.Message.Facility)
            .IfElse(
                step => step.Message.Facility.TransitionOn is null,
                inTime => Await(inTime, facility => facility.FirstCalculationDate, AwaitingFirstCalculation),
                late => late.Then(step => step.Work().Then(new RegularDatePassed(step.Saga.CorrelationId))).TransitionTo(InTransition)));

        OnItsDate(
            AwaitingFirstCalculation,
            RegularSteps.Estimate,
            done => Await(done, facility => facility.EffectiveDate, AwaitingEffectiveDate));
        OnItsDate(AwaitingEffectiveDate, RegularSteps.FirstTranche, AwaitSecondTranche);
        OnItsDate(InTransition, RegularSteps.Transition, AwaitSecondTranche);
        OnItsDate(
            AwaitingSecondCalculation, RegularSteps.SecondTranche, done => Await(done, facility => facility.ResetDate, AwaitingResetDate));
        OnItsDate(AwaitingResetDate, RegularSteps.ConfirmSecondTranche, done => done.TransitionTo(Complete));
    }

    public State AwaitingFirstCalculation { get; init; } = null!;

    public State AwaitingEffectiveDate { get; init; } = null!;

    public State InTransition { get; init; } = null!;

    public State AwaitingSecondCalculation { get; init; } = null!;

    public State AwaitingResetDate { get; init; } = null!;

    public State Complete { get; init; } = null!;

    public State Replaced { get; init; } = null!;

    public Event<FacilityDated> Dated { get; init; } = null!;

    public Event<RegularDatePassed> DatePassed { get; init; } = null!;

    private static EventActivityBinder<RegularCycleSaga, T> Await<T>(
        EventActivityBinder<RegularCycleSaga, T> before, Func<CreditFacility, DateOnly> date, State state)
        where T : class => before
            .Then(step => step.Work().ScheduleMorningAfter(date(step.Saga.Facility!), new RegularDatePassed(step.Saga.CorrelationId)))
            .TransitionTo(state);

    private EventActivityBinder<RegularCycleSaga, RegularDatePassed> AwaitSecondTranche(
        EventActivityBinder<RegularCycleSaga, RegularDatePassed> before) =>
        before.IfElse(
            step => step.Saga.Facility!.HasSecondTranche,
            has => Await(has, facility => facility.SecondCalculationDate, AwaitingSecondCalculation),
            none => none.TransitionTo(Complete));

    private void OnItsDate(
        State state,
        Func<UnitOfWork, CreditFacility, Task> act,
        Func<EventActivityBinder<RegularCycleSaga, RegularDatePassed>, EventActivityBinder<RegularCycleSaga, RegularDatePassed>> next) =>
        During(state, When(DatePassed, step => step.KnowsMembers()).IfElseAsync(
            step => RegularSteps.Stands(step.Work(), step.Saga.Facility!),
            stands => next(stands.ThenAsync(step => act(step.Work(), step.Saga.Facility!))),
            replaced => replaced.TransitionTo(Replaced)));
}
