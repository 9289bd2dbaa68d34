namespace Backstop.ClearingFund.Service;

/// <summary>The daily Open Commitment and Unmatched Margin Reports. Their marks sum to each account's mark-to-market.</summary>
public static class CommitmentReports
{
    /// <summary>Keeps a report well within what the broker carries in one message.</summary>
    private const int LinesInAPart = 5_000;

    public static IEnumerable<Notice> Of(IEnumerable<AccountSet> sets, IEnumerable<MarginTrade> trades, Market market)
    {
        var asOf = market.Terms.AsOf;
        var lines = trades.SelectMany(trade => LinesOf(trade, market)).ToLookup(side => side.Holder, side => side.Line);
        foreach (var set in sets)
        {
            List<CommitmentLine[]> Parts(bool uncompared) =>
            [
                .. set.Accounts.SelectMany(account => lines[new(account.Id, uncompared)])
                    .OrderBy(line => line.Trade, StringComparer.Ordinal).Chunk(LinesInAPart),
            ];

            var open = Parts(uncompared: false).DefaultIfEmpty([]).ToList();
            foreach (var (index, part) in open.Index())
            {
                yield return new OpenCommitmentReport
                {
                    Account = set.Id,
                    Member = set.Member,
                    AsOf = asOf,
                    Part = index + 1,
                    Parts = open.Count,
                    Lines = part,
                    Rule = Citations.MarkToMarket,
                    Workings = Total(part),
                };
            }

            var unmatched = Parts(uncompared: true);
            foreach (var (index, part) in unmatched.Index())
            {
                yield return new UnmatchedMarginReport
                {
                    Account = set.Id,
                    Member = set.Member,
                    AsOf = asOf,
                    Part = index + 1,
                    Parts = unmatched.Count,
                    Lines = part,
                    Rule = Citations.UnmatchedMargin,
                    Workings = Total(part),
                };
            }
        }
    }

    private static Working[] Total(CommitmentLine[] lines) =>
        [Working.Of("Sum of the marks on these lines", lines.Sum(line => line.Mark ?? Money.Zero))];

    private static IEnumerable<(Holder Holder, CommitmentLine Line)> LinesOf(MarginTrade trade, Market market)
    {
        var price = market.Find(trade.Security)?.Price;
        return trade.Sides(price, market.Terms.AsOf).Select(side => (side.Holder, new CommitmentLine
        {
            Trade = trade.Id,
            Account = side.Holder.Account,
            Security = trade.Security,
            Type = trade.Type,
            Par = side.Par,
            Price = trade.Price,
            MarketPrice = price,
            Profit = side.Profit,
            Mark = side.Profit is { } profit ? side.Holder.MarkOf(profit) : null,
        }));
    }
}
