using System.Diagnostics;
using System.Text.RegularExpressions;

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

    public TestTimes Times { get; } = new();

    public string Results => Directory.CreateDirectory(Path.Combine(root, "artifacts", "test-results")).FullName;

    /// <summary>The servers that the compose file pins, as <c>BACKSTOP_SERVERS</c> names them.</summary>
    public string PinnedServers => $"{PinOf("rabbitmq")}-{PinOf("postgres")}";

    /// <summary>Installs these servers, and chooses them for the suites that follow.</summary>
    public async Task<bool> Use(string servers, CancellationToken cancellation)
    {
        Environment.SetEnvironmentVariable(Programs.Variable, servers);
        return await ExecuteAsync(Script("install-servers"), [], cancellation) == 0;
    }

    public Task<bool> BuildAsync(IReadOnlyList<TestSuite> suites, CancellationToken cancellation) =>
        BuildAsync(suites is [var one] ? one.Project : Solution, cancellation);

    public async Task<bool> BuildAsync(string project, CancellationToken cancellation) =>
        await ExecuteAsync(Script("build"), [project], cancellation) == 0;

    public async Task<TestCount> RunAsync(TestSuite suite, string? filter, bool slow, CancellationToken cancellation)
    {
        var report = Path.Combine(Results, $"{suite.Name}-{Environment.ProcessId}.xml");
        File.Delete(report);
        List<string> arguments = [suite.Program, "-noLogo", "-noAutoReporters", "-reporter", "quiet", "-result-xml", report];
        arguments.AddRange(suite.Choice);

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

        var exitCode = suite.Isolation is { } options
            ? await ExecuteAsync(Script("isolated"), [.. options, "dotnet", .. arguments], cancellation)
            : await ExecuteAsync("dotnet", arguments, cancellation);
        var count = TestCount.Read(report);
        if (count is not null)
        {
            Times.Add(report);
        }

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

    private string Script(string name) => Path.Combine(root, "scripts", name);

    private string PinOf(string image) =>
        Regex.Match(File.ReadAllText(Path.Combine(root, "docker-compose.yml")), $@"image: {image}:\D*([\d.]+)").Groups[1].Value;
}
