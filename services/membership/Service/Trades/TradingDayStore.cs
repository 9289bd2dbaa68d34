using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace Backstop.Membership.Service;

/// <summary>
/// A refused MBSD trade. It counts once however often it is sent, and not at all once a corrected one is taken. One that reused a
/// taken trade's id has other terms, which make it a trade of its own.
/// </summary>
internal sealed record RefusedTrade(DateOnly TradeDate, string Id, string OtherTerms = "")
{
    public static IEnumerable<RefusedTrade> Of(Trade trade, bool reusedId = false) => trade.Division == Division.MBSD
        ? [new(trade.TradeDate, trade.Id, reusedId ? Hash(Db.Json(trade with { SubmittedAt = default })) : "")]
        : [];

    /// <summary>The trades in a message that was refused whole, as far as they can be made out.</summary>
    public static IEnumerable<RefusedTrade> In(Envelope message)
    {
        IEnumerable<JsonElement> trades = message.Type switch
        {
            nameof(TradeSubmitted) => [message.Message],
            nameof(TradesSubmitted) when Field(message.Message, "trades") is { ValueKind: JsonValueKind.Array } list =>
                list.EnumerateArray(),
            _ => [],
        };
        return
            from trade in trades
            where Text(trade, "division")?.ToUpperInvariant() is not (nameof(Division.GSD) or nameof(Division.NSCC))
            let day = DateOnly.TryParseExact(
                Text(trade, "tradeDate"), "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
                ? date
                : NewYork.DayOf(message.SubmittedAt!.Value)
            select new RefusedTrade(
                day,
                Text(trade, "trade") is { Length: <= Shape.LongestText } id && !id.Any(char.IsControl) ? id : Hash(trade.GetRawText()));
    }

    private static JsonElement Field(JsonElement fields, string name) => fields.ValueKind == JsonValueKind.Object
        ? fields.EnumerateObject().Where(field => field.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            .Select(field => field.Value).FirstOrDefault()
        : default;

    private static string? Text(JsonElement fields, string name) =>
        Field(fields, name) is { ValueKind: JsonValueKind.String } text ? text.GetString() : null;

    private static string Hash(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)), 0, 16);
}

internal static class TradingDayStore
{
    /// <summary>Notes which of some MBSD trades were refused, and has any day that waits for trades counted again.</summary>
    public static async Task CountTowardsTheirDays(this UnitOfWork work, IReadOnlyList<RefusedTrade> refused)
    {
        if (refused.Count > 0)
        {
            await work.Db.Execute(
                "insert into refused_trades select * from jsonb_populate_recordset(null::refused_trades, @rows::jsonb) order by 1, 2, " +
                "3 on conflict do nothing",
                new { rows = Db.Rows(refused) });
        }

        foreach (var day in await work.Db.Query<DateOnly>("select date from trading_days where not closed order by date"))
        {
            work.Refer(new CountTrades(day, IsFirst: false));
        }
    }

    public static Task<(int Taken, int Undecided, int Refused)> TradesOf(this Db db, DateOnly date) => db.One<(int, int, int)>(
        """
        select count(*) filter (where not referred)::int, count(*) filter (where referred)::int,
            (select count(*)::int from refused_trades as refused
             where trade_date = @date
               and (other_terms <> '' or not exists (select from trades where id = refused.id and trade_date = @date)))
        from trades where division = 'MBSD' and trade_date = @date
        """,
        new { date });
}
