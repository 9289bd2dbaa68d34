namespace Backstop.ClearingFund.Rules;

/// <summary>An amount with the steps that lead to it.</summary>
public sealed record MarginAddOn(Money Amount, IReadOnlyList<Working> Workings)
{
    public static MarginAddOn None { get; } = new(Money.Zero, []);
}

/// <summary>A day's VaR, and what that day's positions went on to lose over the horizon.</summary>
public readonly record struct CompletedBacktest(DateOnly Date, Money ValueAtRisk, Money Loss)
{
    public Money Excess => Loss - ValueAtRisk;

    /// <summary>Null until the yields reach the end of the horizon. A day without a curve starts from the last one before it.</summary>
    public static Money? LossAfter(DateOnly date, RiskProfile risk, CurveMoves moves, MarginTerms terms)
    {
        var days = moves.History.Days;
        var start = days.LastBy(date);
        var end = start + terms.HorizonDays;
        return start < 0 || end > days.LastBy(terms.AsOf) || days.UnlessUnbroken(start, end, "yields", terms) is not null
            ? null
            : Cents.OfDollars(risk.LossEndingOn(end, moves));
    }
}

/// <summary>Section 3(a): the charge that brings an account's coverage up to the confidence level.</summary>
public static class CoverageComponent
{
    /// <summary>The third-largest excess of loss over VaR in the last 250 completed back-tests, which come earliest first.</summary>
    public static MarginAddOn Of(ReadOnlySpan<CompletedBacktest> backtests, MarginTerms terms)
    {
        if (backtests.IsEmpty)
        {
            return MarginAddOn.None;
        }

        var recent = backtests[Math.Max(0, backtests.Length - terms.CoverageBacktests)..];
        var exceptions = new List<CompletedBacktest>();
        foreach (var backtest in recent)
        {
            if (backtest.Excess.IsPositive)
            {
                exceptions.Add(backtest);
            }
        }

        var largest = exceptions.OrderByDescending(day => day.Excess).Take(terms.CoverageRank).ToList();
        List<Working> workings = [Working.Of($"Back-tests with a loss above VaR, of the last {recent.Length} completed", exceptions.Count)];
        workings.AddRange(
            largest.Select((day, rank) => Working.Of($"Excess {rank + 1}: the loss over the VaR of {day.Date.Iso()}", day.Excess)));
        return new(largest.Count == terms.CoverageRank ? largest[^1].Excess : Money.Zero, workings);
    }
}

/// <summary>An account's End of Day Charge as one run found it.</summary>
public sealed record PastCharge(DateOnly Date, bool Intraday, Money EndOfDayCharge);

/// <summary>The margin requirement differential: Section 3(c), for intraday variation and the chance of late payment.</summary>
public static class Differential
{
    /// <summary>An exponentially weighted mean of each day's largest rise in the End of Day Charge.</summary>
    public static MarginAddOn Of(IEnumerable<PastCharge> charges, bool hasPaidLate, MarginTerms terms)
    {
        if (!charges.Skip(1).Any() || Rises(charges).TakeLast(terms.DifferentialDays).Reverse().ToList() is not [_, ..] latestFirst)
        {
            return MarginAddOn.None;
        }

        var mean = WeightedMeanInCents(latestFirst, terms.DifferentialDecay);
        var multiplier = hasPaidLate ? 1 + (terms.LateSurcharge / 100) : 1;
        return new(Cents.Of(mean * multiplier),
        [
            Working.Of("Each day's largest rise in the End of Day Charge, latest first", string.Join(' ', latestFirst)),
            Working.Of($"Their mean, each day weighing {terms.DifferentialDecay:0.######} of the day after it", Cents.Of(mean)),
            Working.Of(hasPaidLate ? "Multiplier: the member has paid late" : "Multiplier: no late payment", multiplier),
        ]);
    }

    /// <summary>A missed call counts for as many Business Days as the mean looks back.</summary>
    public static bool CountsAsLate(DateOnly missedOn, MarginTerms terms, BusinessCalendar calendar) =>
        calendar.After(missedOn, terms.DifferentialDays) > terms.AsOf;

    /// <summary>A day's highest charge, intraday runs included, less the last end-of-day run's before it. A fall counts as zero.</summary>
    private static IEnumerable<Money> Rises(IEnumerable<PastCharge> charges)
    {
        Money? lastClose = null;
        foreach (var day in charges.GroupBy(charge => charge.Date).OrderBy(day => day.Key))
        {
            if (lastClose is { } before)
            {
                yield return (day.Max(charge => charge.EndOfDayCharge) - before).AtLeastZero();
            }

            lastClose = day.LastOrDefault(charge => !charge.Intraday)?.EndOfDayCharge ?? lastClose;
        }
    }

    private static decimal WeightedMeanInCents(List<Money> latestFirst, decimal decay)
    {
        decimal weight = 1, weights = 0, weighted = 0;
        foreach (var rise in latestFirst)
        {
            weighted += weight * rise.Cents;
            weights += weight;
            weight *= decay;
        }

        return weighted / weights;
    }
}

/// <summary>The Corporation's addition to one component, or if negative its deduction (Section 3, last paragraph).</summary>
public sealed record MarginAdjustment(MarginComponent Component, Money Amount, string Reason);

/// <summary>What earlier runs and operators bring to an account's figure.</summary>
public sealed record MarginHistory(
    CompletedBacktest[] Backtests, IReadOnlyList<PastCharge> Charges, bool HasPaidLate, IReadOnlyList<MarginAdjustment> Adjustments)
{
    public static MarginHistory None { get; } = new([], [], false, []);

    /// <summary>The run in hand is an intraday one.</summary>
    public bool Intraday { get; init; }
}
