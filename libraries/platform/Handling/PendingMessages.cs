using System.Text;
using Backstop.Platform.Messages;
using Backstop.Platform.Storage;

namespace Backstop.Platform.Handling;

internal enum PendingKind
{
    /// <summary>Follows from what was just handled, and goes first.</summary>
    Step,

    /// <summary>Fires ahead of the first message that is stamped at or after it.</summary>
    Deadline,

    /// <summary>A command or question, in the order of arrival.</summary>
    Parked,
}

internal sealed record PendingMessage
{
    public required long Position { get; init; }

    public required PendingKind Kind { get; init; }

    public required DateTimeOffset FiresAt { get; init; }

    public required string Envelope { get; init; }

    public required string[] CaughtUpWith { get; init; }
}

/// <summary>What a service has yet to handle, and the one order in which it will.</summary>
internal sealed class PendingMessages(Db db)
{
    private readonly List<(PendingKind Kind, Envelope Envelope, DateTimeOffset FiresAt)> added = [];
    private readonly List<Envelope> asked = [];

    public void Add(PendingKind kind, Envelope envelope, DateTimeOffset firesAt) => added.Add((kind, envelope, firesAt));

    public void AwaitAnswerTo(Envelope question) => asked.Add(question);

    /// <returns>False if nothing awaited it.</returns>
    public async Task<bool> Answered(Guid? question) =>
        question is not null && await db.Execute("delete from open_questions where message_id = @question", new { question }) > 0;

    public Task<bool> IsWaiting() => db.One<bool>("select exists (select from open_questions)");

    /// <summary>
    /// Null while an answer is awaited. With nothing parked, only a drill's clock releases deadlines; a live one sends a tick.
    /// </summary>
    public async Task<PendingMessage?> Next(Clock clock)
    {
        await Flush();
        return await db.OneOrNone<PendingMessage>(
            """
            with parked as (select * from agenda where kind = 'Parked' order by position limit 1)
            select position, kind, fires_at, envelope, caught_up_with from (
                (select 1 as rank, * from agenda where kind = 'Step' order by position limit 1)
                union all
                (select 2, * from agenda
                 where kind = 'Deadline' and fires_at <= coalesce((select fires_at from parked), @idleUntil)
                 order by fires_at, position limit 1)
                union all
                select 3, * from parked) as candidates
            where not exists (select from open_questions)
            order by rank limit 1
            """,
            new { idleUntil = clock.IsDrill ? clock.Now : DateTimeOffset.UnixEpoch });
    }

    /// <summary>While an answer is awaited: the oldest few messages of some types that have not been deferred themselves.</summary>
    public async Task<IReadOnlyList<PendingMessage>> Stalled(string[] types)
    {
        await Flush();
        return await db.Query<PendingMessage>(
            """
            select position, kind, fires_at, envelope, caught_up_with from agenda
            where exists (select from open_questions) and kind = 'Parked' and caught_up_with = '{}' and left(envelope, 200) like any(@names)
            order by position limit 10
            """,
            new { names = Array.ConvertAll(types, type => $"%\"{Wire.UrnPrefix}{type}\"%") });
    }

    /// <summary>All that <see cref="Next"/> would give before a parked message, in no order.</summary>
    public Task<IReadOnlyList<PendingMessage>> AheadOf(PendingMessage item, int most) => db.Query<PendingMessage>(
        """
        select position, kind, fires_at, envelope, caught_up_with from agenda
        where kind = 'Step' or (kind = 'Deadline' and fires_at <= @FiresAt) or (kind = 'Parked' and position < @Position) limit @most
        """,
        new { item.FiresAt, item.Position, most });

    /// <summary>For a message that was handled out of turn. Its place still releases deadlines, and moves a drill's clock.</summary>
    public Task LeaveTickInPlaceOf(PendingMessage item) => db.Execute(
        "update agenda set envelope = @tick where position = @Position",
        new { item.Position, tick = Encoding.UTF8.GetString((Envelope.Of(new Tick()) with { SubmittedAt = item.FiresAt }).ToBytes()) });

    public Task Remove(PendingMessage item) => db.Execute("delete from agenda where position = @Position", new { item.Position });

    public Task Defer(PendingMessage item, string owner) =>
        db.Execute("update agenda set caught_up_with = caught_up_with || @owner where position = @Position", new { item.Position, owner });

    public async Task Flush()
    {
        foreach (var (kind, envelope, firesAt) in added)
        {
            await db.Execute(
                "insert into agenda (kind, fires_at, envelope) values (@kind, @firesAt, @envelope)",
                new { kind, firesAt, envelope = Encoding.UTF8.GetString(envelope.ToBytes()) });
        }

        foreach (var question in asked)
        {
            await db.Execute(
                "insert into open_questions (message_id, type) values (@MessageId, @Type)", new { question.MessageId, question.Type });
        }

        Discard();
    }

    public void Discard()
    {
        added.Clear();
        asked.Clear();
    }
}
