using System.Text.Json;

namespace Backstop.WebConsole;

/// <summary>Writes the console's copy of the notices: from its queue, and from the services for any that the queue lacked.</summary>
public sealed class NoticeCopy(ConsoleDb db, ServiceClient client, Changes changes)
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    /// <summary>A position that the copy has reached. A page that was read after it shows all that came before it.</summary>
    public long Reached { get; private set; }

    public async Task Add(IEnumerable<IssuedNotice> notices)
    {
        const string Columns = "id, service, sequence, type, issued_at, caused_by, division, member, sentence";

        // One statement is one transaction, and the lock makes positions follow the order of commits.
        await db.Execute(
            $"""
            select pg_advisory_xact_lock(hashtext('notices'));
            insert into notices ({Columns}, notice)
            select {Columns}, notice from json_populate_recordset(null::notices, @rows::json) on conflict (id) do nothing
            """,
            new { rows = Db.Rows(notices.Select(Row)) });
        await NotePosition();
    }

    /// <summary>Fetches what is missing of a service's notices, such as those from before the console first ran.</summary>
    public async Task Fill(ServiceName service, long last, CancellationToken cancel)
    {
        while (await WholeThrough(service, last) is var through && through < last)
        {
            if (await client.Get<IReadOnlyList<IssuedNotice>>(service, "notices", new { after = through }, Patience, cancel)
                is not [.., var final] missing)
            {
                break;
            }

            await Add(missing);
            await Mark(service, final.Notice.GetProperty("sequence").GetInt64());
        }

        await NotePosition();
    }

    private static object Row(IssuedNotice issued)
    {
        var (type, json) = issued;
        string? Text(string field) => json.TryGetProperty(field, out var value) ? value.GetString() : null;

        // A type from a later release is kept as it came.
        var notice = Wire.Types.TryGetValue(type, out var known) ? json.Deserialize(known, Wire.Json) as Notice : null;
        return new
        {
            Id = Text("id"),
            Service = Text("service"),
            Sequence = json.GetProperty("sequence").GetInt64(),
            Type = type,
            IssuedAt = Text("issuedAt"),
            CausedBy = Text("causedBy"),
            Division = Text("division"),
            Member = Text("member") ?? Text("party"),
            Sentence = notice is null ? type : Sentences.Of(notice),
            Notice = notice is null ? json : JsonSerializer.SerializeToElement(notice, notice.GetType(), Wire.Json),
        };
    }

    /// <summary>Moves the mark up to the first gap; or back to the last notice of a service that was restored from a backup.</summary>
    private async Task<long> WholeThrough(ServiceName service, long last)
    {
        var (mark, through) = await db.One<(long, long)>(
            """
            with mark as (select coalesce(max(through), 0) as at from copied where service = @slug)
            select at, coalesce((select min(wanted) - 1 from generate_series(at + 1, @last) as wanted
                                 where not exists (select from notices where service = @slug and sequence = wanted)), @last)
            from mark
            """,
            new { slug = service.Slug(), last });
        await (through == mark ? Task.CompletedTask : Mark(service, through));
        return through;
    }

    private Task<int> Mark(ServiceName service, long through) => db.Execute(
        "insert into copied values (@slug, @through) on conflict (service) do update set through = excluded.through",
        new { slug = service.Slug(), through });

    private async Task NotePosition()
    {
        if (await db.One<long>("select coalesce(max(position), 0) from notices") is var position && position > Reached)
        {
            Reached = position;
            changes.Announce();
        }
    }
}
