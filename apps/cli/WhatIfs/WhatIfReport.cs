using Backstop.Cli.Output;
using Backstop.Cli.Story;
using Backstop.LossAllocation.Rules;
using Backstop.LossAllocation.Service;

namespace Backstop.Cli.WhatIfs;

/// <summary>A what-if's answers, as notices and for people.</summary>
internal static class WhatIfReport
{
    private const int BarWidth = 24;

    /// <summary>The notices that the service would issue for the same losses.</summary>
    public static IEnumerable<Notice> Allocation(Simulation simulation) =>
    [
        .. simulation.Waterfalls.SelectMany(NoticeForms.For),
        .. simulation.Allocations.SelectMany(each => NoticeForms.For(each, simulation.BookOf(each.Loss.Division).Members)),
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
        Rule = Citations.LossAllocation,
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

    public static void Show(Terminal terminal, IReadOnlyList<Notice> notices, IReadOnlyList<string> explained)
    {
        new Narrator(terminal, notices).TellWhoBearsWhat(explained, showOne: false);
        var rounds = notices.OfType<LossAllocationNotice>()
            .GroupBy(each => (each.Division, each.Round, each.Event, each.IssuedOn, each.DueOn, each.WithdrawBy)).ToList();
        if (rounds.Count > 0)
        {
            terminal.Heading("The rounds");
            terminal.Table(
                ["Division", "Round", "Event", "Issued on", "Due on", "Withdraw by", "Amount"],
                rounds.Select(
                    each => new object?[]
                    {
                        each.Key.Division,
                        each.Key.Round,
                        each.Key.Event,
                        each.Key.IssuedOn,
                        each.Key.DueOn,
                        each.Key.WithdrawBy,
                        each.Sum(notice => notice.Amount),
                    }));
        }

        foreach (var thresholds in notices.OfType<ThresholdFound>().GroupBy(each => (each.Division, each.Event)))
        {
            terminal.Heading($"The smallest {thresholds.Key.Division} loss from {thresholds.Key.Event}, before its deposit, that reaches");
            terminal.Workings(
                thresholds.Select(
                    (each, index) => Working.Of(index == 0 ? $"Members, in round {each.Round}" : $"Round {each.Round}", each.Loss)));
        }

        foreach (var bills in notices.OfType<BillEstimated>().GroupBy(each => (each.Division, each.Member)))
        {
            ShowBills(terminal, [.. bills]);
        }

        if (notices.OfType<RulesCompared>().ToList() is [_, ..] compared)
        {
            ShowComparison(terminal, compared);
        }
    }

    private static void ShowBills(Terminal terminal, List<BillEstimated> bills)
    {
        var most = Math.Max(bills.Max(bill => bill.Staying.Cents), 1);
        int Length(Money amount) => (int)amount.Times(BarWidth, most).Cents;

        terminal.Heading($"{bills[0].Member}'s {bills[0].Division} bill as the loss grows");
        terminal.Table([
            "Loss", "Staying", "Withdrawing", "To re-apply", "# either way, + only if it stays"], bills.Select(bill => new object?[]
        {
            bill.Loss,
            bill.Staying,
            bill.Withdrawing,
            bill.ToReapply,
            new string('#', Length(bill.Withdrawing)).PadRight(Length(bill.Staying), '+'),
        }));
    }

    private static void ShowComparison(Terminal terminal, List<RulesCompared> compared)
    {
        static object?[] Row(string name, IEnumerable<RulesCompared> some) =>
            [name, some.Sum(each => each.Before2018), some.Sum(each => each.Now), some.Sum(each => each.Now - each.Before2018)];

        var members = compared.Where(each => each.Party != Parties.Corporation).ToList();
        terminal.Heading("Beside the rule before 2018");
        terminal.Table(["Who", "Before 2018", "This rule", "Change"],
        [
            Row("The Corporation", compared.Except(members)),
            .. members.GroupBy(each => each.Division).Select(division => Row($"All {division.Key} members", division)),
            .. members.Select(each => Row($"{each.Party} in {each.Division}", [each])),
        ]);
    }
}
