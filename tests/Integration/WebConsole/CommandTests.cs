using System.Text;
using Backstop.WebConsole;

namespace Backstop.Tests.Integration.WebConsole;

public sealed class CommandTests(TestServers servers) : ConsoleTest(servers)
{
    [Fact]
    public async Task Ceasing_to_act_goes_only_once_a_second_operator_approves_and_the_notice_names_both()
    {
        const string Cease = """{"event": "e", "member": "A", "divisions": ["GSD"]}""";
        await Members("A=100 B=600");
        await using var console = await StartConsole();
        var (first, second) = (console.Api(Role.Operator, "first"), console.Api(Role.Operator, "second"));

        var (asked, dropped) = (await first.Command("CeaseToAct", Cease), await first.Command("CeaseToAct", Cease));
        Assert.Equal("202 AwaitingApproval", asked.Outcome);
        Assert.Contains("opens an Event Period in GSD, 2026-01-05 to 2026-01-16", asked.Json["preview"]!["effects"]!.ToString());
        Assert.Contains("capital requirement at 2025-12-31 has not been set", asked.Json["preview"]!["warnings"]!.ToString());
        Assert.Equal("403 SecondOperatorNeeded", (await first.Post($"{asked.Location}/approve")).Outcome);
        Assert.Equal("403 SecondOperatorNeeded", (await console.Api(Role.Operator, "FIRST").Post($"{asked.Location}/approve")).Outcome);
        Assert.Equal("200 Declined", (await second.Post($"{dropped.Location}/decline?note=twice")).Outcome);
        Assert.Equal("409 AlreadyDecided", (await second.Post($"{dropped.Location}/approve")).Outcome);
        Assert.Empty(await Settle());

        var approved = await second.Post($"{asked.Location}/approve?wait=60");
        Assert.Equal("200 Handled", approved.Outcome);
        Assert.Equal("409 AlreadyDecided", (await second.Post($"{asked.Location}/approve")).Outcome);
        var opened = (await Settle()).One<EventPeriodOpened>();
        var chain = (await first.Get($"/api/v1/notices/{opened.Id}")).Json["chain"]!.AsArray();
        Assert.Contains($"{opened.Id}", approved.Json["notices"]!.ToString());
        Assert.Equal(
            "membership CeaseToAct first second",
            $"{chain[0]!["service"]} {chain[0]!["message"]!["type"]} {chain[0]!["message"]!["sentBy"]} " +
            $"{chain[0]!["message"]!["approvedBy"]}");
        Assert.Contains(chain, link => $"{link!["service"]} {link["message"]!["type"]}" == "loss-allocation CeasedToAct");

        var declared = await first.Command("DeclareNonDefaultLoss", """{"event": "n", "divisions": ["GSD"]}""");
        var determined = await first.Command("DetermineLoss", """{"event": "e", "losses": [{"division": "GSD", "amount": "5"}]}""");
        Assert.Equal(("202 AwaitingApproval", "202 AwaitingApproval"), (declared.Outcome, determined.Outcome));
    }

    [Fact]
    public async Task A_fund_decision_that_declares_a_loss_needs_two_operators_and_no_member_learns_who_left_it_unpaid()
    {
        await Members("DEBTOR=100 B=600");
        await Send(
            Start, "RecordIndemnityClaim: {division: GSD, claim: c, bank: K, amount: 70, settlements: [{member: DEBTOR, amount: -70}]}");
        await RunTo("2026-01-07 09:00");
        await using var console = await StartConsole();
        var (first, other, debtor) =
            (console.Api(Role.Operator, "first"), console.Api(Role.Member, "B"), console.Api(Role.Member, "DEBTOR"));
        var number = Notices.OfType<FundDecisionNeeded>().Single(each => each.Kind == FundDecisionKind.UnpaidClaim).Decision;

        var asked = await first.Command("DecideFundMatter", $$"""{"decision": {{number}}, "approve": true}""");
        Assert.Equal("202 AwaitingApproval", asked.Outcome);
        Assert.Equal("200 Handled", (await console.Api(Role.Operator, "second").Post($"{asked.Location}/approve?wait=60")).Outcome);

        var told = (await other.Get("/api/v1/notices")).Body;
        Assert.Equal((true, false), (told.Contains(nameof(FundLossDeclared)), told.Contains("DEBTOR")));
        Assert.DoesNotContain("FundDecision", (await debtor.Get("/api/v1/notices")).Body);

        // That loss is held for want of a capital requirement, and one in the other Division would wait behind it.
        await Members("M=5", Division.MBSD);
        await Send("2026-04-01 09:00", "SetCapitalRequirement: {quarterEnd: 2026-03-31, amount: 0}");
        await Send("2026-04-01 09:00", "DeclareNonDefaultLoss: {event: n, divisions: [MBSD]}");
        var preview = await first.Post("/api/v1/previews/DetermineLoss", """{"event":"n","losses":[{"division":"MBSD","amount":"1"}]}""");
        Assert.Contains("The loss c/GSD/1 is held", preview.Json["warnings"]!.ToString());
    }

    [Fact]
    public async Task A_command_shows_its_result_or_its_refusal_and_a_repeat_or_bad_input_changes_nothing()
    {
        const string Deposit = """{"division": "GSD", "member": "A", "amount": "10"}""";
        await Members("A=100");
        await using var console = await StartConsole();
        var (api, browser) = (console.Api(Role.Operator, "first"), await console.SignIn(Role.Operator, "first"));

        var (once, twice) = (await api.Command("DepositCash", Deposit, "k"), await api.Command("DepositCash", Deposit, "k"));
        Assert.Equal(("200 Handled", once.Body), (once.Outcome, twice.Body));
        Assert.Equal("409 KeyReused", (await api.Command("DepositCash", Deposit.Replace("10", "11"), "k")).Outcome);
        var refused = await api.Command("DepositCash", Deposit.Replace("\"A\"", "\"Z\""));
        Assert.Equal(("200 Refused", "UnknownMember"), (refused.Outcome, (string?)refused.Json["notices"]!["items"]![0]!["reason"]));
        Assert.Contains("Z is not a member of GSD", (await browser.Get($"/commands/{refused.Json["command"]!["id"]}")).Text);
        Assert.Equal("404 NotFound", (await api.Command("DepositCrash", Deposit)).Outcome);
        foreach (var (bad, outcome) in new[]
        {
            (Deposit.Replace("10", "1,50"), "400 InvalidAmount"), (Deposit.Replace("\"10\"", "null"), "400 InvalidAmount"),
            (Deposit.Replace("amount", "amuont"), "400 UnknownField"), ("{", "400 MalformedJson"), ("[]", "400 InvalidField"),
            (Deposit.Replace("\"A\"", "\"\\ud800\""), "400 MalformedJson"), ("", "400 MalformedJson"),
        })
        {
            Assert.Equal((bad, outcome), (bad, (await api.Command("DepositCash", bad)).Outcome));
        }

        (string, string)[] form = [("_key", "f"), ("division", "GSD"), ("member", "A")];
        var wrong = await browser.Submit("/send/DepositCash", [.. form, ("amount", "1,50")]);
        var sent = await browser.Submit("/send/DepositCash", [.. form, ("amount", "$1,000.50")]);
        Assert.Equal((400, true), (wrong.Status, wrong.Text.Contains("value=\"1,50\"") && wrong.Text.Contains("is not an amount")));
        Assert.Equal(sent.Location, (await browser.Submit("/send/DepositCash", [.. form, ("amount", "$1,000.50")])).Location);
        await api.Command("FlagMember", """{"division":"GSD","member":"A","reason":"OwesPayment","flagged":true,"by":"someone else"}""");

        var notices = await Settle();
        Assert.Equal(["10", "1010.5"], notices.OfType<CashDeposited>().Select(each => each.Balance.Plain()));
        Assert.Equal("first", notices.One<MemberFlagged>().By);
    }

    [Fact]
    public async Task An_import_is_all_or_nothing_and_a_members_id_and_name_stay_text_everywhere()
    {
        const string Id = "<script>alert(1)</script>";
        const string Header = "division,member,kind,tier,joined,name\n";
        const string Rows =
            $"GSD,{Id},Dealer,1,2020-01-02,=1+1 <script>\nGSD,<script>,Dealer,1,2020-01-02,\nGSD,5%2F,Dealer,1,2020-01-02,\n";
        await RunTo(Start);
        await using var console = await StartConsole();
        var (api, browser) = (console.Api(Role.Operator, "first"), await console.SignIn(Role.Operator, "first"));
        Task<Response> Import(string csv) => api.Send(HttpMethod.Post, "/api/v1/imports/members?wait=60", new StringContent(csv));

        var bad = await Import($"{Header}{Rows}GSD,B,Dealer,7,2020-01-02,\n");
        Assert.Equal("400 InvalidTable", bad.Outcome);
        Assert.StartsWith("members:5: column tier", (string?)Assert.Single(bad.Json["errors"]!.AsArray()));
        Assert.Equal(3, (int)(await Import(Header + Rows)).Json["notices"]!["items"]![0]!["changed"]!);
        var token = await browser.Token();
        using var upload = new MultipartFormDataContent
        {
            { new StringContent(token.Value), token.Name },
            { new StringContent("members"), "table" },
            { new ByteArrayContent(Encoding.UTF8.GetBytes(Header + Rows)), "file", "../<script>.csv" },
        };
        var again = (await browser.Send(HttpMethod.Post, "/import", upload)).Location!;
        await Eventually.True(async () => (await browser.Get(again)).Text.Contains("3 rows, 0 new or changed"));

        var deposited = await api.Command("DepositCash", $$"""{"division": "GSD", "member": "{{Id}}", "amount": "10"}""");
        string[] pages =
        [
            "/members",
            Paths.Member(Id),
            "/notices",
            $"/notices?q={Uri.EscapeDataString($"\">{Id}")}",
            "/commands",
            "/send/DepositCash",
            again,
            $"/commands/{deposited.Json["command"]!["id"]}", $"/notices/{deposited.Json["notices"]!["items"]![0]!["id"]}",
        ];
        foreach (var (caller, path) in pages.Select(path => (browser, path)).Append((await console.SignIn(Role.Member, "<script>"), "/")))
        {
            var page = await caller.Get(path);
            Assert.Equal(
                (path, 200, true, false), (path, page.Status, page.Body.Contains("&lt;script&gt;"), page.Body.Contains("<script>")));
        }

        Assert.Equal("5%2F", (string?)(await api.Get(Paths.Api + Paths.Member("5%2F"))).Json["member"]);
        Assert.Equal(0, (int)(await api.Get("/api/v1/notices?q=%25")).Json["total"]!);
        Assert.Contains(",'=1+1 <script>,", (await browser.Get("/members?export=members")).Body);
    }
}
