using System.Text.Json;
using Backstop.Platform.Messages;

namespace Backstop.Platform.Handling;

/// <summary>Takes the trades with wrong fields out of a batch, so that each is refused by itself and the rest go on.</summary>
internal static class MalformedTrades
{
    /// <returns>Null if it is not a batch, or something is wrong with the batch itself.</returns>
    public static ReceivedMessage? Split(Envelope batch, IReadOnlyList<ShapeProblem> problems)
    {
        if (problems.Count == 0 || batch.Type != nameof(TradesSubmitted) || !problems.All(problem => problem.Path is [string, int, ..]))
        {
            return null;
        }

        var trades = batch.Message.GetProperty((string)problems[0].Path[0]).EnumerateArray().Index().ToList();
        var byTrade = problems.ToLookup(problem => (int)problem.Path[1]);
        var sound = trades.Where(each => !byTrade.Contains(each.Index));
        var rest = new TradesSubmitted
        {
            Trades = [.. sound.Select(each => each.Item.Deserialize<TradeSubmitted>(Wire.Json)!)],
            Reference = batch.Text("reference"),
        };
        return new(batch, rest, Inbox.Hash(batch, null), null)
        {
            Malformed =
            [
                .. byTrade.Select(wrong => new ReceivedMessage(
                    batch with { Type = nameof(TradeSubmitted), Message = trades[wrong.Key].Item },
                    Message: null,
                    Hash: "",
                    Shape.RefusalFor([.. wrong]))),
            ],
        };
    }

    public static void Refuse(Transaction transaction, ReceivedMessage batch)
    {
        foreach (var trade in batch.Malformed)
        {
            var command = RefusedCommand.In(trade.Envelope);
            new UnitOfWork(transaction, trade.Envelope).Refuse(
                command with { Reference = command.Reference ?? batch.Envelope.Text("reference") }, trade.Refusal!);
        }
    }
}
