using System.Text.Json;

namespace Backstop.Membership.Service;

/// <summary>A trade, with the message that carried it. A referred one awaits the decision queue.</summary>
internal sealed record StoredTrade(Trade Trade, Guid CausedBy, string? Reference, bool Referred);

internal static class TradeStore
{
    private const string Involves = "division = @Division and @Id in (buyer, seller, buyer_sponsor, seller_sponsor)";
    private const string Brokers = "division = @Division and margin ->> 'broker' = @Id";

    /// <returns>The ids that were new.</returns>
    public static async Task<HashSet<string>> InsertTrades(this Db db, IEnumerable<StoredTrade> trades)
    {
        var rows = trades.ToArray();
        T[] Column<T>(Func<Trade, T> value) => Array.ConvertAll(rows, row => value(row.Trade));

        // In the order of their ids, so that two replicas with the same trades cannot deadlock.
        Array.Sort(rows, (a, b) => string.CompareOrdinal(a.Trade.Id, b.Trade.Id));
        return rows.Length == 0 ? [] : [.. await db.Query<string>(
            """
            insert into trades (
                id, division, buyer, seller, buyer_sponsor, seller_sponsor, security, par, price, trade_date, settlement_date,
                submitted_at, margin, caused_by, reference, referred)
            select unnest(@ids), unnest(@divisions), unnest(@buyers), unnest(@sellers), unnest(@buyerSponsors), unnest(@sellerSponsors),
                unnest(@securities), unnest(@pars), unnest(@prices), unnest(@tradeDates), unnest(@settlementDates),
                unnest(@stamps), unnest(@margins)::jsonb, unnest(@causes), unnest(@references), unnest(@referred)
            on conflict (id) do nothing returning id
            """,
            new
            {
                ids = Column(trade => trade.Id),
                divisions = Column(trade => trade.Division.ToString()),
                buyers = Column(trade => trade.Buyer),
                sellers = Column(trade => trade.Seller),
                buyerSponsors = Column(trade => trade.BuyerSponsor),
                sellerSponsors = Column(trade => trade.SellerSponsor),
                securities = Column(trade => trade.Security),
                pars = Column(trade => trade.Par.ToDecimal()),
                prices = Column(trade => trade.Price),
                tradeDates = Column(trade => trade.TradeDate),
                settlementDates = Column(trade => trade.SettlementDate),
                stamps = Column(trade => trade.SubmittedAt.UtcDateTime),
                margins = Column(trade => trade.Margin is null ? null : JsonSerializer.Serialize(trade.Margin, Db.Columns)),
                causes = Array.ConvertAll(rows, row => row.CausedBy),
                references = Array.ConvertAll(rows, row => row.Reference),
                referred = Array.ConvertAll(rows, row => row.Referred),
            })];
    }

    public static Task<IReadOnlyList<StoredTrade>> Trades(this Db db, params string[] ids) => db.Select("id = any(@ids)", new { ids });

    /// <summary>Taken trades that were submitted after a time: one member's, or the whole Division's.</summary>
    public static Task<IReadOnlyList<StoredTrade>> TradesAfter(
        this Db db, Division division, string? member, DateTimeOffset at) => db.Select(
        $"({(member is null ? "division = @Division" : $"{Involves} or {Brokers}")}) and submitted_at > @at and not referred",
        new { Division = division, Id = member, at });

    /// <summary>The last settlement date of the member's open trades; if some are named, only of those it sponsors for them.</summary>
    public static Task<DateOnly?> LastSettlement(
        this Db db, Member member, DateTimeOffset at, IEnumerable<string>? sponsored) => db.One<DateOnly?>(
        $"""
        select max(settlement_date) from trades
        where {Involves} and not referred and submitted_at <= @at and settlement_date >= @today and (closed_at is null or closed_at > @at)
          and (@all or (buyer_sponsor = @Id and buyer = any(@sponsored)) or (seller_sponsor = @Id and seller = any(@sponsored)))
        """,
        new { member.Division, member.Id, at, today = NewYork.DayOf(at), all = sponsored is null, sponsored = sponsored?.ToArray() ?? [] });

    /// <summary>The last settlement date, even if past, of the trades to which it is a party or broker and that are margined.</summary>
    public static Task<DateOnly?> LastMarginedSettlement(this Db db, Member member, DateTimeOffset at) => db.One<DateOnly?>(
        $"""
        select max(settlement_date) from trades
        where ({Involves} or {Brokers}) and division = 'MBSD' and not referred and (closed_at is null or closed_at > @at)
          and trade_date <= (select max(date) from trading_days where closed)
          and not exists (select from corporation_defaults where division = 'MBSD')
        """,
        new { member.Division, member.Id, at });

    /// <returns>Whether it was open until now. Null if there is no such trade.</returns>
    public static Task<bool?> Settle(this Db db, string id, DateTimeOffset at) => db.OneOrNone<bool?>(
        "update trades set closed_at = coalesce(closed_at, @at) where id = @id returning exists " +
        "(select from trades where id = @id and closed_at is null)", new { id, at });

    public static Task<IReadOnlyList<Division>> CorporationDefaults(this Db db) =>
        db.Query<Division>("select division from corporation_defaults");

    private static async Task<IReadOnlyList<StoredTrade>> Select(this Db db, string where, object values) =>
    [
        .. from row in await db.Query<(string Terms, Guid CausedBy, string? Reference, bool Referred)>(
               $"select to_jsonb(trades), caused_by, reference, referred from trades where {where} order by submitted_at, id", values)
           select new StoredTrade(JsonSerializer.Deserialize<Trade>(row.Terms, Db.Columns)!, row.CausedBy, row.Reference, row.Referred),
    ];
}
