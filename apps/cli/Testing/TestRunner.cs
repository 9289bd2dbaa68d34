using System.Diagnostics;

namespace Backstop.Cli.Testing;

/// <summary>Builds and runs a checkout's test programs, which print their own failures.</summary>
internal sealed class TestRunner(string root)
{
    private const string Solution = "Backstop.slnx";

    /// <summary>For the first checkout that holds one of <paramref name="folders"/>.</summary>
    public static TestRunner InCheckout(params string[] folders)
    {
        foreach (var start in folders)
        {
            for (var folder = new DirectoryInfo(start); folder is not null; folder = folder.Parent)
            {
                if (File.Exists(Path.Combine(folder.FullName, Solution)))
                {
                    return new TestRunner(folder.FullName);
                }
            }
        }

        throw new ToolException(ExitCode.BadInput, $"This needs Backstop's sources. Run this in a checkout: the folder of {Solution}.");
    }

    public Task<bool> BuildAsync(IReadOnlyList<TestSuite> suites, CancellationToken cancellation) =>
        BuildAsync(suites is [var one] ? one.Project : Solution, cancellation);

    public async Task<bool> BuildAsync(string project, CancellationToken cancellation) =>
        await ExecuteAsync(Path.Combine(root, "scripts", "build"), [project], cancellation) == 0;

    public async Task<TestCount> RunAsync(TestSuite suite, string? filter, bool slow, CancellationToken cancellation)
    {
        var report = Path.Combine(root, "artifacts", "test-results", $"{suite.Name}-{Environment.ProcessId}.xml");
        Directory.CreateDirectory(Path.GetDirectoryName(report)!);
        File.Delete(report);
        List<string> arguments = [suite.Program, "-noLogo", "-noAutoReporters", "-reporter", "quiet", "-result-xml", report];

        // Colour codes end with a reset that has no newline, which would become part of the line of counts.
        arguments.Add("-noColor");

        // A test spends part of its time waiting for servers, so one for each core would leave them idle.
        arguments.AddRange(["-maxThreads", "1.5x"]);
        if (slow)
        {
            arguments.AddRange(["-explicit", "on"]);
        }

        if (!string.IsNullOrWhiteSpace(filter))
        {
            arguments.AddRange(["-method", $"*{filter.Trim('*', ' ').Replace(' ', '_')}*"]);
        }

        var exitCode = await ExecuteAsync("dotnet", arguments, cancellation);
        var count = TestCount.Read(report);
        File.Delete(report);
        if (count is not null && (exitCode == 0 || count.Failed > 0))
        {
            return count;
        }

        Console.WriteLine($"The {suite.Name} tests crashed, with exit code {exitCode}.");
        return (count ?? TestCount.None) + TestCount.OneFailure;
    }

    public async Task<int> ExecuteAsync(string program, IEnumerable<string> arguments, CancellationToken cancellation)
    {
        using var process = new Process();
        process.StartInfo = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = root,
            Environment = { ["MASSTRANSIT_USAGE_TELEMETRY"] = "false", ["TESTINGPLATFORM_TELEMETRY_OPTOUT"] = "1" },
        };
        process.Start();
        try
        {
            await process.WaitForExitAsync(cancellation);
            return process.ExitCode;
        }
        catch (OperationCanceledException)
        {
            // SIGTERM, and to this process only: the build script, and the supervisors of the tests' servers, then clean up.
            using var kill = Process.Start("/bin/sh", ["-c", """kill "$1" 2>/dev/null""", "kill", $"{process.Id}"]);
            await process.WaitForExitAsync(CancellationToken.None);
            throw;
        }
    }
}
