using Backstop.Tests.Integration.WebConsole;
using Backstop.WebConsole;

namespace Backstop.Tests.Integration.Sums;

public sealed class PeriodPageTests(TestServers servers) : ConsoleTest(servers)
{
    private const string Period = "/periods/GSD/2026-03-02";

    [Fact]
    public async Task An_overdue_payment_offers_each_next_step_and_its_Period_counts_the_loss_once_and_shows_the_recovery()
    {
        await Members("A=100 B=600 C=400 D=1000");
        await Send(Start, "DepositCash: {division: GSD, member: C, amount: 30}");
        await Send("2026-03-02 10:00", "CeaseToAct: {event: e, member: A, divisions: [GSD]}");
        await Lose("2026-03-02 15:00", 1050);
        await using var console = await StartConsole();
        var page = await console.Browse(Role.Operator, "first");

        await page.AddsUp(Period);
        await page.Shows("#contribution", "No capital requirement is set for the quarter that ended on 2025-12-31.");
        Assert.Equal("SetCapitalRequirement: 2025-12-31", await page.Offered("#losses tbody tr", "Set capital requirement", "quarterEnd"));
        await Send("2026-03-02 16:00", "SetCapitalRequirement: {quarterEnd: 2025-12-31, amount: 100}");
        await page.AddsUp("/periods");
        Assert.Equal(("$100.00", "$0.00"), (await page.Figure("Capital requirement at 2025-12-31"), await page.Figure("Left")));

        await Send("2026-03-03 10:00", "RecordPayment: {division: GSD, member: D, amount: 500}");
        await RunTo("2026-03-05 10:00");
        foreach (var (path, list) in new[] { ("/", "#overdue"), (Period, "#payments"), ("/members/C", "#payments") })
        {
            await page.AddsUp(path);
            var row = $"{list} tbody tr:has-text('round 1'):has-text('$200.00')";
            Assert.Equal("RecordPayment: C 200.00", await page.Offered(row, "Record payment", "member", "amount"));
            Assert.Equal("ApplyDepositToOverdue: GSD C", await page.Offered(row, "Apply deposit to overdue", "division", "member"));
            Assert.Equal("CeaseToAct: C-GSD-2026-03-05 C GSD", await page.Offered(row, "Cease to act", "event", "member", "divisions"));
        }

        // B has no deposit to apply.
        await page.GotoAsync(Period);
        Assert.EndsWith("$300.00 | Record payment Cease to act", (await page.Rows("#payments"))[0], StringComparison.Ordinal);
        await Send("2026-03-05 11:00", "CeaseToAct: {event: second, member: B, divisions: [GSD]}");
        await page.ReloadAsync();
        Assert.Equal(
            "ChargeUnpaidToDefault: second GSD",
            await page.Offered("#payments tbody tr", "Charge unpaid to default", "event", "division"));

        await Send("2026-03-05 12:00", "ChargeUnpaidToDefault: {event: second, division: GSD}");
        await RunTo("2026-03-12 10:00");
        await Send("2026-03-12 10:00", "RecordRecovery: {event: e, division: GSD, amount: 110, costs: 5}");
        await page.AddsUp(Period);
        Assert.Equal(
            ("$1,050.00", "$1,000.00", "$105.00"),
            (await page.Figure("Losses"), await page.Figure("Charged to members"), await page.Figure("Recovered")));
        Assert.Equal("The whole loss | $1,050.00", (await page.Rows("#waterfall"))[^1]);
        Assert.DoesNotContain("1,350", await page.Locator("main").InnerTextAsync(), StringComparison.Ordinal);
        Assert.Equal(["e | 2026-03-12 10:00 | $105.00 | $0.00 | $105.00 | $0.00"], await page.Rows("#recoveries"));
        Assert.Contains("The Corporation | e | $5.00", await page.Rows("#credits"));

        var member = await console.Browse(Role.Member, "C");
        await member.AddsUp(Period);
        Assert.Equal(["C | e | $20.00"], await member.Rows("#credits"));
        Assert.Equal(0, await member.Locator("#recoveries, #contribution, #payments .button").CountAsync());
        Assert.Equal("403 NotAllowed", (await console.Api(Role.Member, "C").Get("/api/v1/capital")).Outcome);
    }
}
