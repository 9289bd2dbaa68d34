using System.CommandLine;
using Backstop.Cli.Testing;
using Command = System.CommandLine.Command;

namespace Backstop.Cli.Commands;

public static class TestCommand
{
    public static Command Create()
    {
        var suite = new Argument<string?>("suite") { Description = "One suite; all if left out.", Arity = ArgumentArity.ZeroOrOne };
        suite.AcceptOnlyFromAmong([.. TestSuite.All.Select(known => known.Name)]);
        var filter = new Option<string?>("--filter") { Description = "Only tests whose full name contains this.", HelpName = "TEXT" };
        var command = new Command("test", "Build and run the tests of this checkout.") { suite, filter };
        command.SetAction((parsed, cancellation) => RunAsync(parsed.GetValue(suite), parsed.GetValue(filter), cancellation));
        return command;
    }

    private static async Task<int> RunAsync(string? only, string? filter, CancellationToken cancellation)
    {
        var runner = TestRunner.InCheckout(AppContext.BaseDirectory, Environment.CurrentDirectory);
        var suites = TestSuite.All.Where(suite => only is null || suite.Name == only).ToList();

        await Console.Error.WriteLineAsync("Building the tests...");
        var total = TestCount.None;
        if (await runner.BuildAsync(suites, cancellation))
        {
            foreach (var suite in suites)
            {
                Console.WriteLine($"Running the {suite.Name} tests...");
                total += await runner.RunAsync(suite, filter, cancellation);
            }
        }
        else
        {
            total = TestCount.OneFailure;
        }

        if (total is { Passed: 0, Failed: 0 })
        {
            Console.WriteLine(filter is null ? "No test ran." : $"No test ran with \"{filter}\" in its name.");
        }

        Console.WriteLine(total);
        return total.IsSuccess ? ExitCode.Ran : ExitCode.Failed;
    }
}
