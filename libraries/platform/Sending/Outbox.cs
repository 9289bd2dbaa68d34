using System.Text.Json;
using Backstop.Platform.Broker;
using Backstop.Platform.Messages;
using Backstop.Platform.Storage;

namespace Backstop.Platform.Sending;

/// <summary>Collects what a transaction sends, and writes it as the last thing before the commit.</summary>
internal sealed class Outbox(Db db, Book book)
{
    // A notice is written only once it has its sequence number.
    private readonly List<(Outgoing? Ready, Notice? Notice, Func<Message, Envelope>? Wrap)> pending = [];

    public int Count => pending.Count;

    public int ToServices => pending.Count(each => each.Ready?.MustArrive ?? IsForAService(each.Notice!));

    public IEnumerable<Notice> Notices => pending.Select(each => each.Notice).OfType<Notice>();

    public static Task<long> LastSequence(Db db) => db.One<long>("select coalesce(max(sequence), 0) from notices");

    public void Add(Outgoing message) => pending.Add((message, null, null));

    public void Add(Notice notice, Func<Message, Envelope> wrap) => pending.Add((null, notice, wrap));

    public void KeepFirst(int count) => pending.RemoveRange(count, pending.Count - count);

    public async Task Flush()
    {
        if (pending.Count == 0)
        {
            return;
        }

        var (position, sequence) = await db.One<(long, long)>(
            """
            update outbox_counts set messages = messages + @Count, notices = notices + @notices, to_services = to_services + @ToServices
            returning messages - @Count, notices - @notices
            """,
            new
            {
                pending.Count,
                notices = pending.Count(each => each.Notice is not null),
                ToServices,
            });

        var messages = new List<Outgoing>();
        var notices = new List<object>();
        foreach (var (ready, notice, wrap) in pending)
        {
            if (notice is null)
            {
                messages.Add(ready!);
                continue;
            }

            var envelope = wrap!(notice with { Sequence = ++sequence }) with { MessageId = notice.Id };
            messages.Add(new(notice.Id, book.Notices, NoticeKey.Of(envelope), envelope.ToBytes()) { MustArrive = IsForAService(notice) });
            notices.Add(new { sequence, notice.Id, envelope.Type, Notice = envelope.Message });
        }

        await db.Execute(
            """
            insert into notices select * from jsonb_populate_recordset(null::notices, @notices::jsonb);
            insert into outbox (position, message_id, exchange, routing_key, must_arrive, headers, body)
            select @position + place, id, exchange, key, must_arrive, headers::jsonb, body
            from unnest(@ids, @exchanges, @keys, @mustArrive, @headers, @bodies)
                with ordinality as message (id, exchange, key, must_arrive, headers, body, place)
            """,
            new
            {
                position,
                notices = Db.Rows(notices),
                ids = messages.Select(each => each.MessageId).ToArray(),
                exchanges = messages.Select(each => each.Exchange).ToArray(),
                keys = messages.Select(each => each.RoutingKey).ToArray(),
                mustArrive = messages.Select(each => each.MustArrive).ToArray(),
                headers = messages.Select(each => JsonSerializer.Serialize(each.Headers)).ToArray(),
                bodies = messages.Select(each => each.Body).ToArray(),
            });
    }

    private static bool IsForAService(Notice notice) => Wire.HandlersOf(notice.GetType()).Count > 0;
}
