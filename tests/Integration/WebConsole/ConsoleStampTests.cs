using System.Net;
using System.Net.Sockets;
using Backstop.WebConsole;

namespace Backstop.Tests.Integration.WebConsole;

public sealed class ConsoleStampTests(TestServers servers) : ConsoleTest(servers)
{
    private readonly SetClock clock = new() { Now = Script.Time("2026-03-02 10:00") };

    protected override bool SharesBook => false;

    [Fact]
    public async Task A_withdrawal_that_the_console_took_in_time_while_the_broker_was_out_of_reach_is_honoured_after_the_close()
    {
        await Members("A=100 B=600");
        await Publish("2026-03-02 10:00", "SetCapitalRequirement: {quarterEnd: 2025-12-31, amount: 0}");
        await Publish("2026-03-02 10:00", "CeaseToAct: {event: e, member: A, divisions: [GSD]}");
        await Publish("2026-03-02 10:00", "DetermineLoss: {event: e, losses: [{division: GSD, amount: 50}]}");
        Assert.Equal(Script.Day("2026-03-09"), (await Settle()).One<RoundOpened>().WithdrawBy);

        // A port that is ours, and on which nothing listens.
        using var closed = new Socket(SocketType.Stream, ProtocolType.Tcp);
        closed.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        var nowhere = new UriBuilder(Broker) { Host = "127.0.0.1", Port = ((IPEndPoint)closed.LocalEndPoint!).Port }.Uri;
        clock.Now = Script.Time("2026-03-09 16:59");
        Response taken;
        await using (var cutOff = await StartConsole(settings =>
            settings with { Common = settings.Common with { Servers = settings.Common.Servers with { RabbitMq = nowhere } } }))
        {
            var member = cutOff.Api(Role.Member, "B");
            taken = await member.Post(
                "/api/v1/commands/WithdrawFromLossAllocation?wait=0", """{"division":"GSD","effectiveDate":"2026-04-01"}""");
            Assert.Equal("202 Queued", taken.Outcome);
            Assert.Contains("cannot reach the broker", (await member.Get("/")).Text);
            Assert.Equal("409 LiveClock", (await cutOff.Api(Role.Operator, "first").Get("/api/v1/demo")).Outcome);
        }

        clock.Now = Script.Time("2026-03-09 17:30");
        await using var console = await StartConsole();
        await Eventually.True(
            async () => (await console.Api(Role.Member, "B").Get(taken.Location!)).Outcome is "200 Handled" or "200 Refused");
        Assert.Equal(1, (await Settle()).One<WithdrawalRecorded>().Round);
    }

    protected override ServiceSettings Configure(ServiceSettings settings) =>
        base.Configure(settings) with { Clock = ClockMode.Live, WallClock = clock };

    private sealed class SetClock : TimeProvider
    {
        public DateTimeOffset Now { get; set; }

        public override DateTimeOffset GetUtcNow() => Now;
    }
}
