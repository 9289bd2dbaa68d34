using System.Text.Json;
using Backstop.Contracts.Views;
using Backstop.Tests.Integration.Tool;
using Backstop.Tests.Integration.WebConsole;
using Backstop.WebConsole;
using Microsoft.Playwright;

namespace Backstop.Tests.Integration.Sums;

public sealed class StatementTests(TestServers servers) : ConsoleTest(servers)
{
    /// <summary>It needs escaping in an address, and would start a formula in a spreadsheet.</summary>
    private const string Ours = "+B/1";

    protected override bool SharesBook => false;

    [Fact]
    public async Task A_member_has_one_statement_in_the_console_the_API_and_the_tool_which_says_when_it_is_incomplete()
    {
        await Members($"A=100 {Ours}=600000 C=400000");
        await Send(Start, $"DepositCash: {{division: GSD, member: {Ours}, amount: 600000}}");
        await ADefaults();
        await Lose("2026-03-02 15:00", 750);
        await Send("2026-03-03 10:00", $"RecordPayment: {{division: GSD, member: {Ours}, amount: 100}}");
        await Send("2026-03-04 10:00", "RecordRecovery: {event: e, division: GSD, amount: 50}");
        var fund = (await Send("2026-03-04 11:00", $"RequestFundStatement: {{division: GSD, member: {Ours}}}")).One<FundStatement>();
        await using var console = await StartConsole();
        const string Outcome = $"At 2026-03-04 11:00, {Ours} has $350.00 to pay, and $30.00 to its credit.";

        var page = await console.Browse(Role.Member, Ours);
        await page.GotoAsync(Paths.Notice(fund.Id));
        await page.Shows("main", "It covers the Clearing Fund only");
        await page.Follow("Your firm");
        await page.Shows("#standing", Outcome);
        Assert.Equal(["2026-03-04 10:00 | GSD | Recovery on e | $30.00"], await page.Rows("#credits"));
        await page.Follow("Statement");
        await page.Shows("#outcome", Outcome);
        Assert.Equal(
            [
                "Opening balance | $0.00", "Calls | $0.00", "Charges | $450.00", "Payments | -$100.00", "Credits | -$30.00",
                "Net due | $320.00",
            ],
            await page.Rows("#due-summary"));
        Assert.Equal(
            ["Opening balance | $0.00", "Deposits | $600,000.00", "Closing balance | $600,000.00"], await page.Rows("#deposit-summary"));

        await AnyDatesCanBeChosenPrintedAndExported(page);
        await OnlyItsOwnAndOnlyRealDates(console);

        var environment = new Dictionary<string, string>
        {
            [ConsoleSettings.UrlVariable] = console.Address.ToString(),
            ["BACKSTOP_TOKEN"] = console.Keys.For(Role.Member, Ours),
        };
        var text = await ToolRun.Of(environment, "statement", Ours);
        Assert.Equal((0, ""), (text.ExitCode, text.Error));
        Assert.Contains(Outcome, text.Output, StringComparison.Ordinal);
        Assert.Matches(@"Charge +Loss allocation for e, round 1, due 2026-03-04 +\$450.00 +\$450.00", text.Output);
        Assert.Matches(@"Net due +\$320.00", text.Output);
        var file = await console.Api(Role.Member, Ours).Get($"{Paths.Api}{Paths.Statement(Ours)}.csv?from=2026-03-03");
        var printed = await ToolRun.Of(environment, "statement", Ours, "--from", "2026-03-03", "--csv");
        Assert.Equal(file.Body.TrimStart('\uFEFF'), printed.Output);
        Assert.Equal(new(2, "", "A member can read only its own data.\n"), await ToolRun.Of(environment, "statement", "C"));

        SkipAudit = true;
        await Services.StopAsync(ServiceName.LossAllocation);
        await page.GotoAsync(Paths.Statement(Ours));
        await page.Shows("#outcome", "This statement is incomplete: loss-allocation did not answer.");
        Assert.Equal("Not known", await page.Figure("Net due"));
        Assert.Equal("503 ServiceDown", (await console.Api(Role.Member, Ours).Get($"{Paths.Api}{Paths.Statement(Ours)}.csv")).Outcome);
        var partial = await ToolRun.Of(environment, "statement", Ours, "--json");
        var read = JsonSerializer.Deserialize<MemberStatement>(partial.Output, Wire.Json)!;
        Assert.Equal(
            (1, ServiceName.LossAllocation, "600000"), (partial.ExitCode, Assert.Single(read.Missing), read.Deposit.Closing.Plain()));
        Assert.DoesNotContain("netDue", partial.Output, StringComparison.Ordinal);
        Assert.Contains("loss-allocation did not answer", partial.Error, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_cancelled_notice_its_refund_and_a_Corporation_Default_are_all_on_the_statement()
    {
        await Members("A=100 B=600000 C=400000");
        await Send(Start, "DepositCash: {division: GSD, member: B, amount: 100000}");
        await Send("2026-02-02 10:00", Trades.Of("T1", "B", "C", settles: "2026-03-20"));
        await ADefaults();
        await Lose("2026-03-02 15:00", 1_000_000);
        await Send("2026-03-03 10:00", "RecordPayment: {division: GSD, member: B, amount: 600000}");
        await Lose("2026-03-03 11:00", 500_000);
        await Send("2026-03-03 12:00", "OpenRoundEarly: {division: GSD}");
        await Send("2026-03-03 13:00", "RecordPayment: {division: GSD, member: B, amount: 1000}");
        await Send("2026-03-03 14:00", "RecordRecovery: {event: e, division: GSD, amount: 1500}");
        var withdrawn = await Send("2026-03-04 10:00", "WithdrawFromLossAllocation: {division: GSD, member: B, effectiveDate: 2026-04-01}");
        await using var console = await StartConsole();
        var books = new Reconciliation(console, Services);
        await books.Check();
        Assert.Equal("1000", withdrawn.One<NoticeCancelled>().Returned.Plain());

        async Task<List<Matter>> Today(Role role, string who) => [.. (await console.Api(role, who).Read<TodayView>("today")).Matters];
        Assert.Contains(await Today(Role.Member, "C"), each => each.What.EndsWith("round 2 (overdue only after 2026-03-09)"));
        Assert.Equal(
            ("Debt of $1,498,500.00 on its default, e, which is in no total here", "RecordRecovery"),
            (await Today(Role.Member, "A")).Select(each => (each.What, each.Remedy?.Command)).Single());

        await RunTo("2026-03-19 10:00");
        await Send("2026-03-19 10:00", "DeclareCorporationDefault: {division: GSD}");
        Assert.DoesNotContain(await Today(Role.Operator, "first"), each => each.Remedy?.Command == "DetermineNetAmounts");
        await Send("2026-03-19 10:00", "ReportCloseOut: {division: GSD, member: B, result: 7}");
        await Send("2026-03-19 10:00", "ReportCloseOut: {division: GSD, member: C, result: -7}");
        Assert.Contains(await Today(Role.Operator, "first"), each => each.Remedy?.Command == "DetermineNetAmounts");
        var netted = await Send("2026-03-19 10:00", "DetermineNetAmounts: {division: GSD, dueOn: 2026-03-24}");
        await books.Check();
        Assert.DoesNotContain(await Today(Role.Operator, "first"), each => each.Remedy?.Command == "DetermineNetAmounts");
        Assert.Equal(
            -netted.OfType<NetAmountDetermined>().Single(each => each.Member == "C").Amount,
            Assert.Single(await Today(Role.Member, "C")).Amount);

        Assert.Contains("Netted", (await console.Api(Role.Member, "C").Get("/members/C")).Text, StringComparison.Ordinal);
        await TheMigrationFindsTheSameNettedCharges();
        var statement = await console.Api(Role.Member, "B").Read<MemberStatement>("members/B/statement");
        Assert.Equal(
            -netted.OfType<NetAmountDetermined>().Single(each => each.Member == "B").Amount,
            statement.Accounts.Single(each => each.Account == StatementAccount.NetAmount).Closing);
        Assert.Equal(Money.Zero, statement.Accounts.Single(each => each.Account == StatementAccount.FundCalls).Closing);
        Assert.Superset(new HashSet<MovementKind> { MovementKind.Cancellation, MovementKind.Refund, MovementKind.Transfer }, books.Kinds);
    }

    private async Task TheMigrationFindsTheSameNettedCharges()
    {
        const string Netted = "select member from charges where netted order by position";
        var migration = File.ReadAllText(Checkout.Path("services", "loss-allocation", "Service", "Migrations", "0002_netted_charges.sql"));
        await using var connection = await Services.DatabaseOf(ServiceName.LossAllocation).OpenConnectionAsync();
        var db = new Db(connection);
        var before = await db.Query<string>(Netted);

        await db.Execute($"alter table charges drop column netted; {migration}");

        Assert.Equal(before, await db.Query<string>(Netted));
        Assert.DoesNotContain("B", before);
    }

    private static async Task AnyDatesCanBeChosenPrintedAndExported(IPage page)
    {
        await page.GetByLabel("From", new() { Exact = true }).FillAsync("2026-03-03");
        await page.GetByLabel("To", new() { Exact = true }).FillAsync("2026-03-03");
        await page.Press("Show");
        await page.Shows("#outcome", $"At the end of 2026-03-03, {Ours} has $350.00 to pay.");
        Assert.Equal(
            [
                "2026-03-03 | Opening balance | $450.00",
                "2026-03-03 10:00 | GSD | Payment | Paid on the loss allocation for e, round 1 | -$100.00 | $350.00",
                "2026-03-03 | Net due | $350.00",
            ],
            await page.Rows("#due"));

        var download = await page.RunAndWaitForDownloadAsync(() => page.Follow("Export CSV"));
        var rows = await File.ReadAllLinesAsync(await download.PathAsync(), Cancel);
        Assert.Equal("Member,Part,Date,Time,Division,Account,Kind,What,Amount,Balance,Notice", rows[0]);
        Assert.Equal($"'{Ours},Due,2026-03-03,,,,,Net due,,350.00,", rows[3]);

        await page.Shows("#connection", "Connected");
        await page.EvaluateAsync("() => { window.print = () => { document.title = 'Printed'; }; }");
        await page.Press("Print");
        Assert.Equal("Printed", await page.TitleAsync());
        await page.EmulateMediaAsync(new() { Media = Media.Print });
        await Assertions.Expect(page.Locator("#dates")).ToBeHiddenAsync();
        await Assertions.Expect(page.Locator("#due")).ToBeVisibleAsync();
        await page.EmulateMediaAsync(new() { Media = Media.Screen });
    }

    private static async Task OnlyItsOwnAndOnlyRealDates(RunningConsole console)
    {
        var (member, auditor) = (console.Api(Role.Member, Ours), console.Api(Role.Auditor, "auditor"));
        Assert.Equal("403 NotAllowed", (await member.Get("/api/v1/members/C/statement")).Outcome);
        Assert.Equal("403 NotAllowed", (await member.Get("/api/v1/members/NOBODY/statement.csv")).Outcome);
        Assert.Equal("404 NotFound", (await auditor.Get("/api/v1/members/NOBODY/statement")).Outcome);
        Assert.Equal("400 InvalidDates", (await auditor.Get("/api/v1/members/C/statement?from=3/4/2026")).Outcome);
        var backwards = await auditor.Get("/members/C/statement?from=2026-03-04&to=2026-03-03");
        Assert.Equal(400, backwards.Status);
        Assert.Contains("The first day, 2026-03-04, is after the last, 2026-03-03.", backwards.Text, StringComparison.Ordinal);
        Assert.Contains("value=\"2026-03-04\"", backwards.Text, StringComparison.Ordinal);
    }
}
