using Backstop.Platform.Handling;
using Backstop.Platform.Storage;
using MassTransit;

namespace Backstop.Platform.StandingData;

/// <summary>Every service keeps the operator's closures and parameters, each taking them in its own one order.</summary>
internal sealed class RulebookConsumer(UnitOfWork work, IEnumerable<IStandingDataListener> listeners)
    : IConsumer<SetClosure>, IConsumer<SetParameter>
{
    public Task Consume(ConsumeContext<SetClosure> context)
    {
        var set = context.Message;
        return Record(
            new(set, null),
            new ClosureSet { Calendar = set.Calendar, Date = set.Date, Closed = set.Closed, Rule = "Rule 1, Business Day" });
    }

    public Task Consume(ConsumeContext<SetParameter> context)
    {
        var set = context.Message;
        var rule = Parameters.All.FirstOrDefault(parameter => parameter.Name == set.Name)?.Source ?? Citations.None;
        return Record(new(null, set), new ParameterSet { Name = set.Name, From = set.From, Value = set.Value, Rule = rule });
    }

    private async Task Record(RulebookChange change, Notice notice)
    {
        if (work.Refuses(change.Apply(work.Rulebook).Refusal))
        {
            return;
        }

        await work.Db.Execute("insert into rulebook_changes (change) values (@change::jsonb)", new { change = Db.Json(change) });
        if (work.OwnsMessage)
        {
            work.Issue(notice);
        }

        foreach (var listener in listeners)
        {
            await listener.Changed(work);
        }
    }
}
