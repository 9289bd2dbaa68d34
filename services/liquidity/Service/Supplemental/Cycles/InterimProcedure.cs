namespace Backstop.Liquidity.Service;

internal sealed class InterimSaga : SagaState
{
    public DateOnly CalculationDate { get; set; }
}

/// <summary>A member has left, or Commitments have changed.</summary>
[MessageUrn("backstop:liquidity:ResourcesChanged")]
internal sealed record ResourcesChanged : Step;

[MessageUrn("backstop:liquidity:InterimTriggered")]
internal sealed record InterimTriggered(Guid Saga, DateOnly CalculationDate) : SagaStep(Saga);

[MessageUrn("backstop:liquidity:InterimDatePassed")]
internal sealed record InterimDatePassed(Guid Saga) : SagaStep(Saga);

internal sealed class InterimTriggerConsumer(UnitOfWork work) : IConsumer<ResourcesChanged>
{
    public async Task Consume(ConsumeContext<ResourcesChanged> context)
    {
        if (await work.Db.Requirement() is not { InterimOn: null } requirement
            || await work.Db.PeriodicFacility(work.Today) is not { } facility
            || facility.IsRecalculatedAfter(work.Today)
            || requirement.Trigger(
                await work.Gone(Division.NSCC), await work.CommitmentsToday(), work.Today, work.Rulebook) is not { } trigger)
        {
            return;
        }

        await work.Db.Save(requirement with { InterimOn = trigger.CalculationDate });
        work.Issue(new InterimCalculationScheduled
        {
            Decrease = trigger.Decrease,
            CalculationDate = trigger.CalculationDate,
            Workings = trigger.Workings,
            Rule = Rule4A.Section(11),
        });
        work.Then(new InterimTriggered(Guid.CreateVersion7(), trigger.CalculationDate));
    }
}

/// <summary>
/// An interim Regular calculation. Any other that comes first takes its place, except a second tranche before its Reset Date.
/// </summary>
internal sealed class InterimProcedure : Procedure<InterimSaga>
{
    public InterimProcedure()
    {
        Step(() => Triggered);
        Step(() => DatePassed);

        Initially(When(Triggered)
            .Then(step => step.Saga.CalculationDate = step.Message.CalculationDate)
            .Then(step => step.Work().ScheduleMorningAfter(step.Saga.CalculationDate, new InterimDatePassed(step.Saga.CorrelationId)))
            .TransitionTo(AwaitingCalculation));
        During(AwaitingCalculation, When(DatePassed, step => step.KnowsMembers())
            .ThenAsync(step => Calculate(step.Work(), step.Saga.CalculationDate))
            .TransitionTo(Complete));
    }

    public State AwaitingCalculation { get; init; } = null!;

    public State Complete { get; init; } = null!;

    public Event<InterimTriggered> Triggered { get; init; } = null!;

    public Event<InterimDatePassed> DatePassed { get; init; } = null!;

    private static async Task Calculate(UnitOfWork work, DateOnly asOf)
    {
        if (await work.Db.Requirement() is { } requirement && requirement.InterimOn == asOf)
        {
            await work.Db.Save(requirement with { InterimOn = null });
            if (await work.Db.PeriodicFacility(work.Today) is { } facility)
            {
                await RegularSteps.OnDeadline(work, facility, Tranche.Interim, asOf);
            }
        }
    }
}
