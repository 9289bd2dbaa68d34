namespace Backstop.Membership.Rules;

public sealed record Trade
{
    public required string Id { get; init; }

    public required Division Division { get; init; }

    public required string Buyer { get; init; }

    public required string Seller { get; init; }

    public required string Security { get; init; }

    public required Money Par { get; init; }

    public required decimal Price { get; init; }

    public required DateOnly TradeDate { get; init; }

    public required DateOnly SettlementDate { get; init; }

    public required DateTimeOffset SubmittedAt { get; init; }

    /// <summary>The Sponsoring Member that submitted it for the buyer.</summary>
    public string? BuyerSponsor { get; init; }

    public string? SellerSponsor { get; init; }

    /// <summary>Null for a compared outright trade between two dealers that names no accounts.</summary>
    public MarginDetails? Margin { get; init; }

    /// <summary>What is wrong with it whoever its parties are.</summary>
    public Refusal? Check() => (Par.IsPositive ? null : Refusal.UnlessPositive(Par, $"par of trade {Id}"))
        ?? BusinessCalendar.UnlessCovered(TradeDate)
        ?? BusinessCalendar.UnlessCovered(SettlementDate)
        ?? this switch
        {
            { Price: < 0 } or { Price: 0, Margin: null or { Type: TradeType.Outright } } =>
                new("InvalidTrade", $"Trade {Id} has a price of {Price}. Give a price above zero."),
            _ when Buyer == Seller => new("InvalidTrade", $"Trade {Id} has {Buyer} on both sides. Name two members."),
            _ when SettlementDate < TradeDate => new("InvalidTrade", $"Trade {Id} settles before its trade date. Check the dates."),
            _ => (Margin ?? MarginDetails.Plain).Check(this),
        };

    /// <summary>Whether this is a resend of a stored trade, which may since have had its sponsors filled in.</summary>
    public bool Repeats(Trade stored) => stored == this with
    {
        SubmittedAt = stored.SubmittedAt,
        BuyerSponsor = BuyerSponsor ?? stored.BuyerSponsor,
        SellerSponsor = SellerSponsor ?? stored.SellerSponsor,
    };
}
