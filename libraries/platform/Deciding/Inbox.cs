using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace Backstop.Platform;

/// <summary>Remembers message ids and senders' references, so that a repeat changes nothing.</summary>
internal static class Inbox
{
    public const string MessageIdReused = "MessageIdReused";

    /// <summary>Equal for equal commands, however their fields were ordered or their amounts written.</summary>
    public static string Hash(Envelope envelope, Message? message)
    {
        var content = message is null ? envelope.Message.GetRawText() : JsonSerializer.Serialize(message, message.GetType(), Wire.Json);
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(envelope.Type + content)), 0, 16);
    }

    /// <returns>Those that are not repeats, each with a refusal if it reuses an id for other content.</returns>
    public static async Task<IReadOnlyList<Arrival>> Admit(Db db, IReadOnlyList<Arrival> arrivals)
    {
        // Sorted, so that two replicas with the same messages cannot deadlock. The subquery sees only earlier rows.
        var added = await db.Query<(Guid Id, string Hash, bool Reused)>(
            """
            insert into inbox as added (message_id, content_hash) select * from unnest(@ids, @hashes) order by 1, 2
            on conflict do nothing
            returning message_id, content_hash, exists (select from inbox where message_id = added.message_id)
            """,
            new
            {
                ids = arrivals.Select(each => each.Envelope.MessageId).ToArray(),
                hashes = arrivals.Select(each => each.Hash).ToArray(),
            });
        var unseen = added.Select(row => (row.Id, row.Hash)).ToHashSet();
        var used = added.Where(row => row.Reused).Select(row => row.Id).ToHashSet();

        var admitted = new List<Arrival>();
        foreach (var arrival in arrivals.Where(each => unseen.Remove((each.Envelope.MessageId, each.Hash))))
        {
            var id = arrival.Envelope.MessageId;
            if (!used.Add(id))
            {
                admitted.Add(arrival with { Refusal = Reused(id) });
            }
            else if (await CheckReference(db, arrival) is { } checkedArrival)
            {
                admitted.Add(checkedArrival);
            }
        }

        return admitted;
    }

    /// <summary>So that a message which was set aside is not taken for a repeat when it is replayed.</summary>
    public static Task Forget(Db db, Envelope envelope) => db.Execute(
        "delete from inbox where message_id = @MessageId; delete from command_references where message_id = @MessageId",
        new { envelope.MessageId });

    /// <summary>For a repeat: the refusal that it had, if other content had used its id before it.</summary>
    public static async Task<Refusal?> EarlierRefusal(Db db, Arrival repeat) => await db.One<bool>(
        """
        select exists (
            select from inbox as own join inbox as other using (message_id)
            where message_id = @MessageId and own.content_hash = @Hash and other.received_at < own.received_at)
        """,
        new { repeat.Envelope.MessageId, repeat.Hash })
        ? Reused(repeat.Envelope.MessageId)
        : null;

    /// <summary>For a repeat: the message id under which it first came.</summary>
    public static async Task<Guid> FirstId(Db db, Arrival repeat) =>
        await db.OneOrNone<Guid?>(
            "select message_id from command_references where reference in (@Reference, chr(10) || @Reference) and content_hash = @Hash",
            new { (repeat.Message as Command)?.Reference, repeat.Hash })
        ?? repeat.Envelope.MessageId;

    private static Refusal Reused(Guid id) =>
        new(MessageIdReused, $"The message id {id} was already used for other content. Send this with a new id.");

    private static async Task<Arrival?> CheckReference(Db db, Arrival arrival)
    {
        if (arrival.Message is not Command { Reference: { } reference })
        {
            return arrival;
        }

        // Every service must judge a shared command alike, so its references are kept apart, under a key no sender can give.
        var key = Wire.HandlersOf(arrival.Message.GetType()).Count > 1 ? $"\n{reference}" : reference;
        var first = await db.One<(Guid Id, string Type, string Hash)>(
            """
            insert into command_references values (@key, @MessageId, @Type, @Hash)
            on conflict (reference) do update set reference = excluded.reference
            returning message_id, type, content_hash
            """,
            new { key, arrival.Envelope.MessageId, arrival.Envelope.Type, arrival.Hash });
        var detail = $"The reference {reference} was already used for a different {first.Type}. Send this with a new reference.";
        return first.Hash != arrival.Hash ? arrival with { Refusal = new("ReferenceReused", detail) }
            : first.Id == arrival.Envelope.MessageId ? arrival
            : null;
    }
}
