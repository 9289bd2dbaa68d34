namespace Backstop.Contracts;

/// <summary>A trade counts as submitted by both parties. One that is taken gets no notice.</summary>
[HandledBy(ServiceName.Membership, InTradeQueue = true), Command(SentBy.Operator, SecondPerson.No, FormPreview.None)]
public sealed partial record TradeSubmitted : Command
{
    public required string Trade { get; init; }

    public required Division Division { get; init; }

    public required string Buyer { get; init; }

    public required string Seller { get; init; }

    public required string Security { get; init; }

    public required Money Par { get; init; }

    /// <summary>Per 100 of par.</summary>
    public required decimal Price { get; init; }

    public required DateOnly TradeDate { get; init; }

    public required DateOnly SettlementDate { get; init; }

    /// <summary>Needed only when the buyer is a Sponsored Member with several sponsors.</summary>
    public string? BuyerSponsor { get; init; }

    public string? SellerSponsor { get; init; }

    /// <summary>The member that brokered it. This field and those below it are for MBSD's margin.</summary>
    public string? Broker { get; init; }

    /// <summary>Outright unless given. An option's price is its premium, which margin does not use and which may be zero.</summary>
    public TradeType? Type { get; init; }

    /// <summary>Per 100 of par.</summary>
    public decimal? Strike { get; init; }

    public DateOnly? Expiry { get; init; }

    /// <summary>Compared unless given. Only a brokered trade can be anything else.</summary>
    public ComparisonStatus? BuyerStatus { get; init; }

    public ComparisonStatus? SellerStatus { get; init; }

    /// <summary>Needed only when the buyer has several dealer accounts.</summary>
    public string? BuyerAccount { get; init; }

    public string? SellerAccount { get; init; }

    public string? BrokerAccount { get; init; }
}

/// <summary>Many trades in one message. Each is taken or refused by itself.</summary>
[HandledBy(ServiceName.Membership, InTradeQueue = true), Command(SentBy.Operator, SecondPerson.No, FormPreview.None)]
public sealed partial record TradesSubmitted : Command
{
    public required IReadOnlyList<TradeSubmitted> Trades { get; init; }
}

/// <summary>The trade has settled, and is no longer an obligation of its parties.</summary>
/// <remarks>It stands for both sides' Notifications of Settlement at once.</remarks>
[HandledBy(ServiceName.Membership, InTradeQueue = true), Command(SentBy.Operator, SecondPerson.No, FormPreview.None)]
public sealed partial record TradeSettled : Command
{
    public required string Trade { get; init; }
}
