namespace Backstop.Cli.Story;

/// <summary>The Clearing Fund's notices for people: a statement and the queue in full, and what a story can do without.</summary>
public static class FundViews
{
    /// <summary>Lays out a notice that one sentence cannot hold. Any other is left alone.</summary>
    public static void Show(Terminal terminal, Notice notice)
    {
        if (notice is FundStatement statement)
        {
            ShowHoldings(terminal, statement);
            ShowTestsAndDues(terminal, statement);
        }

        foreach (var matter in (notice as FundDecisionsListed)?.Decisions ?? [])
        {
            ShowDecision(terminal, matter);
        }

        if (notice is FundDecisionsListed listed && listed.Decisions.Any(each => each.DecidedAt is null))
        {
            terminal.Line();
            terminal.Line("To decide one: backstop send DecideFundMatter 'decision: NUMBER, approve: true, by: NAME'");
        }
    }

    /// <summary>
    /// A story leaves out daily statements, a stale price once it has been told, and calls on members whose deposits the
    /// scenario never gives. Programs get them all.
    /// </summary>
    public static IEnumerable<Notice> WorthTelling(IReadOnlyCollection<Notice> notices)
    {
        var depositors = notices.OfType<CashDeposited>().Select(each => (each.Division, each.Member))
            .Concat(notices.OfType<SecurityPledged>().Select(each => (each.Division, each.Member)))
            .Concat(notices.OfType<LetterOfCreditDeposited>().Select(each => (each.Division, each.Member)))
            .ToHashSet();
        var stale = new HashSet<(Division, string, DateOnly)>();
        return notices.Where(notice => notice switch
        {
            FundStatement => false,
            CollateralPriceStale n => stale.Add((n.Division, n.Security, n.PricedOn)),
            DepositCalled n => depositors.Contains((n.Division, n.Member)),
            DepositCallMissed n => depositors.Contains((n.Division, n.Member)),
            DepositCallMet n => depositors.Contains((n.Division, n.Member)),
            _ => true,
        }).ToList();
    }

    private static void ShowHoldings(Terminal terminal, FundStatement statement)
    {
        if (statement.Required is { } required)
        {
            terminal.Heading($"Required of {statement.Member} in {statement.Division} on {statement.Date.Iso()}");
            terminal.Workings([.. statement.Components, Working.Of("In all", required)]);
        }

        terminal.Heading("On deposit");
        terminal.Table(
            ["Asset", "Par", "Price", "Market value", "Haircut %", "Counts for", "Can take back"],
            [
                .. statement.Holdings.Select(
                    each => new object?[]
                    {
                        each.Asset,
                        each.Par,
                        each.Price,
                        each.MarketValue,
                        each.Haircut,
                        each.Value,
                        each.Returnable,
                    }),
                ["Actual Deposit", null, null, statement.Holdings.Sum(each => each.MarketValue), null, statement.ActualDeposit, null],
            ]);
        if (statement.Holdings.Count(each => each.Returnable?.IsPositive == true) > 1)
        {
            terminal.Line("  Each amount that it can take back assumes that it takes nothing else. For a security it is par.");
        }
    }

    private static void ShowTestsAndDues(Terminal terminal, FundStatement statement)
    {
        static object?[] Row(string name, FormTest test) => [name, test.Minimum, test.Held, test.Met ? "met" : "NOT MET"];
        if (statement is { Required: { } required, CashTest: { } cash, CashAndTreasuriesTest: { } liquid })
        {
            terminal.Heading("Tests");
            terminal.Table(
                ["Test", "At least", "Held", ""],
                [
                    Row("Amount", new(required, statement.ActualDeposit, statement.Deficit.IsZero)),
                    Row("Cash", cash),
                    Row("Cash and Treasuries", liquid),
                ]);
        }

        terminal.Heading(statement.Due.Count == 0 ? "No Clearing Fund call or debt is open." : "Due to the Clearing Fund");
        if (statement.Due.Count > 0)
        {
            terminal.Table(["What", "Amount", "By"], statement.Due.Select(due => new object?[] { due.What, due.Amount, due.DueAt }));
        }

        terminal.Line($"  For all that it owes, with loss allocations and credits: backstop statement {statement.Member}");
        foreach (var warning in statement.Warnings)
        {
            terminal.Warning(warning);
        }
    }

    private static void ShowDecision(Terminal terminal, ListedDecision matter)
    {
        var outcome = matter.DecidedAt is { } at
            ? $"{matter.Outcome.ToLowerInvariant()} at {NewYork.Display(at)}{(matter.By is null ? "" : $" by {matter.By}")}"
            : $"waiting since {NewYork.Display(matter.Since)}";
        terminal.Heading($"Decision {matter.Decision}, {matter.Division}, {outcome}");
        terminal.Line($"  {matter.Question}");
        terminal.Line($"  Why: {matter.Reason}");
        if (matter.Note is not null)
        {
            terminal.Line($"  Note: {matter.Note}");
        }
    }
}
