using Backstop.Platform.Broker;
using Backstop.Platform.Messages;
using Backstop.Platform.Storage;

namespace Backstop.Platform.Handling;

/// <summary>Tells each sender that gave a reply address what became of its command. Others cost nothing here.</summary>
internal sealed class Outcomes(Transaction transaction)
{
    private readonly List<(ReceivedMessage ReceivedMessage, bool Repeat)> awaited = [];
    private readonly HashSet<Guid> referred = [];

    /// <summary>By message: how many of its trades had been taken before.</summary>
    public Dictionary<Guid, int> RepeatedTrades { get; } = [];

    private Db Db => transaction.Db;

    /// <param name="arrivals">All that were read.</param>
    /// <param name="admitted">Those that are not repeats.</param>
    public void Expect(IReadOnlyList<ReceivedMessage> arrivals, IReadOnlyList<ReceivedMessage> admitted)
    {
        var fresh = admitted.Where(IsAwaited).ToList();
        var taken = fresh.Select(each => each.Envelope).ToHashSet(ReferenceEqualityComparer.Instance);
        awaited.AddRange(fresh.Select(each => (each, false)));
        awaited.AddRange(arrivals.Where(each => IsAwaited(each) && !taken.Contains(each.Envelope)).Select(each => (each, true)));
    }

    /// <summary>The decision queue has yet to decide part of this command.</summary>
    public void Referred(Guid command) => referred.Add(command);

    public void Unreadable(ReplyAddress to, string cause) => Send(to, new() { Status = OutcomeStatus.SetAside, Cause = cause });

    public Task DecideLater(Guid command) =>
        Db.Execute("insert into pending_commands (message_id) values (@command) on conflict do nothing", new { command });

    /// <summary>These commands are no longer pending, if they were.</summary>
    public async Task Conclude(params Guid[] commands)
    {
        var reports = await Db.Documents<ReportOutcome>(
            """
            with ended as (delete from pending_commands where message_id = any(@commands) returning report)
            select report from ended where report is not null
            """,
            new { commands });
        foreach (var report in reports)
        {
            await Report(report);
        }
    }

    /// <summary>A refusal ends a pending command, whichever message led to it.</summary>
    public Task ConcludeRefused() =>
        transaction.Outbox.Notices.OfType<Refused>().Select(refused => refused.CausedBy).ToArray() is [_, ..] refusals
            ? Conclude(refusals)
            : Task.CompletedTask;

    public async Task Report(ReportOutcome report)
    {
        var id = report.MessageId.ToString();
        const string Against = "select notice from notices where notice ->> 'causedBy' = @id and type in ('Refused', 'MessageSetAside')";
        var outcome = Judge(
            report,
            [
                .. await Db.Documents<Refused>($"{Against} and type = 'Refused' order by sequence", new { id }),
                .. await Db.Documents<MessageSetAside>($"{Against} and type <> 'Refused' and sequence > @After", new { id, report.After }),
                .. transaction.Outbox.Notices.Where(notice => notice.CausedBy == report.MessageId),
            ]);
        if (outcome.Status == OutcomeStatus.Accepted && await DeclinedPartOf(report) is { } declined)
        {
            outcome = outcome with { Status = OutcomeStatus.PartlyRefused, Refusals = [new(DeclinedPart.Reason, declined.Detail)] };
        }

        var isPending = outcome.Status == OutcomeStatus.Accepted && await Db.Execute(
            "update pending_commands set report = @json::jsonb where message_id = @MessageId",
            new { json = Db.Json(report), report.MessageId }) > 0;
        Send(report.To, isPending ? outcome with { Status = OutcomeStatus.Pending } : outcome);
    }

    /// <summary>Sends the outcomes that are known by the end of the transaction, and queues up the others.</summary>
    public async Task Flush()
    {
        await (RepeatedTrades.Count == 0 ? Task.CompletedTask : Inbox.NoteRepeatedTrades(Db, RepeatedTrades));
        var issued = awaited.Count == 0 ? null : transaction.Outbox.Notices.ToLookup(notice => notice.CausedBy);
        foreach (var (arrival, repeat) in awaited)
        {
            var (envelope, inTradeQueue) = (arrival.Envelope, Book.IsForTradeQueue(Wire.Types[arrival.Envelope.Type]));
            var report = new ReportOutcome(envelope.ReplyTo!, envelope.Type, envelope.MessageId)
            {
                Reference = RefusedCommand.In(envelope).Reference,
                Repeat = repeat,
                Trades = arrival.Message is TradesSubmitted batch ? batch.Trades.Count + arrival.Malformed.Count : 0,
                RepeatedTrades = RepeatedTrades.TryGetValue(envelope.MessageId, out var known) ? known : null,
            };
            if ((arrival.Refusal ?? (repeat ? await Inbox.EarlierRefusal(Db, arrival) : null)) is { } refusal)
            {
                var only = new OutcomeRefusal(refusal.Reason, Shape.Printable(refusal.Detail), RefusedCommand.In(envelope).Trade);
                Send(report.To, Judge(report, []) with { Status = OutcomeStatus.Refused, Refusals = [only] });
            }
            else if (inTradeQueue && !repeat && !referred.Contains(envelope.MessageId))
            {
                Send(report.To, Judge(report, [.. issued![envelope.MessageId]]));
            }
            else
            {
                await ReportInTurn(
                    repeat
                        ? report with { MessageId = await Inbox.FirstId(Db, arrival) }
                        : report with { After = await Db.One<long>("select notices from outbox_counts") },
                    inTradeQueue);
            }
        }
    }

    private static CommandOutcome Judge(ReportOutcome report, IReadOnlyList<Notice> notices)
    {
        // Other content that reused the id was refused under that id too.
        var refusals = notices.OfType<Refused>()
            .Where(each => each.Reason != Inbox.MessageIdReused && (report.Trades > 0 || each.Command == report.Command))
            .Select(each => new OutcomeRefusal(each.Reason, each.Detail, each.Trade))
            .ToList();
        var alert = notices.OfType<MessageSetAside>().FirstOrDefault();
        return new()
        {
            Status = alert is not null ? OutcomeStatus.SetAside
                : refusals.Count == 0 ? OutcomeStatus.Accepted
                : refusals.Count < report.Trades ? OutcomeStatus.PartlyRefused
                : OutcomeStatus.Refused,
            Command = report.Command,
            CausedBy = report.MessageId,
            Reference = report.Reference,
            Repeat = report.Repeat,
            RepeatedTrades = report.RepeatedTrades,
            Refusals = refusals,
            Cause = alert?.Cause,
        };
    }

    private async Task<DeclinedPart?> DeclinedPartOf(ReportOutcome report) =>
        report.Command is not (nameof(RequestExcessReturn) or nameof(SubstituteCollateral))
            ? null
            : transaction.Outbox.Notices.OfType<IReturn>().FirstOrDefault(paid => paid.Request == report.MessageId)?.Declined
                ?? await Db.DocumentOrNone<DeclinedPart>(
                    """
                    select notice -> 'declined' from notices
                    where type in ('ExcessReturned', 'CollateralSubstituted') and notice ->> 'request' = @id
                        and jsonb_typeof(notice -> 'declined') = 'object'
                    """,
                    new { id = report.MessageId.ToString() });

    /// <summary>A command that every service handles is answered only by its owner.</summary>
    private bool IsAwaited(ReceivedMessage arrival) =>
        arrival.Envelope.ReplyTo is not null
            && Wire.Types.GetValueOrDefault(arrival.Envelope.Type) is { } type
            && type.IsSubclassOf(typeof(Command))
            && Wire.HandlersOf(type)[0] == transaction.Service;

    private async Task ReportInTurn(ReportOutcome report, bool fromTradeQueue)
    {
        // A stamp this early fires no deadline and moves no clock.
        var step = Envelope.Of(report) with { SubmittedAt = DateTimeOffset.UnixEpoch, CausedBy = Guid.CreateVersion7() };
        if (fromTradeQueue)
        {
            transaction.Outbox.Add(Outgoing.To(transaction.Book.QueueOf(transaction.Service), step));
        }
        else if (await transaction.Pending.IsWaiting())
        {
            transaction.Pending.Add(PendingKind.Parked, step, DateTimeOffset.UnixEpoch);
        }
        else
        {
            await Report(report);
        }
    }

    private void Send(ReplyAddress to, CommandOutcome outcome) => transaction.Outbox.Add(Outgoing.Outcome(to, outcome));
}
