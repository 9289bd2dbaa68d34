namespace Backstop.Tests.Integration.Platform;

public sealed class PruningTests(TestServers servers) : BookTest(servers)
{
    private const string At = "2026-03-02 10:00";

    [Fact]
    public async Task A_message_id_is_known_for_the_period_and_then_forgotten_but_a_reference_is_kept()
    {
        await Members("A=100");
        var (young, old, referenced) = (Deposit(1, ""), Deposit(10, ""), Deposit(100, ", reference: wire-7"));
        await Send(young);
        await Send(old);
        await Send(referenced);

        await Age(young, "2 days 23 hours 50 minutes");
        await Age(old, "3 days 1 second");
        await Age(referenced, "3 days 1 second");
        await Eventually.True(async () => await Count("inbox where received_at < now() - interval '3 days'") == 0);

        Assert.Empty(await Send(young));
        Assert.Empty(await Send(referenced));
        Assert.Empty(await Send(referenced with { MessageId = Guid.NewGuid() }));
        Assert.Equal("121", (await Send(old)).One<CashDeposited>().Balance.Plain());
    }

    [Fact]
    public async Task A_long_backlog_of_old_rows_is_pruned_and_the_outbox_keeps_nothing_that_was_sent()
    {
        await Members("A=100");
        var recent = await Count("inbox");

        await InDatabase(ServiceName.ClearingFund, db => db.Execute(
            "insert into inbox select gen_random_uuid(), '', now() - interval '4 days' from generate_series(1, 25000)"));

        await Eventually.True(async () => await Count("inbox") == recent && await Count("outbox") == 0);
    }

    protected override ServiceSettings Configure(ServiceSettings settings) =>
        settings with { InboxPeriod = ServiceSettings.InboxPeriodOf("3"), PruneEvery = TimeSpan.FromMilliseconds(100) };

    private static Envelope Deposit(int amount, string more) =>
        Script.Command(At, $"DepositCash: {{division: GSD, member: A, amount: {amount}{more}}}");

    private Task<int> Age(Envelope message, string by) => InDatabase(ServiceName.ClearingFund, db => db.Execute(
        "update inbox set received_at = now() - @by::interval where message_id = @MessageId", new { by, message.MessageId }));

    private Task<long> Count(string rows) => InDatabase(ServiceName.ClearingFund, db => db.One<long>($"select count(*) from {rows}"));
}
