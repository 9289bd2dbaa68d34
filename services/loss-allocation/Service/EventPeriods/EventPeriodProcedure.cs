namespace Backstop.LossAllocation.Service;

internal sealed class EventPeriodSaga : SagaState
{
    public EventPeriod? Period { get; set; }
}

[MessageUrn("backstop:loss-allocation:PeriodBegan")]
internal sealed record PeriodBegan(Guid Saga, EventPeriod Period, string Event) : SagaStep(Saga);

[MessageUrn("backstop:loss-allocation:LastDayPassed")]
internal sealed record LastDayPassed(Guid Saga) : SagaStep(Saga);

/// <summary>Tells members when an Event Period opens, and when no more events can join it.</summary>
internal sealed class EventPeriodProcedure : Procedure<EventPeriodSaga>
{
    public EventPeriodProcedure()
    {
        Step(() => Began);
        Step(() => LastDayEnded);

        Initially(When(Began).Then(step => Announce(step.Work(), step.Saga, step.Message)).TransitionTo(Open));
        During(Open, When(LastDayEnded).Then(step => AnnounceEnd(step.Work(), step.Saga.Period!)).TransitionTo(Ended));
    }

    public State Open { get; init; } = null!;

    public State Ended { get; init; } = null!;

    public Event<PeriodBegan> Began { get; init; } = null!;

    public Event<LastDayPassed> LastDayEnded { get; init; } = null!;

    private static void Announce(UnitOfWork work, EventPeriodSaga saga, PeriodBegan began)
    {
        saga.Period = began.Period;
        work.Issue(new EventPeriodOpened
        {
            Division = began.Period.Division,
            FirstDay = began.Period.FirstDay,
            LastDay = began.Period.LastDay,
            Event = began.Event,
            Rule = Citations.EventPeriod,
        });
        work.Schedule(NewYork.StartOf(began.Period.LastDay.AddDays(1)), new LastDayPassed(saga.CorrelationId));
    }

    private static void AnnounceEnd(UnitOfWork work, EventPeriod period) =>
        work.Issue(new EventPeriodEnded
        {
            Division = period.Division,
            FirstDay = period.FirstDay,
            LastDay = period.LastDay,
            Rule = Citations.EventPeriod,
        });
}
