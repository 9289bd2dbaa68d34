using System.Runtime.CompilerServices;
using Backstop.ClearingFund.Rules;
using Backstop.ClearingFund.Service;
using Backstop.Tables;

namespace Backstop.Cli.Margin;

/// <summary>A file of trades as positions. Each row is added as it is read, so a million of them are never held at once.</summary>
/// <param name="Positions">One for each part of the file.</param>
/// <param name="Registered">The accounts table, if there is one.</param>
/// <param name="Trades">The open trades, if they were asked for.</param>
public sealed record TradeFile(
    IReadOnlyList<Positions> Positions, IReadOnlyList<MarginAccount>? Registered, IEnumerable<MarginTrade> Trades)
{
    /// <summary>Without an accounts table, each id in the trades is one account.</summary>
    public List<AccountSet> Sets() =>
        AccountSet.Of(Registered ?? Positions.SelectMany(part => part.Accounts).Distinct().Select(id => new MarginAccount(id)));

    /// <exception cref="TableException">The file is bad, or does not fit the accounts.</exception>
    public static TradeFile Read(
        string path, ReadOptions? options, Market market, IReadOnlyList<MarginAccount>? registered, bool keepTrades) =>
        Read(path, options, () => market, registered, keepTrades);

    /// <summary>Asks for the market only once the file is loaded and its header is checked.</summary>
    /// <exception cref="TableException">The file is bad, or does not fit the accounts.</exception>
    public static TradeFile Read(
        string path, ReadOptions? options, Func<Market> market, IReadOnlyList<MarginAccount>? registered, bool keepTrades)
    {
        var kinds = registered?.ToDictionary(account => account.Id, account => account.Kind);
        var parts = MarginTables.Trades.Gather(
            path,
            options,
            () => new Part(path, market(), kinds, keepTrades),
            (part, row, line) => part.Add(row, line),
            reuseRows: true,
            needKeys: keepTrades);
        if (parts.Any(part => part.Problems.Count > 0))
        {
            var problems = parts.SelectMany(part => part.Problems).DistinctBy(problem => problem.Key).Take(Limits.Problems);
            throw new TableException([.. problems.Select(problem => problem.Value)]);
        }

        return new([.. parts.Select(part => part.Positions)], registered, parts.SelectMany(part => part.Trades));
    }

    private sealed class Part(string path, Market market, Dictionary<string, MarginAccountKind>? kinds, bool keepTrades)
    {
        public Positions Positions { get; } = new(market);

        public List<MarginTrade> Trades { get; } = [];

        /// <summary>The first for each account.</summary>
        public Dictionary<string, string> Problems { get; } = [];

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Add(TradeRow row, int line)
        {
            if (row.TradeDate > market.Terms.AsOf)
            {
                return;
            }

            if (kinds is not null)
            {
                Check("buyer", row.Buyer, MarginAccountKind.Dealer, line);
                Check("seller", row.Seller, MarginAccountKind.Dealer, line);
                Check("broker", row.Broker, MarginAccountKind.Broker, line);
            }

            // A file does not show cancellations, so an expired option is taken as cancelled.
            var trade = MarginInputs.TradeOf(row);
            if (trade.HasExpiredBy(market.Terms.AsOf))
            {
                Positions.Name(trade);
                return;
            }

            try
            {
                Positions.Add(trade);
            }
            catch (OverflowException)
            {
                Problems.TryAdd("", $"{path}:{line}: the marks so far are too large to add up. Check the units of par.");
            }

            if (keepTrades)
            {
                Trades.Add(trade);
            }
        }

        private void Check(string column, string? account, MarginAccountKind wanted, int line)
        {
            if (account is null || (kinds!.TryGetValue(account, out var kind) && kind == wanted) || Problems.ContainsKey(account))
            {
                return;
            }

            Problems[account] = $"{path}:{line}: column {column}: \"{account}\" " + (kinds.ContainsKey(account)
                ? $"is a {kind} account, and dealer and broker accounts never net. Name a {wanted} account."
                : "is not in the accounts table. Check the id, or add it there.");
        }
    }
}
