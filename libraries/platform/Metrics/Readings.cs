using Backstop.Platform.Storage;

namespace Backstop.Platform.Metrics;

/// <summary>What a service's database says of its backlog. Ages are in seconds, and zero when nothing waits.</summary>
internal sealed record Backlog(
    long OutboxRows, double OutboxAge, long Unsendable, long Parked, double QuestionAge, long Overdue, double Lateness)
{
    public static async Task<Backlog> Read(Db db, Clock clock)
    {
        await clock.Read();
        return await db.One<Backlog>(
            """
            select (select count(*) from outbox) as outbox_rows,
                greatest(0, (select date_part('epoch', now() - min(written_at)) from outbox)) as outbox_age,
                (select count(*) from outbox where retry_at is not null) as unsendable,
                (select count(*) from agenda where kind = 'Parked') as parked,
                greatest(0, (select date_part('epoch', now() - min(asked_at)) from open_questions)) as question_age,
                count(*) as overdue,
                greatest(0, date_part('epoch', @Now - min(fires_at))) as lateness
            from agenda where kind = 'Deadline' and fires_at <= @Now
            """,
            new { clock.Now });
    }
}

/// <summary>The refusals that a service has ever issued. Each reading adds only the notices since the last.</summary>
internal sealed record Refusals(long Sequence, IReadOnlyDictionary<(string Command, string Reason), long> Counts)
{
    public static Refusals None { get; } = new(0, new Dictionary<(string, string), long>());

    public async Task<Refusals> CatchUp(Db db)
    {
        var (last, counts) = (Sequence, Counts.ToDictionary());
        var added = await db.Query<(string Command, string Reason, long Count, long Last)>(
            """
            select notice ->> 'command', notice ->> 'reason', count(*), max(sequence) from notices
            where type = 'Refused' and sequence > @Sequence group by 1, 2
            """,
            new { Sequence });
        foreach (var each in added)
        {
            counts[(each.Command, each.Reason)] = counts.GetValueOrDefault((each.Command, each.Reason)) + each.Count;
            last = Math.Max(last, each.Last);
        }

        return new(last, counts);
    }
}
