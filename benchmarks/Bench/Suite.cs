using System.Runtime.CompilerServices;
using Backstop.Cli;
using Backstop.Servers;

namespace Backstop.Bench;

/// <summary>What every benchmark with servers is given.</summary>
internal sealed record Setting(ServerAddresses Servers, Sizes Sizes, string Logs, Action<string> Progress, CancellationToken Cancel);

/// <summary>Runs benchmarks, each on a book of its own. One whose results are wrong gives no figure: it throws.</summary>
public sealed class Suite(string checkout, Sizes sizes, Action<string> progress)
{
    /// <summary>On the servers that the environment names, or else on private ones.</summary>
    public async IAsyncEnumerable<Figure> Run(IEnumerable<string> names, [EnumeratorCancellation] CancellationToken cancel)
    {
        // In the checkout, since a temporary folder may be in memory, where syncing is free. A kept server has ordinary settings.
        var folder = Directory.CreateDirectory(Path.Combine(checkout, "artifacts", "benchmarks", $"run-{Guid.NewGuid():N}")).FullName;
        PrivateServers? own = null;
        try
        {
            foreach (var name in names)
            {
                if (name == "margin")
                {
                    // It needs no server, and one that is clearing up after the last benchmark would take a core from it.
                    await (Interlocked.Exchange(ref own, null)?.DisposeAsync() ?? ValueTask.CompletedTask);
                }
                else if (own is null)
                {
                    own = await PrivateServers.StartAsync(Path.Combine(folder, "servers"), progress, cancel);
                }

                progress($"Running {name}...");
                yield return name == "margin"
                    ? await MarginBenchmark.Run(checkout, folder, sizes, cancel)
                    : await Run(name, new(own!.Addresses, sizes, folder, progress, cancel));
            }
        }
        finally
        {
            await (own?.DisposeAsync() ?? ValueTask.CompletedTask);
            Directory.Delete(folder, recursive: true);
        }
    }

    internal static void Check(bool isRight, string what)
    {
        if (!isRight)
        {
            throw new ToolException(ExitCode.Failed, $"The benchmark failed: {what}");
        }
    }

    private static async Task<Figure> Run(string name, Setting setting)
    {
        await using (var postgres = Databases.Open(setting.Servers, "postgres"))
        {
            await using var ask = postgres.CreateCommand(
                "select current_setting('fsync') = 'on' and current_setting('synchronous_commit') <> 'off'");
            Check(
                setting.Sizes.IsQuick || await ask.ExecuteScalarAsync(setting.Cancel) is true,
                "PostgreSQL does not sync its commits. Turn on fsync and synchronous_commit.");
        }

        return await (name switch
        {
            "intake-single" => IntakeBenchmarks.Single(setting),
            "intake-batch" => IntakeBenchmarks.Batch(setting),
            "growth" => IntakeBenchmarks.Growth(setting),
            "notices" => NoticesBenchmark.Run(setting),
            _ => throw new ArgumentException($"There is no benchmark named {name}.", nameof(name)),
        });
    }
}
