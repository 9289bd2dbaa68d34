using System.CommandLine;
using Backstop.Cli.Testing;

namespace Backstop.Cli.Commands;

/// <summary><c>backstop bench</c> builds and runs the program in <c>benchmarks/Bench</c>.</summary>
public static class BenchCommand
{
    private const string Project = "benchmarks/Bench/Backstop.Bench.csproj";
    private const string Program = "artifacts/bin/Backstop.Bench/release/Backstop.Bench.dll";

    public static IReadOnlyList<string> Names { get; } = ["intake-single", "intake-batch", "margin", "notices", "growth"];

    public static Verb Create()
    {
        var names = new Argument<string[]>("name") { Description = "The benchmarks to run; all if left out." };
        names.AcceptOnlyFromAmong([.. Names]);
        var json = new Option<bool>("--json") { Description = "Print one figure a line as JSON, and nothing else." };
        var quick = new Option<bool>("--quick") { Description = "A small size that only shows that they work." };
        var command = new Verb("bench", "Measure this checkout's speed, each figure beside a baseline.") { names, json, quick };
        command.SetAction(async (parsed, cancellation) =>
        {
            var checkout = TestRunner.InCheckout(AppContext.BaseDirectory, Environment.CurrentDirectory);
            await Console.Error.WriteLineAsync("Building the benchmarks...");
            var flags = new[] { json, quick }.Where(parsed.GetValue).Select(flag => flag.Name);
            return await checkout.BuildAsync(Project, cancellation)
                ? await checkout.ExecuteAsync("dotnet", [Program, .. parsed.GetValue(names) ?? [], .. flags], cancellation)
                : ExitCode.Failed;
        });
        return command;
    }
}
