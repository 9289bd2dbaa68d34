using Backstop.Cli.Story;
using Backstop.LossAllocation.Rules;

namespace Backstop.Cli.WhatIfs;

/// <summary>A what-if's answers, for people.</summary>
internal sealed class WhatIfView(Terminal terminal, IReadOnlyList<Notice> notices)
{
    private const int BarWidth = 24;

    public void Show(IReadOnlyList<string> withdrawing, IReadOnlyList<string> explained)
    {
        var losses = new LossTables(terminal, notices);
        losses.ShowWaterfall();
        if (losses.Waiting.IsPositive)
        {
            terminal.Warning($"A what-if stops after {Simulation.MostRounds} rounds. Members would be charged what waits in later ones.");
        }

        losses.ShowWhoPays((_, member) => withdrawing.Contains(member) ? "withdraws" : null);
        if (losses.Charges.ToList() is [_, ..] charges)
        {
            ShowRounds(charges);
        }

        losses.ShowWorkings(explained);
        foreach (var thresholds in notices.OfType<ThresholdFound>().GroupBy(threshold => (threshold.Division, threshold.Event)))
        {
            terminal.Heading($"The smallest {thresholds.Key.Division} loss from {thresholds.Key.Event}, before its deposit, that reaches");
            terminal.Workings(thresholds.Select((threshold, index) =>
                Working.Of(index == 0 ? $"Members, in round {threshold.Round}" : $"Round {threshold.Round}", threshold.Loss)));
        }

        foreach (var bills in notices.OfType<BillEstimated>().GroupBy(bill => (bill.Division, bill.Member)))
        {
            ShowBills([.. bills]);
        }

        if (notices.OfType<RulesCompared>().ToList() is [_, ..] compared)
        {
            ShowComparison(compared);
        }
    }

    private void ShowRounds(List<LossAllocationNotice> charges)
    {
        terminal.Heading("The rounds");
        terminal.Table(
            ["Division", "Round", "Event", "Issued on", "Due on", "Withdraw by", "Amount"],
            [
                .. from charge in charges
                   group charge.Amount by (charge.Division, charge.Round, charge.Event, charge.IssuedOn, charge.DueOn, charge.WithdrawBy)
                   into amounts
                   let round = amounts.Key
                   select new object?[]
                   {
                       round.Division, round.Round, round.Event, round.IssuedOn, round.DueOn, round.WithdrawBy, amounts.Sum(),
                   },
                ["All", null, null, null, null, null, charges.Sum(charge => charge.Amount)],
            ]);
    }

    private void ShowBills(List<BillEstimated> bills)
    {
        var most = Math.Max(bills.Max(bill => bill.Staying.Cents), 1);
        int Length(Money amount) => (int)amount.Times(BarWidth, most).Cents;

        terminal.Heading($"{bills[0].Member}'s {bills[0].Division} bill as the loss grows");
        terminal.Table(
            ["Loss", "Staying", "Withdrawing", "To re-apply", "# either way, + only if it stays"],
            bills.Select(bill => new object?[]
            {
                bill.Loss,
                bill.Staying,
                bill.Withdrawing,
                (object?)bill.ToReapply ?? "unknown",
                new string('#', Length(bill.Withdrawing)).PadRight(Length(bill.Staying), '+'),
            }));
        terminal.Line("  The loss is the last default's, before its deposit. A bill includes the member's share of any earlier default.");
        if (bills.Exists(bill => bill.ToReapply is null))
        {
            terminal.Line($"  The cost of re-applying is unknown where the loss would take more than {Simulation.MostRounds} rounds.");
        }
    }

    private void ShowComparison(List<RulesCompared> compared)
    {
        static object?[] Row(string name, IEnumerable<RulesCompared> some) =>
            [name, some.Sum(party => party.Before2018), some.Sum(party => party.Now), some.Sum(party => party.Now - party.Before2018)];

        terminal.Heading("Beside the rule before 2018");
        terminal.Table(
            ["Who", "Before 2018", "This rule", "Change"],
            [
                Row("The Corporation", compared.Where(party => party.Party == Parties.Corporation)),
                .. compared.Where(party => party.Party != Parties.Corporation).GroupBy(member => member.Division).SelectMany(
                    members => members.Select(member => Row($"{member.Party} in {member.Division}", [member]))
                        .Append(Row($"All {members.Key} members", members))),
                Row("The Corporation and all members", compared),
            ]);
    }
}
