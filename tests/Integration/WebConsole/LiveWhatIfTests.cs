using System.Text.Json;
using Backstop.Cli.Commands;
using Backstop.WebConsole;

namespace Backstop.Tests.Integration.WebConsole;

public sealed class LiveWhatIfTests(TestServers servers) : ConsoleTest(servers)
{
    [Fact]
    public async Task On_the_live_book_the_what_if_gives_both_halves_of_the_filings_example_and_changes_nothing()
    {
        var filing = DrillCommand.Shipped("filing");
        foreach (var message in filing.Tables.Select(table => Envelope.Of(table.Command) with { SubmittedAt = filing.Start })
            .Concat(filing.Steps.Take(5).Select(step => step.Message)))
        {
            await Send(message);
        }

        await using var console = await StartConsole();
        var answer = await Ask(
            console.Api(Role.Auditor, "auditor"),
            """
            {"retainedEarnings": "176000000", "member": "X", "losses": [
              {"defaulter": "A", "day": "2026-03-02", "gsdLoss": "1200000000", "mbsdLoss": "650000000"},
              {"defaulter": "B", "day": "2026-03-11", "gsdLoss": "1700000000", "mbsdLoss": "850000000"}]}
            """);

        var millions = answer.Comparison.GroupBy(line => line.Party == Parties.Corporation ? "FICC" : $"{line.Division}")
            .OrderBy(who => who.Key)
            .Select(
                who =>
                    $"{who.Key} {who.Sum(each => each.Before2018).ToDecimal() / 1e6m:0} {who.Sum(each => each.Now).ToDecimal() / 1e6m:0}");
        Assert.Equal(["FICC 77 49", "GSD 356 368", "MBSD 267 283"], millions);
        Assert.Equal(
            answer.Charges.Where(each => each is { Member: "X", Division: Division.GSD }).Sum(each => each.Amount),
            answer.Periods[0].Bills.Single(bill => bill.Loss == answer.Periods[0].LastLoss).Staying);
        Assert.Empty(await Settle());
    }

    [Fact]
    public async Task In_the_middle_of_a_period_a_what_if_and_a_preview_give_the_notices_that_the_services_then_issue()
    {
        await Members("A=100 B=600 C=400 D=250.01 E=333.33 FUND=5:Dealer:2");
        await Send(
            Start, "ImportMembers: {rows: [{division: GSD, member: B, kind: Dealer, tier: 1, joined: 2021-01-04, affiliates: [D]}]}");
        await Send(Start, "DepositCash: {division: GSD, member: B, amount: 700}");
        await Send(Start, "DepositCash: {division: GSD, member: D, amount: 260}");
        await ADefaults(capitalRequirement: 100);
        await Lose("2026-03-02 15:00", 2000);
        await Send("2026-03-03 10:00", "WithdrawFromLossAllocation: {division: GSD, member: C, effectiveDate: 2026-06-01}");
        await using var console = await StartConsole();
        var api = console.Api(Role.Operator, "first");

        var whatIf = await Ask(api, """{"losses": [{"defaulter": "B", "gsdLoss": "3000"}], "withdrawing": ["E"]}""");
        var own = await Ask(console.Api(Role.Member, "E"), """{"losses": [{"gsdLoss": "0"}]}""");
        var before = Notices.Count;
        await Send("2026-03-03 10:00", "WithdrawFromLossAllocation: {division: GSD, member: E, effectiveDate: 2026-06-01}");
        await Send("2026-03-03 10:00", "CeaseToAct: {event: f, member: B, divisions: [GSD]}");
        await Lose("2026-03-03 10:00", 3000, "f");

        // The Period's last day has passed, and its rounds go on.
        await RunTo("2026-03-19 12:00");
        var (midway, lately) = (Notices.Count, await Ask(console.Api(Role.Member, "D"), """{"losses": [{"gsdLoss": "0"}]}"""));
        await RunTo("2026-07-01 09:00");
        Assert.NotEmpty(lately.Charges);
        Assert.Equal(Said(Notices.Skip(midway).Where(notice => notice is LossAllocationNotice { Member: "D" })), Said(lately));
        var again = await Ask(api, """{"losses": [{"defaulter": "A", "gsdLoss": "5"}]}""");
        Assert.Equal((Script.Day("2026-03-02"), "e"), (again.Periods.Single().FirstDay, again.Charges[0].Event));

        Assert.Contains(whatIf.Charges, each => each is { IsForARealLoss: true, Round: 2 });
        Assert.Contains(whatIf.Charges, each => each is { IsForARealLoss: false, Round: > 3 });
        Assert.Equal(Said(Notices.Skip(before)), Said(whatIf));
        Assert.Equal(["E"], own.Charges.Select(each => each.Member).Distinct());
        Assert.Equal((true, true), (own.Periods[0].Bills[0].Staying.IsPositive, own.Periods[0].Bills[0].Withdrawing.IsZero));

        // A further loss in an event whose Period has ended, with all that a determination can hold.
        const string Further =
            """
            {"event": "e", "losses": [{"division": "GSD", "amount": "900", "otherResources": "50",
              "offMarket": [{"member": "D", "amount": "7"}],
              "bilateral": [{"member": "FUND", "result": "-100"}, {"member": "D", "result": "-700"}]}]}
            """;
        var preview = (await api.Post("/api/v1/previews/DetermineLoss", Further)).Json.Deserialize<Preview>(Wire.Json)!;
        before = Notices.Count;
        await Send("2026-07-01 09:00", $"DetermineLoss: {Further.ReplaceLineEndings(" ")}");
        await RunTo("2026-08-03 09:00");

        Assert.Equal(Enum.GetValues<AllocationBasis>().Order(), preview.Allocation!.Charges.Select(each => each.Basis).Distinct().Order());
        Assert.Equal(Said(Notices.Skip(before)), Said(preview.Allocation));
        Assert.Contains("$2,000.00 has already been determined", Assert.Single(preview.Warnings));
    }

    [Fact]
    public async Task Held_losses_and_another_periods_rounds_are_counted_as_the_services_then_charge_them()
    {
        await Members("A=100 B=600 C=400 D=250.01 E=333.33");
        await Members("M=70 N=30", Division.MBSD);
        await Send(Start, "ImportMembers: {rows: [{division: MBSD, member: Z, kind: Dealer, tier: 1, joined: 2020-01-02}]}");
        await Send(Start, "DepositCash: {division: GSD, member: B, amount: 700}");
        await ADefaults(capitalRequirement: 100);
        await Lose("2026-03-02 15:00", 7000);
        await Send("2026-03-18 10:00", "CeaseToAct: {event: m, member: M, divisions: [MBSD]}");
        await Send("2026-03-18 10:00", "DetermineLoss: {event: m, losses: [{division: MBSD, amount: 20}]}");
        await Send("2026-03-18 10:00", "CeaseToAct: {event: f, member: B, divisions: [GSD]}");
        (await Lose("2026-03-18 10:00", 900, "f")).One<LossHeld>();
        await using var console = await StartConsole();

        var whatIf = await Ask(
            console.Api(Role.Operator, "first"),
            """{"losses": [{"defaulter": "C", "gsdLoss": "1500"}], "withdrawing": ["E"], "member": "D"}""");
        var before = Notices.Count;
        await Send("2026-03-18 10:00", "WithdrawFromLossAllocation: {division: GSD, member: E, effectiveDate: 2026-06-01}");
        await Send("2026-03-18 10:00", "ImportRequiredDeposits: {rows: [{division: MBSD, member: Z, date: 2020-01-02, amount: 5}]}");
        await Send("2026-03-18 10:00", "CeaseToAct: {event: g, member: C, divisions: [GSD]}");
        await Lose("2026-03-18 10:00", 1500, "g");
        await RunTo("2026-05-29 09:00");

        var charged = Notices.Skip(before).OfType<LossAllocationNotice>().Where(each => each.Division == Division.GSD).ToList();
        Assert.Equal(["e", "f"], whatIf.Charges.Where(each => each.IsForARealLoss).Select(each => each.Event).Distinct().Order());
        Assert.Equal(Said(charged), Said(whatIf));
        Assert.Equal(
            charged.Where(each => each.Member == "D").Sum(each => each.Amount),
            whatIf.Periods[0].Bills.Single(bill => bill.Loss == Money.Dollars(1500)).Staying);
        Assert.Contains(whatIf.Notes, note => note.StartsWith("A loss from f is held in GSD", StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_members_answer_gives_away_no_others_cap_and_explains_its_own_withdrawal()
    {
        const string Question = """{"losses": [{"gsdLoss": "3000"}], "retainedEarnings": "10"}""";
        await Members("A=123.45 B=600 C=411.11 D=250.01");
        await Send(Start, "SetCapitalRequirement: {quarterEnd: 2025-12-31, amount: 0}");
        await RunTo("2026-03-02 09:00");
        await using var console = await StartConsole();
        var (member, staff) = (console.Api(Role.Member, "B"), console.Api(Role.Auditor, "auditor"));
        async Task<string> Answer(Caller caller) => (await caller.Post("/api/v1/what-if", Question)).Body;

        // The caps come to $1,384.57, and those on B's notice, which leave out A's, to $1,261.12.
        Assert.Equal("1400.01", (await Ask(member, Question)).Periods[0].Thresholds[1].Loss.Plain());
        await ADefaults();
        await Lose("2026-03-02 15:00", 1000);
        Assert.Equal("400.01", (await Ask(member, Question)).Periods[0].Thresholds[1].Loss.Plain());
        Assert.Equal("384.58", (await Ask(staff, Question)).Periods[0].Thresholds[1].Loss.Plain());

        var (own, whole) = (await Answer(member), await Answer(staff));
        await Send("2026-03-02 15:00", "WithdrawFromLossAllocation: {division: GSD, member: C, effectiveDate: 2026-06-01}");
        Assert.Equal(own, await Answer(member));
        Assert.NotEqual(whole, await Answer(staff));

        await Lose("2026-03-03 10:00", 500);
        await Send("2026-03-03 10:00", "WithdrawFromLossAllocation: {division: GSD, member: B, effectiveDate: 2026-06-01}");
        var bill = (await Ask(member, Question)).Periods[0].Bills.Single(each => each.Loss == Money.Dollars(3000));
        Assert.Equal((true, true), (bill.Staying.IsPositive, bill.Withdrawing.IsZero));

        var page = await console.Browse(Role.Member, "B");
        await page.Follow("What if");
        await page.Locator("[name='losses.0.gsdLoss']").FillAsync("3000");
        await page.Press("Work it out");
        await page.Shows("#bill-gsd .banner", "its cap of $600.00, of which $600.00 has been charged");
        await page.Shows("#bill-gsd .figures", $"If it is voided{bill.Staying.Display()}");
        await page.Shows("#assumed", "This is an estimate");
        await page.FitsItsWindow();
        await page.Follow("Today");
        await page.GoBackAsync();
        await page.Shows("#bill-gsd .figures", "$3,000.00");
    }

    private static async Task<WhatIfAnswer> Ask(Caller caller, string question)
    {
        var response = await caller.Post("/api/v1/what-if", question);
        Assert.True(response.Status == 200, response.Body);
        return response.Json.Deserialize<WhatIfAnswer>(Wire.Json)!;
    }

    private static IEnumerable<string> Said(IEnumerable<Notice> notices) => notices.OfType<LossAllocationNotice>()
        .Select(each => $"{each.Member} {each.Basis} {each.Round} {each.Amount} {each.IssuedOn} {each.DueOn} {each.WithdrawBy}").Order();

    private static IEnumerable<string> Said(WhatIfAnswer answer) => answer.Charges
        .Select(each => $"{each.Member} {each.Basis} {each.Round} {each.Amount} {each.IssuedOn} {each.DueOn} {each.WithdrawBy}").Order();
}
