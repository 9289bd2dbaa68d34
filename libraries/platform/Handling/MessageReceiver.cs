using System.Text.Json;
using Backstop.Platform.Broker;
using Backstop.Platform.Lifecycle;
using Backstop.Platform.Messages;
using Microsoft.Extensions.Logging;

namespace Backstop.Platform.Handling;

/// <summary>A delivery that has been read and stamped. A command whose fields are wrong has a refusal and no message.</summary>
internal sealed record ReceivedMessage(Envelope Envelope, Message? Message, string Hash, Refusal? Refusal)
{
    /// <summary>The trades that were taken out of a batch for their fields, each with its refusal.</summary>
    public IReadOnlyList<ReceivedMessage> Malformed { get; init; } = [];
}

/// <summary>What a delivery holds, before it is stamped.</summary>
internal sealed record Contents(Envelope Envelope, bool IsCommand, List<ShapeProblem> Problems, Message? Message, string Hash);

/// <summary>What both queues do with a delivery before any handler sees it: read it, stamp it, drop a repeat, or set it aside.</summary>
internal sealed class MessageReceiver(
    ServiceDefinition service, ServiceSettings settings, Transactions transactions, ILogger<MessageReceiver> log)
{
    /// <summary>Gives deliveries one transaction. If that fails outside any handler, the one at fault is found and set aside.</summary>
    public async Task Receive(
        IReadOnlyList<Delivery> deliveries, Func<Transaction, IReadOnlyList<Delivery>, Task> handle, CancellationToken cancel)
    {
        try
        {
            await transactions.Run(transaction => handle(transaction, deliveries), cancel);
        }
        catch (Exception error) when (!Faults.IsFault(error) && !cancel.IsCancellationRequested)
        {
            foreach (var delivery in deliveries)
            {
                await (
                    deliveries.Count > 1
                        ? Receive([delivery], handle, cancel)
                        : transactions.Run(transaction => GiveUp(transaction, delivery, error), cancel));
            }
        }
    }

    /// <summary>Does the part of reading that needs no transaction, on whichever thread has time for it.</summary>
    public void ReadAhead(Delivery delivery)
    {
        try
        {
            delivery.Contents ??= delivery.Returns == 0 ? Open(delivery) : null;
        }
        catch (Exception)
        {
            // It will fail again in its own transaction, where it can be set aside.
        }
    }

    /// <returns>Null if it could not be read, and was set aside.</returns>
    public ReceivedMessage? Read(Transaction transaction, Delivery delivery)
    {
        // Unread, since reading it may be what ends the service. A few deliveries later the broker would remove it with no alert.
        if (delivery.Returns >= Topology.DeliveryLimit - 10)
        {
            SetAside(transaction, delivery, $"It was delivered {delivery.Returns} times, and never acknowledged.");
            return null;
        }

        try
        {
            var (envelope, isCommand, problems, message, hash) = delivery.Contents ?? Open(delivery);
            var refusal = Shape.RefusalFor(problems);
            var stamp = transaction.Clock.Stamp(envelope, message);
            if (isCommand && OutOfRange(stamp) is { } outOfRange)
            {
                (refusal, stamp, problems) = (outOfRange, transaction.Clock.Now, []);
            }

            if (envelope.ReplyTo is null && delivery.Label.ReplyTo is { } foreign)
            {
                log.ForeignReplyAddress(envelope.Type, envelope.MessageId, Shape.Printable(foreign));
            }

            envelope = envelope with { SubmittedAt = stamp, CausedBy = isCommand ? envelope.MessageId : envelope.CausedBy };
            if (delivery.IsReplay && message is not Contracts.Barrier)
            {
                transaction.Replays.Add((delivery.Queue, envelope));
            }

            return MalformedTrades.Split(envelope, problems) ?? new(envelope, message, hash, refusal);
        }
        catch (Exception unreadable) when (unreadable is JsonException or InvalidDataException or InvalidOperationException)
        {
            SetAside(transaction, delivery, $"It cannot be read. {unreadable.Message}");
            return null;
        }
    }

    /// <returns>The arrivals that are new and sound. The others have been refused, or are repeats.</returns>
    public async Task<IReadOnlyList<ReceivedMessage>> Admit(Transaction transaction, IReadOnlyList<ReceivedMessage> arrivals)
    {
        var admitted = await Inbox.Admit(transaction.Db, arrivals);
#if WITHOUT_INBOX
        // Only in the fault tests' own build.
        admitted = arrivals;
#endif
        foreach (var repeat in arrivals.Select(each => each.Envelope)
            .ExceptBy(admitted.Select(each => each.Envelope.MessageId), each => each.MessageId))
        {
            log.Repeated(repeat.Type, repeat.MessageId);
        }

        await Inbox.NoteRepeats(transaction.Db, arrivals, admitted);
        transaction.Outcomes.Expect(arrivals, admitted);
        var sound = admitted.Where(arrival => !new UnitOfWork(transaction, arrival.Envelope).Refuses(arrival.Refusal)).ToList();
        sound.ForEach(arrival => MalformedTrades.Refuse(transaction, arrival));
        return sound;
    }

    /// <summary>A handler threw. A date beyond the calendars is the sender's mistake; anything else is ours, and raises an alert.</summary>
    public async Task Failed(Transaction transaction, string queue, Envelope envelope, Exception error)
    {
        if (error.GetBaseException() is CalendarRangeException range && service.MessageNamed(envelope.Type)!.IsSubclassOf(typeof(Command)))
        {
            new UnitOfWork(transaction, envelope).Refuse(range.Refusal);
            return;
        }

        await Inbox.Forget(transaction.Db, envelope);
        var delivery = new Delivery(queue, queue, Compression.Pack(envelope.ToBytes()));
        SetAside(transaction, delivery, $"Handling {envelope.Type} failed. {error.GetBaseException().Message}", envelope, error);
    }

    private static Refusal? OutOfRange(DateTimeOffset stamp) =>
        BusinessCalendar.UnlessCovered(stamp.Year is > 1 and < 9999 ? NewYork.DayOf(stamp) : DateOnly.FromDateTime(stamp.UtcDateTime));

    private static List<ShapeProblem> Misfits(Envelope envelope, Type type) =>
        [.. Shape.Problems(envelope.Message, type).Where(problem => problem.Reason != Shape.UnknownField)];

    private Contents Open(Delivery delivery)
    {
        var envelope = Inbound.Read(delivery, settings.Book);
        var type = TypeOf(envelope, delivery);
        var isCommand = type.IsSubclassOf(typeof(Command));
        var problems = isCommand ? Misfits(envelope, type) : [];
        var message = problems.Count == 0 ? envelope.Read(type) : null;
        return new(envelope, isCommand, problems, message, Inbox.Hash(envelope, message));
    }

    /// <summary>The broker authorises exchanges, not types, so the type that a sender declares must be the exchange's own.</summary>
    private Type TypeOf(Envelope envelope, Delivery delivery)
    {
        var book = settings.Book;
        var type = service.MessageNamed(envelope.Type) ?? throw new JsonException($"There is no message named {envelope.Type}.");
        var exchange = type.IsSubclassOf(typeof(Notice)) ? book.Notices : book.ExchangeOf(type);
        var fitsQueue = delivery.Queue != book.TradeQueue
            || Book.IsForTradeQueue(type) || type == typeof(Contracts.Barrier) || type == typeof(CatchUp);
        return fitsQueue && (delivery.Exchange == exchange || delivery.IsFromAService)
            ? type
            : throw new JsonException($"{envelope.Type} may not come through the exchange \"{delivery.Exchange}\".");
    }

    /// <summary>Every service gets what comes through a shared command's exchange, and only one answers.</summary>
    private bool IsOwnerOf(string exchange) =>
        Wire.Types.GetValueOrDefault(exchange.Split('.')[^1]) is { } type
            && Wire.HandlersOf(type) is [var owner, ..]
            && owner == service.Name;

    private async Task GiveUp(Transaction transaction, Delivery delivery, Exception error)
    {
        await transaction.Clock.Read();
        SetAside(transaction, delivery, $"It could not be stored. {error.GetBaseException().Message}", error: error);
    }

    private void SetAside(Transaction transaction, Delivery delivery, string cause, Envelope? envelope = null, Exception? error = null)
    {
        cause = Shape.Printable(cause);
        log.SetAside(error, delivery.Queue, cause);
        var headers = new Dictionary<string, string>
        {
            [Delivery.QueueHeader] = delivery.Queue,
            [Delivery.ExchangeHeader] = delivery.Exchange,
            [Delivery.CauseHeader] = cause,
            [Delivery.LabelHeader] = JsonSerializer.Serialize(delivery.Label),
        };
        if (ReplyAddress.From(delivery.Label, settings.Book) is { } sender && IsOwnerOf(delivery.Exchange))
        {
            transaction.Outcomes.Unreadable(sender, cause);
        }

        // Unread, a command is still known by its label, so that its sender does not take it for done.
        var id = envelope?.MessageId ?? (Guid.TryParse(delivery.Label.MessageId, out var labelled) ? labelled : null);
        envelope ??= Envelope.Of(new Tick()) is var stand && id is { } known ? stand with { CausedBy = known } : stand;
        transaction.Replays.RemoveAll(replay => replay.Envelope.MessageId == id);
        transaction.Outbox.Add(
            new Outgoing(envelope.MessageId, settings.Book.Errors, "", delivery.Body) { MustArrive = true, Headers = headers });
        new UnitOfWork(transaction, envelope).Issue(
            new MessageSetAside { Queue = delivery.Queue, Cause = cause, Message = id, Rule = Citations.None });
    }
}
