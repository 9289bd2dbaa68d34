using Deque.AxeCore.Playwright;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Backstop.Tests.EndToEnd.Browser;

/// <summary>One morning at the console, in the order that its people would live it. Every page that they see goes through axe.</summary>
[Trait("Brief", "yes")]
public sealed class ConsoleTests
{
    private readonly List<string> accessibility = [];

    [Fact]
    public async Task Two_operators_run_a_default_a_member_sees_its_notice_arrive_and_withdraws_and_axe_finds_no_serious_fault()
    {
        await using var system = new DemoSystem();
        await system.StartAsync(TestContext.Current.CancellationToken);
        var (first, second, member) =
            (await system.SignIn("operator-1"), await system.SignIn("operator-2"), await system.SignIn("member ALDER"));
        await member.GotoAsync("/notices?type=LossAllocationNotice");
        await member.EvaluateAsync("window.neverReloaded = true");
        await Expect(member.Locator("#notices tbody tr")).ToHaveCountAsync(2);

        await CeaseToActByKeyboard(first);
        await AskAndApprove(first, second, "Cease to act", "joins the Event Period in MBSD");

        // The console dies, and the member's page has to find its feed again.
        system.KillConsole();
        await Expect(member.Locator("#connection")).ToContainTextAsync("Reconnecting");
        await Expect(member.Locator("#connection")).ToHaveTextAsync("Connected");

        await DetermineLoss(first);
        var previewed = await first.Locator("#charges tr", new() { HasText = "ALDER" }).Locator("td").Last.InnerTextAsync();
        await Expect(first.GetByRole(AriaRole.Alert)).ToContainTextAsync("is 8.3 times OSPREY's deposit");
        await first.GetByLabel("I have checked the amount").CheckAsync();
        await AskAndApprove(first, second, "Determine loss", "would be charged");
        await Expect(member.Locator("#notices tbody tr").First).ToContainTextAsync($"ALDER must pay {previewed}");
        await Expect(member.Locator("#notices tbody tr").First).ToContainTextAsync("osprey-default");
        Assert.True(await member.EvaluateAsync<bool>("window.neverReloaded === true"));

        await Withdraw(member);
        await PlayToTheEnd(first);
        await LookAround(first);
        Assert.Empty(system.Faults);
        Assert.True(accessibility.Count == 0, string.Join('\n', accessibility));
    }

    private static Task Press(IPage page, string button) =>
        page.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).ClickAsync();

    private static Task Follow(IPage page, string link) =>
        page.GetByRole(AriaRole.Link, new() { Name = link, Exact = true }).First.ClickAsync();

    private async Task Check(IPage page, string heading)
    {
        await Expect(page.Locator("h1")).ToContainTextAsync(heading);
        accessibility.AddRange(
            from fault in (await page.RunAxe()).Violations
            where fault.Impact is "serious" or "critical"
            select $"{page.Url}: {fault.Id}, {fault.Nodes[0].Html}");
    }

    private async Task CeaseToActByKeyboard(IPage page)
    {
        await Check(page, "Today");
        await Follow(page, "Send");
        await Check(page, "Send a command");
        await Follow(page, "Cease to act");
        await Check(page, "Cease to act");

        // Skip to the content; the event; the member; past GSD to MBSD, and tick it; and Enter to send the form.
        foreach (var keys in (string[])["Tab", "Enter", "Tab", "=osprey-default", "Tab", "=OSPREY", "Tab", "Tab", "Space", "Enter"])
        {
            await (keys[0] == '=' ? page.Keyboard.InsertTextAsync(keys[1..]) : page.Keyboard.PressAsync(keys));
        }
    }

    private async Task DetermineLoss(IPage page)
    {
        await page.GotoAsync("/send/DetermineLoss");
        await page.GetByLabel("Event").FillAsync("osprey-default");
        await page.GetByLabel("Division").SelectOptionAsync("MBSD");
        await page.GetByLabel("Amount").FillAsync("400,000,00");
        await Press(page, "Preview");
        await Expect(page.GetByRole(AriaRole.Alert)).ToContainTextAsync("is not an amount");
        await Check(page, "Determine loss");
        await page.GetByLabel("Amount").FillAsync("$400,000,000");
        await Press(page, "Preview");
    }

    private async Task AskAndApprove(IPage asker, IPage approver, string command, string previewed)
    {
        await Expect(asker.Locator("#preview")).ToContainTextAsync(previewed);
        await Check(asker, $"Preview: {command}");
        await Follow(approver, "Today");
        await Press(asker, "Ask for approval");
        await Expect(asker.Locator("#outcome")).ToContainTextAsync("waits for an operator other than operator-1");
        await Expect(asker.GetByRole(AriaRole.Button, new() { Name = "Approve" })).ToHaveCountAsync(0);

        // The request comes to the other's page by itself, and so does the outcome to the asker's.
        await Follow(approver, command);
        await Expect(approver.Locator("#preview")).ToContainTextAsync(previewed);
        await Check(approver, command);
        await Press(approver, "Approve and send");
        await Expect(asker.Locator("#outcome")).ToContainTextAsync("Done.");
        await Expect(approver.Locator("#outcome")).ToContainTextAsync("Done.");
        await Expect(asker.Locator("main")).ToContainTextAsync("operator-2");
    }

    private async Task Withdraw(IPage page)
    {
        await Check(page, "Notices");
        await Follow(page, "Loss allocation notice");
        await Expect(page.Locator("#workings")).ToContainTextAsync("Your Average RFD");
        await Expect(page.Locator("#chain li").First).ToContainTextAsync("Determine loss");
        await Check(page, "Loss allocation notice");
        await Follow(page, "What if");
        await page.GetByLabel("GSD loss").FillAsync("1,000,000,000");
        await Press(page, "Work it out");
        await Expect(page.GetByRole(AriaRole.Img, new() { Name = "Still to be charged" })).ToBeVisibleAsync();
        await Check(page, "What if");
        await Follow(page, "Event Periods");
        await Follow(page, "GSD from 2026-09-14");
        await Follow(page, "Withdraw from loss allocation");
        await page.GetByLabel("Effective date").FillAsync("2026-10-15");
        await Press(page, "Preview");
        await Check(page, "Preview: Withdraw");
        await Press(page, "Confirm: withdraw, and end the membership");
        await Expect(page.Locator("#notices")).ToContainTextAsync("GSD: ALDER withdraws in round 1, and leaves on 2026-10-15");
        await Follow(page, "Your firm");
        await Expect(page.Locator("#status")).ToContainTextAsync("Withdraws on 2026-10-15");
        await Check(page, "Alder Securities");
    }

    private async Task PlayToTheEnd(IPage page)
    {
        await Follow(page, "Demo");
        await Check(page, "Demo");
        await Press(page, "Play the crisis to its end");
        await Expect(page.Locator("#clock")).ToContainTextAsync("2026-11-17 10:00");
        await Expect(page.Locator("#script .badge")).ToHaveTextAsync(["Done", "Refused, as the script intends", "Done"]);
        await Expect(page.Locator("#script .good")).ToHaveCountAsync(2);
        await page.GotoAsync("/periods/GSD/2026-09-14?shares-q=ALDER");
        await Expect(page.Locator("#shares tbody")).ToContainTextAsync("Withdrew in round 1");
        await Expect(page.Locator("#waterfall")).ToContainTextAsync("Tier One, round 2");
        await Expect(page.Locator("#payments tfoot td").Last).ToHaveTextAsync("$0.00");
    }

    /// <summary>The pages that are left, in the dark scheme, whose colours axe has not yet seen.</summary>
    private async Task LookAround(IPage page)
    {
        await page.EmulateMediaAsync(new() { ColorScheme = ColorScheme.Dark });
        await Check(page, "GSD Event Period");
        foreach (var (path, heading) in new[]
        {
            ("/", "Today"), ("/members", "Members"), ("/liquidity", "Liquidity"), ("/commands", "Commands"), ("/import", "Import a table"),
            ("/nowhere", "Not found"),
        })
        {
            await page.GotoAsync(path);
            await Check(page, heading);
        }
    }
}
