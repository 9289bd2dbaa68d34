using Backstop.Servers;
using RabbitMQ.Client.Exceptions;

namespace Backstop.Tests.EndToEnd.Installation;

public sealed class InstallationTests(Packages packages)
{
    private const string FilingsFigure = "$32,236,842.11";

    private static CancellationToken Cancel => TestContext.Current.CancellationToken;

    [Fact]
    [Trait("Brief", "yes")]
    public async Task The_tool_installed_from_its_package_runs_the_demo_in_an_empty_folder_and_leaves_it_empty()
    {
        var folder = packages.NewFolder("empty");

        var story = await Execution.Succeeding(folder, [await packages.Tool, "demo"]);

        Assert.Contains(FilingsFigure, story, StringComparison.Ordinal);
        Assert.Empty(Directory.GetFileSystemEntries(folder));
        Assert.Equal(
            ["Backstop.Cli", "Backstop.Contracts", "Backstop.Kernel"],
            Directory.GetFiles(await packages.Feed).Select(file => string.Join('.', Path.GetFileName(file).Split('.')[..2])).Order());
    }

    [Fact(Explicit = true)]
    public async Task The_installed_tool_runs_up_on_the_tables_from_init_and_makes_and_removes_an_account_meanwhile()
    {
        var (folder, tool) = (packages.NewFolder("my book"), await packages.Tool);
        Task<string> Run(params string[] arguments) => Execution.Succeeding(folder, [tool, .. arguments]);
        await Run("init", ".");
        await using var up = ChildProcess.Start(
            new(tool, ["up"], Path.Combine(folder, "up.log")) { WorkingDirectory = folder, Environment = Execution.Variables() });
        Assert.True(await up.WaitForOutputAsync("accounts url trade-feed", Cancel), up.Log.Tail());

        await Run("import", "members", "members.csv");
        var member = new Uri(await Run("accounts", "add", "birch", "--role", "member", "--member", "BIRCH"));
        await using (var publisher = await AmqpClient.Connect(new(await Run("accounts", "url", "publisher")), Book.Default))
        await using (var connection = await AmqpClient.Open(member))
        {
            var outcome = await publisher.Send("DepositCash", """{"division": "GSD", "member": "BIRCH", "amount": 5}""");
            var channel = await connection.CreateChannelAsync(cancellationToken: Cancel);
            var notice = await channel.BasicGetAsync("backstop.client.birch", autoAck: false, Cancel);
            Assert.Equal((OutcomeStatus.Accepted, nameof(CashDeposited)), (outcome.Status, notice?.BasicProperties.Type));
        }

        await Run("accounts", "remove", "birch");

        await Assert.ThrowsAsync<BrokerUnreachableException>(() => AmqpClient.Open(member));
        var queues = await RabbitMqControl.Run(Path.Combine(folder, ".backstop"), ["list_queues", "name"], Cancel);
        Assert.Equal(
            (true, false),
            (queues.Contains("backstop.trades", StringComparison.Ordinal), queues.Contains("birch", StringComparison.Ordinal)));
        Assert.Contains(
            "user 'liquidity' authenticated",
            await File.ReadAllTextAsync(Path.Combine(folder, ".backstop", "rabbitmq.log"), Cancel),
            StringComparison.Ordinal);
        Assert.Equal(0, await up.StopAsync(TimeSpan.FromMinutes(1)));
    }

    [Fact(Explicit = true)]
    public async Task A_fresh_clone_builds_and_runs_the_demo()
    {
        Assert.SkipUnless(Path.Exists(Checkout.Path(".git")), "These sources are not a git repository.");
        var folder = packages.NewFolder("clone");
        await Execution.Succeeding(folder, ["git", "clone", "--quiet", "--depth", "1", new Uri(Checkout.Root).AbsoluteUri, "."]);

        // The build under test has had both already, and they would double this one's time.
        var story = await Execution.Succeeding(
            folder, [Path.Combine(folder, "backstop"), "demo"], ("RunAnalyzers", "false"), ("Precompile", "false"));

        Assert.Contains(FilingsFigure, story, StringComparison.Ordinal);
        Assert.Empty(await Execution.Succeeding(folder, ["git", "status", "--porcelain"]));
    }
}
