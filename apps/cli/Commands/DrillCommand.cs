using System.CommandLine;
using Backstop.Cli.Drills;
using Backstop.Cli.Scenarios;
using Backstop.Cli.Story;
using Backstop.Platform.Handling;

namespace Backstop.Cli.Commands;

/// <summary><c>backstop drill SCENARIO</c> and <c>backstop demo</c></summary>
public sealed class DrillCommand
{
    private readonly OutputOptions writing = new();

    private readonly Option<string[]> explain = new("--explain")
    {
        Description = "Show the workings of this member's notices, in place of one chosen for you.",
        HelpName = "MEMBER",
    };

    private DrillCommand()
    {
    }

    public static Scenario Shipped(string name) =>
        ScenarioReader.Read(Path.Combine(AppContext.BaseDirectory, "examples", name, "scenario.yaml"));

    public static Verb CreateDemo() => new DrillCommand().Build(
        new("demo", "Run the SEC filing's example, then a larger crisis, through the four services, and tell their stories."),
        _ => [Shipped("filing"), Shipped("crisis")]);

    public static Verb Create()
    {
        var file = new Argument<string>("SCENARIO") { Description = "A YAML file of tables and dated commands." };
        var reading = new TableOptions();
        var command = new Verb("drill", "Run a scenario through the four services, apart from any live book, and tell its story.") { file };
        reading.AddTo(command);
        return new DrillCommand().Build(command, parsed => [ScenarioReader.Read(parsed.GetRequiredValue(file), reading.Read(parsed))]);
    }

    private static async Task<(IReadOnlyList<Notice> Notices, IReadOnlyList<BooksReported> Books)> Play(
        Scenario scenario, PrivateServers servers, Action<Notice> issued, TextWriter error, CancellationToken cancel)
    {
        var settings = new ServiceSettings(servers.Addresses, Book.Throwaway(), ClockMode.Drill);
        await using var book = await ThrowawayBook.StartAsync(settings, HostedServices.All, cleanUp: !servers.OwnsAll, cancel);
        var drill = new Drill(book.Client, issued);
        try
        {
            await drill.Play(scenario, cancel);
            return (drill.Notices, await book.Client.ReportBooks(cancel));
        }
        catch (Exception failure) when (failure is NoAnswerException or ServerException or ToolException { Code: ExitCode.Failed })
        {
            await error.WriteLineAsync(string.Join('\n', book.Services.Warnings.TakeLast(3)));
            throw;
        }
    }

    private Verb Build(Verb command, Func<ParseResult, IReadOnlyList<Scenario>> read)
    {
        command.Options.Add(explain);
        writing.AddTo(command);
        command.SetAction((parsed, cancel) => Run(parsed, read(parsed), cancel));
        return command;
    }

    private async Task<int> Run(ParseResult parsed, IReadOnlyList<Scenario> scenarios, CancellationToken cancel)
    {
        var (error, explained) = (parsed.InvocationConfiguration.Error, parsed.GetValue(explain) ?? []);
        if (explained.Except(scenarios.SelectMany(each => each.Members).Select(row => row.Member)).FirstOrDefault() is { } stranger)
        {
            throw new ToolException(ExitCode.BadInput, $"--explain: {stranger} is not in the members table. Check the id.");
        }

        using var output = writing.Open(parsed);
        await using var servers = await PrivateServers.StartAsync(keptFolder: null, error.WriteLine, cancel);
        await Reachability.Check(servers.Addresses, cancel);
        await error.WriteLineAsync("Starting membership, clearing-fund, loss-allocation and liquidity...");

        // Each scenario has a book of its own, so they run side by side. Only the first one's notices are written as they come.
        var played = await Task.WhenAll(
            scenarios.Select((scenario, index) => Play(scenario, servers, index == 0 ? output.Write : _ => { }, error, cancel)));
        played.Skip(1).SelectMany(each => each.Notices).ToList().ForEach(output.Write);

        var failures = new List<string>();
        foreach (var (scenario, (notices, books)) in scenarios.Zip(played))
        {
            var disagreements = Audit.Reconcile(books);
            if (output.ForPeople)
            {
                var terminal = new Terminal(parsed.InvocationConfiguration.Output);
                var members = explained.Intersect(scenario.Members.Select(row => row.Member)).ToList();
                new Narrator(terminal, notices).Tell(scenario.Title, members, showOne: explained.Length == 0 && scenario == scenarios[^1]);
                terminal.Line();
                terminal.Line(AuditCommand.Verdict(books, disagreements));
            }

            failures.AddRange(disagreements.Select(problem => $"Audit: {problem}"));
            failures.AddRange(Expectations.Unmet(scenario.Expectations, notices));
        }

        return failures.Count == 0 ? ExitCode.Ran : throw new ToolException(ExitCode.Failed, string.Join('\n', failures));
    }
}
