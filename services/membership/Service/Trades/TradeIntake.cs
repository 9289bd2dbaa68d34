namespace Backstop.Membership.Service;

/// <summary>
/// The fast path. A trade between members in good standing is simply stored. One that would be refused for its parties, or
/// would void a notice, is referred to the decision queue, behind any command that may yet change the answer.
/// </summary>
internal sealed class TradeIntake : ITradeHandler
{
    public async Task Handle(Db db, IReadOnlyList<TradeMessage> batch)
    {
        var isInvalid = batch.SelectMany(TradesIn).ToLookup(sent => Refuse(sent, sent.Trade.Check()));
        var submitted = isInvalid[false].ToList();
        var parties = await db.PartiesTo(submitted.Select(sent => sent.Trade));
        var defaults = await db.CorporationDefaults();
        var firsts = submitted.DistinctBy(sent => sent.Trade.Id).ToDictionary(sent => sent.Trade.Id, sent =>
        {
            var verdict = TradeReview.Judge(sent.Trade, parties, defaults);
            var plain = verdict is { IsRefused: false, Value.Undoes: [] };
            return new StoredTrade(plain ? verdict.Value.Trade : sent.Trade, sent.Work.CausedBy, sent.Reference, Referred: !plain);
        });
        var inserted = await db.InsertTrades(firsts.Values);

        var again = new List<Submission>();
        foreach (var sent in submitted)
        {
            if (!inserted.Remove(sent.Trade.Id))
            {
                again.Add(sent);
            }
            else if (firsts[sent.Trade.Id].Referred)
            {
                sent.Work.Refer(new ReviewTrade(sent.Trade.Id));
            }
        }

        var changed = await RefuseChangedTrades(db, again);
        foreach (var message in again.Except(changed).GroupBy(repeat => repeat.Work))
        {
            message.Key.RepeatsTrades(message.Count());
        }

        if (submitted.Concat(isInvalid[true]).LastOrDefault(sent => sent.Trade.Division == Division.MBSD) is { } last)
        {
            await last.Work.CountTowardsTheirDays(
            [
                .. isInvalid[true].SelectMany(sent => RefusedTrade.Of(sent.Trade)),
                .. changed.SelectMany(sent => RefusedTrade.Of(sent.Trade, reusedId: true)),
            ]);
        }

        foreach (var (command, work) in batch)
        {
            if (command is TradeSettled settled && await db.Settle(settled.Trade, work.SubmittedAt) is var wasOpen and not true)
            {
                if (wasOpen is false)
                {
                    work.RepeatsTrades(1);
                    continue;
                }

                work.Refer(new ReviewSettlement(settled));
            }
        }
    }

    public Task NoteRefused(Envelope message, UnitOfWork work) =>
        RefusedTrade.In(message).ToList() is [_, ..] trades ? work.CountTowardsTheirDays(trades) : Task.CompletedTask;

    private static async Task<List<Submission>> RefuseChangedTrades(Db db, List<Submission> again)
    {
        var stored =
            again.Count == 0 ? [] : (await db.Trades([.. again.Select(sent => sent.Trade.Id)])).ToDictionary(sent => sent.Trade.Id);
        var changed = again.FindAll(sent => stored.TryGetValue(sent.Trade.Id, out var first) && !sent.Trade.Repeats(first.Trade));
        foreach (var sent in changed)
        {
            var id = sent.Trade.Id;
            Refuse(sent, new("TradeIdReused", $"Trade {id} was already submitted with other terms. Send this with a new trade id."));
        }

        return changed;
    }

    private static bool Refuse(Submission submission, Refusal? refusal)
    {
        if (refusal is not null)
        {
            TradeReview.Refuse(submission.Work, submission.Trade, submission.Reference, refusal);
        }

        return refusal is not null;
    }

    private static IEnumerable<Submission> TradesIn(TradeMessage message)
    {
        IReadOnlyList<TradeSubmitted> trades = message.Command switch
        {
            TradeSubmitted one => [one],
            TradesSubmitted many => many.Trades,
            _ => [],
        };
        return trades.Select(trade => new Submission(message.Work, trade.Reference ?? message.Command.Reference, new()
        {
            Id = trade.Trade,
            Division = trade.Division,
            Buyer = trade.Buyer,
            Seller = trade.Seller,
            Security = trade.Security,
            Par = trade.Par,
            Price = trade.Price,
            TradeDate = trade.TradeDate,
            SettlementDate = trade.SettlementDate,
            BuyerSponsor = trade.BuyerSponsor,
            SellerSponsor = trade.SellerSponsor,
            SubmittedAt = message.Work.SubmittedAt,
            Margin = DetailsOf(trade) is var details && details != MarginDetails.Plain ? details : null,
        }));
    }

    private static MarginDetails DetailsOf(TradeSubmitted trade) => new()
    {
        Broker = trade.Broker,
        Type = trade.Type ?? TradeType.Outright,
        Strike = trade.Strike,
        Expiry = trade.Expiry,
        BuyerStatus = trade.BuyerStatus ?? ComparisonStatus.Compared,
        SellerStatus = trade.SellerStatus ?? ComparisonStatus.Compared,
        BuyerAccount = trade.BuyerAccount,
        SellerAccount = trade.SellerAccount,
        BrokerAccount = trade.BrokerAccount,
    };

    private sealed record Submission(UnitOfWork Work, string? Reference, Trade Trade);
}
