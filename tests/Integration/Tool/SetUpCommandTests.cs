using System.Text.Json.Nodes;
using Backstop.Tests.Integration.Servers;

namespace Backstop.Tests.Integration.Tool;

/// <summary><c>init</c>, and <c>accounts</c> for a broker that the tool does not run.</summary>
public sealed class SetUpCommandTests(TestServers servers) : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task Init_writes_a_scenario_that_meets_its_expectations_and_never_replaces_a_file()
    {
        var scenario = scratch.Path("new/book/scenario.yaml");

        var first = await Run("init", scratch.Path("new/book"));
        var drill = await ToolRun.Of(servers, "drill", scenario, "--json");
        await File.WriteAllTextAsync(scenario, "mine", TestContext.Current.CancellationToken);
        File.Delete(scratch.Path("new/book/members.csv"));
        var (second, onAFile) = (await Run("init", scratch.Path("new/book")), await Run("init", scenario));

        Assert.Equal([0, 0, 2, 2], [first.ExitCode, drill.ExitCode, second.ExitCode, onAFile.ExitCode]);
        Assert.Equal(3, drill.Notices.Count(notice => (string?)notice["type"] == nameof(LossAllocationNotice)));
        Assert.Equal(("mine", false), (File.ReadAllText(scenario), File.Exists(scratch.Path("new/book/members.csv"))));
    }

    [Fact]
    public async Task Setup_keeps_passwords_and_added_accounts_and_the_definitions_hold_no_password()
    {
        await Accounts("setup");
        var feed = new Uri((await Accounts("url", "trade-feed")).Output);
        await Accounts("add", "birch", "--role", "member", "--member", "B.1");
        var removed = await Accounts("remove", "publisher");
        await Accounts("setup");

        var text = File.ReadAllText(scratch.Path("definitions.json"));
        var definitions = JsonNode.Parse(text)!;
        Assert.Equal(feed, new((await Accounts("url", "trade-feed")).Output), (a, b) => a.AbsoluteUri == b.AbsoluteUri);
        Assert.Contains("rabbitmqctl delete_user publisher", removed.Error, StringComparison.Ordinal);
        Assert.Equal(
            "admin membership clearing-fund loss-allocation liquidity console trade-feed subscriber birch",
            string.Join(' ', definitions["users"]!.AsArray().Select(user => user!["name"])));
        Assert.All(definitions["permissions"]!.AsArray(), each => Assert.Equal("clearing", (string?)each!["vhost"]));
        var forMembers = definitions["bindings"]!.AsArray().Where(each => (string?)each!["destination"] == "backstop.notices.members")
            .Select(each => (string?)each!["routing_key"]).ToList();
        Assert.Equal((true, false), (forMembers.Contains("CashDeposited.#"), forMembers.Contains("LiquidityCallAdvised.#")));
        Assert.DoesNotMatch($"p@ss|{feed.UserInfo.Split(':')[1]}", text);
        Assert.True(
            OperatingSystem.IsLinux()
                && File.GetUnixFileMode(scratch.Path("accounts.json")) == (UnixFileMode.UserRead | UnixFileMode.UserWrite));
    }

    [Fact]
    public async Task A_wrong_request_for_an_account_names_its_cause_and_changes_nothing()
    {
        Assert.Contains("There are no accounts", (await Accounts()).Error, StringComparison.Ordinal);
        await Accounts("setup");
        var before = File.ReadAllText(scratch.Path("accounts.json"));
        (string Arguments, string Cause)[] cases =
        [
            ("add a.b --role subscriber", "lower-case"), ("add admin --role subscriber", "already an account"),
            ("add m --role member", "needs --member"), ("add m --role subscriber --member B", "--role member"),
            ("add m --role administrator", "trade-feed"), ("remove membership", "own accounts"), ("url nobody", "no account named"),
        ];

        await Assert.AllAsync(cases, async each =>
        {
            var run = await Accounts(each.Arguments.Split(' '));
            Assert.Equal((2, ""), (run.ExitCode, run.Output));
            Assert.Contains(each.Cause, run.Error, StringComparison.Ordinal);
        });
        Assert.Equal(before, File.ReadAllText(scratch.Path("accounts.json")));
        File.WriteAllText(scratch.Path("accounts.json"), before.Replace("\"liquidity\"", "\"liquid\"", StringComparison.Ordinal));
        Assert.Contains("The account liquid is damaged", (await Accounts("setup")).Error, StringComparison.Ordinal);
    }

    // These commands only write files, so nothing need listen at the address.
    private static Task<ToolRun> Run(params string[] arguments) =>
        ToolRun.Of(
            new Dictionary<string, string> { [ServerAddresses.RabbitMqVariable] = "amqp://admin:p%40ss@127.0.0.1:1/clearing" }, arguments);

    private Task<ToolRun> Accounts(params string[] arguments) => Run(["accounts", .. arguments, "--data", scratch.Root]);
}
