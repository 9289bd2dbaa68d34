using System.Text.RegularExpressions;
using Backstop.WebConsole;
using Microsoft.AspNetCore.Routing;

namespace Backstop.Tests.Integration.WebConsole;

/// <summary>The routes come from the running console, so a new one is covered as soon as it is mapped.</summary>
public sealed partial class EveryRouteTests(TestServers servers) : ConsoleTest(servers)
{
    /// <summary>The other member's id, RFD, share of the loss and deposit, which nothing of OURS's has in it.</summary>
    private static readonly string[] Secrets = ["THEIRS", "7,654,321", "7654321", "5,555,444", "5555444"];

    private static readonly string[] OpenToAll =
    [
        "/healthz", "/readyz", "/openapi/v1.json", "/signed-out", "/assets/console.css", "/assets/console.js", "/assets/icon.svg",
    ];

    private readonly Dictionary<string, string> parameters = new()
    {
        ["documentName"] = "v1",
        ["division"] = "GSD",
        ["firstDay"] = "2026-03-02",
        ["member"] = "THEIRS",
        ["table"] = "members",
        ["name"] = "RequestFundStatement",
    };

    [Fact]
    public async Task No_route_gives_data_to_a_stranger_or_another_member_or_takes_a_form_without_its_token()
    {
        await Members("A=1 OURS=1000000 THEIRS=7654321");
        await Send(Start, "DepositCash: {division: GSD, member: THEIRS, amount: 5555444}");
        await ADefaults();
        var theirs = (await Lose("2026-03-02 15:00", 9_000_000)).OfType<LossAllocationNotice>().Single(each => each.Member == "THEIRS");
        await Send("2026-03-03 10:00", "WithdrawFromLossAllocation: {division: GSD, member: THEIRS, effectiveDate: 2026-04-01}");
        await using var console = await StartConsole();
        var asked = await console.Api(Role.Operator, "first")
            .Command("CeaseToAct", """{"event":"x","member":"THEIRS","divisions":["GSD"]}""");
        var routes = (
            from route in console.Routes
            from method in route.Metadata.GetRequiredMetadata<HttpMethodMetadata>().HttpMethods
            let id = route.RoutePattern.RawText!.Contains("notices", StringComparison.Ordinal)
                ? $"{theirs.Id}"
                : $"{asked.Json["command"]!["id"]}"
            select (Method: new HttpMethod(method), Path: Fill(route.RoutePattern.RawText!, id))).ToList();
        var posts = routes.Where(route => route.Method == HttpMethod.Post).Select(route => route.Path).ToList();
        var gets = routes.Where(route => route.Method == HttpMethod.Get).Select(route => route.Path).ToList();
        Assert.Equal(routes.Count, posts.Count + gets.Count);
        Assert.True(posts.Count > CommandKind.All.Count && gets.Count > 30);

        await StrangersGetNothing(console, routes);
        await OperatorsCanReadAll(console, gets);
        await AMemberReadsOnlyItsOwn(console, gets);
        await OnlyOperatorsActForOthers(console, posts);
        await FormsNeedTheirToken(console, posts);

        var commands = (await console.Api(Role.Auditor, "auditor").Get("/api/v1/commands")).Json["items"]!.AsArray();
        Assert.Equal("AwaitingApproval", (string?)Assert.Single(commands)!["state"]);
    }

    private static void HoldsNoSecret(string path, Response response) =>
        Assert.All(Secrets, secret => Assert.False(response.Text.Contains(secret, StringComparison.Ordinal), $"{path} shows {secret}"));

    private static async Task StrangersGetNothing(RunningConsole console, List<(HttpMethod Method, string Path)> routes)
    {
        var forged = new SignInKeys(ViewsKey.Generate()).For(Role.Operator, "first");
        foreach (var stranger in new[] { console.Anonymous(), console.WithToken(forged), console.WithToken("") })
        {
            foreach (var (method, path) in routes)
            {
                var response = await stranger.Send(method, path == Paths.SignIn ? $"{path}?key={forged}" : path, null);
                Assert.Equal((path, OpenToAll.Contains(path) ? 200 : 401), (path, response.Status));
                Assert.True(
                    !path.StartsWith(Paths.Api, StringComparison.Ordinal) || response.ContentType == "application/problem+json", path);
                HoldsNoSecret(path, response);
            }
        }
    }

    // This also shows that the secrets are there to be found.
    private static async Task OperatorsCanReadAll(RunningConsole console, List<string> gets)
    {
        var (browser, shown) = (await console.SignIn(Role.Operator, "second"), "");
        var forms = CommandKind.All.Where(kind => !kind.IsImport).Select(kind => Paths.Send(kind.Name));
        foreach (var path in gets.Except([Paths.SignIn]).Concat(forms))
        {
            var response = await browser.Get(path);
            Assert.Equal((path, 200), (path, response.Status));
            shown += response.Text;
        }

        Assert.All(Secrets, secret => Assert.Contains(secret, shown, StringComparison.Ordinal));
    }

    private static async Task AMemberReadsOnlyItsOwn(RunningConsole console, List<string> gets)
    {
        var member = await console.SignIn(Role.Member, "OURS");
        var (paths, exports) = (new Queue<string>([.. gets, "/members/OURS", "/api/v1/members/OURS", "/what-if?losses.0.gsdLoss=9"]), 0);
        for (var seen = paths.ToHashSet(); paths.TryDequeue(out var path);)
        {
            var response = await member.Get(path);
            Assert.True(response.Status is 200 or 403 or 404 || path == Paths.SignIn, $"{path} gave {response.Status}");
            HoldsNoSecret(path, response);
            exports += response.ContentType == "text/csv" ? 1 : 0;

            // Whatever a page links to is read too: notices, forms and every export.
            var links = LinkOnPage().Matches(response.Text).Select(link => link.Groups[1].Value);
            links.Select(link => link[0] == '?' ? path.Split('?')[0] + link : link).Where(seen.Add).ToList().ForEach(paths.Enqueue);
        }

        Assert.True(exports > 5, $"Only {exports} exports were read.");
        Assert.Contains("$1,000,000.00", (await member.Get("/periods/GSD/2026-03-02")).Text, StringComparison.Ordinal);
        Assert.Equal("403 NotAllowed", (await member.Get("/api/v1/members/THEIRS")).Outcome);
        Assert.Equal("403 NotAllowed", (await member.Get("/api/v1/notices?member=THEIRS")).Outcome);
        Assert.Equal(0, (int)(await member.Get("/api/v1/notices?q=THEIRS")).Json["total"]!);
        var feed = await member.Listen("0", notice => (string?)notice["type"] == nameof(LossAllocationNotice));
        Assert.Equal("OURS", (string?)feed[^1].Notice["member"]);
        Assert.All(feed, each => HoldsNoSecret("the feed", new(200, null, each.Notice.ToJsonString(), null)));
    }

    private static async Task OnlyOperatorsActForOthers(RunningConsole console, List<string> posts)
    {
        const string ForThem = """{"division": "GSD", "member": "THEIRS", "losses": [{"defaulter": "THEIRS", "gsdLoss": "1"}]}""";
        var (member, auditor) = (await console.SignIn(Role.Member, "OURS"), await console.SignIn(Role.Auditor, "auditor"));
        var (memberApi, auditorApi) = (console.Api(Role.Member, "OURS"), console.Api(Role.Auditor, "auditor"));
        foreach (var path in posts.Except(["/sign-out"]))
        {
            var isApi = path.StartsWith(Paths.Api, StringComparison.Ordinal);
            var isWhatIf = path.EndsWith("what-if", StringComparison.Ordinal);
            var json = isWhatIf ? ForThem.Replace("\"division\": \"GSD\", ", "", StringComparison.Ordinal) : ForThem;
            (string, string)[] form = [("division", "GSD"), ("member", "THEIRS"), ("decision", "approve")];
            Assert.Equal((path, 403), (path, (isApi ? await memberApi.Post(path, json) : await member.Submit(path, form)).Status));
            if (!isWhatIf && !path.Contains("previews", StringComparison.Ordinal))
            {
                Assert.Equal((path, 403), (path, (isApi ? await auditorApi.Post(path, json) : await auditor.Submit(path, form)).Status));
            }
        }

        string[] tricks = ["""{"division": "GSD", "MEMBER": "THEIRS"}""", """{"division": "GSD", "member": "OURS", "Member": "THEIRS"}"""];
        Assert.Equal("403 NotAllowed", (await memberApi.Command("RequestFundStatement", tricks[0])).Outcome);
        Assert.Equal("400 InvalidField", (await memberApi.Command("RequestFundStatement", tricks[1])).Outcome);
        var unpaid = await memberApi.Command("DepositCash", """{"division": "GSD", "member": "OURS", "amount": "9"}""");
        Assert.Equal("403 NotAllowed", unpaid.Outcome);
    }

    private static async Task FormsNeedTheirToken(RunningConsole console, List<string> posts)
    {
        var browser = await console.SignIn(Role.Operator, "second");
        var anothers = await (await console.SignIn(Role.Operator, "third")).Token();
        await browser.Token();
        foreach (var path in posts)
        {
            var responses = path.StartsWith(Paths.Api, StringComparison.Ordinal)
                ? [await browser.Post(path)]
                : new[]
                {
                    await browser.Send(HttpMethod.Post, path, Caller.Form(("decision", "approve"))),
                    await browser.Send(HttpMethod.Post, path, Caller.Form(("decision", "approve"), anothers)),
                };
            Assert.All(
                responses, response => Assert.Equal((path, 400, true), (path, response.Status, response.Text.Contains("anti-forgery"))));
        }

        Assert.Equal("/signed-out", (await browser.Submit("/sign-out")).Location);
        Assert.Equal(401, (await browser.Get("/")).Status);
    }

    private string Fill(string pattern, string id) =>
        Parameter().Replace(pattern, match => match.Groups[1].Value == "id" ? id : parameters[match.Groups[1].Value]);

    [GeneratedRegex(@"\{(\w+)[^}]*\}")]
    private static partial Regex Parameter();

    [GeneratedRegex("href=\"([/?][^\"#]*)")]
    private static partial Regex LinkOnPage();
}
