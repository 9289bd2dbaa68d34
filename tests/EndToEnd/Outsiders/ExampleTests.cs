using System.Text.Json.Nodes;
using Backstop.Servers;
using Backstop.Tests.EndToEnd.Compose;
using Backstop.Tests.EndToEnd.Installation;

namespace Backstop.Tests.EndToEnd.Outsiders;

/// <summary>Runs the shipped examples, each on the account that it is meant for.</summary>
public sealed class ExampleTests(ComposedSystem stack, Packages packages) : StackTest(stack)
{
    private static readonly string Trades = Checkout.Path("examples", "starter", "trades.json");

    [Fact]
    public async Task Python_publishes_trades_and_a_default_and_receives_its_notices_and_the_book_outlives_its_containers()
    {
        var (feed, publisher) = (await Stack.AddressOf("trade-feed"), await Stack.AddressOf("publisher"));
        var (all, own) = (Stack.Path("charges.jsonl"), Stack.Path("birch.jsonl"));
        await using var subscriber = await Subscribe(
            await Stack.AddressOf("subscriber"),
            Python("subscribe.py", all, "--bind", "LossAllocationNotice.#", "--queue", "backstop.client.subscriber.charges"));
        await using var member =
            await Subscribe((await Stack.Add(["birch", "--role", "member", "--member", "BIRCH"]))[0], Python("subscribe.py", own));
        Task<JsonNode> Send(string at, string command, string fields) =>
            Outcome(publisher, Python("send_command.py", command, fields, "--at", $"{at}-05:00"));

        JsonNode[] outcomes =
        [
            await Outcome(feed, Python("publish_trades.py", Trades, "--at", "2026-02-27T08:30:00-05:00")),
            await Send("2026-02-27T09:00:00", "SetCapitalRequirement", """{"quarterEnd": "2025-12-31", "amount": 100000000}"""),
            await Send("2026-02-27T09:15:00", "DepositCash", """{"division": "GSD", "member": "ASPEN", "amount": 199999999.90}"""),
            await Send("2026-03-02T10:00:00", "CeaseToAct", """{"event": "e", "member": "ASPEN", "divisions": ["GSD"]}"""),
            await Send("2026-03-04T11:00:00", "DetermineLoss", """{"event": "e", "losses": [{"division": "GSD", "amount": 650000000}]}"""),
            await Send("2026-03-04T12:00:00", "TradeSettled", """{"trade": "T-1002"}"""),
        ];
        var unknown = await Send("2026-03-04T12:00:00", "TradeSettled", """{"trade": "T-9"}""");
        await Eventually.True(() => Task.FromResult(Charged(all).Count == 3 && Charged(own).Count > 0));

        Assert.All(outcomes, outcome => Assert.Equal("Accepted", (string?)outcome["status"]));
        Assert.Equal("UnknownTrade", (string?)unknown["refusals"]![0]!["reason"]);
        Assert.Equal(["BIRCH=200000000.05", "CEDAR=120000000.03", "DOGWOOD=80000000.02"], Charged(all));
        Assert.All(Kept(all), notice => Assert.Equal((string?)outcomes[4]["causedBy"], (string?)notice["causedBy"]));
        Assert.Equal(["BIRCH=200000000.05"], Charged(own));
        Assert.Contains(Kept(own), notice => (string?)notice["type"] == nameof(EventPeriodOpened));
        Assert.DoesNotMatch("CEDAR|DOGWOOD", await File.ReadAllTextAsync(own, Cancel));

        // Only the volumes outlive this. The payment is sent before any service is back.
        await Task.WhenAll(subscriber.StopAsync(), member.StopAsync());
        await Stack.Compose.Down(volumes: false);
        await Stack.Compose.Up("rabbitmq");
        await using (var payer = await AmqpClient.Connect(publisher, ComposedSystem.Book))
        {
            await payer.Publish("RecordPayment", """{"division": "GSD", "member": "BIRCH", "amount": 200000000}""");
        }

        await Stack.Compose.Up();
        Assert.Contains("the services' books agree", await Stack.Compose.Run("tool", ["audit"]), StringComparison.Ordinal);
        using var console = await Stack.Compose.Console();
        var accounts = JsonNode.Parse(await console.GetStringAsync("members/BIRCH/statement", Cancel))!["accounts"]!.AsArray();
        Assert.Equal("0.05", (string?)accounts.Single(account => (string?)account!["added"] == "200000000.05")!["closing"]);
    }

    [Theory]
    [InlineData("python")]
    [InlineData("csharp", Explicit = true)]
    public async Task A_publisher_is_told_of_its_one_bad_trade_and_a_subscriber_fetches_the_notices_that_it_missed(string language)
    {
        var (trades, kept) = (Stack.Path($"{language}.json"), Stack.Path($"{language}.jsonl"));
        var text = await File.ReadAllTextAsync(Trades, Cancel);
        await File.WriteAllTextAsync(
            trades,
            text.Replace("T-", $"{language}-", StringComparison.Ordinal).Replace("DOGWOOD", "NOBODY", StringComparison.Ordinal),
            Cancel);
        string[] example = language == "csharp" ? ["dotnet", await packages.BuildExample()] : [];
        var (publish, subscribe) = language == "csharp"
            ? ([.. example, "publish", trades], [.. example, "subscribe", kept, "#"])
            : (
                Python("publish_trades.py", trades),
                Python("subscribe.py", kept, "--bind", "#", "--queue", "backstop.client.subscriber.all"));
        var missed = (await Stack.Send($"TradeSettled: {{trade: missed-by-{language}}}")).One<Refused>();

        // It stops once its queue is bound, so that it finds the gap with a later notice already behind it in the stream.
        var account = await Stack.AddressOf("subscriber");
        await (await Subscribe(account, subscribe)).DisposeAsync();
        var outcome = await Outcome(await Stack.AddressOf("trade-feed"), publish);
        await Stack.Send($"TradeSettled: {{trade: later-for-{language}}}");
        await using var subscriber = await Subscribe(account, subscribe);
        Assert.True(await subscriber.WaitForOutputAsync($"membership {missed.Sequence + 2} Refused", Cancel), subscriber.Log.Tail());

        var refusal = Assert.Single(outcome["refusals"]!.AsArray())!;
        Assert.Equal(("PartlyRefused", $"{language}-1002"), ((string?)outcome["status"], (string?)refusal["trade"]));
        Assert.Equal(Enumerable.Range(1, (int)missed.Sequence + 2), Kept(kept).Select(notice => (int)notice["sequence"]!));
    }

    // Debian's pika is installed for Debian's Python, which may not be the first on the PATH.
    private static string[] Python(string script, params string[] arguments) =>
        ["/usr/bin/python3", Checkout.Path("examples", "python", script), .. arguments];

    /// <summary>Leaves out a last line that is still being written.</summary>
    private static List<JsonNode> Kept(string file) =>
        [.. (File.Exists(file) ? File.ReadAllText(file) : "").Split('\n').SkipLast(1).Select(line => JsonNode.Parse(line)!)];

    private static List<string> Charged(string file) =>
    [
        .. Kept(file).Where(notice => (string?)notice["type"] == nameof(LossAllocationNotice))
            .Select(notice => $"{notice["member"]}={notice["amount"]}"),
    ];

    private static async Task<JsonNode> Outcome(Uri account, string[] command)
    {
        var run = await Execution.Of("/", command, ("BROKER_URL", account.AbsoluteUri));
        Assert.True(run.Output.StartsWith('{'), run.Error);
        var outcome = JsonNode.Parse(run.Output)!;
        Assert.Equal((string?)outcome["status"] == "Accepted" ? 0 : 1, run.ExitCode);
        return outcome;
    }

    private async Task<ChildProcess> Subscribe(Uri account, string[] command)
    {
        var subscriber = ChildProcess.Start(new(command[0], command[1..], Stack.Path($"{Guid.NewGuid()}.log"))
        {
            Environment = Execution.Variables(("BROKER_URL", account.AbsoluteUri)),
        });
        Assert.True(await subscriber.WaitForOutputAsync("Ctrl-C stops", Cancel), subscriber.Log.Tail());
        return subscriber;
    }
}
