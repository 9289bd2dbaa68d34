using Backstop.Cli.Commands;
using Backstop.Cli.Drills;

namespace Backstop.Tests.Integration.Tool;

public sealed class StoryTests(TestServers servers) : SharedBookTest(servers)
{
    private const long Million = 1_000_000;

    /// <summary>What each seed's crisis goes through besides its rounds, and so what its story must show at some point.</summary>
    public static TheoryData<int, string[]> Crises => new()
    {
        { 1, [LossText.Held, LossText.Waiting, LossText.Defaulted, "Charged to its default", "(withdrew)"] },
        { 2, ["Tier Two members", "Off-the-market", "Both", "The Board's voluntary contribution", "In its net amount"] },
        { 3, [LossText.Unallocated, "Recovered, and charged to nobody", "refusal"] },
        { 4, ["More than was lost", "Credited to the Corporation", "Credited back"] },
    };

    [Theory]
    [MemberData(nameof(Crises))]
    public async Task A_drill_that_ends_after_any_step_of_a_seeded_crisis_prints_what_its_JSON_and_the_ledger_say(int seed, string[] shown)
    {
        var random = new Random(seed);
        var members = Enumerable.Range(1, random.Next(4, 8)).Select(number => $"M{number}").ToList();
        var deposits = string.Join(' ', members.Prepend("A").Select(member => $"{member}={random.Next(50, 200) * Million}"));
        await Members($"{deposits} FUND={Million}:Dealer:2");
        await Members(deposits, Division.MBSD);
        List<string> stories = [];

        foreach (var (at, command) in Steps(seed, random, members))
        {
            await Send($"2026-{at}", command);
            stories.Add((await StoryText.AssertAgrees(Services, Notices)).Prose);
        }

        var lacking = shown.Where(words => !stories.Exists(story => story.Contains(words, StringComparison.Ordinal))).ToList();
        Assert.True(lacking.Count == 0, $"No story showed {string.Join(" or ", lacking)}. The last was: {stories[^1]}");
    }

    [Fact]
    public async Task The_demos_crisis_prints_what_its_JSON_and_the_ledger_say()
    {
        var drill = new Drill(Client, _ => { });

        await drill.Play(DrillCommand.Shipped("crisis"), Cancel);

        var text = await StoryText.AssertAgrees(Services, drill.Notices);
        Assert.Equal(Money.Dollars(7_850_000_000), text.Table(LossText.Waterfall).AmountAt("All losses", "GSD"));
        Assert.Equal(Money.Dollars(900_000_000), text.Table(StoryText.Recoveries).AmountAt("All recoveries, net of costs", "GSD"));
    }

    private static IEnumerable<(string At, string Command)> Steps(int seed, Random random, List<string> members)
    {
        string Millions(long least, long most) =>
            Money.Dollars(random.NextInt64(least * Million * 100, most * Million * 100) / 100m).Plain();
        string Recovery(long least, long most) =>
            $"RecordRecovery: {{event: e, division: GSD, amount: {Millions(least, most)}, costs: {Millions(0, 1)}}}";
        var capital = $"SetCapitalRequirement: {{quarterEnd: 2025-12-31, amount: {Millions(50, 100)}}}";
        var (isHeld, isWide, allLeave, isRepaid) = (seed % 4 == 1, seed % 4 == 2, seed % 4 == 3, seed % 4 == 0);

        yield return ("01-05 10:00", $"DepositCash: {{division: GSD, member: A, amount: {Millions(10, 50)}}}");
        yield return ("01-05 10:00", isHeld ? $"DepositCash: {{division: GSD, member: M3, amount: {Millions(1, 9)}}}" : capital);
        yield return ("01-06 10:00", $"CeaseToAct: {{event: e, member: A, divisions: [GSD{(isWide ? ", MBSD" : "")}]}}");

        // More than one round can take.
        var others = $", offMarket: [{{member: M2, amount: {Millions(1, 9)}}}], bilateral: [{{member: M1, result: -{Millions(50, 90)}}}, "
            + $"{{member: FUND, result: -{Millions(1, 9)}}}]}}, {{division: MBSD, amount: {Millions(100, 200)}";
        var losses = $"{{division: GSD, amount: {Millions(2200, 2600)}{(isWide ? others : "")}}}";
        var gift = $"MakeVoluntaryContribution: {{event: e, division: GSD, amount: {Millions(1, 30)}}}";
        yield return ("01-07 10:00", $"DetermineLoss: {{event: e, losses: [{losses}]}}");
        yield return ("01-07 11:00", isHeld ? capital : gift);
        foreach (var member in members.Where(member => member != "M3"))
        {
            yield return ("01-08 12:00", $"RecordPayment: {{division: GSD, member: {member}, amount: {Millions(1, 40)}}}");
        }

        yield return ("01-08 13:00", Recovery(2, 90));
        foreach (var member in allLeave ? members : ["M1"])
        {
            yield return ("01-09 12:00", $"WithdrawFromLossAllocation: {{division: GSD, member: {member}, effectiveDate: 2026-01-22}}");
        }

        yield return ("01-12 10:00", "ApplyDepositToOverdue: {division: GSD, member: M3}");
        yield return ("01-12 11:00", "RecordPayment: {division: GSD, member: NOBODY, amount: 1}");
        yield return ("01-15 10:00", "CeaseToAct: {event: f, member: M3, divisions: [GSD]}");
        yield return ("01-15 11:00", "ChargeUnpaidToDefault: {event: f, division: GSD}");
        yield return ("01-16 10:00", isRepaid ? Recovery(2700, 3000) : Recovery(300, 600));
        if (isWide)
        {
            yield return ("01-16 11:00", "DeclareCorporationDefault: {division: MBSD}");
            foreach (var member in members)
            {
                yield return ("01-16 12:00", $"ReportCloseOut: {{division: MBSD, member: {member}, result: {Millions(-9, 9)}}}");
            }

            yield return ("01-16 13:00", "DetermineNetAmounts: {division: MBSD, dueOn: 2026-01-23}");
        }
    }
}
