namespace Backstop.ClearingFund.Rules;

/// <summary>One day of a replay: the margin that the model would have set, and the loss that followed.</summary>
public sealed record BacktestDay(DateOnly Date, Money ValueAtRisk, Money CoverageComponent, Money Loss)
{
    public Money Margin => ValueAtRisk + CoverageComponent;
}

/// <summary>How often a margin covered the loss that followed. A loss equal to the margin is covered.</summary>
public sealed record Coverage(int Days, int Exceptions, Money AverageMargin, double Kupiec)
{
    // The 95th percentile of chi-squared with one degree of freedom.
    private const double CriticalValue = 3.841459;

    public decimal Percent => 100m * (Days - Exceptions) / Days;

    public bool KupiecRejects => Kupiec > CriticalValue;

    public static Coverage Of(IReadOnlyList<BacktestDay> days, Func<BacktestDay, Money> margin, MarginTerms terms)
    {
        var exceptions = days.Count(day => day.Loss > margin(day));
        return new(days.Count, exceptions, days.Sum(margin).Times(1, days.Count), KupiecRatio(days.Count, exceptions, terms.Confidence));
    }

    /// <summary>Kupiec's proportion-of-failures test: twice the log of how much likelier the observed rate is than the model's.</summary>
    public static double KupiecRatio(int days, int exceptions, decimal confidence)
    {
        static double Term(int count, double expected) => count == 0 ? 0 : count * Math.Log(count / Math.Max(expected, 1e-9));
        var rate = (double)(100 - confidence) / 100;
        return 2 * (Term(exceptions, days * rate) + Term(days - exceptions, days * (1 - rate)));
    }
}

/// <summary>Holds positions at today's values and sensitivities, and asks of each past day whether the margin sufficed.</summary>
public static class Backtest
{
    /// <summary>
    /// Each portfolio's days, up to the last whose loss is complete. Each day's margin uses only what was known on that day. With no
    /// first day given, it is the first that has a full look-back, or failing that enough of one.
    /// </summary>
    public static Decision<List<BacktestDay[]>> Replay(
        IReadOnlyList<RiskProfile> portfolios, CurveMoves moves, DateOnly? from, MarginTerms terms)
    {
        var days = moves.History.Days;
        var last = days.LastBy(terms.AsOf) - terms.HorizonDays;
        var earliest = Math.Min(terms.FewestScenarios, terms.Scenarios) + terms.HorizonDays - 1;
        var firstFull = terms.Scenarios + terms.HorizonDays - 1;
        var first = from is { } date ? days.LastBy(date.AddDays(-1)) + 1 : firstFull <= last ? firstFull : earliest;
        if (first > last)
        {
            return new Refusal(
                "NothingToReplay", "No day in that span has enough yields before it and after it. Supply more, or start earlier.");
        }

        if (days.UnlessUnbroken(last, last + terms.HorizonDays, "yields", terms) is { } hole)
        {
            return hole;
        }

        var start = FirstBacktestBehind(first, moves, terms);
        var backtests = portfolios.Select(_ => new CompletedBacktest[last - start + 1]).ToList();
        var refusals = new Refusal?[last - start + 1];
        Parallel.For(start, last + 1, day =>
        {
            var scenarios = moves.ScenariosOn(days[day]);
            refusals[day - start] = scenarios.Refusal;
            foreach (var (index, risk) in scenarios.IsRefused ? [] : portfolios.Index())
            {
                var valueAtRisk = ValueAtRisk.Of(risk, scenarios.Value, terms).Max(result => result.Amount);
                backtests[index][day - start] =
                    new(days[day], valueAtRisk, Cents.OfDollars(risk.LossEndingOn(day + terms.HorizonDays, moves)));
            }
        });

        return refusals.FirstOrDefault(why => why is not null) is { } refusal
            ? refusal
            : backtests.ConvertAll(tests => WithCoverageComponent(tests, first - start, terms));
    }

    /// <summary>The Coverage Component of the first day rests on the back-tests before it, as far as the history allows.</summary>
    private static int FirstBacktestBehind(int first, CurveMoves moves, MarginTerms terms)
    {
        var earliest = Math.Max(0, first - terms.CoverageBacktests - terms.HorizonDays + 1);
        var start = first;
        while (start > earliest && !moves.ScenariosOn(moves.History.Days[start - 1]).IsRefused)
        {
            start--;
        }

        return start;
    }

    private static BacktestDay[] WithCoverageComponent(CompletedBacktest[] backtests, int first, MarginTerms terms)
    {
        var days = new BacktestDay[backtests.Length - first];
        for (var day = first; day < backtests.Length; day++)
        {
            var completed = backtests.AsSpan(0, Math.Max(0, day - terms.HorizonDays + 1));
            days[day - first] =
                new(backtests[day].Date, backtests[day].ValueAtRisk, CoverageComponent.Of(completed, terms).Amount, backtests[day].Loss);
        }

        return days;
    }
}
