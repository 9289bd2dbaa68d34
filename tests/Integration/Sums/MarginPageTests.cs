using Backstop.Tests.Integration.WebConsole;
using Backstop.WebConsole;

namespace Backstop.Tests.Integration.Sums;

public sealed class MarginPageTests(TestServers servers) : ConsoleTest(servers)
{
    [Fact]
    public async Task A_margin_row_sums_its_deficit_is_on_Today_before_the_call_and_a_failed_run_marks_the_old_figure()
    {
        var members = "AB".Select(id => $"{{division: MBSD, member: {id}, kind: Dealer, tier: 1, joined: 2020-01-02}}");
        await Send(Start, $"ImportMembers: {{rows: [{string.Join(", ", members)}]}}");
        await Send(Start, MarginMarket.Security());
        await Send(Start, MarginMarket.History(Script.Day("2026-01-05")));
        await Send(
            Start,
            "ImportAccounts: {rows: [{account: A1, member: A, kind: Dealer, specialCharge: 700000000, cashObligation: 300000000}]}");
        await Send("2026-01-05 10:00", Trade("X", "2026-01-05", par: 900_000_000_000));
        await Send("2026-01-05 21:00", "CloseTradingDay: {date: 2026-01-05, trades: 1}");
        await using var console = await StartConsole();

        var page = await console.Browse(Role.Operator, "first");
        Assert.Contains(
            "MBSD | A | Clearing Fund deficit, to be called at 2026-01-06 08:00 | 2026-01-06 09:30 | $5,500,000,000.00 | Deposit cash",
            await page.Rows("#due"));
        await page.AddsUp("/members/A");
        const string Amounts = "$4,500,000,000.00 | $0.00 | $300,000,000.00 | $0.00 | $0.00 | $700,000,000.00 | $0.00 | $5,500,000,000.00";
        Assert.Equal([$"A1 | End of day 2026-01-05 | {Amounts}"], await page.Rows("#margin"));

        await RunTo("2026-01-06 08:00");
        await page.AddsUp("/members/A");
        await page.Shows("#due-mbsd", "Clearing Fund call 1 (Daily)");
        Assert.Equal("DepositCash: A 5500000000.00", await page.Offered("#due-mbsd tbody tr", "Deposit cash", "member", "amount"));
        Assert.Equal("ExtendDepositDeadline: A", await page.Offered("#due-mbsd tbody tr", "Extend deposit deadline", "member"));

        // Y has no price.
        await Send("2026-01-06 10:00", Trade("Y", "2026-01-06", par: 1_000_000));
        await Send("2026-01-06 21:00", "CloseTradingDay: {date: 2026-01-06, trades: 1}");
        await console.CatchUp();
        await page.AddsUp("/members");
        await page.Shows("#members tbody tr", "Run failed");
        await page.AddsUp("/members/A");
        Assert.Equal([$"A1 | Out of date: 2026-01-05 | {Amounts}"], await page.Rows("#margin"));
        await page.Shows("#fund-mbsd", "This requirement is old");
        Assert.Equal("CeaseToAct: A MBSD", await page.Offered("#due-mbsd tbody tr", "Cease to act", "member", "divisions"));
        Assert.Equal("RunMargin: 2026-01-06 A", await page.Offered("#margin-failures tbody tr", "Run margin", "date", "member"));

        await Send("2026-01-06 21:10", MarginMarket.Security(id: "Y"));
        await Send("2026-01-06 21:20", "RunMargin: {date: 2026-01-06, member: A}");
        await console.CatchUp();
        await page.AddsUp("/members/A");
        Assert.StartsWith("A1 | End of day 2026-01-06", Assert.Single(await page.Rows("#margin")), StringComparison.Ordinal);
        Assert.Equal(0, await page.Locator("#margin-failures, #fund-mbsd .banner.bad").CountAsync());
    }

    private static string Trade(string security, string day, long par) =>
        $"TradeSubmitted: {{trade: {security}, division: MBSD, buyer: A, buyerAccount: A1, seller: B, security: {security}, par: {par}, " +
        $"price: 100, tradeDate: {day}, settlementDate: {day}}}";
}
