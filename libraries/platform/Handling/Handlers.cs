using Backstop.Platform.Messages;
using MassTransit.Mediator;
using Microsoft.Extensions.DependencyInjection;

namespace Backstop.Platform.Handling;

/// <summary>Gives a message to its one consumer or state machine, with the <see cref="UnitOfWork"/> that it may inject.</summary>
internal sealed class Handlers(IServiceScopeFactory scopes)
{
    public async Task Handle(Message message, UnitOfWork work)
    {
        switch (message)
        {
            case Tick or CaughtUp:
                return;
            case CatchUp:
                work.Answer(new CaughtUp());
                return;
            case ReportOutcome report:
                await work.Outcomes.Report(report);
                return;
        }

        await using var scope = scopes.CreateAsyncScope();
        scope.ServiceProvider.GetRequiredService<Slot>().Work = work;
        await scope.ServiceProvider.GetRequiredService<IScopedMediator>().Send(message, message.GetType());
    }

    internal sealed class Slot
    {
        public UnitOfWork? Work { get; set; }
    }
}
