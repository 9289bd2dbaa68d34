namespace Backstop.Tests.Integration.ClearingFund;

public sealed class LiveStatementTests(TestServers servers) : BookTest(servers)
{
    private readonly SetClock clock = new() { Now = Script.Time("2026-01-08 10:00") };

    [Fact]
    public async Task A_live_book_states_every_business_day_though_nothing_changes_and_once_after_an_outage()
    {
        await Publish(Start, "ImportMembers: {rows: [{division: GSD, member: A, kind: Dealer, tier: 1, joined: 2020-01-02}]}");
        await Publish(Start, "DepositCash: {division: GSD, member: A, amount: 5}");
        await Settle();

        var stated = new List<string>();
        foreach (var day in new[] { "2026-01-09", "2026-01-10", "2026-01-12", "2026-01-15" })
        {
            // A command fires the deadlines that fell before it.
            clock.Now = Script.Time($"{day} 08:30");
            await Publish($"{day} 08:30", "ListFundDecisions: {}");
            stated.AddRange((await Settle()).OfType<FundStatement>().Select(statement => statement.Date.Iso()));
        }

        Assert.Equal(["2026-01-09", "2026-01-12", "2026-01-15"], stated);
    }

    [Fact]
    public async Task An_outage_that_ends_before_the_time_of_statements_does_not_stop_them()
    {
        await Publish(Start, "ImportMembers: {rows: [{division: GSD, member: A, kind: Dealer, tier: 1, joined: 2020-01-02}]}");
        await Publish(Start, "DepositCash: {division: GSD, member: A, amount: 5}");
        await Settle();

        var stated = new List<string>();
        foreach (var at in new[] { "2026-01-09 08:30", "2026-01-15 07:00", "2026-01-15 08:30", "2026-01-16 08:30" })
        {
            clock.Now = Script.Time(at);
            await Publish(at, "ListFundDecisions: {}");
            stated.AddRange((await Settle()).OfType<FundStatement>().Select(_ => at));
        }

        Assert.Equal(["2026-01-09 08:30", "2026-01-15 08:30", "2026-01-16 08:30"], stated);
    }

    protected override ServiceSettings Configure(ServiceSettings settings) => settings with { Clock = ClockMode.Live, WallClock = clock };

    private sealed class SetClock : TimeProvider
    {
        public DateTimeOffset Now { get; set; }

        public override DateTimeOffset GetUtcNow() => Now;
    }
}
