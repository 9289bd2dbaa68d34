using System.CommandLine;
using Backstop.ClearingFund.Rules;
using Backstop.ClearingFund.Service;
using Backstop.Cli.Commands;
using Backstop.Tables;

namespace Backstop.Cli.Margin;

/// <summary>The options that <c>margin</c> and <c>backtest</c> share, and the tables that they name.</summary>
internal sealed class MarginFiles
{
    private readonly Option<string> securities = CalculatorOptions.FileOf(MarginTables.Securities);
    private readonly Option<string> trades = CalculatorOptions.FileOf(MarginTables.Trades);
    private readonly Option<string> yields = CalculatorOptions.FileOf(MarginTables.Yields);
    private readonly Option<string> accounts = OptionalFile(MarginTables.Accounts, "Without it, each id in the trades is one account.");
    private readonly Option<string> indexes = OptionalFile(MarginTables.PriceIndexes, "For securities that name an index.");
    private readonly TableOptions reading = new();

    private readonly Option<VarModel?> model = TableOptions.Choice<VarModel>(
        "--model", "Take the curve's moves as they happened (the default), or also rescale them to today's volatility.");

    public void AddTo(Verb command)
    {
        foreach (var option in new Option[] { securities, trades, yields, accounts, indexes, model })
        {
            command.Options.Add(option);
        }

        reading.AddTo(command);
    }

    public VarModel Model(ParseResult parsed) => parsed.GetValue(model) ?? VarModel.Historical;

    public YieldHistory Yields(ParseResult parsed) =>
        MarginInputs.HistoryOf(MarginTables.Yields.Read(parsed.GetRequiredValue(yields), reading.Read(parsed)).Rows);

    /// <summary>Ends the command if the yields cannot serve.</summary>
    public T FromYields<T>(ParseResult parsed, Decision<T> result) =>
        result.IsRefused ? throw CalculatorOptions.BadInput($"{parsed.GetRequiredValue(yields)}: {result.Refusal.Detail}") : result.Value;

    public Market Market(ParseResult parsed, MarginTerms terms) => MarginInputs.MarketOf(
        MarginTables.Securities.Read(parsed.GetRequiredValue(securities), reading.Read(parsed)).Rows,
        parsed.GetValue(indexes) is { } path ? MarginTables.PriceIndexes.Read(path, reading.Read(parsed)).Rows : [],
        terms);

    public TradeFile Trades(ParseResult parsed, Func<Market> market, bool keepTrades) =>
        TradeFile.Read(parsed.GetRequiredValue(trades), reading.Read(parsed), market, Accounts(parsed), keepTrades);

    /// <summary>Further trades among the same accounts.</summary>
    public TradeFile More(ParseResult parsed, string path, Market market, TradeFile held) =>
        TradeFile.Read(path, reading.Read(parsed), market, held.Registered, keepTrades: false);

    private static Option<string> OptionalFile(ITable table, string more) =>
        new($"--{table.Name}") { Description = $"The {table.Name} table, as CSV or xlsx. {more}", HelpName = "FILE" };

    private List<MarginAccount>? Accounts(ParseResult parsed)
    {
        if (parsed.GetValue(accounts) is not { } path)
        {
            return null;
        }

        var rows = MarginTables.Accounts.Read(path, reading.Read(parsed)).Rows.Select(MarginInputs.AccountOf).ToList();
        return AccountSet.Check(rows) is { } refusal ? throw CalculatorOptions.BadInput($"{path}: {refusal.Detail}") : rows;
    }
}
