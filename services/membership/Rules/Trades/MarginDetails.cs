namespace Backstop.Membership.Rules;

/// <summary>What MBSD's margin needs to know of a trade that is brokered, is an option, or names accounts.</summary>
public sealed record MarginDetails
{
    /// <summary>A compared outright trade between two dealers.</summary>
    public static MarginDetails Plain { get; } = new();

    public string? Broker { get; init; }

    public TradeType Type { get; init; }

    public decimal? Strike { get; init; }

    public DateOnly? Expiry { get; init; }

    public ComparisonStatus BuyerStatus { get; init; }

    public ComparisonStatus SellerStatus { get; init; }

    public string? BuyerAccount { get; init; }

    public string? SellerAccount { get; init; }

    public string? BrokerAccount { get; init; }

    public Refusal? Check(Trade trade)
    {
        var isOption = Type != TradeType.Outright;
        var isCompared = BuyerStatus == ComparisonStatus.Compared && SellerStatus == ComparisonStatus.Compared;
        var problem = this switch
        {
            _ when trade.Division != Division.MBSD && this != Plain => "has fields that only MBSD uses. Leave them out.",
            _ when trade.Division == Division.MBSD && (trade.Price >= 1_000 || Strike >= 1_000) =>
                "has a price or strike of 1,000 or more. Give it per 100 of par.",
            { Strike: null or <= 0 } or { Expiry: null } when isOption => "is an option. Give a strike above zero, and an expiry.",
            { Strike: not null } or { Expiry: not null } when !isOption => "has a strike or an expiry. Give its type as Call or Put.",
            _ when Expiry < trade.TradeDate => "expires before its trade date. Check the dates.",
            { Broker: null } when !isCompared => "has no broker. Only a brokered trade can be uncompared or DK'd.",
            { Broker: null, BrokerAccount: not null } => "names a broker's account but no broker. Name the broker.",
            _ when Broker == trade.Buyer || Broker == trade.Seller => $"has {Broker} as both broker and dealer. Name a third member.",
            _ => null,
        };
        return problem is null ? null : new("InvalidTrade", $"Trade {trade.Id} {problem}");
    }
}
