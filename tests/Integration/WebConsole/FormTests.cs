using Backstop.WebConsole;
using static Microsoft.Playwright.Assertions;

namespace Backstop.Tests.Integration.WebConsole;

/// <summary>A form shows what it would do, catches a slip, and keeps what was typed.</summary>
public sealed class FormTests(TestServers servers) : ConsoleTest(servers)
{
    [Fact]
    public async Task An_amount_out_of_scale_is_shown_against_the_book_and_goes_only_once_its_box_is_ticked()
    {
        await Members("A=500000000 B=4500000000");
        await Send(Start, "DepositCash: {division: GSD, member: A, amount: 500000000}");
        await Send(Start, "DepositCash: {division: GSD, member: B, amount: 4500000000}");
        await ADefaults();
        await using var console = await StartConsole();
        var page = await console.Browse(Role.Operator, "first");

        await page.Fill("DetermineLoss", ("event", "e"), ("losses.0.division", "GSD"), ("losses.0.amount", "6,000,000,000"));
        await page.Shows("#scale", "The GSD loss, $6,000,000,000.00, is 12 times A's deposit, $500,000,000.00.");
        await page.Shows("#scale", "is 1.2 times the whole GSD Clearing Fund, $5,000,000,000.00.");
        await page.FitsItsWindow();

        // The server holds to it too, where a browser does not.
        await page.EvaluateAsync("document.querySelector('main form').noValidate = true");
        await page.RunAndWaitForResponseAsync(() => page.Press("Ask for approval"), response => response.Request.Method == "GET");
        await page.Press("Change it");
        await page.Field("losses.0.amount").FillAsync("600,000,000");
        await page.Press("Preview");
        await page.Shows("#preview", "The GSD loss, $600,000,000.00, is 12 percent of the whole GSD Clearing Fund");
        await Expect(page.Locator("#scale")).ToHaveCountAsync(0);
        Assert.Equal(0, (int)(await console.Api(Role.Auditor, "x").Get("/api/v1/commands")).Json["total"]!);

        await page.Fill(
            "DeclareCclfEvent",
            ("event", "e"), ("rate", "5"), ("deliveries.0.member", "B"), ("deliveries.0.security", "T"), ("deliveries.0.class", "Treasury"),
            ("deliveries.0.par", "5,000,000,000"), ("deliveries.0.amount", "49,000,000,000"));
        await page.Shows("#scale", "The cash for B's T, $49,000,000,000.00, is 9.8 times its par, $5,000,000,000.00.");

        await page.Fill("DepositCash", ("division", "GSD"), ("member", "B"), ("amount", "45,000,000,000"));
        await page.GetByLabel("I have checked the amount").CheckAsync();
        await page.Press("Confirm and send");
        await page.HasOutcome("Done", "GSD: B deposits $45,000,000,000.00");
    }

    [Fact]
    public async Task Back_and_reload_come_to_the_form_as_it_was_typed_after_an_error_a_preview_or_a_refusal()
    {
        await Members("A=100");
        await using var console = await StartConsole();
        var page = await console.Browse(Role.Operator, "first");

        await page.Fill("RecordPayment", ("division", "GSD"), ("member", "A"), ("amount", "1,50"));
        await page.Shows("[role=alert]", "is not an amount");
        await page.ReloadAsync();
        await page.Field("amount").FillAsync("150");
        await page.Press("Preview");
        await page.Press("Send it anyway");
        await page.HasOutcome("Refused", "Nothing changed.");
        await Expect(page.Field("member")).ToHaveValueAsync("A");
        await Expect(page.Field("division")).ToHaveValueAsync("GSD");
        await Expect(page.Field("amount")).ToHaveValueAsync("150.00");

        await page.GoBackAsync();
        await page.Shows("h1", "Preview: Record payment");
        await page.GoBackAsync();
        await Expect(page.Field("amount")).ToHaveValueAsync("150");
        await page.GoBackAsync();
        await Expect(page.Field("amount")).ToHaveValueAsync("1,50");

        await page.GotoAsync("/commands?q=Record+payment");
        await Expect(page.Locator("#commands .badge")).ToHaveTextAsync(["Refused"]);
        await page.GotoAsync("/send?q=record+PAYMENT");
        await Expect(page.Locator(".menu a", new() { HasText = "Record payment" })).ToHaveCountAsync(1);
        await Expect(page.Locator(".menu a", new() { HasText = "Cease to act" })).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_withdrawal_needs_a_confirmation_and_an_attestation_has_five_boxes()
    {
        await Members("A=100 B=600 C=600");
        await ADefaults();
        await Lose("2026-03-02 11:00", 50);
        await using var console = await StartConsole();
        var page = await console.Browse(Role.Member, "B");

        await page.Fill("WithdrawFromLossAllocation", ("effectiveDate", "2026-04-15"));
        await page.Shows("#preview", "This ends B's membership of GSD");
        await page.Shows("#preview", "Any later trade by B in GSD voids it");
        await page.Shows("#preview", "It would pay up to its Loss Allocation Cap for this Event Period, and leave GSD on 2026-04-15.");
        Assert.Empty(await Settle());
        await page.Press("Confirm: withdraw, and end the membership");
        await page.HasOutcome("Done", "GSD: B withdraws in round 1");
        await Send("2026-03-02 12:00", Trades.Of("t", "B", "C", "2026-03-03"));
        await page.HasOutcome("Refused", "It was taken, but is now void.");

        await page.GotoAsync("/send/AttestCclf");
        await page.Field("officers").FillAsync("Chief Financial Officer\nTreasurer");
        var boxes = await page.Field("certifications").GetByRole(Microsoft.Playwright.AriaRole.Checkbox).AllAsync();
        Assert.Equal(5, boxes.Count);
        await page.GetByLabel("have read and understood the Rules").CheckAsync();
        await page.Press("Send");
        await page.HasOutcome("Refused", "Nothing changed.");
        await Expect(page.GetByLabel("have read and understood the Rules")).ToBeCheckedAsync();
        await Expect(page.Field("officers")).ToHaveValueAsync("Chief Financial Officer\nTreasurer");
    }

    [Fact]
    public async Task A_form_offers_no_answer_that_is_always_refused()
    {
        await Members("A=100 B=600");
        await Send(Start, "DepositCash: {division: GSD, member: A, amount: 100}");
        await Send(Start, "RecordIndemnityClaim: {division: GSD, claim: c, bank: K, amount: 7, settlements: [{member: B, amount: -7}]}");
        await ADefaults();
        await Lose("2026-03-02 11:00", 50);
        await RunTo("2026-03-20 09:00");
        await using var console = await StartConsole();
        var page = await console.Browse(Role.Operator, "first");

        foreach (var kind in new[] { FundDecisionKind.EndOfDefault, FundDecisionKind.UnpaidClaim })
        {
            var number = Notices.OfType<FundDecisionNeeded>().First(each => each.Kind == kind).Decision;
            await page.GotoAsync($"/send/DecideFundMatter?decision={number}");
            await Expect(page.Field("approve").Locator("option")).ToHaveTextAsync(["Yes"]);
            (await Send("2026-03-20 09:00", $"DecideFundMatter: {{decision: {number}, approve: false, by: x}}")).One<Refused>();
        }

        await Send("2026-03-20 09:00", "ImportMembers: {rows: [{division: NSCC, member: B, kind: Dealer, tier: 1, joined: 2020-01-02}]}");
        await Send("2026-03-20 09:00", "ImportMembers: {rows: [{division: MBSD, member: B, kind: Dealer, tier: 1, joined: 2020-01-02}]}");
        foreach (var (command, field, left, rest) in new[]
        {
            ("RecordPayment", "division", "NSCC", "member: B, amount: 1"),
            ("DeclareCorporationDefault", "division", "NSCC", ""),
            ("UseFundForLiquidity", "division", "NSCC", "use: u, amount: 1"),
            ("RecordIndemnityClaim", "division", "NSCC", "claim: n, bank: K, amount: 1, settlements: [{member: B, amount: -1}]"),
            ("RecordCrossPayment", "division", "NSCC", "payment: p, event: e, agreement: CrossGuaranty, amount: 1"),
            ("RecordReimbursementDue", "division", "MBSD", "claim: r, member: B, amount: 1"),
            ("SecureBrokerLoan", "division", "MBSD", "claim: l, member: B, amount: 1, by: x"),
            ("DepositPrefund", "basis", "Regular", "member: B, amount: 1"),
            ("RecalculateSupplementalDeposits", "basis", "SpecialPrefund", ""),
        })
        {
            await page.GotoAsync($"/send/{command}");
            await Expect(page.Field(field).Locator("option").Last).ToBeAttachedAsync();
            await Expect(page.Field(field).Locator($"option[value={left}]")).ToHaveCountAsync(0);
            var refused = (await Send("2026-03-20 09:00", $"{command}: {{{field}: {left}, {rest}}}")).One<Refused>();

            // NSCC has no loss allocation, so nothing is ever owed there.
            Assert.Matches(command == "RecordPayment" ? "MoreThanOwed" : "Division|Gsd|NotAPrefund|NotACalculation", refused.Reason);
        }
    }
}
