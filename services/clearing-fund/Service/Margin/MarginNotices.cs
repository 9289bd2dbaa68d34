namespace Backstop.ClearingFund.Service;

/// <summary>From the rules' figures to notices, for the calculators and the service alike.</summary>
public static class MarginNotices
{
    /// <summary>Accounts are margined side by side, on every core.</summary>
    public static Decision<AccountMargin>[] MarginAll(
        MarginCalculator model, IReadOnlyList<AccountSet> sets, IReadOnlyList<Positions> held, Func<AccountSet, MarginHistory> historyOf)
    {
        var margins = new Decision<AccountMargin>[sets.Count];
        Parallel.For(0, sets.Count, index => margins[index] = Margin(model, sets[index], held, historyOf(sets[index])));
        return margins;
    }

    public static Notice Of(
        AccountSet set, Decision<AccountMargin> margin, MarginTerms terms, IReadOnlyList<string> warnings, bool intraday) =>
        margin.IsRefused ? NotCalculated(set.Id, set.Member, terms.AsOf, margin.Refusal) : new MarginCalculated
        {
            Account = set.Id,
            Member = set.Member,
            AsOf = terms.AsOf,
            Intraday = intraday,
            Model = terms.Model,
            MarkToMarket = margin.Value.MarkToMarket,
            ValueAtRisk = margin.Value.ValueAtRisk,
            CashObligation = margin.Value.CashObligation,
            EndOfDayCharge = margin.Value.EndOfDayCharge,
            GrossPositions = margin.Value.GrossPositions,
            MinimumCharge = margin.Value.MinimumCharge,
            CoverageComponent = margin.Value.CoverageComponent,
            SpecialCharge = margin.Value.SpecialCharge,
            Differential = margin.Value.Differential,
            Required = margin.Value.Required,
            Warnings = warnings,
            Rule = Citations.Margin,
            Workings = margin.Value.Workings,
        };

    public static MarginNotCalculated NotCalculated(string account, string? member, DateOnly asOf, Refusal why) => new()
    {
        Account = account,
        Member = member,
        AsOf = asOf,
        Reason = why.Reason,
        Detail = why.Detail,
        Rule = why.Rule ?? Citations.Margin,
    };

    public static MarginImpactCalculated Impact(string account, AccountMargin? before, AccountMargin after)
    {
        Working Change(string name, Func<AccountMargin, Money> figure) =>
            Working.Of($"Change in {name}", after.ChangeSince(before, figure));

        return new()
        {
            Account = account,
            Before = before?.Required ?? Money.Zero,
            After = after.Required,
            Change = after.ChangeSince(before, margin => margin.Required),
            Rule = Citations.Margin,
            Workings =
            [
                Change("the VaR Component", margin => margin.ValueAtRisk),
                Change("the mark-to-market", margin => margin.MarkToMarket),
                Change("the End of Day Charge", margin => margin.EndOfDayCharge),
                Change("the Minimum Charge", margin => margin.MinimumCharge),
                Change("the requirement", margin => margin.Required),
            ],
        };
    }

    public static BacktestCompleted Backtest(
        string account, IReadOnlyList<BacktestDay> days, MarginTerms terms, IReadOnlyList<string> warnings)
    {
        BacktestCoverage VarAlone(IReadOnlyList<BacktestDay> span) => Shown(Coverage.Of(span, day => day.ValueAtRisk, terms));
        BacktestCoverage WithComponent(IReadOnlyList<BacktestDay> span) => Shown(Coverage.Of(span, day => day.Margin, terms));

        return new()
        {
            Account = account,
            Model = terms.Model,
            From = days[0].Date,
            To = days[^1].Date,
            VarAlone = VarAlone(days),
            WithCoverageComponent = WithComponent(days),
            Years =
            [
                .. days.GroupBy(day => day.Date.Year)
                    .Select(year => new BacktestYear(year.Key, VarAlone([.. year]), WithComponent([.. year]))),
            ],
            Warnings = warnings,
            Rule = Citations.CoverageComponent,
            Workings =
            [
                Working.Of("Sum of each day's VaR", days.Sum(day => day.ValueAtRisk)),
                Working.Of("Sum of each day's Coverage Component", days.Sum(day => day.CoverageComponent)),
                Working.Of("Days", days.Count),
            ],
        };
    }

    // One account's absurd figures must not stop the others'.
    private static Decision<AccountMargin> Margin(
        MarginCalculator calculator, AccountSet set, IReadOnlyList<Positions> positions, MarginHistory history)
    {
        try
        {
            return calculator.Margin(set, positions, history);
        }
        catch (OverflowException)
        {
            return new Refusal("AmountTooLarge", "The positions are too large to margin. Check the units of par, prices and analytics.");
        }
    }

    // Rounded down, so that 98.996 percent is never shown as 99.
    private static BacktestCoverage Shown(Coverage coverage) => new()
    {
        Days = coverage.Days,
        Exceptions = coverage.Exceptions,
        Percent = decimal.Round(coverage.Percent, 2, MidpointRounding.ToZero),
        AverageMargin = coverage.AverageMargin,
        Kupiec = decimal.Round((decimal)coverage.Kupiec, 2),
        KupiecRejects = coverage.KupiecRejects,
    };
}
