using System.Text.Json;
using Backstop.Cli.Drills;
using Backstop.Contracts.Views;
using Backstop.WebConsole;

namespace Backstop.Tests.Integration.WebConsole;

public sealed class ViewTests(TestServers servers) : ConsoleTest(servers)
{
    [Fact]
    public async Task Today_and_a_periods_page_agree_with_the_notices_as_payments_come_and_fall_overdue()
    {
        await Members("A=100 B=600 C=400");
        await ADefaults(capitalRequirement: 100);
        await Lose("2026-03-02 15:00", 1250);
        await Send("2026-03-03 10:00", "RecordPayment: {division: GSD, member: B, amount: 600}");
        await Send("2026-03-03 10:00", "RecordPayment: {division: GSD, member: C, amount: 0.01}");
        await RunTo("2026-03-04 17:00");
        await using var console = await StartConsole();
        var api = console.Api(Role.Auditor, "auditor");
        async Task<string> Owed() => string.Join(' ', (await Read<TodayView>(api, "today")).Matters
            .Where(matter => matter.Notice is not null).Select(matter => $"{matter.State} {matter.Member} {matter.Amount}"));

        Assert.Equal("Due C 399.99", await Owed());
        await Send("2026-03-04 17:01", "WithdrawFromLossAllocation: {division: GSD, member: B, effectiveDate: 2026-04-01}");
        await console.CatchUp();
        Assert.Equal("Overdue C 399.99", await Owed());

        var (today, period) = (await Read<TodayView>(api, "today"), await Read<PeriodReport>(api, "periods/GSD/2026-03-02"));
        Assert.Equal(
            ["2026-03-09 17:00", "2026-03-10 09:00", "2026-03-13 23:59", "2026-04-01 00:00"],
            today.Deadlines.Select(each => NewYork.Display(each.At)));
        Assert.Equal(
            ["Corporate Contribution 50", "Tier One, round 1 1000", "Waiting for the next round 200"],
            period.Waterfall.Select(step => $"{step.Step} {step.Amount.Plain()}"));
        Assert.Equal(
            ["A 100 0 0", "B 600 600 600", "C 400 400 0.01"],
            period.Shares.Select(each => $"{each.Member} {each.Cap.Plain()} {each.ByRound.Single().Plain()} {each.Paid.Plain()}"));
        Assert.Equal("B", Assert.Single(period.Withdrawals).Member);
        Assert.Equal("404 NotFound", (await api.Get("/api/v1/periods/GSD/2026-03-03")).Outcome);
        Assert.Equal("400 BadRequest", (await api.Get("/api/v1/periods/GSD/soon")).Outcome);

        // Searching, paging and exporting.
        var csv = (await api.Get("/periods/GSD/2026-03-02?payments-q=overdue&export=payments")).Body.TrimStart('\uFEFF');
        Assert.Equal(
            "Member,Notice,Due on,State,Amount,Paid,Not yet paid\nC,\"e, round 1\",2026-03-04,Overdue,400.00,0.01,399.99\n",
            csv.ReplaceLineEndings());
        var later = (await api.Get("/api/v1/notices?service=loss-allocation&afterSequence=2&pageSize=2&page=2")).Json;
        Assert.Equal([5, 6], later["items"]!.AsArray().Select(notice => (int)notice!["sequence"]!));
        Assert.Equal(Notices.Count(notice => notice.Service == ServiceName.LossAllocation) - 2, (int)later["total"]!);

        var document = (await console.Anonymous().Get("/openapi/v1.json")).Json;
        var routes = console.Routes.Select(route => route.RoutePattern.RawText!.Replace(":guid", ""))
            .Where(path => path.StartsWith(Paths.Api, StringComparison.Ordinal));
        Assert.Empty(routes.Except([$"{Paths.Api}/commands/{{name}}"]).Except(document["paths"]!.AsObject().Select(path => path.Key)));
        Assert.Equal("string", (string?)document["components"]!["schemas"]!["Money"]!["type"]);

        // A use of the fund that has become a loss is still to be put back.
        await Send("2026-03-05 10:00", "DepositCash: {division: GSD, member: C, amount: 100000}");
        await Send("2026-03-05 10:00", "UseFundForLiquidity: {division: GSD, use: u, amount: 9, event: e}");
        await RunTo("2026-04-07 09:00");
        var lost = Assert.Single((await Read<TodayView>(api, "today")).Matters, each => each.Remedy?.Command == "RestoreFundUse");
        Assert.Equal("Restoring $9.00 of the lost use u", lost.What);
        await Send("2026-04-07 09:00", "ReadmitMember: {division: GSD, member: A, from: 2026-04-09}");
        Assert.EndsWith(", rejoins on 2026-04-09", (await Read<MemberReport>(api, "members/A")).Memberships[0].Status);
    }

    [Fact]
    public async Task The_liquidity_views_show_what_NSCCs_notices_asked_for_and_the_resources_that_cover_its_needs()
    {
        var year = Cli.Scenarios.ScenarioReader.Read(Checkout.Path("examples", "nscc-year", "scenario.yaml"));
        var drill = new Drill(Client, _ => { });
        await drill.Play(year with { Steps = [year.Steps[0]], End = year.Start, PayOnTimeExcept = null }, Cancel);
        while (!drill.Notices.OfType<SupplementalDepositDue>().Any())
        {
            await drill.RunTo((await Client.Settle(Cancel)).NextDeadline!.Value, Cancel);
        }

        await using var console = await StartConsole();
        var api = console.Api(Role.Operator, "first");
        var due = drill.Notices.OfType<SupplementalDepositDue>().ToList();
        var before = await Read<LiquidityView>(api, "liquidity");
        Assert.Equal(due.Sum(each => each.Amount), before.Supplemental.Sum(each => each.Owed));
        Assert.Equal(
            due.Select(each => (Guid?)each.Id).Order(), (await Read<TodayView>(api, "today")).Matters.Select(each => each.Notice).Order());

        // The demo's members pay on the way.
        var move = $$"""{"to": "{{due.Max(each => each.DueAt).AddDays(45):O}}", "pay": true}""";
        Assert.Equal(200, (await api.Post("/api/v1/demo/clock", move)).Status);
        var after = await Read<LiquidityView>(api, "liquidity");
        var member = await Read<MemberReport>(console.Api(Role.Member, due[0].Member), $"members/{due[0].Member}");
        Assert.DoesNotContain(await Settle(), notice => notice is SupplementalDepositOverdue or Refused);
        Assert.Equal(due[0].Amount, member.Liquidity!.Supplemental.Single(each => each.Basis == due[0].Basis).Held);
        Assert.Empty(member.Liquidity.NsccCoverage);
        Assert.True(after.NsccCoverage[^1].Resources >= before.NsccCoverage[^1].Resources + due.Sum(each => each.Amount));
        Assert.Contains("NSCC, day by day", (await api.Get("/liquidity")).Text);
    }

    private static async Task<T> Read<T>(Caller caller, string path)
    {
        var response = await caller.Get($"{Paths.Api}/{path}");
        Assert.True(response.Status == 200, response.Body);
        return response.Json.Deserialize<T>(Wire.Json)!;
    }
}
