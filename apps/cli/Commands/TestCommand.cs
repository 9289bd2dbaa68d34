using System.CommandLine;
using Backstop.Cli.Testing;

namespace Backstop.Cli.Commands;

public static class TestCommand
{
    public const string RunsVariable = "BACKSTOP_FAULT_RUNS";
    public const string SeedVariable = "BACKSTOP_FAULT_SEED";

    /// <summary>The oldest servers that are supported: Debian 12's.</summary>
    public const string OldestServers = "3.10-15";

    private const string All = "all";

    public static Verb Create()
    {
        var suite = new Argument<string?>("suite")
        {
            Description = "One suite. Left out, what CI runs. all is every test, and then what CI runs again on the oldest servers.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        suite.AcceptOnlyFromAmong([.. TestSuite.All.Select(known => known.Name), All]);
        var filter = new Option<string?>("--filter") { Description = "Only tests whose full name contains this.", HelpName = "TEXT" };
        var runs = new Option<int?>("--runs") { Description = "For faults: this many seeds, with outages and a cluster.", HelpName = "N" };
        var seed = new Option<int?>("--seed") { Description = "For faults: the first seed. The default is 1.", HelpName = "S" };
        var slow = new Option<bool>("--slow") { Description = "Add the tests that are too slow for CI. --runs implies it." };
        var command = new Verb("test", "Build and run the tests of this checkout.") { suite, filter, slow, runs, seed };
        command.SetAction((parsed, cancellation) =>
        {
            ChooseFaultRuns(parsed.GetValue(suite), parsed.GetValue(runs), parsed.GetValue(seed));
            var withSlow = parsed.GetValue(slow) || parsed.GetValue(runs) is not null;
            return !withSlow && parsed.GetValue(seed) is not null && parsed.GetValue(suite) == "faults"
                ? RunAsync("faults", parsed.GetValue(filter) ?? "every kind of fault", slow: true, cancellation)
                : RunAsync(parsed.GetValue(suite), parsed.GetValue(filter), withSlow || parsed.GetValue(seed) is not null, cancellation);
        });
        return command;
    }

    /// <summary>Leaves them in the environment, which the suite's program inherits.</summary>
    private static void ChooseFaultRuns(string? suite, int? runs, int? seed)
    {
        var mistake = (runs, seed) switch
        {
            (null, null) => null,
            _ when suite is not (null or "faults" or All) => "--runs and --seed are for the faults suite: backstop test faults --runs 3",
            ( < 1 or > 10_000, _) => "--runs is from 1 to 10000.",
            (_, < 0 or > 2_000_000_000) => "--seed is from 0 to 2000000000.",
            _ => null,
        };
        if (mistake is not null)
        {
            throw new ToolException(ExitCode.BadInput, mistake);
        }

        Environment.SetEnvironmentVariable(RunsVariable, $"{runs}");
        Environment.SetEnvironmentVariable(SeedVariable, $"{seed}");
    }

    private static async Task<int> RunAsync(string? only, string? filter, bool slow, CancellationToken cancellation)
    {
        var runner = TestRunner.InCheckout(AppContext.BaseDirectory, Environment.CurrentDirectory);
        var suites = (only is null && filter is null && !slow ? TestSuite.InBrief : TestSuite.All)
            .Where(suite => only is null or All || suite.Name == only).ToList();

        // Side by side, since most of them spend much of their time waiting.
        async Task<TestCount> Run(List<TestSuite> chosen, bool withSlow)
        {
            var servers = only == "unit" ? "" : $" Private servers are {await ServerVersions.Describe(Programs.Installed, cancellation)}.";
            Console.WriteLine($"Running the {string.Join(", ", chosen.Select(suite => suite.Name))} tests.{servers}");
            var counts = await Task.WhenAll(chosen.Select(suite => runner.RunAsync(suite, filter, withSlow, cancellation)));
            return counts.Aggregate((sum, count) => sum + count);
        }

        async Task<TestCount> RunOn(string servers, List<TestSuite> chosen, bool withSlow) =>
            await runner.Use(servers, cancellation) ? await Run(chosen, withSlow) : TestCount.OneFailure;

        await Console.Error.WriteLineAsync("Building the tests...");
        var total = !await runner.BuildAsync(suites, cancellation) ? TestCount.OneFailure
            : only != All ? await Run(suites, slow)
            : await RunOn(runner.PinnedServers, suites, withSlow: true)
                + await RunOn(OldestServers, [.. TestSuite.InBrief.Where(suite => suite.Name != "unit")], withSlow: false);
        runner.Times.Report(Path.Combine(runner.Results, "times.tsv"), Console.Out);
        if (total is { Passed: 0, Failed: 0 })
        {
            Console.WriteLine(filter is null ? "No test ran." : $"No test ran with \"{filter}\" in its name.");
        }

        Console.WriteLine(total);
        return total.IsSuccess ? ExitCode.Ran : ExitCode.Failed;
    }
}
