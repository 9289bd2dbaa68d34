using Backstop.LossAllocation.Rules;
using Backstop.LossAllocation.Service;

namespace Backstop.Cli.WhatIfs;

/// <summary>A what-if's answers, as notices.</summary>
internal static class WhatIfReport
{
    /// <summary>The notices that the service would issue for the same losses.</summary>
    public static IEnumerable<Notice> Allocation(Simulation simulation) =>
    [
        .. simulation.Waterfalls.SelectMany(NoticeForms.For),
        .. simulation.Allocations.SelectMany(each => NoticeForms.For(each, simulation.TierOneIn(each.Loss.Division).Members)),
        .. simulation.Losses.Where(loss => loss.Unallocated.IsPositive).Select(loss => NoticeForms.Unallocated(loss, loss.Unallocated)),
    ];

    public static ThresholdFound Notice(Threshold threshold) => new()
    {
        Division = threshold.Division,
        Event = threshold.Event,
        Round = threshold.Round,
        Loss = threshold.Loss,
        Workings =
        [
            Working.Of("The largest loss that stops short of this round", threshold.Loss - new Money(1)),
            Working.Of("Plus one cent", threshold.Loss),
        ],
        Rule = Citations.Rounds,
    };

    public static BillEstimated Notice(Bill bill, Division division, string member) => new()
    {
        Division = division,
        Member = member,
        Loss = bill.Loss,
        Staying = bill.Staying,
        Withdrawing = bill.Withdrawing,
        ToReapply = bill.ToReapply,
        Workings =
        [
            Working.Of("Your notices at this loss, if you stay", bill.Staying),
            Working.Of("Less your notices if you withdraw in round 1", bill.Withdrawing),
            Working.Of("Avoided, on which interest runs for a year if you re-apply", bill.Staying - bill.Withdrawing),
        ],
        Rule = Citations.Withdrawal,
    };

    public static RulesCompared Notice(Comparison comparison) => new()
    {
        Division = comparison.Division,
        Party = comparison.Party,
        Before2018 = comparison.Before2018,
        Now = comparison.Now,
        Workings = [Working.Of("Under this rule, less under the rule before 2018", comparison.Now - comparison.Before2018)],
        Rule = Citations.LossAllocation,
    };
}
