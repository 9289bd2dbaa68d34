using Backstop.ClearingFund.Rules;

namespace Backstop.Cli.Margin;

/// <summary>A margin run, for people.</summary>
internal sealed class MarginView(Terminal terminal, IReadOnlyList<Notice> notices)
{
    public void Show(MarginTerms terms, int accounts, IReadOnlyList<string> warnings, string[] explained)
    {
        var margins = notices.OfType<MarginCalculated>().ToList();
        ShowMargins(terms, accounts, margins);
        if (notices.OfType<MarginImpactCalculated>().ToList() is [_, ..] impacts)
        {
            static object?[] Row(string name, List<MarginImpactCalculated> some) =>
                [name, some.Sum(impact => impact.Before), some.Sum(impact => impact.After), some.Sum(impact => impact.Change)];
            terminal.Heading("With the added trades");
            terminal.Table(
                ["Account", "Before", "After", "Change"],
                [.. impacts.Select(impact => Row(impact.Account, [impact])), Row("All", impacts)]);
        }

        foreach (var margin in margins.Where(each => explained.Contains(each.Account)))
        {
            terminal.Heading($"Workings for {margin.Account}");
            terminal.Workings(margin.Workings!);
        }

        // A long report comes in parts, which are one table here.
        foreach (var parts in notices.OfType<OpenCommitmentReport>().GroupBy(report => report.Account))
        {
            ShowReport($"Open Commitment Report for {parts.Key}", [.. parts.SelectMany(part => part.Lines)]);
        }

        foreach (var parts in notices.OfType<UnmatchedMarginReport>().GroupBy(report => report.Account))
        {
            ShowReport($"Unmatched Margin Report for {parts.Key}", [.. parts.SelectMany(part => part.Lines)]);
        }

        terminal.Line();
        foreach (var warning in notices.OfType<MarginNotCalculated>().Select(Sentences.Of).Concat(warnings))
        {
            terminal.Warning(warning);
        }

        if (explained.Length == 0 && margins.Count > 0)
        {
            terminal.Line("Add --explain ACCOUNT to see the worst scenarios and the securities that drive an account's VaR.");
        }
    }

    private void ShowMargins(MarginTerms terms, int accounts, List<MarginCalculated> margins)
    {
        var total = margins.Sum(margin => margin.Required);
        if (margins.Count == 0)
        {
            var what = accounts == 0 ? "an open trade, so none has " : "";
            terminal.Heading($"No account has {what}an MBSD margin figure as of {terms.AsOf.Iso()} ({Citations.Margin})");
            return;
        }

        var some = margins.Count < accounts ? $"only {margins.Count:N0} of " : "";
        terminal.Heading(
            $"MBSD margin as of {terms.AsOf.Iso()} is {total.Display()} for {some}{Sentences.Count(accounts, "account")} "
            + $"({Citations.Margin})");
        terminal.Table(
            ["Account", $"{terms.Model} VaR", "Mark-to-market", "Cash owed", "End of Day Charge", "Minimum Charge", "Special", "Required"],
            [
                .. margins.Select(margin => new object?[]
                {
                    margin.Account,
                    margin.ValueAtRisk,
                    margin.MarkToMarket,
                    margin.CashObligation,
                    margin.EndOfDayCharge,
                    margin.MinimumCharge,
                    margin.SpecialCharge,
                    margin.Required,
                }),
                ["All", null, null, null, null, null, null, total],
            ]);
        terminal.Line("  End of Day Charge = VaR - mark-to-market + cash owed. Required = the greater of the two Charges + special.");
        terminal.Line("  The service adds a Coverage Component and a differential, which need an account's history.");
    }

    private void ShowReport(string heading, List<CommitmentLine> lines)
    {
        // With a price missing there is no total, since a part of one would pass for the whole.
        Money? Total(Func<CommitmentLine, Money?> figure) =>
            lines.Exists(line => figure(line) is null) ? null : lines.Sum(line => figure(line)!.Value);

        if (lines.Count == 0)
        {
            terminal.Heading($"The {heading} is empty.");
            return;
        }

        terminal.Heading(heading);
        terminal.Table(
            ["Trade", "Account", "Security", "Type", "Par", "Price or strike", "Market", "Profit", "Mark"],
            [
                .. lines.Select(line => new object?[]
                {
                    line.Trade, line.Account, line.Security, line.Type, line.Par, line.Price, line.MarketPrice, line.Profit, line.Mark,
                }),
                .. Total(line => line.Profit) is { } profit
                    ? [["All", null, null, null, null, null, null, profit, Total(line => line.Mark)]]
                    : Array.Empty<object?[]>(),
            ]);
    }
}
