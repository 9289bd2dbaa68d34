using System.Linq.Expressions;
using Backstop.Platform.Handling;
using Backstop.Platform.Messages;
using MassTransit;

namespace Backstop.Platform.Sagas;

/// <summary>A saga's stored state. Its class name and its states' names are stored, so they may not be renamed.</summary>
public abstract class SagaState : SagaStateMachineInstance
{
    public Guid CorrelationId { get; set; }

    public string CurrentState { get; set; } = "";

    /// <summary>The same saga id for the same natural key, such as a Division and a day.</summary>
    public static Guid IdOf(params ReadOnlySpan<string> key) => StableId.Of(key);
}

/// <summary>A state machine that only orchestrates. An event with no saga to take it is an error, never silently dropped.</summary>
public abstract class Procedure<TSaga> : MassTransitStateMachine<TSaga>
    where TSaga : SagaState
{
    protected Procedure() => InstanceState(saga => saga.CurrentState);

    protected void Step<T>(Expression<Func<Event<T>>> step)
        where T : SagaStep => Correlate(step, message => message.Saga);

    protected void Answer<T>(Expression<Func<Event<T>>> answer)
        where T : Answer => Correlate(answer, message => message.Saga);

    private void Correlate<T>(Expression<Func<Event<T>>> property, Func<T, Guid> saga)
        where T : class => Event(property, correlation =>
        {
            correlation.CorrelateById(context => saga(context.Message));
            correlation.OnMissingInstance(missing => missing.Fault());
        });
}

public static class SagaContexts
{
    public static UnitOfWork Work(this ConsumeContext context) => context.GetServiceOrCreateInstance<UnitOfWork>();
}
