using System.Runtime.CompilerServices;
using Backstop.Servers;

namespace Backstop.Tests.Faults;

/// <summary>Faults of the network, the disks and the machines. They need a <see cref="Site"/>, and two replicas.</summary>
internal static class Outages
{
    private const string DecisionLocks = """
        from pg_locks join pg_database on pg_database.oid = database
        where datname = current_database() and locktype = 'advisory' and objid = 2
        """;

    private static readonly (string Words, string[] Ports)[] Ways =
        [("to", ["dport"]), ("from", ["sport"]), ("to and from", ["dport", "sport"])];

    public static FaultKind[] All { get; } =
    [
        .. Ways.Select(way => Kind($"packets {way.Words} the broker dropped", scene => CutOffFromBroker(scene, way.Ports))),
        .. Ways.Select(way => Kind($"packets {way.Words} PostgreSQL dropped", scene => CutOffFromDatabase(scene, way.Ports))),
        Kind("PostgreSQL failed over to its standby", FailOver),
        Kind("PostgreSQL's disk full", FillDatabaseDisk),
        Kind("the broker's disk at its limit", FillBrokerDisk),
        Kind("a memory alarm in the broker", RaiseMemoryAlarm),
    ];

    private static CancellationToken Cancel => TestContext.Current.CancellationToken;

    private static FaultKind Kind(string name, Func<Scene, Task> inject) => new(name, FaultKind.Decides, inject);

    private static async Task CutOffFromBroker(Scene scene, string[] ways)
    {
        var replica = await scene.CatchInHandler();
        await using var cut = await Firewall.Drop(ways.Select(port => $"tcp {port} {Firewall.AnyOf(replica.Proxy.Ports)}"));

        // The broker gives the standby the very message that the other is still deciding. It must wait, and then find it done.
        await scene.Stage.Witness.UntilAnyRow(
            scene.Victim, $"select {DecisionLocks} having count(*) filter (where granted) = 1 and bool_or(not granted)");
        await scene.Release();
        await replica.UntilReady(false);

        // The standby finishes the beat alone.
        await scene.KeepTrading();
        await scene.Stage.Operator.Settle();
    }

    private static async Task CutOffFromDatabase(Scene scene, string[] ways)
    {
        var replica = await scene.CatchInHandler();
        var backend = Assert.Single(await scene.Stage.Witness.Query<int>(scene.Victim, $"select pid {DecisionLocks} and granted"));
        var ports = Firewall.AnyOf(scene.Stage.Site!.PostgresPorts);
        await using var cut = await Firewall.Drop(ways.Select(port => $"ct original ip daddr {replica.Alias} tcp {port} {ports}"));
        await scene.Release();
        await scene.KeepTrading();
        await replica.UntilReady(false);

        // PostgreSQL must give up on it, and free its locks.
        await scene.Stage.Witness.UntilAnyRow(
            scene.Victim, "select where not exists (select from pg_stat_activity where pid = @backend)", new { backend });
    }

    private static async Task FailOver(Scene scene)
    {
        await scene.CatchInHandler();
        await Task.WhenAll(scene.KeepTrading(), scene.Stage.Site!.FailOver());
        scene.Stage.Witness.ForgetConnections();
    }

    private static async Task FillDatabaseDisk(Scene scene)
    {
        // With no page to spare, the table must grow for the next message.
        var site = scene.Stage.Site!;
        await scene.Stage.Witness.Query<int>(scene.Victim, "vacuum full outbox");
        var before = Complaints(scene.Stage.Replicas, "No space left");
        var ballast = Path.Combine(site.DiskOf(site.Primary), "ballast");
        await Isolation.Run("sh", "-c", """! cat /dev/zero >"$0" """, ballast);
        await scene.Open();
        await scene.KeepTrading();
        await Until(() => Complaints(scene.Stage.Replicas, "No space left") > before || site.Primary.HasFailed);
        File.Delete(ballast);
        await site.UntilPrimaryAnswers();
        scene.Stage.Witness.ForgetConnections();
    }

    private static async Task FillBrokerDisk(Scene scene)
    {
        var site = scene.Stage.Site!;
        var ballast = Path.Combine(site.DiskOf(site.Broker), "ballast");
        var size = new DriveInfo(site.DiskOf(site.Broker)).AvailableFreeSpace - 20_000_000;
        await UnderAlarm(scene, "disk", () => Isolation.Run("fallocate", "--length", $"{size}", ballast));
        File.Delete(ballast);
    }

    private static async Task RaiseMemoryAlarm(Scene scene)
    {
        var folder = scene.Stage.Site!.DiskOf(scene.Stage.Site.Broker);
        await UnderAlarm(scene, "memory", () => RabbitMqControl.Run(folder, ["set_vm_memory_high_watermark", "absolute", "1MB"], Cancel));
        await RabbitMqControl.Run(folder, ["set_vm_memory_high_watermark", "0.6"], Cancel);
    }

    /// <summary>Lasts until a relay has been blocked, and has given up its connection with messages still in it.</summary>
    private static async Task UnderAlarm(Scene scene, string resource, Func<Task> raise)
    {
        var (log, replicas) = (new LogFile(scene.Stage.Site!.Broker.LogPath), scene.Stage.Replicas);
        int Blocks() => replicas.Sum(replica => replica.Proxy.Seen(Method.Blocked));
        var (blocks, silences) = (Blocks(), Complaints(replicas, "has confirmed nothing"));
        await scene.CatchInHandler();
        await raise();
        await Until(() => log.Read().Contains($"{resource} resource limit alarm set", StringComparison.Ordinal));
        await scene.Release();
        _ = scene.KeepTrading();
        await Until(() => Blocks() > blocks && Complaints(replicas, "has confirmed nothing") > silences);
    }

    private static int Complaints(IEnumerable<Replica> replicas, string words) =>
        replicas.Sum(replica => replica.Program.Process.Log.Read().AsSpan().Count(words));

    private static Task Until(Func<bool> condition, [CallerArgumentExpression(nameof(condition))] string what = "") =>
        Eventually.True(() => Task.FromResult(condition()), what);
}
