namespace Backstop.Liquidity.Rules;

/// <summary>
/// One Reset Period: paragraphs (v) and (vi). Months are counted from the first reset, so a cycle that begins on 31 August resets on
/// 28 February and then on 31 August again.
/// </summary>
public sealed record ResetPeriod(DateOnly FirstReset, int MonthsSince)
{
    public DateOnly Start => FirstReset.AddMonths(MonthsSince);

    /// <summary>The first Period, or if that has passed, the one that holds the day.</summary>
    public static ResetPeriod Latest(DateOnly firstReset, DateOnly day, Rulebook rulebook)
    {
        var period = new ResetPeriod(firstReset, 0);
        while (period.Next(rulebook).Start <= day)
        {
            period = period.Next(rulebook);
        }

        return period;
    }

    public ResetPeriod Next(Rulebook rulebook) =>
        this with { MonthsSince = MonthsSince + rulebook.Value(Parameters.CclfResetMonths, Start) };

    /// <summary>The reviews between this reset and the next.</summary>
    public IEnumerable<DateOnly> Reviews(Rulebook rulebook)
    {
        var months = rulebook.Value(Parameters.CclfReviewMonths, Start);
        for (var since = MonthsSince + months; since < Next(rulebook).MonthsSince; since += months)
        {
            yield return FirstReset.AddMonths(since);
        }
    }
}
