namespace Backstop.Tests.Faults;

/// <summary>The harness can fail. These run the same programs on a platform that was compiled without its inbox or its outbox.</summary>
public sealed class SwitchedOffTests(Harness harness)
{
    [Fact]
    public async Task With_the_inbox_switched_off_the_harness_finds_doubled_notices_and_ledger_entries()
    {
        var differences = await PlayOpening("WITHOUT_INBOX", MessageFaults.DuplicateCommands);

        Assert.Contains(differences, line => line.StartsWith("extra: notice CashDeposited", StringComparison.Ordinal));
        Assert.Contains(differences, line => line.StartsWith("extra: clearing-fund entry", StringComparison.Ordinal));
    }

    [Fact]
    public async Task With_the_outbox_switched_off_the_harness_finds_lost_notices()
    {
        var differences = await PlayOpening("WITHOUT_OUTBOX", ProcessFaults.KillBeforePublish);

        Assert.Contains(differences, line => line.StartsWith("missing: notice CashDeposited", StringComparison.Ordinal));
    }

    /// <summary>Plays the crisis as far as the members' deposits, which the fault strikes.</summary>
    private async Task<IReadOnlyList<string>> PlayOpening(string build, FaultKind kind)
    {
        var rehearsal = await harness.Rehearse(seed: 1, length: 2);
        var run = new Run(build, rehearsal, Plan.Of(seed: 1, [rehearsal.Beats[^1]], kind));
        var programs = Directory.CreateDirectory(Path.Combine(run.Logs, "programs")).FullName;
        foreach (var file in Directory.GetFiles(AppContext.BaseDirectory)
            .Concat(Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, build))))
        {
            File.Copy(file, Path.Combine(programs, Path.GetFileName(file)), overwrite: true);
        }

        var differences = await harness.Play(run with { Programs = programs });
        Console.WriteLine($"  {build}: the harness found {differences.Count} differences, and must find some.");
        Directory.Delete(run.Logs, recursive: true);
        return differences;
    }
}
