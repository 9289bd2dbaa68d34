using Backstop.Cli.Drills;
using Backstop.Servers;

namespace Backstop.Tests.Integration.Platform;

public sealed class BrokerRestartTests
{
    [Fact(Explicit = true)]
    public async Task Services_and_watchers_reconnect_by_themselves_after_both_servers_restart()
    {
        var cancel = TestContext.Current.CancellationToken;
        await using var servers = await PrivateServers.StartBothAsync(null, _ => { }, cancel);
        var settings = new ServiceSettings(servers.Addresses, Book.Throwaway(), ClockMode.Drill);
        await using var book = await ThrowawayBook.StartAsync(settings, HostedServices.All, cleanUp: false, cancel);
        var address = book.Services.AddressOf(ServiceName.ClearingFund);
        var watched = NoticeLog.Follow(servers.Addresses.RabbitMq, settings.Book, fromFirst: true, _ => { }, cancel)
            .OfType<CashDeposited>().Take(3).ToListAsync(cancel).AsTask();
        Envelope Deposit(int amount) => Script.Command("2026-03-02 10:00", $"DepositCash: {{division: GSD, member: A, amount: {amount}}}");
        await book.Client.Send(
            Script.Command(
                "2026-03-02 10:00", "ImportMembers: {rows: [{division: GSD, member: A, kind: Dealer, tier: 1, joined: 2020-01-02}]}"),
            cancel);
        await book.Client.Send(Deposit(1), cancel);
        await book.Client.Settle(cancel);

        // The second deposit is in a handler's hands, and cannot commit, when the broker goes.
        await servers.Postgres.CrashAsync();
        await book.Client.Send(Deposit(20), cancel);
        await servers.RabbitMq.StopAsync();
        await servers.Postgres.StartAsync(cancel);
        await Eventually.True(async () => !await Health.IsReady(address));
        await servers.RabbitMq.StartAsync(cancel);
        await Eventually.True(() => Health.IsReady(address));

        await using var client = await BookClient.Connect(servers.Addresses.RabbitMq, settings.Book, cancel);
        await client.Send(Deposit(300), cancel);
        Assert.Equal(["1", "21", "321"], (await watched.WaitAsync(TimeSpan.FromMinutes(2), cancel)).Select(each => each.Balance.Plain()));
        Assert.Empty(Audit.Reconcile(await client.ReportBooks(cancel)));
    }
}
