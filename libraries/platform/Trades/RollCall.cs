using System.Runtime.CompilerServices;
using System.Text.Json;
using Backstop.Platform.Broker;
using Backstop.Platform.Handling;
using Backstop.Platform.Lifecycle;
using Microsoft.Extensions.Logging;
using RabbitMQ.Client;

namespace Backstop.Platform.Trades;

/// <summary>
/// A barrier vouches for every trade ahead of it, but another replica may have one in hand. So a barrier goes back into the
/// trade queue until each consumer has passed it on, which a consumer does only with its earlier trades committed.
/// </summary>
internal sealed class RollCall(ServiceSettings settings, ILogger<RollCall> log)
{
    private readonly ConditionalWeakTable<IChannel, Consumer> consumers = [];
    private readonly string barriers = settings.Book.ExchangeOf(typeof(Contracts.Barrier))!;
    private Roll? last;

    /// <returns>The deliveries to handle now: all but the barriers that were passed on.</returns>
    public async Task<IReadOnlyList<Delivery>> Take(Transaction transaction, IReadOnlyList<Delivery> deliveries)
    {
        var due = new List<Delivery>(deliveries.Count);
        foreach (var delivery in deliveries)
        {
            if (!IsBarrier(delivery) || await IsComplete(transaction, delivery))
            {
                due.Add(delivery);
            }
        }

        return due;
    }

    /// <returns>Null if the channel has closed.</returns>
    private static async Task<int?> CountConsumers(Delivery delivery)
    {
        try
        {
            return (int)await delivery.Channel!.ConsumerCountAsync(delivery.Queue);
        }
        catch (Exception) when (delivery.Channel!.IsClosed)
        {
            return null;
        }
    }

    private bool IsBarrier(Delivery delivery) =>
        delivery.Exchange == barriers || delivery.Roll is not null
            || (delivery.IsFromAService && delivery.Body.AsSpan().IndexOf("\"urn:message:backstop:CatchUp\""u8) >= 0);

    private async Task<bool> IsComplete(Transaction transaction, Delivery barrier)
    {
        // What a closed channel had in hand is delivered again.
        if (await CountConsumers(barrier) is not { } count)
        {
            return false;
        }

        var me = consumers.GetOrCreateValue(barrier.Channel!);
        if (me.IsAlone && count == 1 && barrier.Roll is null)
        {
            return true;
        }

        // Those who were absent from the last roll call are not waited for again, unless one of them takes the barrier.
        var now = settings.WallClock.GetUtcNow();
        var before = barrier.Roll is null
            ? new Roll(count, now) { Absent = last?.Count == count ? last.Absent : 0 }
            : JsonSerializer.Deserialize<Roll>(barrier.Roll)!;
        var roll = before.Answer(me.Id, count, now);
        me.IsAlone = roll.IsComplete && count == 1;
        if (roll.IsComplete)
        {
            last = roll;
            return true;
        }

        if (roll.Absent > before.Absent)
        {
            log.Absent(roll.Absent, Roll.Patience);
        }

        // The pause is random, so that two barriers cannot keep to one consumer each.
        await Task.Delay(roll.IsStalled ? Random.Shared.Next(100) : 0);

        // It need not arrive in the sense that settling counts, or every barrier would unsettle the system.
        var headers = new Dictionary<string, string> { [Delivery.RollCallHeader] = JsonSerializer.Serialize(roll) };
        transaction.Outbox.Add(new Outgoing(Guid.CreateVersion7(), barrier.Queue, "", barrier.Body) { Headers = headers });
        return false;
    }

    private sealed class Consumer
    {
        public Guid Id { get; } = Guid.NewGuid();

        /// <summary>The last roll call found no other, so none is needed while the broker counts no other.</summary>
        public bool IsAlone { get; set; }
    }
}
