namespace Backstop.Tests.Integration.Platform;

/// <summary>The live clock, on a wall clock that the test sets.</summary>
public sealed class LiveClockTests(TestServers servers) : BookTest(servers)
{
    private readonly Wall wall = new() { Now = Script.Time("2026-03-04 11:00") };

    [Fact]
    public async Task A_live_system_refuses_to_have_its_clock_moved_by_a_command_or_by_a_stamp()
    {
        await FillRoundOne();

        await Publish("2026-03-04 11:00", "MoveClock: {to: 2026-06-01 09:00}");
        await Publish("2026-06-01 09:00", "SetCapitalRequirement: {quarterEnd: 2026-03-31, amount: 1}");
        var notices = await Settle();

        Assert.Equal("LiveClock", notices.One<Refused>().Reason);
        Assert.Equal(wall.Now, notices.One<CapitalRequirementSet>().IssuedAt);
        Assert.Equal(2, notices.Count);
    }

    [Fact]
    public async Task A_withdrawal_a_second_before_the_deadline_is_honoured_although_the_service_was_down_until_after_it()
    {
        await FillRoundOne();
        await Services.StopAsync(ServiceName.LossAllocation);
        await Publish("2026-03-11 16:59:59", "WithdrawFromLossAllocation: {division: GSD, member: C, effectiveDate: 2026-03-31}");
        await Publish("2026-03-11 17:00:01", "WithdrawFromLossAllocation: {division: GSD, member: D, effectiveDate: 2026-03-31}");

        // Round 2 was due on the 12th. No command follows, so only the service's own tick can open it.
        wall.Now = Script.Time("2026-03-16 10:00");
        await Restart(ServiceName.LossAllocation);
        var notices = new List<Notice>();
        await Eventually.True(async () =>
        {
            notices.AddRange(await Settle());
            return notices.OfType<LossAllocationNotice>().Any();
        });

        Assert.Equal("C", notices.One<WithdrawalRecorded>().Member);
        Assert.Equal(("D", "NoWindowOpen"), (notices.One<Refused>().Member, notices.One<Refused>().Reason));
        Assert.Equal("B=75 D=25", notices.Charged());

        // Members lose none of their days to the outage.
        var notice = notices.OfType<LossAllocationNotice>().First();
        Assert.Equal(("2026-03-16", "2026-03-18", "2026-03-23"), (notice.IssuedOn.Iso(), notice.DueOn.Iso(), notice.WithdrawBy?.Iso()));
    }

    protected override ServiceSettings Configure(ServiceSettings settings) => settings with { Clock = ClockMode.Live, WallClock = wall };

    private async Task FillRoundOne()
    {
        const string At = "2026-03-04 11:00";
        await Members("A=100 B=300 C=200 D=100");
        await Publish(At, "SetCapitalRequirement: {quarterEnd: 2025-12-31, amount: 0}");
        await Publish(At, "CeaseToAct: {event: e, member: A, divisions: [GSD]}");
        await Publish(At, "DetermineLoss: {event: e, losses: [{division: GSD, amount: 700}]}");
        Assert.Equal("B=300 C=200 D=100", (await Settle()).Charged());
    }

    private sealed class Wall : TimeProvider
    {
        private long ticks;

        public DateTimeOffset Now
        {
            get => new(Interlocked.Read(ref ticks), TimeSpan.Zero);
            set => Interlocked.Exchange(ref ticks, value.UtcTicks);
        }

        public override DateTimeOffset GetUtcNow() => Now;
    }
}
