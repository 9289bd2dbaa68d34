using System.Text.Json;
using Backstop.Servers;

namespace Backstop.Bench;

/// <summary>Runs <c>benchmarks/margin/run</c> on the build that this program is part of.</summary>
internal static class MarginBenchmark
{
    public static async Task<Figure> Run(string checkout, string folder, Sizes sizes, CancellationToken cancel)
    {
        var report = Path.Combine(folder, "margin.json");
        string[] arguments =
        [
            "--built", new DirectoryInfo(AppContext.BaseDirectory).Name, "--data", Path.Combine(folder, "margin"), "--report", report,
            .. sizes.IsQuick ? ["--quick"] : Array.Empty<string>(),
        ];
        await using var run = ChildProcess.Start(new(Path.Combine(checkout, "benchmarks", "margin", "run"), arguments, $"{report}.log"));
        await run.Exited.WaitAsync(cancel);

        // It writes no report if the results differ.
        Suite.Check(File.Exists(report), run.Log.Tail());
        var result = JsonSerializer.Deserialize<Result>(await File.ReadAllTextAsync(report, cancel), JsonSerializerOptions.Web)!;
        return new(
            "margin", result.Trades / result.Seconds, result.Trades / result.BaselineSeconds, Target: 2, "trades a second", result.Against)
        {
            PeakMegabytes = result.PeakMegabytes,
            Notes = result.Notes,
        };
    }

    private sealed record Result(
        int Trades, double Seconds, double BaselineSeconds, string Against, Dictionary<string, long> PeakMegabytes, string[] Notes);
}
