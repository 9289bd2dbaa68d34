using Backstop.Cli.Drills;

namespace Backstop.Tests.Integration.Platform;

/// <summary>A trigger spoils one outbox row as it is written.</summary>
public sealed class UnsendableRowTests(TestServers servers) : BookTest(servers)
{
    [Fact]
    public async Task A_notice_that_cannot_be_sent_raises_one_alert_holds_up_nothing_and_goes_once_it_can()
    {
        await Members("A=100");
        (string Spoil, string Cause)[] cases =
            [("new.exchange := 'nowhere'", "no exchange 'nowhere'"), ("new.routing_key := repeat('x', 300)", "cannot be sent")];
        foreach (var (spoil, cause) in cases)
        {
            await SpoilNextRow(ServiceName.ClearingFund, "new.routing_key like 'CashDeposited.%'", spoil);
            await Publish(Start, "DepositCash: {division: GSD, member: A, amount: 1}");
            await Publish(Start, "DepositCash: {division: GSD, member: A, amount: 20}");
            List<Notice> meanwhile = [.. await Settle(), .. await Settle()];

            await TryAgain(ServiceName.ClearingFund, "failure = failure");
            await Eventually.True(() => InDatabase(
                ServiceName.ClearingFund, db => db.One<bool>("select exists (select from outbox where retry_at > now())")));
            await TryAgain(ServiceName.ClearingFund, $"exchange = '{Book.Notices}', routing_key = 'CashDeposited.GSD.A'");

            Assert.Contains(cause, meanwhile.One<MessageSetAside>().Cause, StringComparison.Ordinal);
            Assert.Equal("20", meanwhile.One<CashDeposited>().Amount.Plain());
            Assert.Equal("1", Assert.IsType<CashDeposited>(Assert.Single(await Settle())).Amount.Plain());
        }
    }

    [Fact]
    public async Task No_answer_passes_a_fact_that_cannot_be_sent()
    {
        var fund = Book.QueueOf(ServiceName.ClearingFund);
        await SpoilNextRow(ServiceName.Membership, $"new.exchange = '{fund}'", "new.exchange := 'nowhere'");
        var watched = NoticeLog.Follow(Broker, Book, fromFirst: true, _ => { }, Cancel);

        // The fund does not know A, so it asks membership before it refuses. An answer ahead of the fact would make it refuse.
        await Publish(Start, "ImportMembers: {rows: [{division: GSD, member: A, kind: Dealer, tier: 1, joined: 2020-01-02}]}");
        await watched.OfType<MessageSetAside>().FirstAsync(Cancel);
        await Publish(Start, "DepositCash: {division: GSD, member: A, amount: 7}");
        await Eventually.True(() => InDatabase(
            ServiceName.Membership, db => db.One<bool>("select exists (select from outbox where exchange = @fund)", new { fund })));
        await Publish(Start, "SetWatchList: {division: GSD, member: NOBODY, listed: true}");
        await watched.OfType<Refused>().FirstAsync(Cancel);
        await TryAgain(ServiceName.Membership, $"exchange = '{fund}'");

        Assert.Equal("7", (await Settle()).One<CashDeposited>().Balance.Plain());
    }

    [Fact]
    public async Task A_message_for_a_queue_that_was_deleted_arrives_once_the_queue_is_declared_again()
    {
        await Services.StopAsync(ServiceName.ClearingFund);
        await RawBroker.Use(Broker, channel => channel.QueueDeleteAsync(Book.QueueOf(ServiceName.ClearingFund), false, false));

        await Publish(Start, "ImportMembers: {rows: [{division: GSD, member: A, kind: Dealer, tier: 1, joined: 2020-01-02}]}");
        await NoticeLog.Follow(Broker, Book, fromFirst: true, _ => { }, Cancel).OfType<TableImported>().FirstAsync(Cancel);
        await Services.StartAsync(HostedServices.All.Where(service => service.Name == ServiceName.ClearingFund), Cancel);
        await Publish(Start, "DepositCash: {division: GSD, member: A, amount: 7}");

        var notices = await Settle();
        Assert.Equal("7", notices.One<CashDeposited>().Balance.Plain());
        Assert.Empty(notices.OfType<MessageSetAside>());
    }

    private Task<int> SpoilNextRow(ServiceName service, string condition, string spoil) => InDatabase(service, db => db.Execute($"""
        drop sequence if exists spoiled;
        create sequence spoiled;
        create or replace function spoil() returns trigger language plpgsql as $$
        begin
            if nextval('spoiled') = 1 then {spoil}; end if;
            return new;
        end $$;
        create or replace trigger spoil before insert on outbox for each row when ({condition}) execute function spoil()
        """));

    private Task<int> TryAgain(ServiceName service, string repair) =>
        InDatabase(service, db => db.Execute($"update outbox set {repair}, retry_at = now() where failure is not null"));
}
