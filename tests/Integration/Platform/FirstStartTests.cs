using Backstop.Cli.Drills;

namespace Backstop.Tests.Integration.Platform;

public sealed class FirstStartTests(TestServers servers) : BookTest(servers)
{
    protected override IEnumerable<ServiceDefinition> Definitions =>
        HostedServices.All.Where(service => service.Name == ServiceName.Membership);

    [Fact]
    public async Task What_is_published_before_its_subscribers_have_ever_started_still_reaches_them()
    {
        await Publish(Start, "ImportMembers: {rows: [{division: GSD, member: A, kind: Dealer, tier: 1, joined: 2020-01-02}]}");
        await Publish(Start, "DepositCash: {division: GSD, member: A, amount: 5}");
        await Publish(Start, "CeaseToAct: {event: e, member: A, divisions: [GSD]}");
        await Eventually.True(() => InDatabase(ServiceName.Membership, db => db.One<bool>(
            "select exists (select from notices where type = 'CeasedToAct') and not exists (select from outbox)")));

        await Services.StartAsync(HostedServices.All.Except(Definitions), Cancel);
        var notices = await Settle();

        Assert.Equal("5", notices.One<CashDeposited>().Balance.Plain());
        Assert.Equal(Script.Day("2026-01-05"), notices.One<EventPeriodOpened>().FirstDay);
        var late = NoticeLog.Follow(Broker, Book, fromFirst: true, _ => { }, Cancel);
        Assert.Equal(
            notices.Select(notice => notice.Id).Order(),
            (await late.Take(notices.Count).ToListAsync(Cancel)).Select(notice => notice.Id).Order());
    }
}
