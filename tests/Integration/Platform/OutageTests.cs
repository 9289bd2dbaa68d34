using Backstop.Cli.Drills;

namespace Backstop.Tests.Integration.Platform;

public sealed class OutageTests(TestServers servers) : BookTest(servers)
{
    [Fact]
    public async Task A_database_fault_is_retried_until_it_ends_in_order_while_the_service_reports_that_it_is_not_ready()
    {
        await Members("A=100");
        var (fund, address) = (Book.DatabaseOf(ServiceName.ClearingFund), Services.AddressOf(ServiceName.ClearingFund));
        Task Admit(bool admit) => InDatabase(ServiceName.Liquidity, db => db.Execute($"alter database {fund} allow_connections {admit}"));
        await Eventually.True(() => Health.IsReady(address));

        await Admit(false);
        await InDatabase(
            ServiceName.Liquidity,
            db => db.Execute("select pg_terminate_backend(pid) from pg_stat_activity where datname = @fund", new { fund }));
        foreach (var amount in new[] { 1, 20, 300 })
        {
            await Publish(Start, $"DepositCash: {{division: GSD, member: A, amount: {amount}}}");
        }

        await Eventually.True(
            () => Task.FromResult(Services.Warnings.Any(line => line.StartsWith("Attempt 3 ", StringComparison.Ordinal))));
        using var http = new HttpClient();
        Assert.False(await Health.IsReady(address));
        Assert.True((await http.GetAsync(new Uri($"{address}/healthz"), Cancel)).IsSuccessStatusCode);
        await Admit(true);

        Assert.Equal(["1", "21", "321"], (await Settle()).Select(notice => Assert.IsType<CashDeposited>(notice).Balance.Plain()));
        Assert.True(await Health.IsReady(address));
    }

    [Fact]
    public async Task A_second_replica_stands_by_and_takes_over_with_nothing_doubled()
    {
        await Members("A=100");
        await using var standby = new HostedServices(Services.Settings);
        await standby.StartAsync(HostedServices.All.Where(service => service.Name == ServiceName.ClearingFund), Cancel);

        for (var number = 1; number <= 30; number++)
        {
            await Publish("2026-03-02 10:00", "DepositCash: {division: GSD, member: A, amount: 1}");
            await (number == 15 ? Services.StopAsync(ServiceName.ClearingFund) : Task.CompletedTask);
        }

        Assert.Equal(
            Enumerable.Range(1, 30).Select(dollars => Money.Dollars(dollars)),
            (await Settle()).OfType<CashDeposited>().Select(each => each.Balance));
        await Restart(ServiceName.ClearingFund);
    }

    [Fact]
    public async Task A_service_refuses_a_database_with_another_kind_of_clock_or_from_a_later_release()
    {
        var liquidity = HostedServices.All.Where(service => service.Name == ServiceName.Liquidity).ToList();
        await using var live = new HostedServices(Services.Settings with { Clock = ClockMode.Live });
        await using var older = new HostedServices(Services.Settings);

        var wrongClock = await Assert.ThrowsAsync<SettingException>(() => live.StartAsync(liquidity, Cancel));
        await InDatabase(
            ServiceName.Liquidity, db => db.Execute("insert into schemaversions (scriptname, applied) values ('9999_later.sql', now())"));
        var wrongRelease = await Assert.ThrowsAsync<SettingException>(() => older.StartAsync(liquidity, Cancel));

        Assert.Contains("keeps a Drill clock", wrongClock.Message, StringComparison.Ordinal);
        Assert.Contains("9999_later.sql", wrongRelease.Message, StringComparison.Ordinal);
    }
}
