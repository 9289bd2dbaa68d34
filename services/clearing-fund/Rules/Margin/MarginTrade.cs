using System.Runtime.CompilerServices;

namespace Backstop.ClearingFund.Rules;

/// <summary>The dealer's or broker's account that holds one side of a trade. An uncompared side's mark counts only if a loss.</summary>
public readonly record struct Holder(string Account, bool IsUncompared)
{
    public Money MarkOf(Money profit) => IsUncompared && profit.IsPositive ? Money.Zero : profit;
}

/// <summary>An open trade between accounts (MBSD Article IV, Rule 1, Sections 1 and 2).</summary>
public readonly record struct MarginTrade
{
    public required string Id { get; init; }

    public required string Buyer { get; init; }

    public required string Seller { get; init; }

    public string? Broker { get; init; }

    public required string Security { get; init; }

    public TradeType Type { get; init; }

    /// <summary>The part that has not settled.</summary>
    public required Money Par { get; init; }

    /// <summary>Per 100 of par: the contract price, or an option's strike.</summary>
    public required decimal Price { get; init; }

    public DateOnly? Expiry { get; init; }

    public ComparisonStatus BuyerStatus { get; init; }

    public ComparisonStatus SellerStatus { get; init; }

    public Holder? LongSide => HolderOf(Buyer, BuyerStatus, otherSide: SellerStatus);

    public Holder? ShortSide => HolderOf(Seller, SellerStatus, otherSide: BuyerStatus);

    /// <summary>An option lasts through its expiry date.</summary>
    public bool HasExpiredBy(DateOnly day) => Expiry < day;

    /// <summary>Section 1. The short side's profit is the opposite. An option is worth its intrinsic value until it has expired.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Money LongSideProfit(Per100 marketPrice, DateOnly asOf)
    {
        var price = Per100.Of(Price);
        var gain = Type switch
        {
            TradeType.Outright => marketPrice - price,
            _ when HasExpiredBy(asOf) => default,
            TradeType.Call => (marketPrice - price).AtLeastZero(),
            _ => (price - marketPrice).AtLeastZero(),
        };
        return gain.ValueOf(Par);
    }

    /// <summary>Section 1: each held side's par and profit, for the reports. Without a price, the profit is not known.</summary>
    public IEnumerable<(Holder Holder, Money Par, Money? Profit)> Sides(decimal? marketPrice, DateOnly asOf)
    {
        Money? profit = marketPrice is { } price ? LongSideProfit(Per100.Of(price), asOf) : null;
        (Holder? Holder, Money Par, Money? Profit)[] sides = [(LongSide, Par, profit), (ShortSide, -Par, -profit)];
        return sides.Where(side => side.Holder is not null).Select(side => (side.Holder!.Value, side.Par, side.Profit));
    }

    /// <summary>Section 2(b). A dealer that sent a DK holds nothing, and if the other side compared, the broker takes its place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Holder? HolderOf(string dealer, ComparisonStatus side, ComparisonStatus otherSide) => side switch
    {
        ComparisonStatus.Compared => new Holder(dealer, IsUncompared: false),
        ComparisonStatus.Uncompared => new Holder(dealer, IsUncompared: true),
        _ when otherSide == ComparisonStatus.Compared => new Holder(Broker!, IsUncompared: false),
        _ => null,
    };
}
