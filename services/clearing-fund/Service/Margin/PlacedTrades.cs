namespace Backstop.ClearingFund.Service;

/// <summary>Trades between members, as trades between their accounts.</summary>
internal sealed class PlacedTrades
{
    // No id has a control character, so no account is margined for a side that could not be placed.
    private const string Nowhere = "\0";

    private readonly AccountDirectory directory;
    private readonly Dictionary<(string, MarginAccountKind, string?), string> found = [];

    public PlacedTrades(IEnumerable<OpenTrade> trades, IReadOnlyList<MarginAccount> registered)
    {
        directory = new(registered);
        Trades = [.. trades.Select(open => MarginInputs.TradeOf(open.Terms) with
        {
            Buyer = Place(open, open.Terms.Buyer, MarginAccountKind.Dealer, open.BuyerAccount),
            Seller = Place(open, open.Terms.Seller, MarginAccountKind.Dealer, open.SellerAccount),
            Broker = open.Terms.Broker is { } broker ? Place(open, broker, MarginAccountKind.Broker, open.BrokerAccount) : null,
        })];
    }

    public IReadOnlyList<MarginTrade> Trades { get; }

    /// <summary>The accounts that the trades name.</summary>
    public HashSet<MarginAccount> Accounts { get; } = [];

    /// <summary>For each member with a side that belongs in none of its accounts, the first reason.</summary>
    public Dictionary<string, Refusal> Unplaced { get; } = [];

    private string Place(OpenTrade trade, string member, MarginAccountKind kind, string? named)
    {
        if (found.TryGetValue((member, kind, named), out var id))
        {
            return id;
        }

        var account = directory.Find(trade.Terms.Trade, member, kind, named);
        if (account.IsRefused)
        {
            Unplaced.TryAdd(member, account.Refusal);
            return found[(member, kind, named)] = Nowhere;
        }

        Accounts.Add(account.Value);
        return found[(member, kind, named)] = account.Value.Id;
    }
}
