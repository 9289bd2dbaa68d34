using System.Text;
using Backstop.Platform.Broker;
using Backstop.Platform.Lifecycle;
using Backstop.Platform.Messages;
using Backstop.Platform.Storage;
using Microsoft.Extensions.Logging;

namespace Backstop.Platform.Handling;

/// <summary>
/// The queue in which a service decides, one transaction a delivery. Facts and answers are handled as they come. Commands,
/// questions and ticks join the pending messages, which are then handled until none is left or an answer is awaited.
/// </summary>
internal sealed class DecisionQueue(
    ServiceDefinition service,
    MessageReceiver receiver,
    Handlers handlers,
    Overtaking overtaking,
    Barriers barriers,
    IEnumerable<IAuditor> auditors,
    ILogger<DecisionQueue> log)
{
    public Task Receive(Delivery delivery, CancellationToken cancel) =>
        receiver.Receive([delivery], (transaction, _) => Decide(transaction, delivery), cancel);

    private async Task Decide(Transaction transaction, Delivery delivery)
    {
        // The broker keeps one consumer active; this also stops a replica that has lost its place without knowing it.
        await transaction.Db.Lock(AdvisoryLock.Decisions);
        await transaction.Clock.Read();
        switch (receiver.Read(transaction, delivery))
        {
            case { Message: Contracts.Barrier barrier }:
                await barriers.Pass(transaction, barrier, tradeQueue: false, isAlone: true);
                break;
            case { Message: ReportBooks request }:
                var report = await Audit.Report(transaction, request, auditors);
                transaction.Outbox.Add(Outgoing.Reply(transaction.Book, request.Client, report));
                break;
            case { } arrival:
                if (await receiver.Admit(transaction, [arrival]) is [var admitted])
                {
                    await Accept(transaction, admitted.Envelope, admitted.Message!);
                }
                else
                {
                    transaction.Journal.Add(arrival.Envelope, service.MessageNamed(arrival.Envelope.Type)!, reachedHandler: false);
                }

                await HandlePending(transaction);
                await transaction.Outcomes.ConcludeRefused();
                break;
        }
    }

    private async Task Accept(Transaction transaction, Envelope envelope, Message message)
    {
        if (message is Fact or Notice or Answer)
        {
            await Handle(transaction, envelope, []);
        }
        else
        {
            transaction.Pending.Add(PendingKind.Parked, envelope, envelope.SubmittedAt!.Value);
        }
    }

    private async Task HandlePending(Transaction transaction)
    {
        while (await transaction.Pending.Next(transaction.Clock) is { } item)
        {
            var envelope = Envelope.Parse(Encoding.UTF8.GetBytes(item.Envelope));
            if (item.Kind != PendingKind.Step)
            {
                await transaction.Clock.Reach(envelope.SubmittedAt!.Value);
            }

            await (await Handle(transaction, envelope, item.CaughtUpWith) is { } owner
                ? transaction.Pending.Defer(item, owner)
                : transaction.Pending.Remove(item));
        }

        while (await overtaking.Next(transaction) is { } urgent)
        {
            await (await Handle(transaction, Envelope.Parse(Encoding.UTF8.GetBytes(urgent.Envelope)), []) is { } owner
                ? transaction.Pending.Defer(urgent, owner)
                : transaction.Pending.LeaveTickInPlaceOf(urgent));
        }
    }

    /// <returns>Whom the message waits for, if its handler deferred it.</returns>
    private async Task<string?> Handle(Transaction transaction, Envelope envelope, string[] caughtUpWith)
    {
        using var activity = Telemetry.StartHandling(envelope, service.Name);
        var work = new UnitOfWork(transaction, envelope, caughtUpWith);
        var error = await transaction.Attempt(async () =>
        {
            var message = envelope.Read(service.MessageNamed(envelope.Type)!);
            if (message is not Answer || await transaction.Pending.Answered(envelope.RequestId))
            {
                await handlers.Handle(message, work);
            }
        });
        if (error is not null || work.DeferredFor is null)
        {
            transaction.Journal.Add(envelope, service.MessageNamed(envelope.Type)!);
        }

        if (error is not null)
        {
            activity?.AddException(error).SetStatus(System.Diagnostics.ActivityStatusCode.Error);
            await receiver.Failed(transaction, transaction.Book.QueueOf(service.Name), envelope, error);
            return null;
        }

        log.Handled(envelope.Type, envelope.MessageId, envelope.CausedBy);
        return work.DeferredFor;
    }
}
