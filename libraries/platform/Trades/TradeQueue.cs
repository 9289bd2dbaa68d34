using Backstop.Platform.Handling;
using Backstop.Platform.Lifecycle;
using Backstop.Platform.Messages;
using Backstop.Platform.Storage;

namespace Backstop.Platform.Trades;

/// <summary>A message from the trade queue, with the <see cref="UnitOfWork"/> that carries its stamp.</summary>
public sealed record TradeMessage(Command Command, UnitOfWork Work);

/// <summary>Handles a batch of the trade queue's messages, which share one transaction.</summary>
public interface ITradeHandler
{
    Task Handle(Db db, IReadOnlyList<TradeMessage> batch);

    /// <summary>Told of a message that was refused for its fields, and so never reaches <see cref="Handle"/>.</summary>
    Task NoteRefused(Envelope message, UnitOfWork work) => Task.CompletedTask;
}

/// <summary>Handles a batch of the trade queue's deliveries in one transaction. Every replica consumes that queue.</summary>
internal sealed class TradeQueue(
    ServiceDefinition service, MessageReceiver receiver, ITradeHandler handler, RollCall rollCall, Barriers barriers)
{
    public async Task Handle(Transaction transaction, IReadOnlyList<Delivery> deliveries)
    {
        var isAlone = deliveries.Count == 1;
        deliveries = await rollCall.Take(transaction, deliveries);
        await transaction.Clock.Read();
        var arrivals = deliveries.Select(delivery => receiver.Read(transaction, delivery)).OfType<ReceivedMessage>().ToList();

        // A barrier also waits for the batches that other replicas have begun.
        await transaction.Db.Lock(AdvisoryLock.Trades, shared: !arrivals.Any(each => each.Message is Contracts.Barrier or CatchUp));
        var admitted = await receiver.Admit(transaction, [.. arrivals.Where(each => each.Message is not Contracts.Barrier)]);
        var trades = admitted.Where(each => each.Message is not CatchUp).ToList();
        if (trades.Count > 0 && await Attempt(transaction, trades) is not null)
        {
            // One message at a time, to set aside only the one at fault.
            foreach (var arrival in trades)
            {
                if (await Attempt(transaction, [arrival]) is { } error)
                {
                    await receiver.Failed(transaction, transaction.Book.TradeQueue, arrival.Envelope, error);
                }
            }
        }

        foreach (var refused in arrivals.SelectMany(each => each.Refusal is null ? each.Malformed : [each]))
        {
            await handler.NoteRefused(refused.Envelope, new UnitOfWork(transaction, refused.Envelope));
        }

        transaction.SendTick();
        foreach (var question in admitted.Where(each => each.Message is CatchUp))
        {
            new UnitOfWork(transaction, question.Envelope).Answer(new CaughtUp());
        }

        foreach (var barrier in arrivals.Select(each => each.Message).OfType<Contracts.Barrier>())
        {
            await barriers.Pass(transaction, barrier, tradeQueue: true, isAlone);
        }
    }

    private Task<Exception?> Attempt(Transaction transaction, IReadOnlyList<ReceivedMessage> arrivals) => transaction.Attempt(() =>
        handler.Handle(transaction.Db, [.. arrivals.Select(arrival =>
        {
            using var activity = Telemetry.StartHandling(arrival.Envelope, service.Name);
            return new TradeMessage((Command)arrival.Message!, new UnitOfWork(transaction, arrival.Envelope));
        })]));
}
