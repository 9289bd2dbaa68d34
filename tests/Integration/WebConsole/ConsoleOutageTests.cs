using Backstop.WebConsole;

namespace Backstop.Tests.Integration.WebConsole;

public sealed class ConsoleOutageTests(TestServers servers) : ConsoleTest(servers)
{
    protected override bool SharesBook => false;

    [Fact]
    public async Task With_one_service_down_the_other_pages_work_the_page_says_what_is_missing_and_its_commands_wait()
    {
        await Members("A=100 B=600");
        await ADefaults();
        await Lose("2026-03-02 15:00", 50);
        await using var console = await StartConsole();
        var (api, browser) = (console.Api(Role.Operator, "first"), await console.SignIn(Role.Operator, "first"));
        await Services.StopAsync(ServiceName.ClearingFund);

        foreach (var path in (string[])["/", "/members", "/members/B"])
        {
            var page = await browser.Get(path);
            Assert.Equal((path, 200, true), (path, page.Status, page.Text.Contains("The clearing-fund service is not answering")));
            Assert.Contains(path == "/members" ? "Ceased to act on 2026-03-02" : "$50.00", page.Text);
        }

        foreach (var path in (string[])["/periods/GSD/2026-03-02", "/liquidity", "/notices"])
        {
            var page = await browser.Get(path);
            Assert.Equal((path, 200, false), (path, page.Status, page.Text.Contains("not answering")));
        }

        Assert.Matches("Overdue</span>\\s*<strong>Not known", (await browser.Get("/")).Body);
        await Eventually.True(async () => !(await browser.Get("/")).Body.Contains("wide-left"));
        Assert.Equal("clearing-fund", (string?)Assert.Single((await api.Get("/api/v1/today")).Json["missing"]!.AsArray()));
        Assert.Equal("503 ServiceDown", (await api.Post("/api/v1/what-if", """{"losses": [{"gsdLoss": "5"}]}""")).Outcome);
        Assert.Equal(503, (await browser.Get("/members?export=members")).Status);
        var waiting = await api.Post("/api/v1/commands/DepositCash?wait=0", """{"division": "GSD", "member": "B", "amount": "7"}""");
        Assert.Equal("200 Handled", (await api.Command("RecordPayment", """{"division": "GSD", "member": "B", "amount": "1"}""")).Outcome);
        Assert.Equal("200 Sent", (await api.Get(waiting.Location!)).Outcome);

        await Restart(ServiceName.ClearingFund);
        FindServices();
        await Eventually.True(async () => (await api.Get(waiting.Location!)).Outcome == "200 Handled");
        Assert.Contains("$7.00", (await browser.Get("/members/B")).Text);
    }

    [Fact]
    public async Task The_feed_resumes_after_a_break_with_what_was_issued_meanwhile_and_nothing_twice()
    {
        static bool Is(System.Text.Json.Nodes.JsonNode notice, string amount) => (string?)notice["amount"] == amount;
        await Members("A=100");
        await Send(Start, "DepositCash: {division: GSD, member: A, amount: 1}");
        string last;
        await using (var before = await StartConsole())
        {
            last = (await before.Api(Role.Member, "A").Listen("0", notice => Is(notice, "1.00")))[^1].Id;
        }

        await Send(Start, "DepositCash: {division: GSD, member: A, amount: 2}");

        // With the services' views out of reach, only the console's own queue can have kept the second deposit.
        await using var console =
            await StartConsole(settings => settings with { Common = settings.Common with { ViewsKey = ViewsKey.Generate() } });
        var heard = console.Api(Role.Member, "A").Listen(last, notice => Is(notice, "3.00"));
        await Send(Start, "DepositCash: {division: GSD, member: A, amount: 3}");

        Assert.Equal(["2.00", "3.00"], (await heard).Select(each => (string?)each.Notice["amount"]));
        Assert.Contains(
            "refuses the console's BACKSTOP_VIEWS_KEY",
            (await console.Api(Role.Auditor, "x").Get("/api/v1/services")).Json[0]!["trouble"]!.ToString());
        using var stranger = new Caller(new(Services.AddressOf(ServiceName.Membership)), null);
        Assert.Equal((401, 200), ((await stranger.Get("/views/members")).Status, (await stranger.Get("/readyz")).Status));
    }

    [Fact]
    public async Task A_message_that_could_not_be_read_is_shown_and_can_be_replayed_or_discarded()
    {
        await using var console = await StartConsole();
        var (api, browser) = (console.Api(Role.Operator, "first"), await console.SignIn(Role.Operator, "first"));
        await using var sender = await AmqpClient.Connect(Broker, Book);
        await sender.Send("DepositCash", "{ <b>one");
        await sender.Send("DepositCash", "{ two");
        await Settle();

        var id = (string?)(await api.Get("/api/v1/set-aside")).Json.AsArray().Single(each => $"{each!["body"]}" == "{ <b>one")!["id"];
        Assert.Contains("It cannot be read", (await browser.Get("/")).Text);
        Assert.Contains("{ &lt;b&gt;one", (await browser.Get($"/set-aside?id={id}")).Body);
        Assert.Equal("/?replayed=1", (await browser.Submit($"/set-aside/replay?id={id}")).Location);
        Assert.Single((await Settle()).OfType<MessageSetAside>());
        Assert.Equal(1, (int)(await api.Post($"/api/v1/set-aside/discard?id={id}")).Json["messages"]!);
        Assert.Equal("404 NotFound", (await api.Post($"/api/v1/set-aside/discard?id={id}")).Outcome);
        Assert.Equal("{ two", (string?)Assert.Single((await api.Get("/api/v1/set-aside")).Json.AsArray())!["body"]);
    }
}
