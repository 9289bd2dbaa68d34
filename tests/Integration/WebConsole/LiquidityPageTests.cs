using System.Text.Json;
using Backstop.Contracts.Views;
using Backstop.WebConsole;
using static Microsoft.Playwright.Assertions;

namespace Backstop.Tests.Integration.WebConsole;

public sealed class LiquidityPageTests(TestServers servers) : ConsoleTest(servers)
{
    [Fact]
    public async Task Through_the_demo_crisis_the_page_fits_and_its_totals_equal_their_rows_and_the_notices()
    {
        var crisis = Cli.Scenarios.ScenarioReader.Read(Checkout.Path("examples", "crisis", "scenario.yaml"));
        foreach (var table in crisis.Tables.Where(table => table.Command is not ImportRequiredDeposits))
        {
            await Send(Envelope.Of(table.Command) with { SubmittedAt = Script.Time("2026-09-10 08:00") });
        }

        await using var console = await StartConsole();
        var (api, page) = (console.Api(Role.Auditor, "auditor"), await console.Browse(Role.Operator, "first"));
        await page.Follow("Liquidity");
        await page.Shows("#gsd-chart summary", "no day is covered, with no CCLF in force on any");
        await page.Shows("#no-cclf", "Schedule CCLF resets");

        // One delivery more than the facility can finance, and then a sale that ends part of the repos.
        Envelope[] steps =
        [
            .. crisis.Steps.Select(step => step.Message)
                .Where(step => step.Type is "ScheduleCclfResets" or "CeaseToAct" or "DeclareCclfEvent"),
            Script.Command(
                "2026-09-14 12:00",
                "FinanceCclfDeliveries: {event: kestrel-default, deliveries: " +
                "[{member: ALDER, security: UST-2056, class: Treasury, par: 200000000000, amount: 199000000000.01}]}"),
            Script.Command(
                "2026-09-15 10:00",
                "RecordLiquidatingTrade: {event: kestrel-default, security: UST-2031, par: 7000000000, settlementDate: 2026-09-16}"),
            Script.Command("2026-09-16 10:00", "MoveClock: {to: 2026-09-16 10:00}"),
        ];
        foreach (var step in steps)
        {
            await Send(step);
            var view = (await api.Get("/api/v1/liquidity")).Json.Deserialize<LiquidityView>(Wire.Json)!;
            var (opened, ended) = (Notices.OfType<CclfTransactionOpened>().ToList(), Notices.OfType<CclfRepurchased>().ToList());
            var open = opened.Sum(each => each.PurchasePrice) - ended.Sum(each => each.PurchasePrice);
            await page.GotoAsync("/liquidity");

            Assert.Equal(opened.Sum(each => each.Par) - ended.Sum(each => each.Par), view.Repos.Sum(each => each.Par));
            Assert.Equal((open, open), (view.Repos.Sum(each => each.Outstanding), view.Cclf.Sum(each => each.InUse)));
            await page.Shows(Figure("In open repos"), open.Display());
            await page.Shows(Figure("CCLF in force"), Notices.One<CclfSized>().Total.Display());
            await page.Shows("#cclf tfoot", Notices.One<CclfSized>().Total.Display());
            await page.Shows("#tiers tfoot", Notices.One<CclfSized>().Supplemental.Display());
            await page.Locator("#gsd-chart summary").ClickAsync();
            await page.FitsItsWindow();
        }

        await page.Shows(Figure("CCLF shortfall"), Notices.One<CclfShortfall>().Amount.Display());
        await page.Shows("#shortfall", Notices.One<CclfShortfall>().Amount.Display());
        var repo = (await api.Get("/api/v1/liquidity")).Json.Deserialize<LiquidityView>(Wire.Json)!.Repos[0];
        await page.Shows("#repos tbody tr", repo.Par.Display());
        await page.Locator("#repos").Follow("Terminate");
        await Expect(page.Locator("[name=transaction]")).ToHaveValueAsync(repo.Transaction);
        await Expect(page.Locator("[name=par]")).ToHaveValueAsync($"{repo.Par}");
    }

    [Fact]
    public async Task An_NSCC_call_is_advised_until_it_is_made_and_looks_overdue_when_it_is()
    {
        await Send(Start, "ImportMembers: {rows: [{member: A, division: NSCC, kind: Dealer, tier: 1, joined: 2020-01-02}]}");
        await Send(Start, "ChooseSupplementalEdition: {edition: Daily, from: 2026-01-05}");
        await Send(Start, "ImportNsccNeeds: {rows: [{date: 2026-01-05, member: A, need: 12000000000}]}");
        await using var console = await StartConsole();
        var page = await console.Browse(Role.Operator, "first");
        await page.Shows("#alerts", "Daily calculation as of 2026-01-05 failed");
        await page.Shows("#alerts", "Set qualifying resources");
        await page.Follow("Liquidity");
        await page.Shows("#nscc-chart summary", "no day is covered, with no resources on record on any");

        await Send("2026-01-05 09:30", "SetQualifyingResources: {from: 2026-01-05, amount: 1000000000}");
        await page.Shows("#nscc-chart", "1 of 1 day not covered");
        await page.Shows("#nscc-calls .badge", "Due");
        await Expect(page.Locator("#nscc-calls .button")).ToHaveTextAsync(["Pay supplemental deposit"]);
        await Send("2026-01-05 11:00", "ImportNsccNeeds: {rows: [{date: 2026-01-05, member: A, need: 13000000000}]}");
        await page.Shows("#nscc-calls .badge.bad", "Overdue");
        await page.Shows(Figure("NSCC calls overdue"), "$11,000,000,000.00");
        await Expect(page.Locator("#nscc-calls .button"))
            .ToHaveTextAsync(["Pay supplemental deposit", "Debit supplemental deposit", "Cease to act"]);
        await page.FitsItsWindow();
        await page.Follow("Cease to act");
        await Expect(page.Locator("[name=member]")).ToHaveValueAsync("A");
        await Expect(page.Locator("[name=divisions][value=NSCC]")).ToBeCheckedAsync();

        await page.GotoAsync("/");
        await page.FitsItsWindow();
        await Expect(page.Locator("#alerts .button")).ToHaveTextAsync(["Make liquidity call"]);
        await page.Follow("Make liquidity call");
        await Expect(page.Locator("[name=date]")).ToHaveValueAsync("2026-01-05");
        await page.GoBackAsync();
        await Send("2026-01-05 11:10", "MakeLiquidityCall: {date: 2026-01-05, member: A}");
        await page.Shows("#due", "$1,000,000,000.00");
        await Expect(page.Locator("#alerts")).ToHaveCountAsync(0);

        await page.GotoAsync("/?replayed=1");
        await page.Shows("main .banner:not(.good)", "1 message sent back to be tried again. One that still fails comes back");
    }

    private static string Figure(string label) => $".figures div:has(dt:text-is('{label}')) dd";
}
