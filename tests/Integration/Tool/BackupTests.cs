using Backstop.Cli.Drills;
using Backstop.Tests.Integration.Platform;
using Backstop.Tests.Integration.Servers;

namespace Backstop.Tests.Integration.Tool;

public sealed class BackupTests(TestServers servers) : BookTest(servers)
{
    [Fact]
    public async Task A_backup_taken_while_losses_flow_passes_the_audit_when_restored_and_catches_up_when_commands_are_sent_again()
    {
        using var scratch = new Scratch();
        await Members("A=100 B=300000 C=100000");
        await Send(Start, "DepositCash: {division: GSD, member: A, amount: 100000}");
        await ADefaults();
        await OnServer("postgres", $"create database {Book.ConsoleDatabase}");
        await OnServer(Book.ConsoleDatabase, "create table approvals as select 7 as id");

        // Each loss moves money in two services, so dumps from different moments would fail the audit.
        var sent = new List<Envelope>();
        await Lose(sent);
        var backup = Run("backup", scratch.Path("backup"));
        using var pace = new PeriodicTimer(TimeSpan.FromMilliseconds(250));
        while (!backup.IsCompleted && await pace.WaitForNextTickAsync(Cancel))
        {
            await Lose(sent);
        }

        await Lose(sent);
        Assert.True((await backup).ExitCode == 0, (await backup).Error);
        var whole = await Borne();
        await LoseEverything();
        var restore = await Run("restore", scratch.Path("backup"));
        Assert.True(restore.ExitCode == 0, restore.Error);
        await Services.StartAsync(HostedServices.All, Cancel);
        await using var client = await BookClient.Connect(Broker, Book, Cancel);

        Assert.Contains("the services' books agree", (await Run("audit")).Output, StringComparison.Ordinal);
        Assert.InRange((await Borne()).ToDecimal(), 10, whole.ToDecimal() - 10);
        Assert.Equal(1, await OnServer(Book.ConsoleDatabase, "delete from approvals where id = 7"));
        foreach (var command in sent)
        {
            await client.Send(command, Cancel);
        }

        Assert.Empty(Audit.Reconcile(await client.ReportBooks(Cancel)));
        Assert.Equal((Money.Dollars(10 * sent.Count), whole), (whole, await Borne()));
        SkipAudit = true;
    }

    [Fact]
    public async Task A_restore_refuses_a_book_that_is_there_a_queue_that_holds_messages_and_a_damaged_backup()
    {
        SkipAudit = true;
        using var scratch = new Scratch();
        var folder = scratch.Path("backup");
        await RawBroker.Publish(Broker, Book.ExchangeOf(typeof(DepositCash))!, "{not json");
        Assert.Contains("Not in it: 1 message set aside", (await Run("backup", folder)).Output, StringComparison.Ordinal);
        await Refuses(2, "is not empty", "backup");
        await Refuses(1, "has tables", "restore");

        await Task.WhenAll(Enum.GetValues<ServiceName>().Select(Services.StopAsync));
        await Databases.Drop(Services.Settings.Servers, Book);
        await Publish(Start, "DepositCash: {division: GSD, member: A, amount: 1}");
        await Refuses(1, $"messages or consumers: {Book.QueueOf(ServiceName.ClearingFund)}.", "restore");

        await File.AppendAllTextAsync(Path.Combine(folder, $"{Book.DatabaseOf(ServiceName.Liquidity)}.dump"), "x", Cancel);
        await Refuses(2, "has changed since the backup", "restore");
        File.Delete(Path.Combine(folder, "backup.json"));
        await Refuses(2, "not a finished backup", "restore");
        Assert.Empty(
            await Databases.Present(Services.Settings.Servers, [.. Enum.GetValues<ServiceName>().Select(Book.DatabaseOf)], Cancel));

        async Task Refuses(int code, string cause, string verb)
        {
            var run = await Run(verb, folder);
            Assert.Contains(cause, run.Error, StringComparison.Ordinal);
            Assert.Equal(code, run.ExitCode);
        }
    }

    private Task<ToolRun> Run(params string[] arguments) => ToolRun.Of(Services.Settings.ToEnvironment(), arguments);

    private async Task Lose(List<Envelope> sent)
    {
        sent.Add(Script.Command("2026-03-03 10:00", "DetermineLoss: {event: e, losses: [{division: GSD, amount: 10}]}"));
        await Send(sent[^1]);
    }

    /// <summary>What the defaulter's deposit has borne.</summary>
    private Task<Money> Borne() => InDatabase(ServiceName.ClearingFund, db => db.One<Money>(
        "select coalesce(sum((notice ->> 'amount')::numeric), 0) from notices where type = 'DepositApplied'"));

    private async Task LoseEverything()
    {
        await Task.WhenAll(Enum.GetValues<ServiceName>().Select(Services.StopAsync));
        await Task.WhenAll(BrokerTools.Delete(Broker, Book), Databases.Drop(Services.Settings.Servers, Book));
    }

    private async Task<int> OnServer(string database, string sql)
    {
        await using var connection = await Databases.Connect(Services.Settings.Servers, database, Cancel);
        return await new Db(connection).Execute(sql);
    }
}
