using Backstop.Tests.Integration.Tool;
using Npgsql;

namespace Backstop.Tests.Integration.Platform;

public sealed class AuditTests(TestServers servers) : BookTest(servers)
{
    [Fact]
    public async Task The_audit_passes_on_true_books_and_exits_1_naming_the_entry_when_two_services_disagree()
    {
        await AllocateALoss();
        var agreeing = await RunAudit();
        var entry =
            await InDatabase(ServiceName.ClearingFund, db => db.One<long>("select entry from ledger_entries where subject = 'e/GSD/1'"));
        const string Spoil = "update ledger_lines set amount = amount - sign(amount) * 0.01 where entry = @entry";

        var refused =
            await Assert.ThrowsAsync<PostgresException>(() => InDatabase(ServiceName.ClearingFund, db => db.Execute(Spoil, new { entry })));
        await InDatabase(ServiceName.ClearingFund, db => db.Execute($"drop trigger append_only on ledger_lines; {Spoil}", new { entry }));
        var disagreeing = await RunAudit();

        Assert.Equal(0, agreeing.ExitCode);
        Assert.Contains("append-only", refused.Message, StringComparison.Ordinal);
        Assert.Equal(1, disagreeing.ExitCode);
        Assert.Contains(
            $"clearing-fund: entry {entry} (deposit applied to e/GSD/1) is for $39.99", disagreeing.Output, StringComparison.Ordinal);
    }

    [Theory]
    [
        InlineData(
            "update charges set amount = amount + 0.01", "the loss e/GSD/1 is $100.00, but what bore it and what waits come to $100.01"),
    ]
    [InlineData("update charges set paid = 1", "GSD Receivable for B stands at $50.00 after entry")]
    [InlineData("insert into ledger_lines values (1, 'Stray', 'X', 5)", "entry 1 (LossDetermined, e/GSD/1) is out of balance by $5.00")]
    public async Task The_audit_finds_a_record_that_has_been_altered(string spoil, string finding)
    {
        await AllocateALoss();

        await InDatabase(ServiceName.LossAllocation, db => db.Execute(spoil));

        Assert.Contains(Audit.Reconcile(await Client.ReportBooks(Cancel)), problem => problem.Contains(finding, StringComparison.Ordinal));
    }

    private async Task AllocateALoss()
    {
        SkipAudit = true;
        await Members("A=100 B=100");
        await Send(Start, "DepositCash: {division: GSD, member: A, amount: 40}");
        await ADefaults(capitalRequirement: 20);
        Assert.Equal("B=50", (await Lose("2026-03-03 10:00", 100)).Charged());
    }

    private Task<ToolRun> RunAudit() => ToolRun.Of(Services.Settings.ToEnvironment(), "audit");
}
