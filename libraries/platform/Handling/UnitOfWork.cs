using System.Diagnostics;
using Backstop.Platform.Broker;
using Backstop.Platform.Lifecycle;
using Backstop.Platform.Messages;
using Backstop.Platform.Storage;

namespace Backstop.Platform.Handling;

/// <summary>
/// A handler's whole world: the database, the time, the rulebook, and every way to send. All of it commits together with
/// the inbox row, or not at all.
/// </summary>
public sealed class UnitOfWork
{
    /// <summary>Stands for the trade queue among those that a message has waited for.</summary>
    internal const string Trades = "trades";

    private readonly Transaction transaction;
    private readonly Envelope envelope;
    private readonly IReadOnlyList<string> caughtUpWith;
    private readonly string? trace;

    internal UnitOfWork(Transaction transaction, Envelope envelope, IReadOnlyList<string>? caughtUpWith = null)
    {
        (this.transaction, this.envelope, this.caughtUpWith) = (transaction, envelope, caughtUpWith ?? []);
        trace = Activity.Current is { Source.Name: Telemetry.SourceName } handling ? handling.Id : envelope.Trace;
        SubmittedAt = envelope.SubmittedAt ?? transaction.Clock.Now;
        Now = transaction.Clock.NowFor(SubmittedAt);
    }

    public Db Db => transaction.Db;

    public Rulebook Rulebook => transaction.Rulebook;

    /// <summary>When the command was submitted, or the deadline fell. Timeliness is judged by this.</summary>
    public DateTimeOffset SubmittedAt { get; }

    /// <summary>When notices are issued. After an outage it is later than <see cref="SubmittedAt"/>, so members lose no time.</summary>
    public DateTimeOffset Now { get; }

    public DateOnly Today => NewYork.DayOf(Now);

    /// <summary>The message id of the command that led here.</summary>
    public Guid CausedBy => envelope.CausedBy;

    /// <summary>A message that every service handles is answered only by its owner.</summary>
    public bool OwnsMessage =>
        Wire.Types.GetValueOrDefault(envelope.Type) is not { } type
            || Wire.HandlersOf(type) is not [var owner, ..]
            || owner == transaction.Service;

    /// <summary>Whom the message waits for, if the handler has deferred it.</summary>
    internal string? DeferredFor { get; private set; }

    internal Outcomes Outcomes => transaction.Outcomes;

    /// <returns>The notice's id.</returns>
    public Guid Issue(Notice notice)
    {
        var id = notice.Id == Guid.Empty ? Guid.CreateVersion7() : notice.Id;
        var cause = notice.CausedBy == Guid.Empty ? CausedBy : notice.CausedBy;
        transaction.Outbox.Add(
            notice with { Id = id, IssuedAt = NewYork.Local(Now), CausedBy = cause, Service = transaction.Service }, Wrap);
        return id;
    }

    /// <summary>Refuses the command in hand.</summary>
    public void Refuse(Refusal refusal)
    {
        if (OwnsMessage)
        {
            Refuse(RefusedCommand.In(envelope), refusal);
        }
    }

    /// <summary>Refuses a command that was received earlier and led to this message.</summary>
    public void Refuse(RefusedCommand command, Refusal refusal) => Issue(new Refused
    {
        Command = command.Name,
        Reason = refusal.Reason,
        Detail = Shape.Printable(refusal.Detail),
        Division = command.Division,
        Member = command.Member,
        Reference = command.Reference,
        Trade = command.Trade,
        CausedBy = command.MessageId,
        Rule = refusal.Rule ?? Citations.None,
    });

    /// <summary>Refuses the command in hand if there is cause: <c>if (work.Refuses(check)) return;</c></summary>
    public bool Refuses(Refusal? refusal)
    {
        if (refusal is not null)
        {
            Refuse(refusal);
        }

        return refusal is not null;
    }

    /// <summary>The command in hand may yet be refused, after other commands. It is pending until then, or until it is accepted.</summary>
    public Task DecideLater() => Outcomes.DecideLater(CausedBy);

    /// <summary>Ends a command that was left to <see cref="DecideLater"/>. Any other command is left as it is.</summary>
    public Task Accept(Guid command) => Outcomes.Conclude(command);

    /// <summary>So many of the trades in hand had been taken before, and change nothing.</summary>
    public void RepeatsTrades(int count) => Outcomes.RepeatedTrades[CausedBy] = count;

    public void Tell(Fact fact)
    {
        foreach (var service in Wire.HandlersOf(fact.GetType()))
        {
            transaction.Outbox.Add(Outgoing.To(transaction.Book.QueueOf(service), Wrap(fact)));
        }
    }

    /// <summary>Until the answer comes, commands and deadlines wait in order.</summary>
    public void Ask(Question question) => Ask(question, Wire.HandlersOf(question.GetType()).Single());

    public void Answer(Answer answer)
    {
        var asker = envelope.Asker ?? throw new InvalidOperationException($"{envelope.Type} has no asker to answer.");
        var reply = Wrap(answer with { Saga = Guid.Parse(envelope.Text("saga")!) }) with { RequestId = envelope.MessageId };
        transaction.Outbox.Add(Outgoing.To(transaction.Book.QueueOf(asker), reply));
    }

    /// <summary>Handles a step as soon as this message is done, ahead of any other command or deadline.</summary>
    public void Then(Step step) => transaction.Pending.Add(PendingKind.Step, Wrap(step), SubmittedAt);

    /// <summary>A deadline that fires ahead of anything stamped at that time or later.</summary>
    public void Schedule(DateTimeOffset at, Step step, Guid? causedBy = null) =>
        transaction.Pending.Add(PendingKind.Deadline, Wrap(step) with { SubmittedAt = at, CausedBy = causedBy ?? envelope.CausedBy }, at);

    /// <summary>A deadline at the close of a day. What is stamped at the close itself is still in time.</summary>
    public void ScheduleAtClose(DateOnly day, Step step) =>
        transaction.Pending.Add(
            PendingKind.Deadline, Wrap(step) with { SubmittedAt = NewYork.Close(day) }, NewYork.Close(day).AddMicroseconds(1));

    /// <summary>From the trade queue: has a step decided in the service's one order, at this message's stamp.</summary>
    public void Refer(Step step)
    {
        Schedule(SubmittedAt, step);
        Outcomes.Referred(CausedBy);
        if (transaction.Tick is not { } earlier || earlier.SubmittedAt < SubmittedAt)
        {
            transaction.Tick = Wrap(new Tick());
        }
    }

    /// <summary>
    /// True the first time: the handler must return, and gets the message again once the owner's facts so far have all
    /// arrived. Call it before refusing for want of something that may be on its way.
    /// </summary>
    public bool DeferUntilCaughtUp(ServiceName owner) => Defer(owner.Slug(), () => Ask(new CatchUp(), owner));

    /// <summary>Like <see cref="DeferUntilCaughtUp"/>, for the trades that are already in the trade queue.</summary>
    public bool DeferUntilTradesAreIn() => Defer(Trades, () => Ask(new CatchUp(), transaction.Book.TradeQueue));

    public Task Post(LedgerEntry entry) => Ledger.Post(Db, entry, SubmittedAt, envelope.CausedBy);

    private bool Defer(string owner, Action ask)
    {
        if (!caughtUpWith.Contains(owner))
        {
            DeferredFor = owner;
            ask();
        }

        return DeferredFor is not null;
    }

    private void Ask(Question question, ServiceName owner) => Ask(question, owner < transaction.Service
        ? transaction.Book.QueueOf(owner)
        : throw new InvalidOperationException($"{transaction.Service} may not ask {owner}: they could wait for each other."));

    private void Ask(Question question, string queue)
    {
        var asked = Wrap(question) with { Asker = transaction.Service };
        transaction.Pending.AwaitAnswerTo(asked);
        transaction.Outbox.Add(Outgoing.To(queue, asked));
    }

    private Envelope Wrap(Message message) =>
        Envelope.Of(message) with { SubmittedAt = SubmittedAt, CausedBy = envelope.CausedBy, Trace = trace };
}
