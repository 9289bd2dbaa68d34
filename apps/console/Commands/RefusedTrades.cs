using System.Text.Json;

namespace Backstop.WebConsole;

/// <summary>Refused trades in the columns of the trades table, so that the file can be corrected and imported.</summary>
internal static class RefusedTrades
{
    public static IEnumerable<object?[]> Table(string type, JsonElement fields, IReadOnlyList<Refused> refusals)
    {
        var sent = type switch
        {
            nameof(TradesSubmitted) => [.. fields.GetProperty("trades").EnumerateArray()],
            nameof(TradeSubmitted) => [fields],
            _ => Array.Empty<JsonElement>(),
        };

        // Where an id is used twice, it is the later use that is refused.
        var byId = refusals.ToLookup(refusal => refusal.Trade);
        var rows = sent.GroupBy(trade => trade.GetProperty("trade").GetString())
            .SelectMany(same => same.TakeLast(byId[same.Key].Count()).Zip(byId[same.Key])).ToList();
        var given = rows.SelectMany(row => row.First.EnumerateObject()).Select(field => field.Name).ToHashSet();
        var columns = Wire.Json.GetTypeInfo(typeof(TradeSubmitted)).Properties
            .Where(property => property.IsRequired || given.Contains(property.Name)).Select(property => property.Name).ToList();

        // The table is MBSD's, and has no such column. With it, another Division's trades cannot be imported as MBSD's.
        columns.RemoveAll(name => name == "division" && rows.All(row => $"{row.First.GetProperty(name)}" == nameof(Division.MBSD)));
        object?[] Row(JsonElement trade, Refused refusal) =>
            [.. columns.Select(name => trade.TryGetProperty(name, out var cell) ? cell.ToString() : null), refusal.Detail];

        return rows.Select(row => Row(row.First, row.Second))
            .Prepend([.. columns.Select(JsonNamingPolicy.SnakeCaseLower.ConvertName), Tables.KnownTables.ReasonColumn]);
    }
}
