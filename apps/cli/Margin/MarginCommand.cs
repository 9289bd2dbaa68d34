using System.CommandLine;
using System.Security.Cryptography;
using Backstop.ClearingFund.Rules;
using Backstop.ClearingFund.Service;
using Backstop.Cli.Commands;
using Backstop.Tables;

namespace Backstop.Cli.Margin;

/// <summary><c>backstop margin</c></summary>
public sealed class MarginCommand
{
    private readonly MarginFiles files = new();
    private readonly CalculatorOptions calculator = new();
    private readonly OutputOptions writing = new();

    private readonly Option<string> added = new("--add")
    {
        Description = "A table of further trades. Shows what they would do to each requirement.",
        HelpName = "FILE",
    };

    private readonly Option<string[]> explain = new("--explain") { Description = "Show this account's workings.", HelpName = "ACCOUNT" };

    private readonly Option<bool> reports = new("--reports")
    {
        Description = "Also give the Open Commitment and Unmatched Margin Reports, with each trade's profit or loss.",
    };

    private MarginCommand()
    {
    }

    public static Verb Create()
    {
        var margin = new MarginCommand();
        var command = new Verb("margin", "Calculate each MBSD account's margin from its trades and the history of Treasury yields.");
        margin.calculator.AddTo(command);
        command.Options.Add(margin.added);
        command.Options.Add(margin.explain);
        command.Options.Add(margin.reports);
        margin.files.AddTo(command);
        margin.writing.AddTo(command);
        command.SetAction(margin.Run);
        return command;
    }

    /// <summary>Loads the tables' definitions, the time zones and the hash on another core, while the command line is parsed.</summary>
    public static void WarmUp() => new Thread(() =>
    {
        _ = MarginTables.All;
        _ = (NewYork.Close(BusinessCalendar.First), SHA256.HashData([]), Wire.NameOf(typeof(RunMargin)));
    })
    { IsBackground = true }.Start();

    private int Run(ParseResult parsed)
    {
        var terms = new MarginTerms(calculator.Rulebook(parsed), calculator.AsOf(parsed), files.Model(parsed));
        var cause = new RunMargin { Date = terms.AsOf };
        Notice Stamp(Notice notice) => CalculatorOptions.Stamp(notice, ServiceName.ClearingFund, terms.AsOf, cause);

        // The three files are read side by side. What is wrong with them is still reported in one order.
        var securities = Meanwhile(() => files.Market(parsed, terms));
        var yields = Meanwhile(() => files.Yields(parsed));
        var trades = Meanwhile(() => files.Trades(parsed, securities, keepTrades: parsed.GetValue(reports)));
        var market = securities();
        var model = files.FromYields(parsed, MarginCalculator.For(market, yields()));

        // The first margin and the first stamp take long, since they load and compile code. So one of nothing is made meanwhile.
        var nobody = new AccountSet("", [new("")]);
        Stamp(MarginNotices.Of(nobody, model.Margin(nobody, [], MarginHistory.None), terms, [], intraday: false));

        var held = trades();
        var sets = held.Sets();
        var explained = parsed.GetValue(explain) ?? [];
        if (explained.FirstOrDefault(id => !sets.Exists(set => set.Id == id)) is { } unknown)
        {
            throw CalculatorOptions.BadInput($"--explain: {unknown} is not an account that is margined, or an aggregate. Check the id.");
        }

        var margins = MarginNotices.MarginAll(model, sets, held.Positions, _ => MarginHistory.None);
        List<Notice> notices =
            [.. sets.Zip(margins, (set, margin) => MarginNotices.Of(set, margin, terms, model.Warnings, intraday: false))];
        if (parsed.GetValue(added) is { } path)
        {
            var before = sets.Zip(margins).ToDictionary(each => each.First.Id, each => each.Second);
            notices.AddRange(Impacts(model, held, files.More(parsed, path, market, held), before));
        }

        notices.AddRange(parsed.GetValue(reports) ? CommitmentReports.Of(sets, held.Trades, market) : []);
        using var output = writing.Open(parsed);
        var stamped = new Notice[notices.Count];
        Parallel.For(0, notices.Count, index => stamped[index] = Stamp(notices[index]));
        Array.ForEach(stamped, output.Write);
        if (output.ForPeople)
        {
            new MarginView(new Terminal(parsed.InvocationConfiguration.Output), stamped).Show(terms, sets.Count, model.Warnings, explained);
        }

        return ExitCode.Ran;
    }

    /// <summary>Starts work on a thread of its own, since one that waits for another would leave the pool's few threads idle.</summary>
    /// <returns>A way to wait for its result.</returns>
    private static Func<T> Meanwhile<T>(Func<T> work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default).GetAwaiter().GetResult;

    /// <summary>Only the accounts that the further trades name are margined again.</summary>
    private static IEnumerable<Notice> Impacts(
        MarginCalculator model, TradeFile held, TradeFile more, Dictionary<string, Decision<AccountMargin>> before)
    {
        var touched = more.Sets()
            .FindAll(set => set.HoldingsIn(more.Positions).Count > 0 && before.GetValueOrDefault(set.Id) is not { IsRefused: true });
        var margins = MarginNotices.MarginAll(model, touched, [.. held.Positions, .. more.Positions], _ => MarginHistory.None);
        return touched.Zip(margins, Notice (set, after) => after.IsRefused
            ? MarginNotices.NotCalculated(
                set.Id,
                set.Member,
                model.Market.Terms.AsOf,
                after.Refusal with { Detail = $"With the added trades: {after.Refusal.Detail}" })
            : MarginNotices.Impact(set.Id, before.GetValueOrDefault(set.Id)?.Value, after.Value));
    }
}
