using System.Diagnostics;
using Backstop.Servers;
using Backstop.Tests.Faults;

[assembly: AssemblyFixture(typeof(Harness))]
[assembly: CollectionBehavior(CollectionBehavior.CollectionPerAssembly)]

namespace Backstop.Tests.Faults;

/// <summary>Plays rehearsed crises under faults. Its servers are always its own, since it stops and kills them.</summary>
public sealed class Harness : IAsyncLifetime
{
    private readonly List<string> survived = [];
    private PrivateServers? servers;

    public ValueTask InitializeAsync() => ValueTask.CompletedTask;

    public async ValueTask DisposeAsync()
    {
        await StopServers();
        if (survived.Count == 0)
        {
            return;
        }

        Console.WriteLine($"{survived.Count} faults happened, and lost and doubled nothing:");
        foreach (var (kind, count) in survived.CountBy(kind => kind).OrderBy(each => each.Key, StringComparer.OrdinalIgnoreCase))
        {
            Console.WriteLine($"{count,6}  {kind}");
        }
    }

    internal async Task<PrivateServers> Servers() =>
        servers ??= await PrivateServers.StartBothAsync(null, _ => { }, TestContext.Current.CancellationToken);

    internal async Task<Rehearsal> Rehearse(int seed, int length = int.MaxValue) =>
        await Rehearsal.Play((await Servers()).Addresses, seed, length);

    /// <returns>How the run differed from its rehearsal.</returns>
    internal async Task<IReadOnlyList<string>> Play(Run run)
    {
        var (happened, clock) = (new List<string>(), Stopwatch.StartNew());
        try
        {
            await using var stage = new Stage(servers!, run.Cluster, run.Site);
            await stage.Start(run.Replicas, run.Logs, run.Programs);
            foreach (var beat in run.Rehearsal.Beats)
            {
                var fault = run.Plan.GetValueOrDefault(beat);
                await PlayBeat(stage, beat, fault);
                if (fault is not null)
                {
                    happened.Add(fault.Kind.Name);
                    Console.WriteLine(
                        $"  {run.Name}, {clock.Elapsed.TotalSeconds,3:0} s: {fault.Kind.Name} ({fault.Service.Slug()}; {beat})");
                }
            }

            var differences = await Judge(stage, run.Rehearsal);
            survived.AddRange(differences.Count == 0 ? happened : []);
            await stage.Clear();
            return differences;
        }
        catch
        {
            // A server may have been left down. The next run starts others.
            Console.WriteLine($"  {run.Name} broke off. The programs' logs are in {run.Logs}.");
            await StopServers();
            throw;
        }
    }

    private static async Task PlayBeat(Stage stage, Beat beat, Fault? fault)
    {
        await (fault is null ? Task.CompletedTask : stage.UntilIdle());
        await using (var scene = new Scene(stage, beat, fault?.Service ?? default))
        {
            await (fault?.Kind.Inject(scene) ?? scene.Open());
            await scene.Release();
            await scene.KeepTrading();
        }

        await stage.Operator.Settle();
        await Task.WhenAll(stage.Replicas.Where(_ => fault is not null).Select(replica => replica.UntilReady(true)));
    }

    private static async Task<IReadOnlyList<string>> Judge(Stage stage, Rehearsal rehearsal)
    {
        var outcome = await Outcome.Read(stage.Witness, await stage.Operator.ReportBooks());
        var differences = outcome.DifferencesFrom(rehearsal, stage.Allowances);
        if (differences.Count == 0)
        {
            // A subscriber that starts late reads the broker's stream instead.
            var cancel = TestContext.Current.CancellationToken;
            var streamed = await NoticeLog.Follow(stage.Settings.Servers.RabbitMq, stage.Book, fromFirst: true, _ => { }, cancel)
                .Take(outcome.Notices.Count).ToListAsync(cancel).AsTask().WaitAsync(TimeSpan.FromMinutes(1), cancel);
            Assert.Equal(outcome.Notices.Select(notice => notice.Id).Order(), streamed.Select(notice => notice.Id).Order());
        }

        return differences;
    }

    private ValueTask StopServers() => Interlocked.Exchange(ref servers, null)?.DisposeAsync() ?? ValueTask.CompletedTask;
}

/// <summary>A crisis to play again, its faults, and what to play it on.</summary>
internal sealed record Run(string Name, Rehearsal Rehearsal, IReadOnlyDictionary<Beat, Fault> Plan)
{
    public int Replicas { get; init; } = 1;

    public Cluster? Cluster { get; init; }

    public Site? Site { get; init; }

    /// <summary>The folder of the services' programs.</summary>
    public string Programs { get; init; } = AppContext.BaseDirectory;

    /// <summary>Kept if the run fails.</summary>
    public string Logs { get; } = Checkout.Path("artifacts", "test-results", $"faults-{Environment.ProcessId}-{Name.Replace(' ', '-')}");
}
