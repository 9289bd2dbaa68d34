using System.Text;
using Backstop.Platform.Lifecycle;
using Backstop.Platform.Messages;
using Backstop.Platform.Storage;

namespace Backstop.Platform.Handling;

/// <summary>
/// Lets urgent messages pass those that wait for the trade queue. Only the service with that queue has one, and as it asks no
/// other service, the trades are all that it can be waiting for.
/// </summary>
public interface IRightOfWay
{
    /// <summary>The commands and questions that may ever pass.</summary>
    IReadOnlyList<Type> Urgent { get; }

    /// <summary>True only if deciding it first changes neither its result nor that of anything ahead of it.</summary>
    Task<bool> MayPass(Db db, Waiting urgent, IReadOnlyList<Waiting> ahead);
}

/// <summary>A pending message.</summary>
public sealed record Waiting(Message Message, DateTimeOffset SubmittedAt, ServiceName? Asker);

/// <summary>Finds, while an answer is awaited, a pending message that need not wait.</summary>
internal sealed class Overtaking(ServiceDefinition service, IEnumerable<IRightOfWay> rules)
{
    // With more than this ahead, the search would cost more than the wait.
    private const int MostAhead = 1_000;

    private readonly IRightOfWay? rule = rules.SingleOrDefault();

    public async Task<PendingMessage?> Next(Transaction transaction)
    {
        if (rule is null)
        {
            return null;
        }

        foreach (var item in await transaction.Pending.Stalled([.. rule.Urgent.Select(Wire.NameOf)]))
        {
            var (urgent, ahead) = (Read(item), await transaction.Pending.AheadOf(item, MostAhead + 1));

            // A later stamp ahead could move a drill's clock, or see a command's effect as already past.
            if (ahead.Count > MostAhead || (urgent.Message is Command && ahead.Any(each => each.FiresAt > item.FiresAt)))
            {
                continue;
            }

            var others = ahead.Select(Read).Where(each => each.Message is not (Tick or MoveClock or ReportOutcome));
            if (await rule.MayPass(transaction.Db, urgent, [.. others]))
            {
                return item;
            }
        }

        return null;
    }

    private Waiting Read(PendingMessage item)
    {
        var envelope = Envelope.Parse(Encoding.UTF8.GetBytes(item.Envelope));
        return new(envelope.Read(service.MessageNamed(envelope.Type)!), envelope.SubmittedAt!.Value, envelope.Asker);
    }
}
