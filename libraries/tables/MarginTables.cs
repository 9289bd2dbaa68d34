using System.Runtime.CompilerServices;
using Backstop.Contracts;
using static Backstop.Tables.CellTypes;

namespace Backstop.Tables;

/// <summary>The tables of MBSD's margin.</summary>
public static class MarginTables
{
    private const string YieldDate = "date|observation_date|time period";
    private const string NeededToImport = "there is no date. An import needs one for each trade.";
    private const string OnlyBrokered = "needs a broker. Only a brokered trade can be uncompared or DK'd.";

    /// <summary>A row may lack a price or analytics. Only the accounts that hold that security are stopped.</summary>
    public static Table<SecurityRow> Securities { get; } = new(
        "securities",
        row => new SecurityRow
        {
            Security = row.Required("security", Id),
            Price = row.OrNull("price", PricePer100, Need.Column),
            Index = row.Optional("index", GroupId),
            Convexity = row.OrNull("convexity", Figure, Need.Column),
            KeyRateDurations = row.ByTenor(TenorColumns.Durations, Duration) is (var durations, IsComplete: true) ? durations : null,
        },
        key: row => row.Security,
        import: rows => new ImportSecurities { Rows = rows },
        checks: [new("price", row => row.Price == 0, "is zero. Leave the cell empty if there is no price.")]);

    public static Table<TradeRow> Trades { get; } = new(
        "trades",
        ReadTrade,
        key: row => row.Trade,
        import: rows => new TradesSubmitted { Trades = [.. rows.Select(Submitted)] },
        checks:
        [
            new("par", row => !row.Par.IsPositive, "is not above zero. The buyer and seller columns give the direction."),
            new("seller", row => row.Seller == row.Buyer, "is the buyer too. Name two parties."),
            new("broker", row => row.Broker == row.Buyer || row.Broker == row.Seller, "is a dealer in this trade too. Name a third party."),
            new("price", row => row is { Type: TradeType.Outright, Price: null or 0 }, "is no price. An outright trade needs one."),
            new("type", row => row.Type == TradeType.Outright && (row.Strike is not null || row.Expiry is not null),
                "has a strike or an expiry. Write call or put, or clear them."),
            new("strike", row => row is { Type: not TradeType.Outright, Strike: null or 0 }, "is no strike. An option needs one."),
            new("expiry", row => row is { Type: not TradeType.Outright, Expiry: null }, "is no date. An option needs an expiry."),
            new("buyer_status", row => row is { Broker: null, BuyerStatus: not ComparisonStatus.Compared }, OnlyBrokered),
            new("seller_status", row => row is { Broker: null, SellerStatus: not ComparisonStatus.Compared }, OnlyBrokered),
            new("settlement_date", row => row.SettlementDate < row.TradeDate, "is before the trade date. Check the dates."),
        ])
    {
        ImportChecks =
        [
            new("trade_date", row => row.TradeDate is null, NeededToImport),
            new("settlement_date", row => row.SettlementDate is null, NeededToImport),
        ],
    };

    /// <summary>A download from the Treasury, FRED or the Federal Reserve's H.15, as it comes.</summary>
    public static Table<YieldRow> Yields { get; } = new(
        "yields",
        row => new YieldRow { Date = row.Required(YieldDate, SeriesDate), Percents = row.ByTenor(TenorColumns.Yields, Yield).Figures },
        key: row => row.Date.Iso(),
        import: rows => new ImportYields { Rows = rows },
        checks:
        [
            new(YieldDate, LooksLikeFractions, "has no yield of 0.2 percent or more. If the file is in fractions, multiply by 100."),
            new(YieldDate, row => TenorFigure.StrayYieldIn(row.Percents) is not null, TenorFigure.WhyStray)
            {
                Culprit = row => TenorFigure.StrayYieldIn(row.Percents),
            },
        ]);

    public static Table<PriceIndexRow> PriceIndexes { get; } = new(
        "price-indexes",
        row => new PriceIndexRow
        {
            Index = row.Required("index", Id),
            Date = row.Required("date", Date),
            Level = row.Required("level", Figure),
        },
        key: row => $"{row.Index} on {row.Date.Iso()}",
        import: rows => new ImportPriceIndexes { Rows = rows },
        checks: [new("level", row => row.Level <= 0, "is not above zero. Leave out a day that has no level.")]);

    public static Table<AccountRow> Accounts { get; } = new(
        "accounts",
        row => new AccountRow
        {
            Account = row.Required("account", Id),
            Member = row.Required("member", Id),
            Kind = row.Required("kind", Choice<MarginAccountKind>()),
            Aggregate = row.Optional("aggregate", GroupId),
            CashObligation = row.Optional("cash_obligation", Amount),
            SpecialCharge = row.Optional("special_charge", Amount),
        },
        key: row => row.Account,
        import: rows => new ImportAccounts { Rows = rows },
        checks: [new("special_charge", row => row.SpecialCharge.IsNegative, "is negative. A special charge is zero or more.")]);

    /// <summary>In the order in which they can be loaded.</summary>
    public static IReadOnlyList<ITable> All { get; } = [Accounts, Securities, Yields, PriceIndexes, Trades];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static TradeRow ReadTrade(Row row)
    {
        var trade = row.Spare as TradeRow ?? new() { Trade = "", Buyer = "", Seller = "", Security = "", Par = Money.Zero };
        trade.Trade = row.Key("trade");
        trade.Buyer = row.Required("buyer", Id);
        trade.Seller = row.Required("seller", Id);
        trade.Security = row.Required("security", Id);
        trade.Par = row.Required("par", Amount);
        trade.Price = row.OrNull("price", PricePer100, Need.Column);
        trade.Broker = row.Optional("broker", GroupId);
        trade.Type = row.Optional("type", Choice<TradeType>());
        trade.Strike = row.OrNull("strike", PricePer100);
        trade.Expiry = row.OrNull("expiry", Date);
        trade.BuyerStatus = row.Optional("buyer_status", Choice<ComparisonStatus>());
        trade.SellerStatus = row.Optional("seller_status", Choice<ComparisonStatus>());
        trade.TradeDate = row.OrNull("trade_date", Date);
        trade.SettlementDate = row.OrNull("settlement_date", Date);
        return trade;
    }

    // Bills have yielded nothing, but no note of seven years or more has been under 0.36 percent. No yield has been over 0.18
    // as a fraction.
    private static bool LooksLikeFractions(YieldRow row) =>
        row.Percents is [.., { Months: >= 84 }] && row.Percents.All(each => Math.Abs(each.Value) < 0.2m);

    private static TradeSubmitted Submitted(TradeRow row) => new()
    {
        Trade = row.Trade,
        Division = Division.MBSD,
        Buyer = row.Buyer,
        Seller = row.Seller,
        Security = row.Security,
        Par = row.Par,
        Price = row.Price ?? 0,
        TradeDate = row.TradeDate!.Value,
        SettlementDate = row.SettlementDate!.Value,
        Broker = row.Broker,
        Type = row.Type,
        Strike = row.Strike,
        Expiry = row.Expiry,
        BuyerStatus = row.BuyerStatus,
        SellerStatus = row.SellerStatus,
    };
}
