namespace Backstop.Tests.Faults;

/// <summary>The harness can fail. These run the same programs on a platform that was compiled without its inbox or its outbox.</summary>
public sealed class SwitchedOffTests(Harness harness)
{
    [Fact(Explicit = true)]
    public async Task With_the_inbox_switched_off_the_harness_finds_doubled_notices_and_ledger_entries()
    {
        var differences = await PlayOpening("WITHOUT_INBOX", MessageFaults.DuplicateCommands);

        Assert.Contains(differences, line => line.StartsWith("extra: notice CashDeposited", StringComparison.Ordinal));
        Assert.Contains(differences, line => line.StartsWith("extra: clearing-fund entry", StringComparison.Ordinal));
    }

    [Fact(Explicit = true)]
    public async Task With_the_outbox_switched_off_the_harness_finds_lost_notices()
    {
        var differences = await PlayOpening("WITHOUT_OUTBOX", ProcessFaults.KillBeforePublish);

        Assert.Contains(differences, line => line.StartsWith("missing: notice CashDeposited", StringComparison.Ordinal));
    }

    private static Task<string> PlatformBuilt(string build) => Execution.Succeeding(
        Checkout.Root,
        [
            "dotnet", "build", "libraries/platform", "--no-restore", "--no-dependencies", "--disable-build-servers", "-t:Build",
            "-c", Execution.Configuration, $"-p:BackstopTestBuild={build}", "-p:RunAnalyzers=false", "-getProperty:TargetPath",
        ]);

    /// <summary>Plays the crisis as far as the members' deposits, which the fault strikes.</summary>
    private async Task<IReadOnlyList<string>> PlayOpening(string build, FaultKind kind)
    {
        var rehearsal = await harness.Rehearse(seed: 1, length: 2);
        var run = new Run(build, rehearsal, Plan.Of(seed: 1, [rehearsal.Beats[^1]], kind));
        var programs = Directory.CreateDirectory(Path.Combine(run.Logs, "programs")).FullName;
        foreach (var file in Directory.GetFiles(AppContext.BaseDirectory).Append(await PlatformBuilt(build)))
        {
            File.Copy(file, Path.Combine(programs, Path.GetFileName(file)), overwrite: true);
        }

        var differences = await harness.Play(run with { Programs = programs });
        Console.WriteLine($"  {build}: the harness found {differences.Count} differences, and must find some.");
        Directory.Delete(run.Logs, recursive: true);
        return differences;
    }
}
