using System.Text;
using Backstop.Tests.Integration.Tool;
using Backstop.WebConsole;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Backstop.Tests.Integration.WebConsole;

/// <summary>A command has one outcome: on its page, in the list, in the API and in the tool's text.</summary>
public sealed class CommandOutcomeTests(TestServers servers) : ConsoleTest(servers)
{
    protected override bool SharesBook => false;

    [Fact]
    public async Task An_import_of_trades_counts_the_refused_and_gives_them_back_as_a_file_that_can_be_imported()
    {
        await Members("A=100 B=100", Division.MBSD);
        await using var console = await StartConsole();
        var (page, api) = (await console.Browse(Role.Operator, "first"), console.Api(Role.Operator, "first"));
        var csv = "trade,buyer,seller,security,par,price,trade_date,settlement_date\n" + string.Concat(
            Enumerable.Range(1, 60).Select(number => $"t{number},A,{(number <= 25 ? "B" : "C")},X,1000,99.5,2026-01-05,2026-02-12\n"));

        await page.GotoAsync("/import?table=trades");
        await page.Shows(".lead", "Trades are then taken or refused one by one, and any other table whole or not at all.");
        await page.GetByLabel("File").SetInputFilesAsync(
            new FilePayload { Name = "day.csv", MimeType = "text/csv", Buffer = Encoding.UTF8.GetBytes(csv) });
        await page.Press("Import");
        await page.HasOutcome("Partly done", "25 taken, 35 refused, of 60 trades.");
        await page.FitsItsWindow();
        var download = await page.RunAndWaitForDownloadAsync(() => page.Follow("Download the refused trades"));
        var refused = await File.ReadAllLinesAsync(await download.PathAsync(), Cancel);
        Assert.Equal(Enumerable.Range(26, 35).Select(number => $"t{number}"), refused.Skip(1).Select(row => row.Split(',')[0]));
        Assert.All(refused.Skip(1), row => Assert.Contains("C is not a member of MBSD", row));

        var lone = await api.Command("TradeSubmitted", """
            {"trade": "x", "division": "MBSD", "buyer": "A", "seller": "C", "security": "X", "par": "5", "price": 99,
             "tradeDate": "2026-01-05", "settlementDate": "2026-02-12"}
            """);
        Assert.Equal("200 Refused", lone.Outcome);
        Assert.StartsWith("Refused: Nothing changed. Trade x is refused. C is not a member", Said(lone));

        await Members("C=100", Division.MBSD);
        async Task<string> Import(string table) =>
            Said(await api.Send(HttpMethod.Post, "/api/v1/imports/trades?wait=60", new StringContent(table)));
        Assert.Equal("Done: 35 taken, of 35 trades.", await Import(string.Join('\n', refused)));
        Assert.Equal("Done (repeat): 0 taken, 60 taken before, of 60 trades.", await Import(csv));
    }

    [Fact]
    public async Task A_spent_reference_shows_its_first_outcome_as_a_repeat_and_the_form_comes_back_ready_to_send_anew()
    {
        (string, string)[] wire = [("division", "GSD"), ("member", "NEW"), ("amount", "250"), ("reference", "wire-77")];
        await Members("A=1000");
        await using var console = await StartConsole();
        var page = await console.Browse(Role.Operator, "first");

        await page.Fill("DepositCash", wire);
        await page.Shows("#preview", "It would be refused. NEW is not a member of GSD");
        await page.Press("Send it anyway");
        await page.HasOutcome("Refused", "Nothing changed. NEW is not a member of GSD");
        await Members("NEW=1000");
        await page.Fill("DepositCash", wire);
        await page.Shows("#preview", "It would change nothing: the same command has had this reference.");
        await page.Press("Confirm and send");
        await page.HasOutcome("Refused (repeat)", "The same command had used its reference, so nothing changed this time.");
        await page.Shows("#outcome", "send it with a new reference");

        var repeated = await Tool("send", "DepositCash", "division: GSD, member: NEW, amount: 250, reference: wire-77");
        var shown = (await page.Locator("#outcome").InnerTextAsync()).Replace("(UnknownMember) ", "").Trim();
        Assert.Equal((0, shown), (repeated.ExitCode, Spaced(repeated.Output).Replace("(repeat):", "(repeat).")));

        await Expect(page.Field("reference")).ToHaveValueAsync("wire-77/2");
        await page.Press("Preview");
        await page.Shows("#preview", "NEW deposits $250.00, and has $250.00 in cash.");
        await page.Press("Confirm and send");
        await page.HasOutcome("Done", "GSD: NEW deposits $250.00, and has $250.00 in cash.");

        // Back, and the same button again.
        await page.GoBackAsync();
        await page.Press("Confirm and send");
        await page.HasOutcome("Done (repeat)", "This form had been sent already, so nothing changed this time.");
        Assert.Equal("250", (await Settle()).One<CashDeposited>().Balance.Plain());

        foreach (var (words, labels) in new (string, string[])[]
        {
            ("Refused", ["Refused (repeat)", "Refused"]), ("deposit cash Done 2026-01-05 $250.00", ["Done"]), ("Record payment", []),
        })
        {
            await page.GotoAsync($"/commands?q={Uri.EscapeDataString(words)}");
            await Expect(page.Locator("#commands .badge")).ToHaveTextAsync(labels);
        }
    }

    [Fact]
    public async Task A_members_request_is_followed_while_it_waits_and_until_it_is_paid_in_full_or_in_part_or_declined()
    {
        await Members("A=1000000 B=2000000");
        await Send(Start, "DepositCash: {division: GSD, member: B, amount: 30000000}");
        await Send(Start, "ImportRequiredDeposits: {rows: [{division: GSD, member: B, date: 2026-01-06, amount: 1000000}]}");
        await Send("2026-01-06 09:00", "SetWatchList: {division: GSD, member: B, listed: true}");
        await using var console = await StartConsole();
        var (member, staff) = (await console.Browse(Role.Member, "B"), await console.Browse(Role.Operator, "first"));
        async Task Ask(string cash)
        {
            await member.Fill("RequestExcessReturn", ("cash", cash));
            await member.Shows("#preview", $"B would get ${cash}.00 in cash out of its GSD deposit");
            await member.Press("Confirm and send");
            await member.HasOutcome("Waiting", "Nothing is paid yet. It waits for an operator of the Corporation");
        }

        async Task Decide(string answer, string note)
        {
            await staff.GotoAsync(member.Url);
            await staff.Follow("Decide");
            await staff.Field("approve").SelectOptionAsync(answer);
            await staff.Field("note").FillAsync(note);
            await staff.Press("Preview");
            await staff.Press("Confirm and send");
            await staff.HasOutcome("Done", "");
        }

        await Ask("20,000,000");
        await member.Shows("main", "When it was last checked: B is on the Watch List");
        var second = await console.Api(Role.Member, "B").Command("RequestExcessReturn", """{"division": "GSD", "cash": "9000000.01"}""");
        Assert.StartsWith("Refused: Nothing changed. This is on top of the request for $20,000,000.00 in cash, which waits", Said(second));
        await staff.GotoAsync("/members/B");
        await staff.Shows("#fund-gsd", "A request for $20,000,000.00 in cash waits, as decision 1.");
        await staff.Shows("#fund-gsd .figures", "Cash that can go back$9,000,000.00");
        await Decide("Yes", "");
        await member.HasOutcome("Done", "Paid: $20,000,000.00 in cash.");
        await member.Shows("#related", "Excess returned");

        await Ask("1,000,000");
        await Decide("No", "not this week");
        await member.HasOutcome("Declined", "Nothing changed. The Corporation declined $1,000,000.00 in cash");
        await member.Shows("#outcome", "The operator's reason: not this week.");

        // Its Average RFD is now above its RFD, so the fund may keep its deposit up to its cap, and no more.
        await Send("2026-01-06 10:00", "SetWatchList: {division: GSD, member: B, listed: false}");
        await Send("2026-01-06 10:00", "CeaseToAct: {event: e, member: A, divisions: [GSD]}");
        await Ask("9,000,000");
        await Decide("No", "a default is open");
        await member.HasOutcome("Partly done", "Paid: $8,000,000.00 in cash, of the $9,000,000.00 asked for.");
        await member.Shows("#outcome", "The Corporation declined $1,000,000.00 in cash");
        await member.Shows("#outcome", "The operator's reason: a default is open.");
        await member.Shows("#related", "The operator's reason: a default is open.");
    }

    [Fact]
    public async Task A_command_that_was_set_aside_shows_its_new_outcome_once_it_is_replayed_or_discarded()
    {
        await Members("A=100");
        await InDatabase(
            ServiceName.ClearingFund, db => db.Execute("alter table ledger_entries add constraint broken check (false) not valid"));
        await using var console = await StartConsole();
        var (page, api) = (await console.Browse(Role.Operator, "first"), console.Api(Role.Operator, "first"));
        async Task<string> SetAside(int amount)
        {
            var sent = await api.Command("DepositCash", $$"""{"division": "GSD", "member": "A", "amount": "{{amount}}"}""");
            Assert.Equal("200 SetAside", sent.Outcome);
            await Eventually.True(async () => (await api.Get("/api/v1/set-aside")).Json.AsArray().Count == 1);
            return $"/commands/{sent.Json["command"]!["id"]}";
        }

        var dropped = await SetAside(5);
        await api.Post($"/api/v1/set-aside/discard?id={(await api.Get("/api/v1/set-aside")).Json[0]!["id"]}");
        Assert.EndsWith("first discarded that message, so it will not be replayed.", Said(await api.Get(Paths.Api + dropped)));

        var kept = await SetAside(7);
        await page.GotoAsync(kept);
        await page.HasOutcome("Set aside", "The clearing-fund service could not handle it, so it has not taken effect.");
        await InDatabase(ServiceName.ClearingFund, db => db.Execute("alter table ledger_entries drop constraint broken"));
        await api.Post("/api/v1/set-aside/replay");
        await page.HasOutcome("Done", "GSD: A deposits $7.00, and has $7.00 in cash.");
        Assert.Equal("200 Handled", (await api.Get(Paths.Api + kept)).Outcome);
    }

    [Fact]
    public async Task A_held_loss_and_a_termination_notice_wait_and_a_later_command_or_a_deadline_ends_them()
    {
        await Members("A=100 B=600 C=600");
        await Send(Start, "CeaseToAct: {event: e, member: A, divisions: [GSD]}");
        await using var console = await StartConsole();
        var api = console.Api(Role.Operator, "first");

        var asked = await api.Command("DetermineLoss", """{"event": "e", "losses": [{"division": "GSD", "amount": "50"}]}""");
        Assert.Equal("Waiting: Nothing has been sent. It waits for an operator other than first to approve it.", Said(asked));
        Assert.StartsWith("It would be held. The capital requirement at", $"{asked.Json["preview"]!["warnings"]![0]}");
        var held = await console.Api(Role.Operator, "second").Post($"{asked.Location}/approve?wait=60");
        Assert.Matches("^Waiting: Nobody is charged yet.*capital requirement", Said(held));
        await Send(Start, "SetCapitalRequirement: {quarterEnd: 2025-12-31, amount: 0}");
        await Becomes(api, held, "Done: GSD:");

        var given = await console.Api(Role.Member, "C")
            .Command("GiveTerminationNotice", """{"division":"GSD","desiredDate":"2026-02-27"}""");
        Assert.Contains("It waits for the Corporation to accept it", Said(given));
        await RunTo("2026-02-02 09:00");
        await Becomes(api, given, "Done: GSD: C's notice is accepted.");
        await Send("2026-02-02 09:00", Trades.Of("late", "B", "C", "2026-03-02"));
        await Becomes(api, given, "Refused: It was taken, but is now void.");
    }

    [Fact]
    public async Task A_command_that_can_be_done_in_part_says_how_much_and_a_schedule_says_when()
    {
        await Members("A=100 B=600");
        await Members("M=100 N=100", Division.MBSD);
        await Send(Start, "DepositCash: {division: GSD, member: B, amount: 30}");
        await ADefaults();
        await Lose("2026-03-02 11:00", 50);
        await RunTo("2026-03-06 09:00");
        await using var console = await StartConsole();
        var api = console.Api(Role.Operator, "first");

        Assert.Equal(
            "Partly done: $30.00 of $50.00 is met from B's GSD deposit, which is used up. It still owes $20.00.",
            Said(await api.Command("ApplyDepositToOverdue", """{"division": "GSD", "member": "B"}""")));
        Assert.Matches("^Done: .*CCLF.*2026-04-01", Said(await api.Command("ScheduleCclfResets", """{"firstReset": "2026-04-01"}""")));
        Assert.Matches(
            "^Partly done: .*CCLF reset as of 2026-03-05 failed",
            Said(await api.Command("ScheduleCclfResets", """{"firstReset": "2026-03-06"}""")));

        // The trade that is missing ends the wait. Its security has no price, so no account can be margined.
        var closing = await api.Command("CloseTradingDay", """{"date": "2026-03-06", "trades": 1}""");
        Assert.StartsWith("Waiting: ", Said(closing));
        await Send(
            "2026-03-06 09:00",
            "TradeSubmitted: {trade: t, division: MBSD, buyer: M, seller: N, security: X, par: 5, price: 99, tradeDate: 2026-03-06, "
                + "settlementDate: 2026-04-13}");
        await Becomes(api, closing, "Partly done: ");
        Assert.StartsWith("Refused: 0 of 2 accounts margined.", Said(await api.Command("RunMargin", "{}")));
        Assert.StartsWith("Done: ", Said(await api.Command("TradeSettled", """{"trade": "t"}""")));
        Assert.StartsWith("Done (repeat): The trade had already ended", Said(await api.Command("TradeSettled", """{"trade": "t"}""")));
    }

    [Fact]
    public async Task Commands_that_were_stored_with_no_outcome_get_their_true_ones()
    {
        const string Wire = """{"division": "GSD", "member": "Z", "amount": "5", "reference": "w"}""";
        await Members("A=100");
        await using (var earlier = await StartConsole())
        {
            foreach (var fields in new[] { Wire, Wire, """{"division": "GSD", "member": "A", "amount": "5"}""" })
            {
                await earlier.Api(Role.Operator, "first").Command("DepositCash", fields);
            }
        }

        await using (var database = Databases.Open(Servers.Addresses, Book.ConsoleDatabase))
        {
            await new ConsoleDb(database).Execute(
                """
                alter table commands drop outcome, drop may_change, drop first_id, drop repeated_trades, drop discarded_by;
                drop table judged;
                delete from schemaversions where scriptname like '%0002_outcomes%'
                """);
        }

        await using var console = await StartConsole();
        Assert.Equal(
            ["Handled Done", "Refused Refused (repeat)", "Refused Refused"],
            (await console.Api(Role.Auditor, "x").Get("/api/v1/commands")).Json["items"]!.AsArray()
                .Select(command => $"{command!["state"]} {command["outcome"]!["label"]}"));
    }

    private static Task Becomes(Caller api, Response sent, string outcome) => Eventually.True(
        async () => Said(await api.Get($"/api/v1/commands/{sent.Json["command"]!["id"]}")).StartsWith(outcome, StringComparison.Ordinal));

    private static string Said(Response response) =>
        $"{response.Json["command"]!["outcome"]!["label"]}: {response.Json["command"]!["outcome"]!["summary"]}";

    private static string Spaced(string text) => string.Join(' ', text.Split((char[])[' ', '\n'], StringSplitOptions.RemoveEmptyEntries));

    private Task<ToolRun> Tool(params string[] arguments) => ToolRun.Of(
        new Dictionary<string, string> { [ServerAddresses.RabbitMqVariable] = Broker.OriginalString, [Book.Variable] = Book.Name },
        arguments);
}
