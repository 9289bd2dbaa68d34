using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Backstop.Platform.Messages;
using Backstop.Platform.Storage;

namespace Backstop.Platform.Handling;

/// <summary>Remembers message ids and senders' references, so that a repeat changes nothing.</summary>
internal static class Inbox
{
    public const string MessageIdReused = "MessageIdReused";

    /// <summary>Equal for equal commands, however their fields were ordered or their amounts written.</summary>
    public static string Hash(Envelope envelope, Message? message)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(Encoding.UTF8.GetBytes(envelope.Type));
        hash.AppendData(
            message is null
                ? JsonMarshal.GetRawUtf8Value(envelope.Message)
                : JsonSerializer.SerializeToUtf8Bytes(message, message.GetType(), Wire.Json));
        return Convert.ToHexStringLower(hash.GetHashAndReset(), 0, 16);
    }

    /// <returns>Those that are not repeats, each with a refusal if it reuses an id for other content.</returns>
    public static async Task<IReadOnlyList<ReceivedMessage>> Admit(Db db, IReadOnlyList<ReceivedMessage> arrivals)
    {
        // Sorted, so that two replicas with the same messages cannot deadlock. The subquery sees only earlier rows.
        var added = arrivals.Count == 0 ? [] : await db.Query<(Guid Id, string Hash, bool Reused)>(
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

        var fresh = new List<(ReceivedMessage ReceivedMessage, bool ReusesId)>();
        foreach (var arrival in arrivals.Where(each => unseen.Remove((each.Envelope.MessageId, each.Hash))))
        {
            fresh.Add((arrival, !used.Add(arrival.Envelope.MessageId)));
        }

        var firstUses = await ClaimReferences(db, fresh.Where(each => !each.ReusesId).Select(each => each.ReceivedMessage));
        return
        [
            .. fresh.Select(each => each.ReusesId
                ? each.ReceivedMessage with { Refusal = Reused(each.ReceivedMessage.Envelope.MessageId) }
                : CheckReference(each.ReceivedMessage, firstUses)).OfType<ReceivedMessage>(),
        ];
    }

    /// <summary>For each command that its reference showed to be a repeat, keeps which command came first.</summary>
    public static async Task NoteRepeats(Db db, IReadOnlyList<ReceivedMessage> arrivals, IReadOnlyList<ReceivedMessage> admitted)
    {
        var repeats = admitted.Count == arrivals.Count ? [] : arrivals.Where(arrival => ReferenceKey(arrival) is not null)
            .ExceptBy(admitted.Select(fresh => fresh.Envelope.MessageId), arrival => arrival.Envelope.MessageId).ToArray();
        await (repeats.Length == 0 ? Task.CompletedTask : db.Execute(
            """
            update inbox set first_id = first.message_id
            from unnest(@ids, @keys) as again (id, reference) join command_references as first using (reference)
            where inbox.message_id = again.id and inbox.content_hash = first.content_hash and first.message_id <> again.id
            """,
            new { ids = Array.ConvertAll(repeats, repeat => repeat.Envelope.MessageId), keys = Array.ConvertAll(repeats, ReferenceKey) }));
    }

    public static Task NoteRepeatedTrades(Db db, IReadOnlyDictionary<Guid, int> counts) => db.Execute(
        "update inbox set repeated_trades = count from unnest(@ids, @counts) as again (id, count) where message_id = again.id",
        new { ids = counts.Keys.ToArray(), counts = counts.Values.ToArray() });

    /// <summary>What a message repeated, for as long as its id is remembered.</summary>
    public static async Task<(Guid? First, int Trades)> Repeated(Db db, Guid id) => (await db.Query<(Guid?, int)>(
        "select first_id, coalesce(repeated_trades, 0) from inbox where message_id = @id order by received_at limit 1", new { id }))
        .SingleOrDefault();

    /// <summary>So that a message which was set aside is not taken for a repeat when it is replayed.</summary>
    public static Task Forget(Db db, Envelope envelope) => db.Execute(
        "delete from inbox where message_id = @MessageId; delete from command_references where message_id = @MessageId",
        new { envelope.MessageId });

    /// <summary>For a repeat: the refusal that it had, if other content had used its id before it.</summary>
    public static async Task<Refusal?> EarlierRefusal(Db db, ReceivedMessage repeat) => await db.One<bool>(
        """
        select exists (
            select from inbox as own join inbox as other using (message_id)
            where message_id = @MessageId and own.content_hash = @Hash and other.received_at < own.received_at)
        """,
        new { repeat.Envelope.MessageId, repeat.Hash })
        ? Reused(repeat.Envelope.MessageId)
        : null;

    /// <summary>For a repeat: the message id under which it first came.</summary>
    public static async Task<Guid> FirstId(Db db, ReceivedMessage repeat) =>
        await db.OneOrNone<Guid?>(
            "select message_id from command_references where reference in (@Reference, chr(10) || @Reference) and content_hash = @Hash",
            new { (repeat.Message as Command)?.Reference, repeat.Hash })
        ?? repeat.Envelope.MessageId;

    private static Refusal Reused(Guid id) =>
        new(MessageIdReused, $"The message id {id} was already used for other content. Send this with a new id.");

    // Every service must judge a shared command alike, so its references are kept apart, under a key no sender can give.
    private static string? ReferenceKey(ReceivedMessage arrival) => arrival.Message is not Command { Reference: { } reference }
        ? null
        : Wire.HandlersOf(arrival.Message.GetType()).Count > 1 ? $"\n{reference}" : reference;

    /// <returns>For each reference, the command that had it first, which may be one of these.</returns>
    private static async Task<Dictionary<string, FirstUse>> ClaimReferences(Db db, IEnumerable<ReceivedMessage> arrivals)
    {
        var claims = arrivals.Select(each => (Key: ReferenceKey(each), each.Envelope, each.Hash))
            .Where(each => each.Key is not null).DistinctBy(each => each.Key).ToArray();
        var firsts = claims.Length == 0 ? [] : await db.Query<FirstUse>(
            """
            insert into command_references as claimed select * from unnest(@keys, @ids, @types, @hashes) order by 1
            on conflict (reference) do update set reference = excluded.reference
            returning reference, message_id, type, content_hash,
                exists (select from command_references where reference = claimed.reference) as is_earlier
            """,
            new
            {
                keys = Array.ConvertAll(claims, each => each.Key),
                ids = Array.ConvertAll(claims, each => each.Envelope.MessageId),
                types = Array.ConvertAll(claims, each => each.Envelope.Type),
                hashes = Array.ConvertAll(claims, each => each.Hash),
            });
        return firsts.ToDictionary(first => first.Reference);
    }

    /// <returns>Null for a repeat.</returns>
    private static ReceivedMessage? CheckReference(ReceivedMessage arrival, Dictionary<string, FirstUse> firstUses)
    {
        if (ReferenceKey(arrival) is not { } key)
        {
            return arrival;
        }

        var (first, reference) = (firstUses[key], ((Command)arrival.Message!).Reference);
        if (first.ContentHash == arrival.Hash)
        {
            // An earlier use under the same id is one that the inbox has forgotten.
            return first.MessageId == arrival.Envelope.MessageId && !first.IsEarlier ? arrival : null;
        }

        var detail = $"The reference {reference} was already used for a different {first.Type}. Send this with a new reference.";
        return arrival with { Refusal = new("ReferenceReused", detail) };
    }

    private sealed record FirstUse(string Reference, Guid MessageId, string Type, string ContentHash, bool IsEarlier);
}
