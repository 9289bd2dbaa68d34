using Backstop.Contracts.Views;
using Backstop.Platform.Messages;
using Backstop.Platform.Sending;
using Backstop.Platform.Storage;

namespace Backstop.Platform.Handling;

/// <summary>Records what a service decides on and who sent it, so that each notice can be traced to its command.</summary>
internal sealed class Journal(Db db)
{
    private const int LongestFields = 16_000;

    private readonly List<object> rows = [];

    /// <summary>The messages that one command led to here, and whether the service has finished with that command.</summary>
    public static async Task<MessageTrail> Trail(UnitOfWork work, ServiceName service, Guid command)
    {
        var entries = await work.Db.Query<TrailEntry>(
            """
            select message_id, type, kind, submitted_at, recorded_at, sent_by, approved_by, account, fields
            from journal where caused_by = @command order by position limit 500
            """,
            new { command });

        // While an answer is awaited no pending message is taken, so only the last one taken can be unfinished.
        var isUnfinished = await work.Db.One<bool>(
            """
            select exists (select from agenda where kind = 'Parked' and strpos(left(envelope, 200), @command::text) > 0)
                or exists (select from open_questions) and @command is not distinct from (
                    select caused_by from journal where reached_handler and kind in ('Command', 'Step') order by position desc limit 1)
            """,
            new { command });
        var (first, trades) = await Inbox.Repeated(work.Db, command);
        return new(service, entries, IsDecided: entries.Any(entry => entry.MessageId == command) && !isUnfinished)
        {
            LastSequence = await Outbox.LastSequence(work.Db),
            Repeats = first,
            RepeatedTrades = trades,
        };
    }

    public void Add(Envelope envelope, Type type, bool reachedHandler = true)
    {
        var isCommand = type.IsSubclassOf(typeof(Command));
        var isPlumbing = type == typeof(Tick) || type == typeof(CatchUp) || type == typeof(CaughtUp) || type == typeof(ReportOutcome);
        if (isPlumbing || !(reachedHandler || isCommand))
        {
            return;
        }

        var fields = isCommand ? envelope.Message.GetRawText() : null;
        rows.Add(new
        {
            envelope.MessageId,
            envelope.CausedBy,
            envelope.Type,
            Kind = type.IsSubclassOf(typeof(Step)) ? nameof(Step) : type.BaseType!.Name,
            reachedHandler,
            SubmittedAt = envelope.SubmittedAt!.Value.ToUniversalTime(),
            SentBy = Printable(envelope.SentBy),
            ApprovedBy = Printable(envelope.ApprovedBy),
            Account = Printable(envelope.Account),
            Fields = fields?.Length <= LongestFields ? fields : null,
        });
    }

    public async Task Flush()
    {
        const string Columns = "message_id, caused_by, type, kind, reached_handler, submitted_at, sent_by, approved_by, account, fields";
        if (rows.Count > 0)
        {
            await db.Execute(
                $"""
                insert into journal ({Columns}) select {Columns} from jsonb_populate_recordset(null::journal, @rows::jsonb)
                on conflict (message_id) do nothing
                """,
                new { rows = Db.Rows(rows) });
            rows.Clear();
        }
    }

    private static string? Printable(string? name) => name is null ? null : Shape.Printable(name);
}
