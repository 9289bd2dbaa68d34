using System.Globalization;
using Backstop.Cli.Commands;

namespace Backstop.Tests.Faults;

public sealed class CrisisTests(Harness harness)
{
    private static readonly int FirstSeed = Number(TestCommand.SeedVariable) ?? 1;
    private static readonly int? Runs = Number(TestCommand.RunsVariable);

    public static TheoryData<int> Seeds => [.. Enumerable.Range(FirstSeed, Runs ?? 1)];

    [Fact]
    public async Task A_default_with_a_fault_in_each_part_ends_as_one_with_none()
    {
        var rehearsal = await Rehearse(seed: 1);

        await MustMatch(new("the brief run", rehearsal, Plan.Brief(seed: 1, rehearsal.Beats)), "--filter each_part");
    }

    [Theory(Explicit = true)]
    [MemberData(nameof(Seeds))]
    public async Task A_crisis_with_every_kind_of_fault_ends_as_one_with_none(int seed)
    {
        var rehearsal = await Rehearse(seed);

        await MustMatch(new($"seed {seed}", rehearsal, Plan.EveryKind(seed, rehearsal.Beats)) { Replicas = 2 }, $"--seed {seed}");
    }

    [Fact(Explicit = true)]
    public async Task A_crisis_with_outages_of_the_network_the_disks_and_PostgreSQL_ends_as_one_with_none()
    {
        Isolation.Require();
        var rehearsal = await Rehearse(FirstSeed);
        await using var site = new Site();
        await site.Start();

        await MustMatch(
            new($"outages seed {FirstSeed}", rehearsal, Plan.Of(FirstSeed, rehearsal.Beats, Outages.All)) { Site = site, Replicas = 2 },
            $"--seed {FirstSeed} --runs 1 --filter outages");
    }

    [Fact(Explicit = true)]
    public async Task A_crisis_on_a_cluster_that_loses_queue_leaders_ends_as_one_with_no_faults()
    {
        Isolation.Require();
        var rehearsal = await Rehearse(FirstSeed);
        await using var cluster = new Cluster();
        await cluster.Start();

        await MustMatch(
            new($"cluster seed {FirstSeed}", rehearsal, Plan.ForCluster(FirstSeed, rehearsal.Beats)) { Cluster = cluster, Replicas = 2 },
            $"--seed {FirstSeed} --runs 1 --filter cluster");
    }

    private static int? Number(string variable) =>
        Environment.GetEnvironmentVariable(variable) is { Length: > 0 } text ? int.Parse(text, CultureInfo.InvariantCulture) : null;

    /// <summary>Two runs in which nothing happened would be equal too.</summary>
    private async Task<Rehearsal> Rehearse(int seed)
    {
        var rehearsal = await harness.Rehearse(seed);
        var notices = rehearsal.Outcome.Notices;
        string[] story =
        [
            nameof(TerminationVoided), nameof(CclfRepurchased), nameof(DepositApplied), nameof(WithdrawalRecorded), nameof(PaymentRecorded),
            nameof(PaymentOverdue), nameof(RecoveryCredited),
        ];
        Assert.Empty(rehearsal.Outcome.Problems);
        Assert.Empty(story.Except(notices.Select(notice => Wire.NameOf(notice.GetType()))));
        Assert.Contains(notices, notice => notice is LossAllocationNotice { Round: 2 });
        return rehearsal;
    }

    private async Task MustMatch(Run run, string replay)
    {
        var (beats, outcome) = run.Rehearsal;
        Console.WriteLine(
            $"Playing {run.Name}: {beats.Count} steps, {outcome.Notices.Count} notices. To replay it: ./backstop test faults {replay}");
        var differences = await harness.Play(run);
        Assert.True(
            differences.Count == 0,
            $"{differences.Count} differences from the run with no faults; logs are in " +
            $"{run.Logs}.\n{string.Join('\n', differences.Take(20))}");
        Directory.Delete(run.Logs, recursive: true);
    }
}
