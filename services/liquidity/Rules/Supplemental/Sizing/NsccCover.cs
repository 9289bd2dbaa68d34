namespace Backstop.Liquidity.Rules;

/// <summary>Each day's Daily Liquidity Need beside all that NSCC had to meet it. No obligation rests on this.</summary>
public static class NsccCover
{
    /// <summary>On a day under the daily rule, the Qualifying Liquid Resources stand for the tables.</summary>
    public static IEnumerable<(DateOnly Date, Money Need, Money? Resources)> Of(
        NsccHistory history, DateOnly asOf, int months, Func<DateOnly, Money?> qualifying) =>
        from day in history.LookBack(asOf, months)
        let deposits = history.Holdings.Where(holding => !holding.IsPrefund).Sum(holding => holding.HeldOn(day))
        select (day, history.DailyNeed(day), (qualifying(day) ?? FromTables(history, day)) + deposits);

    private static Money? FromTables(NsccHistory history, DateOnly day)
    {
        if (history.UnlessResourcesFrom(day) is not null)
        {
            return null;
        }

        var row = history.ResourcesOn(day);
        return row.RequiredDeposits + row.RegularPrefund + row.SpecialPrefund + row.Other + history.AllCommitments(day);
    }
}
