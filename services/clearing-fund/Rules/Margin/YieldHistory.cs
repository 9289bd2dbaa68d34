namespace Backstop.ClearingFund.Rules;

/// <summary>One day's Treasury curve, in percent.</summary>
public sealed record YieldCurve(DateOnly Date, IReadOnlyList<TenorFigure> Percents)
{
    /// <summary>No Treasury yield has been as much as 0.2 when written as a fraction.</summary>
    public bool LooksLikeFractions => Percents.All(point => Math.Abs(point.Value) < 0.2m);

    public bool Has(decimal months) => Percents.Any(point => point.Months == months);

    /// <summary>A missing tenor is interpolated linearly in maturity, and the curve is flat beyond its ends.</summary>
    public decimal PercentAt(decimal months)
    {
        TenorFigure? shorter = null, longer = null;
        foreach (var point in Percents)
        {
            if (point.Months == months)
            {
                return point.Value;
            }

            if (point.Months < months && (shorter is null || point.Months > shorter.Value.Months))
            {
                shorter = point;
            }

            if (point.Months > months && (longer is null || point.Months < longer.Value.Months))
            {
                longer = point;
            }
        }

        return shorter is { } from && longer is { } to
            ? from.Value + ((to.Value - from.Value) * (months - from.Months) / (to.Months - from.Months))
            : (shorter ?? longer)!.Value.Value;
    }
}

/// <summary>The days that have a curve, earliest first. A day with no yields is a holiday.</summary>
public sealed class YieldHistory
{
    public YieldHistory(IEnumerable<YieldCurve> curves)
    {
        Curves = [.. curves.Where(curve => curve.Percents.Count > 0).OrderBy(curve => curve.Date)];
        Days = new([.. Curves.Select(curve => curve.Date)]);
    }

    public IReadOnlyList<YieldCurve> Curves { get; }

    public SeriesDays Days { get; }
}

/// <summary>The days of a daily series, earliest first. A day is known by its place among them.</summary>
public sealed class SeriesDays(DateOnly[] dates)
{
    public int Count => dates.Length;

    public DateOnly this[int day] => dates[day];

    /// <summary>The place of the last day on or before a date; negative if there is none.</summary>
    public int LastBy(DateOnly date) => Array.BinarySearch(dates, date) is var found && found >= 0 ? found : ~found - 1;

    /// <summary>The last overlapping moves up to and including a date. Too few, or a hole among them, is an error.</summary>
    /// <remarks>The series is named in the plural, such as "yields".</remarks>
    public Decision<LookBack> LookBackFrom(DateOnly asOf, string what, MarginTerms terms)
    {
        var last = LastBy(asOf);
        var moves = Math.Clamp(last + 1 - terms.HorizonDays, 0, terms.Scenarios);
        var fewest = Math.Min(terms.FewestScenarios, terms.Scenarios);
        if (moves < fewest)
        {
            return new Refusal(
                "TooLittleHistory",
                $"The {what} give {moves:N0} {terms.HorizonDays}-day moves up to {asOf.Iso()}, and at least {fewest:N0} are needed. "
                + "Supply a longer history.",
                Citations.VarComponent);
        }

        var lookBack = new LookBack(last - moves + 1, moves);
        var hole = UnlessUnbroken(lookBack.FirstEnd - terms.HorizonDays, last, what, terms) ?? IfHole(dates[last], asOf, what, terms);
        return hole is null ? lookBack : hole;
    }

    /// <summary>Says so if a look-back ends before the as-of date, or is short.</summary>
    public IEnumerable<string> WarningsOf(LookBack lookBack, string what, MarginTerms terms)
    {
        if (dates[lookBack.LastEnd] < terms.AsOf)
        {
            yield return $"There are no {what} for {terms.AsOf.Iso()}. The scenarios end on {dates[lookBack.LastEnd].Iso()}.";
        }

        if (lookBack.Moves < terms.Scenarios)
        {
            yield return $"The {what} give only {lookBack.Moves:N0} of the {terms.Scenarios:N0} scenarios that the model asks for.";
        }
    }

    /// <summary>Refuses a move that runs from one day to a later one across a hole.</summary>
    public Refusal? UnlessUnbroken(int from, int to, string what, MarginTerms terms)
    {
        for (var day = from; day < to; day++)
        {
            if (IfHole(dates[day], dates[day + 1].AddDays(-1), what, terms) is { } hole)
            {
                return hole;
            }
        }

        return null;
    }

    private static Refusal? IfHole(DateOnly lastKnown, DateOnly missingTo, string what, MarginTerms terms)
    {
        var weekdays = 0;
        for (var day = missingTo; day > lastKnown && weekdays <= terms.LongestHole; day = day.AddDays(-1))
        {
            weekdays += BusinessCalendar.IsWeekend(day) ? 0 : 1;
        }

        return weekdays <= terms.LongestHole ? null : new(
            "HoleInHistory",
            $"There are no {what} from {lastKnown.AddDays(1).Iso()} to {missingTo.Iso()}, which is more than {terms.LongestHole} weekdays. "
            + "Supply those days.",
            Citations.VarComponent);
    }
}

/// <summary>So many moves, each ending a day after the one before.</summary>
public sealed record LookBack(int FirstEnd, int Moves)
{
    public int LastEnd => FirstEnd + Moves - 1;
}
