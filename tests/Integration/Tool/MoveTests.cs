using System.Text.Json.Nodes;
using Backstop.Cli.Commands;
using Backstop.Servers;
using Backstop.Tests.Integration.Servers;

namespace Backstop.Tests.Integration.Tool;

public sealed class MoveTests : IDisposable
{
    private const string Oldest = TestCommand.OldestServers;
    private const string Deposit = """{"division": "GSD", "member": "ALDER", "amount": 7}""";

    private static readonly string? Newer = Environment.GetEnvironmentVariable(Programs.Variable);
    private static readonly Book Book = new("backstop_demo");

    private readonly Scratch scratch = new();

    private static CancellationToken Cancel => TestContext.Current.CancellationToken;

    public void Dispose() => scratch.Dispose();

    [Fact(Explicit = true)]
    public async Task A_folder_from_the_oldest_servers_moves_to_newer_ones_with_its_book_accounts_and_every_message()
    {
        Assert.SkipWhen(Newer is null or "system" or Oldest, $"This needs newer servers, chosen in {Programs.Variable}.");
        await Execution.Succeeding("/", [Checkout.Path("scripts", "install-servers")], (Programs.Variable, Oldest));
        var (old, moved) = (scratch.Path("old"), scratch.Path("moved"));
        Uri member, publisher;
        List<Notice> before;
        await using (var up = await Up(Oldest, old))
        {
            member = new((await Run(Oldest, "accounts", "add", "alder", "--role", "member", "--member", "ALDER", "--data", old)).Trim());
            publisher = new((await Run(Oldest, "accounts", "url", "publisher", "--data", old)).Trim());
            await using var sender = await AmqpClient.Connect(publisher, Book);
            await sender.Send("DepositCash", Deposit);
            await sender.Send("DepositCash", "{not json");
            before = await Logged(old);
            Assert.Matches("Another backstop is running", (await Try(Oldest, "move", moved, "--to", Newer!, "--data", old)).Error);
            Assert.Equal(0, await up.StopAsync(TimeSpan.FromMinutes(1)));
        }

        // This one is still in its queue when the folder is moved.
        await using (var servers = await PrivateServers.StartAsync(NamedServers.None, Programs.Choose(Oldest), old, _ => { }, Cancel))
        await using (var sender = await AmqpClient.Connect(publisher, Book))
        {
            await sender.Publish("DepositCash", Deposit, label => (label.UserId, label.ReplyTo) = ("publisher", null));
        }

        Assert.Matches("cannot open the data of 3.10, and .* of 15. Nothing was changed", (await Try(Newer, "up", "--data", old)).Error);
        var report = await Run(Oldest, "move", moved, "--to", Newer!, "--data", old);
        Assert.Matches(@"^Copied 5 databases, the accounts and [\d,]+ messages", report);

        await using var again = await Up(Newer, moved);
        var after = await Logged(moved);
        Assert.Equal(before.Select(notice => notice.Id), after.Take(before.Count).Select(notice => notice.Id));
        Assert.Equal(before.OfType<CashDeposited>().Last().Balance + Money.Dollars(7), after.OfType<CashDeposited>().Last().Balance);
        Assert.Matches("(?m)^1 message set aside", (await Try(Newer, "errors", "--data", moved)).Output);
        Assert.Matches("the services' books agree", await Run(Newer, "audit", "--data", moved));
        await using var connection = await AmqpClient.Open(member);
        await using var channel = await connection.CreateChannelAsync(cancellationToken: Cancel);
        var own = (await channel.BasicGetAsync(Book.QueueOfClient("alder"), autoAck: true, Cancel))!;
        Assert.Equal(("CashDeposited.GSD.ALDER", 1u), (own.RoutingKey, own.MessageCount));
        Assert.Equal(0, await again.StopAsync(TimeSpan.FromMinutes(1)));
    }

    private static Task<ToolRun> Try(string? servers, params string[] arguments) =>
        ToolRun.Of(new Dictionary<string, string> { [Programs.Variable] = servers! }, arguments);

    private static async Task<string> Run(string? servers, params string[] arguments)
    {
        var run = await Try(servers, arguments);
        Assert.True(run.ExitCode == 0, run.Error);
        return run.Output;
    }

    /// <summary>The broker's stream, as far as the services have issued notices.</summary>
    private static async Task<List<Notice>> Logged(string folder)
    {
        var broker = new Uri((string)JsonNode.Parse(await File.ReadAllTextAsync($"{folder}/running.json", Cancel))!["Broker"]!);
        await using var client = await BookClient.Connect(broker, Book, Cancel);
        var count = (int)(await client.Settle(Cancel)).LastSequences.Values.Sum();
        return await NoticeLog.Follow(broker, Book, fromFirst: true, _ => { }, Cancel).Take(count).ToListAsync(Cancel).AsTask()
            .WaitAsync(TimeSpan.FromMinutes(2), Cancel);
    }

    private static async Task<ChildProcess> Up(string? servers, string folder)
    {
        var up = ChildProcess.Start(new("dotnet", [ToolRun.Program, "up", "--demo", "--port", "0", "--data", folder], $"{folder}.log")
        {
            Environment = Execution.Variables((Programs.Variable, servers)),
        });
        Assert.True(await up.WaitForOutputAsync("Ctrl-C stops it", Cancel), up.Log.Tail());
        return up;
    }
}
