using System.Text.Json;

namespace Backstop.WebConsole;

/// <summary>The record of commands, which is also the console's outbox.</summary>
public sealed class CommandStore(ConsoleDb db, Changes changes)
{
    private const string Select =
        """
        select id, type, summary, sent_by, member, requested_at, decided_by, note, sender_id, outcome::text as judged, case
            when outcome ->> 'status' = 'SetAside' then 'SetAside' when outcome ->> 'reason' is not null then 'Refused'
            else state end as state
        from commands
        """;

    /// <summary>What the list of commands shows.</summary>
    private const string Searched =
        """
        concat_ws(' ', type, summary, sent_by, decided_by, note, outcome ->> 'summary',
            to_char(requested_at at time zone 'America/New_York', 'YYYY-MM-DD HH24:MI'),
            coalesce(outcome ->> 'label', case state when 'Declined' then state when 'Failed' then 'Refused'
                when 'AwaitingApproval' then 'Waiting for approval' else 'Waiting' end))
        """;

    private const string Visible = "(@member::text is null or member = @member)";

    public async Task<CommandRecord?> Find(Visitor visitor, Guid id) =>
        (await db.Query<CommandRecord>($"{Select} where id = @id and {Visible}", new { id, member = visitor.Member })).SingleOrDefault();

    public Task<IReadOnlyList<CommandRecord>> Open(params CommandState[] states) => db.Query<CommandRecord>(
        $"{Select} where state in ('AwaitingApproval', 'Queued', 'Sent') and state = any(@names) order by change",
        new { names = states.Select(state => state.ToString()).ToArray() });

    public async Task<PageOf<CommandRecord>> Page(Visitor visitor, string? search, Paging paging)
    {
        const string Where = $"where {Visible} and (cardinality(@words::text[]) = 0 or {Searched} ilike all(@words::text[]))";
        var words = (search ?? "").Split(' ').Select(ConsoleDb.Containing).OfType<string>().ToArray();
        var values = new { member = visitor.Member, words, paging.Size, paging.Offset };
        return paging.With(
            await db.Query<CommandRecord>($"{Select} {Where} order by position desc limit @Size offset @Offset", values),
            await db.One<int>($"select count(*)::int from commands {Where}", values));
    }

    public Task<long> LastChange(Visitor visitor) =>
        db.One<long>($"select coalesce(max(change), 0) from commands where {Visible}", new { member = visitor.Member });

    /// <returns>Null if they take more than so many bytes.</returns>
    public async Task<JsonElement?> FieldsOf(Guid id, int longest = int.MaxValue) =>
        await db.Query<string>("select fields from commands where id = @id and octet_length(fields) <= @longest", new { id, longest })
            is [var fields] ? JsonElement.Parse(fields) : null;

    /// <summary>The command as it goes to the broker.</summary>
    public async Task<Envelope> EnvelopeOf(CommandRecord command)
    {
        var (fields, stamp) =
            await db.One<(string, DateTimeOffset?)>("select fields, submitted_at from commands where id = @Id", new { command.Id });
        return new(command.Id, command.Type, JsonElement.Parse(fields))
        {
            SubmittedAt = stamp,
            SentBy = command.Member is { } member && member != command.SentBy ? $"{command.SentBy}, for {member}" : command.SentBy,
            ApprovedBy = command.DecidedBy,
        };
    }

    /// <summary>A command whose id is known is left as it is.</summary>
    /// <returns>Whether the id is new, and whether what is stored under it is this command.</returns>
    public async Task<(bool IsNew, bool IsSame)> Add(CommandRecord record, string fields, DateTimeOffset? stamp)
    {
        var added = await db.One<(bool, bool)>(
            """
            insert into commands as stored (id, type, fields, summary, sender_id, sent_by, member, requested_at, state, submitted_at)
            values (@Id, @Type, @fields, @Summary, @SenderId, @SentBy, @Member, @RequestedAt, @State, @stamp::timestamptz)
            on conflict (id) do update set id = excluded.id returning stored.xmax = 0, stored.type = @Type and stored.fields = @fields
            """,
            new
            {
                record.Id,
                record.Type,
                fields,
                record.Summary,
                record.SenderId,
                record.SentBy,
                record.Member,
                record.RequestedAt,
                record.State,
                stamp,
            });
        changes.Announce();
        return added;
    }

    /// <returns>False if it was no longer in the state <paramref name="from"/>.</returns>
    public async Task<bool> Move(
        Guid id, CommandState from, CommandState to, string? decidedBy = null, string? note = null, DateTimeOffset? stamp = null)
    {
        var moved = await db.Execute(
            """
            update commands set state = @to, decided_by = coalesce(@decidedBy::text, decided_by), note = coalesce(@note::text, note),
                submitted_at = coalesce(@stamp::timestamptz, submitted_at), change = nextval('command_changes')
            where id = @id and state = @from
            """,
            new { id, from, to, decidedBy, note, stamp });
        changes.Announce();
        return moved > 0;
    }
}
