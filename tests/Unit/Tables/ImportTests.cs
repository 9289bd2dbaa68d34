using Backstop.Contracts;
using Backstop.Tables;
using Backstop.Tests.Support;

namespace Backstop.Tests.Unit.Tables;

public sealed class ImportTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("", "", "no row has a trade_date or settlement_date.", "Add those columns")]
    [InlineData(",trade_date", ",2026-06-24", "no row has a settlement_date.", "Add that column")]
    public void An_import_of_trades_with_no_dates_says_once_what_to_add(string column, string cell, string cause, string fix)
    {
        var rows = Enumerable.Range(1, 30).Select(number => $"T{number},A,B,X,5,99{cell}\n");
        var file = scratch.Write("t.csv", $"trade,buyer,seller,security,par,price{column}\n{string.Concat(rows)}");

        var problem = Assert.Single(Assert.Throws<TableException>(() => MarginTables.Trades.Load(file).Command).Message.Split('\n'));

        Assert.Contains($"t.csv: {cause}", problem);
        Assert.Contains(fix, problem);
    }

    [Fact]
    public void The_margin_examples_trades_are_all_between_its_members()
    {
        var members = KnownTables.Members.Read(Checkout.Path("examples", "margin", "members.csv")).Rows.Select(row => row.Member);

        var import = (TradesSubmitted)MarginTables.Trades.Load(Checkout.Path("examples", "margin", "trades.csv")).Command;

        Assert.Equal(60, import.Trades.Count);
        Assert.Empty(import.Trades.SelectMany(trade => new[] { trade.Buyer, trade.Seller, trade.Broker ?? trade.Buyer }).Except(members));
    }
}
