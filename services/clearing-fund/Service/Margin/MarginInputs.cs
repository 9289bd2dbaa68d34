using System.Runtime.CompilerServices;

namespace Backstop.ClearingFund.Service;

/// <summary>From rows to the rules' terms. The calculators and the service both come through here.</summary>
public static class MarginInputs
{
    public static Market MarketOf(IEnumerable<SecurityRow> securities, IEnumerable<PriceIndexRow> levels, MarginTerms terms) => new(
        [.. securities.Select(SecurityOf)],
        levels.Select(row => new IndexLevel(row.Index, row.Date, row.Level)),
        terms);

    public static SecurityData SecurityOf(SecurityRow row) => new(row.Security, row.Price, row.Index, row.Convexity, row.KeyRateDurations);

    public static YieldHistory HistoryOf(IEnumerable<YieldRow> yields) => new(yields.Select(row => new YieldCurve(row.Date, row.Percents)));

    public static MarginAccount AccountOf(AccountRow row) =>
        new(row.Account, row.Member, row.Kind, row.Aggregate, row.CashObligation, row.SpecialCharge);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static MarginTrade TradeOf(TradeRow row) => new()
    {
        Id = row.Trade,
        Buyer = row.Buyer,
        Seller = row.Seller,
        Broker = row.Broker,
        Security = row.Security,
        Type = row.Type,
        Par = row.Par,
        Price = (row.Type == TradeType.Outright ? row.Price : row.Strike)!.Value,
        Expiry = row.Expiry,
        BuyerStatus = row.BuyerStatus,
        SellerStatus = row.SellerStatus,
    };
}
