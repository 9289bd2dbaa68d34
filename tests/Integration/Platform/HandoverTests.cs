using Backstop.Cli.Drills;
using Backstop.Cli.Running;
using Backstop.Tests.Integration.Servers;

namespace Backstop.Tests.Integration.Platform;

public sealed class HandoverTests(TestServers servers) : BookTest(servers)
{
    private const ServiceName Fund = ServiceName.ClearingFund;

    private const string Waiting = """
        select pid from pg_locks join pg_database on pg_database.oid = database
        where datname = current_database() and locktype = 'advisory' and objid = 2 and not granted
        """;

    protected override IEnumerable<ServiceDefinition> Definitions => HostedServices.All.Where(service => service.Name != Fund);

    [Fact(Explicit = true)]
    public async Task A_standby_does_not_pass_the_message_that_a_stopping_replica_has_in_hand()
    {
        using var scratch = new Scratch();
        await using var program = new ServiceProgram(HostedServices.All.Single(each => each.Name == Fund), Services.Settings, scratch.Root);
        await program.StartAsync(Cancel);
        await Members("A=100");
        await Restart(Fund);
        await Eventually.True(() => Health.IsReady(Services.AddressOf(Fund)));

        await InDatabase(Fund, async db =>
        {
            // The lock on decisions holds each replica before it has begun its message.
            await db.Execute("select pg_advisory_lock(2)");
            await Publish(Start, "DepositCash: {division: GSD, member: A, amount: 1}");
            await Publish(Start, "DepositCash: {division: GSD, member: A, amount: 20}");
            await Eventually.True(async () => await db.Query<int>(Waiting) is [_]);
            var active = await db.One<int>(Waiting);
            var stopping = program.Process.StopAsync(TimeSpan.FromMinutes(1));
            await Eventually.True(async () => (await db.Query<int>(Waiting)).Any(pid => pid != active));

            // The stopping replica loses its place in the line, as if it had been slower.
            await db.Execute("select pg_terminate_backend(@active, 60000); select pg_advisory_unlock(2)", new { active });
            Assert.Equal(0, await stopping);
            return 0;
        });

        Assert.Equal(["1", "21"], (await Settle()).OfType<CashDeposited>().Select(each => each.Balance.Plain()));
    }
}
