using System.Text.Json;

namespace Backstop.Membership.Service;

/// <param name="Trade">Its terms.</param>
/// <param name="CausedBy">The message that carried it.</param>
/// <param name="Reference">The sender's reference for that message.</param>
/// <param name="Referred">It awaits the decision queue.</param>
internal sealed record StoredTrade(Trade Trade, Guid CausedBy, string? Reference, bool Referred);

internal static class TradeStore
{
    private const string Involves = "division = @Division and @Id in (buyer, seller, buyer_sponsor, seller_sponsor)";
    private const string Brokers = "division = @Division and margin ->> 'broker' = @Id";

    /// <returns>The ids that were new.</returns>
    public static async Task<HashSet<string>> InsertTrades(this Db db, IEnumerable<StoredTrade> trades)
    {
        var rows = trades.Select(stored =>
        {
            var row = JsonSerializer.SerializeToNode(stored.Trade, Db.Columns)!.AsObject();
            (row["caused_by"], row["reference"], row["referred"]) = (stored.CausedBy, stored.Reference, stored.Referred);
            return row;
        });
        return [.. await db.Query<string>(
            "insert into trades select * from jsonb_populate_recordset(null::trades, @rows::jsonb) order by id on conflict do nothing " +
            "returning id",
            new { rows = Db.Rows(rows) })];
    }

    public static Task<IReadOnlyList<StoredTrade>> Trades(this Db db, params string[] ids) => db.Select("id = any(@ids)", new { ids });

    /// <summary>Taken trades that were submitted after a time: one member's, or the whole Division's.</summary>
    public static Task<IReadOnlyList<StoredTrade>> TradesAfter(
        this Db db, Division division, string? member, DateTimeOffset at) => db.Select(
        $"({(member is null ? "division = @Division" : $"{Involves} or {Brokers}")}) and submitted_at > @at and not referred",
        new { Division = division, Id = member, at });

    /// <summary>
    /// The last settlement date of the member's open trades at a time; if some are named, only of those it sponsors for them.
    /// </summary>
    public static Task<DateOnly?> LastSettlement(
        this Db db, Member member, DateTimeOffset at, IEnumerable<string>? sponsored) => db.One<DateOnly?>(
        $"""
        select max(settlement_date) from trades
        where {Involves} and not referred and submitted_at <= @at and settlement_date >= @today and (closed_at is null or closed_at > @at)
          and (@all or (buyer_sponsor = @Id and buyer = any(@sponsored)) or (seller_sponsor = @Id and seller = any(@sponsored)))
        """,
        new { member.Division, member.Id, at, today = NewYork.DayOf(at), all = sponsored is null, sponsored = sponsored?.ToArray() ?? [] });

    /// <returns>False if there is no such trade.</returns>
    public static async Task<bool> Settle(this Db db, string id, DateTimeOffset at) =>
        await db.Execute("update trades set closed_at = coalesce(closed_at, @at) where id = @id", new { id, at }) > 0;

    public static Task<IReadOnlyList<Division>> CorporationDefaults(this Db db) =>
        db.Query<Division>("select division from corporation_defaults");

    private static async Task<IReadOnlyList<StoredTrade>> Select(this Db db, string where, object values) =>
    [
        .. (await db.Query<(string Terms, Guid CausedBy, string? Reference, bool Referred)>(
            $"select to_jsonb(trades), caused_by, reference, referred from trades where {where} order by submitted_at, id", values))
            .Select(
                row =>
                    new StoredTrade(JsonSerializer.Deserialize<Trade>(row.Terms, Db.Columns)!, row.CausedBy, row.Reference, row.Referred)),
    ];
}
