using System.CommandLine;
using Backstop.ClearingFund.Rules;
using Backstop.ClearingFund.Service;
using Backstop.Cli.Commands;

namespace Backstop.Cli.Margin;

/// <summary><c>backstop backtest</c></summary>
public sealed class BacktestCommand
{
    private readonly MarginFiles files = new();
    private readonly CalculatorOptions calculator = new();
    private readonly OutputOptions writing = new();

    private readonly Option<string> from = new("--from")
    {
        Description = "The first day to replay. The default is the first with a full look-back.",
        HelpName = "DATE",
    };

    private readonly Option<string[]> accounts = new("--account")
    {
        Description = "Replay only this account. Can be repeated.",
        HelpName = "ACCOUNT",
    };

    private readonly Option<string> chart = new("--chart")
    {
        Description = "Where to write the chart of margin against losses, as SVG.",
        HelpName = "FILE",
        DefaultValueFactory = _ => "backtest.svg",
    };

    private BacktestCommand()
    {
    }

    public static Verb Create()
    {
        var backtest = new BacktestCommand();
        var command = new Verb("backtest", "Replay MBSD positions over the history of yields, and see how often margin covered the loss.")
        {
            backtest.from, backtest.accounts, backtest.chart,
        };
        backtest.calculator.AddTo(
            command, asOfByDefault: "The day of the positions, and the end of the replay. The default is the last yields'.");
        backtest.files.AddTo(command);
        backtest.writing.AddTo(command);
        command.SetAction(backtest.Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        var yields = files.Yields(parsed);
        var asOf = calculator.AsOf(parsed, byDefault: yields.Curves is [.., var last] ? last.Date : BusinessCalendar.First);
        var terms = new MarginTerms(calculator.Rulebook(parsed), asOf, files.Model(parsed));
        DateOnly? first = parsed.GetValue(from) is { } text ? CalculatorOptions.Date(from.Name, text) : null;
        var market = files.Market(parsed, terms);
        var trades = files.Trades(parsed, () => market, keepTrades: false);
        var portfolios =
            Chosen(parsed, trades.Sets()).ConvertAll(set => (Set: set, Portfolio: Portfolio.Of(set.HoldingsIn(trades.Positions), market)));
        var held = portfolios.FindAll(each => each.Portfolio is { IsRefused: false, Value.GrossCents: > 0 });
        List<Notice> notices =
        [
            .. portfolios.Where(each => each.Portfolio.IsRefused)
                .Select(each => MarginNotices.NotCalculated(each.Set.Id, each.Set.Member, asOf, each.Portfolio.Refusal!)),
        ];
        if (held.Count + notices.Count == 0)
        {
            throw CalculatorOptions.BadInput($"No account holds a position on {asOf.Iso()}. Check the trades and --as-of.");
        }

        var moves = new CurveMoves(yields, market.Tenors, terms);
        var replays = files.FromYields(parsed, Backtest.Replay(held.ConvertAll(each => each.Portfolio.Value.Risk), moves, first, terms));
        var results = held.Zip(replays, (each, days) =>
            (Summary: MarginNotices.Backtest(each.Set.Id, days, terms, Warnings(each.Portfolio.Value, days, moves, terms)), Days: days))
            .ToList();
        notices.InsertRange(0, results.Select(each => each.Summary));

        using var output = writing.Open(parsed);
        var charted = results.OrderBy(each => each.Summary.WithCoverageComponent.Percent).Take(BacktestChart.MostPanels).ToList();
        if (charted.Count > 0)
        {
            Save(parsed.GetRequiredValue(chart), BacktestChart.Draw(charted));
        }

        notices.ForEach(
            notice => output.Write(CalculatorOptions.Stamp(notice, ServiceName.ClearingFund, asOf, new RunMargin { Date = asOf })));
        if (output.ForPeople)
        {
            var terminal = new Terminal(parsed.InvocationConfiguration.Output);
            results.ForEach(each => Show(terminal, each.Summary, terms.Confidence));
            terminal.Line();
            foreach (var warning in notices.OfType<MarginNotCalculated>().Select(Sentences.Of)
                .Union(results.SelectMany(each => each.Summary.Warnings)))
            {
                terminal.Warning(warning);
            }

            var which = charted.Count < results.Count ? $" of the {charted.Count} least covered accounts" : "";
            terminal.Line(charted.Count == 0 ? "There is nothing to chart." : $"The chart{which} is in {parsed.GetRequiredValue(chart)}.");
        }

        return ExitCode.Ran;
    }

    private static List<string> Warnings(Portfolio portfolio, BacktestDay[] days, CurveMoves moves, MarginTerms terms)
    {
        var opening = moves.ScenariosOn(days[0].Date).Value.LookBack;
        List<string> warnings = [.. moves.MissingTenors(opening with { Moves = opening.Moves + days.Length - 1 + terms.HorizonDays })];
        if (opening.Moves < terms.Scenarios)
        {
            warnings.Add($"The replay starts with only {opening.Moves:N0} of the {terms.Scenarios:N0} scenarios that the model asks for.");
        }

        if (portfolio.IndexCharge.IsPositive)
        {
            warnings.Add("Securities that go by a price index are left out of both the margin and the losses.");
        }

        return warnings;
    }

    private static void Save(string path, string svg)
    {
        try
        {
            File.WriteAllText(path, svg);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw CalculatorOptions.BadInput($"--chart {path}: {error.Message} Name a file that can be written to.");
        }
    }

    private static void Show(Terminal terminal, BacktestCompleted result, decimal confidence)
    {
        static object?[] Cells(string span, BacktestCoverage alone, BacktestCoverage with) =>
        [
            span, alone.Days, alone.Exceptions, TwoPlaces(alone.Percent), alone.AverageMargin,
            with.Exceptions, TwoPlaces(with.Percent), with.AverageMargin,
        ];
        static decimal TwoPlaces(decimal percent) => percent + 0.00m;
        string Kupiec(BacktestCoverage coverage) => $"{coverage.Kupiec:0.00}, " + (!coverage.KupiecRejects
            ? $"which fits {confidence} percent"
            : coverage.Percent < confidence ? "too many exceptions" : "fewer exceptions than expected");

        var worst = result.Years.MinBy(year => year.WithCoverageComponent.Percent)!;
        terminal.Heading(
            $"{result.Account}, {result.From.Iso()} to {result.To.Iso()}: {result.Model} VaR alone, and with the Coverage Component (CC)");
        terminal.Table(
            ["Year", "Days", "Over VaR", "Covered %", "Average VaR", "Over VaR + CC", "Covered %", "Average VaR + CC"],
            [
                .. result.Years.Select(year => Cells($"{year.Year}", year.VarAlone, year.WithCoverageComponent)),
                Cells("All", result.VarAlone, result.WithCoverageComponent),
            ]);
        terminal.Line(
            $"  The worst year with the Coverage Component is {worst.Year}, at {worst.WithCoverageComponent.Percent:0.00} percent.");
        terminal.Line($"  Kupiec's ratio for VaR alone: {Kupiec(result.VarAlone)}. With CC: {Kupiec(result.WithCoverageComponent)}.");
    }

    private List<AccountSet> Chosen(ParseResult parsed, List<AccountSet> sets) => parsed.GetValue(accounts) is [_, ..] ids
        ? [.. ids.Distinct().Select(id => sets.Find(set => set.Id == id)
            ?? throw CalculatorOptions.BadInput($"--account: {id} is not an account that is margined, or an aggregate. Check the id."))]
        : sets;
}
