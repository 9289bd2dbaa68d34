namespace Backstop.Membership.Rules;

/// <summary>What one dealer has said of its side of a trade. The par settled is that in its last Notification of Settlement.</summary>
public sealed record SideReport(ComparisonStatus Status, Money Settled = default, bool Cancelled = false);

/// <summary>Both dealers' reports on an MBSD trade (MBSD Article II, Rules 4 and 7).</summary>
public sealed record TradeReports(SideReport Buyer, SideReport Seller)
{
    public static TradeReports AsSubmitted(Trade trade) =>
        new(new(trade.Margin?.BuyerStatus ?? default), new(trade.Margin?.SellerStatus ?? default));

    /// <summary>A trade stays until both sides DK it or cancel it. Only the par that both have reported as settled leaves it.</summary>
    public Money OpenPar(Trade trade) =>
        (Buyer, Seller) is ({ Cancelled: true }, { Cancelled: true }) or ({ Status: ComparisonStatus.Dk }, { Status: ComparisonStatus.Dk })
            ? Money.Zero
            : trade.Par - Money.Min(Buyer.Settled, Seller.Settled);

    /// <summary>Rule 4, Section 6: a dealer affirms or DKs what a broker reported. Once it has compared, it is bound.</summary>
    public Decision<TradeReports> WithStatus(Trade trade, string member, ComparisonStatus to) => Change(trade, member, side => side switch
    {
        _ when trade.Margin?.Broker is null => new Refusal(
            "NotBrokered", $"Trade {trade.Id} has no broker, so it is compared. Both sides can cancel it.", Citations.Positions),
        { Status: ComparisonStatus.Compared } when to != ComparisonStatus.Compared => new Refusal(
            "AlreadyCompared",
            $"{member}'s side of trade {trade.Id} has compared, and binds it. Both sides can cancel it.",
            Citations.UnmatchedMargin),
        _ => side with { Status = to },
    });

    /// <summary>Rule 7: a Notification of Settlement gives the par settled so far.</summary>
    public Decision<TradeReports> WithSettlement(Trade trade, string member, Money par) => Change(trade, member, side => side switch
    {
        _ when trade.Margin is { Type: not TradeType.Outright } => new Refusal(
            "NotSettleable", $"Trade {trade.Id} is an option. Both sides cancel it on expiry or exercise.", Citations.ReportingOfClearance),
        _ when par.IsNegative || par > trade.Par => new Refusal(
            "InvalidSettlement", $"Trade {trade.Id} is for {trade.Par.Display()}. Give the par settled so far, from zero up to that."),
        _ => side with { Settled = par },
    });

    public Decision<TradeReports> WithCancellation(Trade trade, string member) =>
        Change(trade, member, side => side with { Cancelled = true });

    public Working[] Workings(Trade trade) =>
    [
        Working.Of("Par", trade.Par),
        Working.Of($"Settled, by {trade.Buyer}'s notice{(Buyer.Cancelled ? "; it has cancelled" : "")}", Buyer.Settled),
        Working.Of($"Settled, by {trade.Seller}'s notice{(Seller.Cancelled ? "; it has cancelled" : "")}", Seller.Settled),
        Working.Of("Open: par less the lesser of those, or nothing once both have cancelled or DK'd", OpenPar(trade)),
    ];

    private Decision<TradeReports> Change(Trade trade, string member, Func<SideReport, Decision<SideReport>> change)
    {
        if (member != trade.Buyer && member != trade.Seller)
        {
            return new Refusal("NotAParty", $"{member} is neither the buyer nor the seller in trade {trade.Id}. Check the ids.");
        }

        var side = change(member == trade.Buyer ? Buyer : Seller);
        return side.IsRefused ? side.Refusal : member == trade.Buyer ? this with { Buyer = side.Value } : this with { Seller = side.Value };
    }
}
