using Backstop.Cli.Drills;
using Backstop.Cli.Running;
using Backstop.Tests.Integration.Servers;

namespace Backstop.Tests.Integration.LossAllocation;

/// <summary>Loss-allocation runs as a program. Database locks hold it at an exact point, where it gets SIGKILL.</summary>
public sealed class CrashTests(TestServers servers) : BookTest(servers)
{
    private const ServiceName Victim = ServiceName.LossAllocation;
    private const int RelayLock = 3;

    protected override IEnumerable<ServiceDefinition> Definitions => HostedServices.All.Where(service => service.Name != Victim);

    [Fact(Explicit = true)]
    public async Task Killing_loss_allocation_in_the_middle_of_a_round_loses_and_doubles_no_notice()
    {
        SkipAudit = true;
        using var scratch = new Scratch();
        await using var program =
            new ServiceProgram(HostedServices.All.Single(service => service.Name == Victim), Services.Settings, scratch.Root);
        await program.StartAsync(Cancel);
        var members = Enumerable.Range(10, 50).Select(number => $"M{number}").ToList();
        await Members($"A=100 {string.Join(' ', members.Select(member => $"{member}=100"))}");
        await Send(Start, "DepositCash: {division: GSD, member: A, amount: 100}");
        await ADefaults();

        async Task Kill()
        {
            program.Process.Kill();
            await program.Process.Exited;
        }

        // First while the round's transaction is open, with its notices made and none stored.
        await Holding("lock table charges in share mode", async () =>
        {
            await Publish("2026-03-03 10:00", "DetermineLoss: {event: e, losses: [{division: GSD, amount: 2100}]}");
            await IsBlockedAt("insert into charges");
            await Kill();
        });

        // Then after the commit, with nothing yet published.
        await Holding($"select pg_advisory_xact_lock({RelayLock})", async () =>
        {
            await program.StartAsync(Cancel);
            await Eventually.True(() => InDatabase(Victim, db => db.One<bool>("select exists (select from charges)")));
            await Kill();
        });

        // Then with all published and none struck off, so that all go again.
        await Holding("select from outbox for share", async () =>
        {
            await program.StartAsync(Cancel);
            await IsBlockedAt("delete from outbox");
            await Kill();
        });
        await program.StartAsync(Cancel);

        // The client drops only a repeat with the same id, so a notice made twice would show.
        var notices = await Settle();
        var sequence = notices.Where(notice => notice.Service == Victim).Select(notice => notice.Sequence).ToList();
        Assert.Equal(string.Join(' ', members.Select(member => $"{member}=40")), notices.Charged());
        Assert.Equal("100", notices.One<DepositApplied>().Amount.Plain());
        Assert.Equal(Enumerable.Range((int)sequence[0], sequence.Count).Select(number => (long)number), sequence);
        Assert.Empty(Audit.Reconcile(await Client.ReportBooks(Cancel)));
    }

    private Task<int> Holding(string sql, Func<Task> meanwhile) => InDatabase(Victim, async db =>
    {
        await db.Execute($"begin; {sql}");
        await meanwhile();
        return await db.Execute("rollback");
    });

    private Task IsBlockedAt(string statement) => Eventually.True(() => InDatabase(Victim, db => db.One<bool>(
        "select exists (select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock' and strpos(query, " +
        "@statement) > 0)",
        new { statement })));
}
