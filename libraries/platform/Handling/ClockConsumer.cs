using MassTransit;

namespace Backstop.Platform.Handling;

internal sealed class ClockConsumer(UnitOfWork work, ServiceSettings settings) : IConsumer<MoveClock>
{
    // On a drill clock the command's stamp has already moved the time.
    public Task Consume(ConsumeContext<MoveClock> context)
    {
        if (settings.Clock == ClockMode.Live)
        {
            work.Refuse(new("LiveClock", "A live system follows the wall clock. Use a drill to move time."));
        }
        else if (work.SubmittedAt < work.Now)
        {
            work.Refuse(new("ClockCannotGoBack", $"The clock stands at {NewYork.Display(work.Now)}. Name a later time."));
        }

        return Task.CompletedTask;
    }
}
