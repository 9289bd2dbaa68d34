using Backstop.ClearingFund.Rules;
using Backstop.Cli.Output;

namespace Backstop.Cli.Margin;

/// <summary>A margin run, for people.</summary>
internal sealed class MarginView(Terminal terminal, IReadOnlyList<Notice> notices)
{
    public void Show(MarginTerms terms, IReadOnlyList<string> warnings, string[] explained)
    {
        var margins = notices.OfType<MarginCalculated>().ToList();
        terminal.Heading(
            $"MBSD margin as of {terms.AsOf.Iso()} is {margins.Sum(each => each.Required).Display()} for "
            + $"{Sentences.Count(margins.Count, "account")} ({Citations.Margin})");
        terminal.Table(
            ["Account", $"{terms.Model} VaR", "Mark-to-market", "End of Day Charge", "Minimum Charge", "Special", "Required"],
            margins.Select(each => new object?[]
            {
                each.Account,
                each.ValueAtRisk,
                each.MarkToMarket,
                each.EndOfDayCharge,
                each.MinimumCharge,
                each.SpecialCharge,
                each.Required,
            }));

        if (notices.OfType<MarginImpactCalculated>().ToList() is [_, ..] impacts)
        {
            terminal.Heading("With the added trades");
            terminal.Table(
                ["Account", "Before", "After", "Change"],
                impacts.Select(each => new object?[] { each.Account, each.Before, each.After, each.Change }));
        }

        foreach (var margin in margins.Where(each => explained.Contains(each.Account)))
        {
            terminal.Heading($"Workings for {margin.Account}");
            terminal.Workings(margin.Workings!);
        }

        foreach (var report in notices.OfType<OpenCommitmentReport>())
        {
            ShowReport($"Open Commitment Report for {report.Account}", report.Lines);
        }

        foreach (var report in notices.OfType<UnmatchedMarginReport>())
        {
            ShowReport($"Unmatched Margin Report for {report.Account}", report.Lines);
        }

        terminal.Line();
        foreach (var warning in notices.OfType<MarginNotCalculated>().Select(Sentences.Of).Concat(warnings))
        {
            terminal.Warning(warning);
        }

        if (explained.Length == 0)
        {
            terminal.Line("Add --explain ACCOUNT to see the worst scenarios and the securities that drive an account's VaR.");
        }
    }

    private void ShowReport(string heading, IReadOnlyList<CommitmentLine> lines)
    {
        terminal.Heading(heading);
        terminal.Table(
            ["Trade", "Account", "Security", "Type", "Par", "Price or strike", "Market", "Profit", "Mark"],
            lines.Select(line => new object?[]
            {
                line.Trade, line.Account, line.Security, line.Type, line.Par, line.Price, line.MarketPrice, line.Profit, line.Mark,
            }));
    }
}
