using System.Runtime.CompilerServices;
using System.Text.Json;
using RabbitMQ.Client;

namespace Backstop.Platform;

/// <summary>
/// A barrier vouches for every trade ahead of it, but another replica may have one in hand. So a barrier goes back into the
/// trade queue until each consumer has passed it on, which a consumer does only with its earlier trades committed.
/// </summary>
internal sealed class RollCall(ServiceSettings settings)
{
    public const string Header = "Backstop-Roll-Call";

    // More hops than this for each consumer mean that one of them is stalled.
    private const int PromptHops = 8;

    private readonly ConditionalWeakTable<IChannel, Consumer> consumers = [];
    private readonly string barriers = settings.Book.ExchangeOf(typeof(Contracts.Barrier))!;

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

        var roll = JsonSerializer.Deserialize<Roll>(barrier.Roll ?? "{}")!.Answer(me.Id, count);
        me.IsAlone = roll.IsComplete && count == 1;
        if (roll.IsComplete)
        {
            return true;
        }

        await Task.Delay(roll.Hops > PromptHops * count ? Random.Shared.Next(100) : 0);

        // It need not arrive in the sense that settling counts, or every barrier would unsettle the system.
        var headers = new Dictionary<string, string> { [Header] = JsonSerializer.Serialize(roll) };
        transaction.Outbox.Add(new Outgoing(Guid.CreateVersion7(), barrier.Queue, "", barrier.Body) { Headers = headers });
        return false;
    }

    private sealed class Consumer
    {
        public Guid Id { get; } = Guid.NewGuid();

        /// <summary>The last roll call found no other, so none is needed while the broker counts no other.</summary>
        public bool IsAlone { get; set; }
    }

    /// <summary>
    /// First it learns who the consumers are, and then each answers. A consumer that has gone has returned its trades to the
    /// front of the queue, where any of the others may get them, so a change in the company begins it again.
    /// </summary>
    private sealed record Roll
    {
        public Guid[] Known { get; init; } = [];

        public Guid[] Answered { get; init; } = [];

        public int Hops { get; init; }

        public bool IsComplete => Known.Length > 0 && Answered.Length == Known.Length;

        public Roll Answer(Guid me, int count) => Known.Length == count && Known.Contains(me)
            ? this with { Answered = [.. Answered.Union([me])], Hops = Hops + 1 }
            : new() { Known = Known.Length < count ? [.. Known.Union([me])] : [me], Hops = Hops + 1 };
    }
}
