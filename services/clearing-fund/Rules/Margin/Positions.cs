using System.Runtime.CompilerServices;

namespace Backstop.ClearingFund.Rules;

/// <summary>One side of an option. The writer's par is negative.</summary>
internal sealed record OptionLot(int Security, Money Par, decimal Strike, bool IsCall, bool HasExpired);

/// <summary>What one account holds, not yet netted.</summary>
public sealed class Holdings
{
    public Money MarkToMarket { get; internal set; }

    /// <summary>The securities that it holds and that cannot be margined.</summary>
    public HashSet<string> Unpriced { get; } = [];

    internal Lots Lots { get; } = new();

    internal List<OptionLot> Options { get; } = [];
}

/// <summary>Turns trades into each account's marked holdings. One run's trades can be spread over several of these.</summary>
public sealed class Positions(Market market)
{
    private readonly IdNumbers accounts = new();
    private readonly List<Holdings> held = [];

    /// <summary>Every account that a trade names, even if it holds nothing.</summary>
    public IReadOnlyCollection<string> Accounts => accounts.Ids;

    /// <summary>Once no more trades are being added, any number of threads can ask.</summary>
    public Holdings? Of(string account) => accounts.Find(account) is >= 0 and var number ? held[number] : null;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(in MarginTrade trade)
    {
        var security = market.QuoteOf(trade.Security);
        var profit = security is null ? Money.Zero : trade.LongSideProfit(security.Value.Price, market.Terms.AsOf);
        if (trade.LongSide is { } longSide)
        {
            Hold(Open(longSide.Account), trade, security, trade.Par, longSide.MarkOf(profit));
        }

        if (trade.ShortSide is { } shortSide)
        {
            Hold(Open(shortSide.Account), trade, security, -trade.Par, shortSide.MarkOf(-profit));
        }

        if (trade.BuyerStatus == ComparisonStatus.Dk || trade.SellerStatus == ComparisonStatus.Dk)
        {
            Name(trade);
        }
        else if (trade.Broker is not null)
        {
            Open(trade.Broker);
        }
    }

    /// <summary>Counts a trade's parties among the accounts, and gives them no position.</summary>
    public void Name(in MarginTrade trade)
    {
        Open(trade.Buyer);
        Open(trade.Seller);
        Open(trade.Broker ?? trade.Buyer);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Hold(Holdings holdings, in MarginTrade trade, Quote? security, Money par, Money mark)
    {
        holdings.MarkToMarket += mark;
        if (security is not { } quote)
        {
            holdings.Unpriced.Add(trade.Security);
        }
        else if (trade.Type == TradeType.Outright)
        {
            holdings.Lots.Add(quote.Number, par);
        }
        else
        {
            holdings.Options.Add(new(quote.Number, par, trade.Price, trade.Type == TradeType.Call, trade.HasExpiredBy(market.Terms.AsOf)));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Holdings Open(string account) => accounts.Find(account) is >= 0 and var number ? held[number] : OpenNew(account);

    private Holdings OpenNew(string account)
    {
        held.Add(new());
        return held[accounts.Add(account)];
    }
}
