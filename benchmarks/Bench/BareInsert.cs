using System.Diagnostics;
using Npgsql;

namespace Backstop.Bench;

/// <summary>Rows that are already in memory go into a copy of the trades table, indexes and all: no broker, JSON, check or inbox.</summary>
internal sealed class BareInsert(NpgsqlDataSource database)
{
    private const string Insert = """
        insert into bare_trades (
            id, buyer, seller, security, par, price, trade_date, settlement_date, division, submitted_at, caused_by, referred)
        select *, 'GSD', now(), $9, false from unnest($1, $2, $3, $4, $5, $6, $7, $8)
        """;

    public async Task CreateTable()
    {
        await using var create = database.CreateCommand("create table bare_trades (like trades including all)");
        await create.ExecuteNonQueryAsync();
    }

    /// <returns>Rows a second, with one prepared statement and one commit for each thousand.</returns>
    public async Task<double> Run(List<TradeSubmitted> trades)
    {
        var batches = trades.Chunk(Intake.TradesInABatch).Select(ValuesOf).ToList();
        await using var connection = await database.OpenConnectionAsync();
        var (clock, inserted) = (Stopwatch.StartNew(), 0);
        foreach (var values in batches)
        {
            await using var insert = new NpgsqlCommand(Insert, connection);
            insert.Parameters.AddRange(Array.ConvertAll(values, value => new NpgsqlParameter { Value = value }));
            inserted += await insert.ExecuteNonQueryAsync();
        }

        var rate = trades.Count / clock.Elapsed.TotalSeconds;
        Suite.Check(inserted == trades.Count, $"the bare insert stored {inserted:N0} of {trades.Count:N0} rows.");
        return rate;
    }

    private static object[] ValuesOf(TradeSubmitted[] trades) =>
    [
        Array.ConvertAll(trades, trade => trade.Trade),
        Array.ConvertAll(trades, trade => trade.Buyer),
        Array.ConvertAll(trades, trade => trade.Seller),
        Array.ConvertAll(trades, trade => trade.Security),
        Array.ConvertAll(trades, trade => trade.Par.ToDecimal()),
        Array.ConvertAll(trades, trade => trade.Price),
        Array.ConvertAll(trades, trade => trade.TradeDate),
        Array.ConvertAll(trades, trade => trade.SettlementDate),
        Guid.NewGuid(),
    ];
}
