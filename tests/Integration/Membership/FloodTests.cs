namespace Backstop.Tests.Integration.Membership;

/// <summary>The worst flood is a trade queue that never empties, so these hold its consumer still and see what goes on.</summary>
public sealed class FloodTests(TestServers servers) : SharedBookTest(servers)
{
    private const string Morning = "2026-03-02 09:30";
    private const string Default = "2026-03-02 10:00";
    private const string Cease = "CeaseToAct: {event: e, member: A, divisions: [GSD]}";
    private const string Loss = "DetermineLoss: {event: e, losses: [{division: GSD, amount: 330}]}";

    [Fact]
    public async Task A_default_is_allocated_and_its_deadlines_fire_while_every_trade_still_waits()
    {
        await Open();

        await WhileTradesWait(async () =>
        {
            await Publish(Morning, Trades.Of("T", "P", "Q", settles: "2026-03-03"));
            await Publish(Default, Cease);
            await Publish(Default, Loss);
            await Issued<LossAllocationNotice>(ServiceName.LossAllocation, 3);
            await Publish("2026-03-11 09:00", "MoveClock: {to: 2026-03-11 09:00}");
            await Issued<LossAllocationNotice>(ServiceName.LossAllocation, 6);
            Assert.Equal(0, await Count(ServiceName.Membership, "trades"));
        });

        Assert.Equal("P=100 Q=100 R=100 P=10 Q=10 R=10", (await Settle()).Charged());
        Assert.Equal(1, await Count(ServiceName.Membership, "trades"));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_default_passes_another_members_notice_that_waits_for_trades_and_the_results_are_the_same(bool flood)
    {
        await Open();
        async Task Play()
        {
            await Publish("2026-03-02 09:40", Trades.Of("voids", "P", "Q", settles: "2026-04-02"));
            await Publish("2026-03-02 09:50", Trades.Of("before", "A", "Q", settles: "2026-03-03"));
            await Publish(Morning, Leave("P"));
            await Publish(Default, Cease);
            await Publish(Default, Loss);
            await Issued<LossAllocationNotice>(ServiceName.LossAllocation, 3);
            await Publish("2026-03-02 10:01", Trades.Of("after", "A", "Q", settles: "2026-03-03"));
            Assert.Equal(flood ? 0 : 1, await Count(ServiceName.Membership, "notices where type = 'TerminationNoticeReceived'"));
        }

        await (flood ? WhileTradesWait(Play) : Play());

        var notices = await Settle();
        Assert.Equal(
            ["TerminationNoticeReceived 09:30", "TerminationVoided 09:40", "CeasedToAct 10:00", "Refused 10:01"],
            notices.Where(each => each.Service == ServiceName.Membership)
                .Select(each => $"{each.GetType().Name} {NewYork.Local(each.IssuedAt):HH:mm}"));
        Assert.Equal("after", notices.One<Refused>().Trade);
        Assert.Equal("P=100 Q=100 R=100", notices.Charged());
    }

    [Fact]
    public async Task A_default_does_not_pass_the_defaulters_own_notice()
    {
        await Open();

        await WhileTradesWait(async () =>
        {
            await Publish(Morning, Leave("A"));
            await Publish(Default, Cease);
            await Parked<CeaseToAct>();
            Assert.Equal(0, await Count(ServiceName.Membership, "events"));
        });

        Assert.Equal(
            [typeof(TerminationNoticeReceived), typeof(CeasedToAct)],
            (await Settle()).Where(each => each.Service == ServiceName.Membership).Select(each => each.GetType()));
    }

    [Fact]
    public async Task A_roster_waits_for_a_late_trade_that_voids_a_termination_which_has_just_taken_effect()
    {
        await Open();
        await Send("2026-02-02 10:00", "GiveTerminationNotice: {division: GSD, member: R, desiredDate: 2026-02-27}");
        (await RunTo(Morning)).One<MembershipEnded>();

        await WhileTradesWait(async () =>
        {
            await Publish("2026-02-26 10:00", Trades.Of("late", "R", "Q", settles: "2026-03-03"));
            await Publish(Default, Cease);
            await Publish(Default, Loss);
            await Parked<AskRosters>();
        });

        Assert.Equal("P=100 Q=100 R=100", (await Settle()).Charged());
    }

    [Fact]
    public async Task A_batch_of_trades_that_need_deciding_puts_one_message_in_the_decision_queue()
    {
        await Open();
        Task<long> Sent() => InDatabase(ServiceName.Membership, db => db.One<long>("select to_services from outbox_counts"));
        var trades = Enumerable.Range(0, 20).Select(number => Trades.Fields($"T{number}", "STRANGER", "Q", settles: "2026-03-03"));
        await RunTo(Morning);
        var before = await Sent();

        var notices = await Send(Morning, $"TradesSubmitted: {{trades: [{string.Join(", ", trades)}]}}");

        Assert.Equal((20, 1), (notices.OfType<Refused>().Count(), await Sent() - before));
    }

    private static string Leave(string member) => $"GiveTerminationNotice: {{division: GSD, member: {member}, desiredDate: 2026-04-01}}";

    private async Task Open()
    {
        await Members("A=100 P=100 Q=100 R=100");
        await Send(Start, "SetCapitalRequirement: {quarterEnd: 2025-12-31, amount: 0}");
    }

    /// <summary>Every batch of the trade queue begins by taking this lock.</summary>
    private async Task WhileTradesWait(Func<Task> meanwhile) => await InDatabase(ServiceName.Membership, async db =>
    {
        await db.Execute("select pg_advisory_lock(4)");
        await meanwhile();
        return await db.Execute("select pg_advisory_unlock(4)");
    });

    private Task<long> Count(ServiceName service, string rows) => InDatabase(service, db => db.One<long>($"select count(*) from {rows}"));

    private Task Issued<T>(ServiceName service, int count) =>
        Eventually.True(async () => await Count(service, $"notices where type = '{typeof(T).Name}'") == count);

    private Task Parked<T>() =>
        Eventually.True(async () => await Count(ServiceName.Membership, $"agenda where envelope like '%:{typeof(T).Name}\"%'") == 1);
}
