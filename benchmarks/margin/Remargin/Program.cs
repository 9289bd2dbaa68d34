using System.Diagnostics;
using System.Globalization;
using System.Text.Json;
using Backstop.ClearingFund.Rules;
using Backstop.ClearingFund.Service;
using Backstop.Cli.Margin;
using Backstop.Kernel;
using Backstop.Tables;

// Loads the benchmark's trades, then times one dealer's whole figure, workings included, with one more trade: Remargin FOLDER AS_OF
const int Untimed = 5_000;
const int Timed = 5_000;

var terms = new MarginTerms(Rulebook.AsFiled, DateOnly.Parse(args[1], CultureInfo.InvariantCulture));
var market = MarginInputs.MarketOf(MarginTables.Securities.Read(Path.Combine(args[0], "securities.csv")).Rows, [], terms);
var yields = MarginInputs.HistoryOf(MarginTables.Yields.Read(Path.Combine(args[0], "yields.csv")).Rows);
var calculator = MarginCalculator.For(market, yields).Value;
var held = TradeFile.Read(Path.Combine(args[0], "trades.csv"), options: null, market, registered: null, keepTrades: false);
var dealers = held.Sets().FindAll(set => set.Id.StartsWith('D'));

var milliseconds = new List<double>();
for (var run = 0; run < Untimed + Timed; run++)
{
    var (set, security) = (dealers[run % dealers.Count], market.Securities[run % market.Securities.Length]);
    var started = Stopwatch.GetTimestamp();
    var more = new Positions(market);
    more.Add(new() { Id = "more", Buyer = set.Id, Seller = "other", Security = security.Id, Par = Money.Dollars(25_000_000), Price = 100 });
    _ = calculator.Margin(set, [.. held.Positions, more], MarginHistory.None).Value;
    milliseconds.Add(Stopwatch.GetElapsedTime(started).TotalMilliseconds);
}

var sorted = milliseconds.Skip(Untimed).Order().ToList();
Console.WriteLine(JsonSerializer.Serialize(new { median = sorted[Timed / 2], p99 = sorted[Timed * 99 / 100] }));
