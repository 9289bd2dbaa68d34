namespace Backstop.Liquidity.Rules;

public sealed record DayExposure(DateOnly Date, Money PeakExposure, decimal Percent);

/// <summary>Section 31: what a member is told of a month. Each day's figures are those that a calculation then would use.</summary>
public sealed record MonthlyInformation(
    string Member, string? Family, Money PeakNeed, IReadOnlyList<DayExposure> Days, IReadOnlyList<Working> Workings)
{
    private const int PercentDecimals = 4;

    public static Decision<List<MonthlyInformation>> For(NsccHistory history, DateOnly firstDay)
    {
        var days = Enumerable.Range(0, DateTime.DaysInMonth(firstDay.Year, firstDay.Month)).Select(firstDay.AddDays)
            .Where(history.Rulebook.Nscc.IsBusinessDay).ToList();
        var needDays = days.SelectMany(day => RegularActivity.NeedDays(history, day)).Distinct().Order().ToList();
        if (needDays.Count > 0 && history.UnlessResourcesFrom(needDays[0]) is { } missing)
        {
            return missing;
        }

        // Paragraph (b).
        var peak = Peak.Of(needDays, day => RegularActivity.SupplementalNeed(history, day));
        Working[] workings =
        [
            .. peak.Date is { } peakDate ? RegularActivity.NeedWorkings(history, peakDate) : [],
            Working.Of("Largest Regular Activity Peak Liquidity Need in the month", peak.Amount),
        ];

        var exposures = days.SelectMany(day => ExposuresOn(history, day)).ToLookup(own => own.Member, own => own.Exposure);
        return history.Parties.SelectMany(party => party.Members.Select(member =>
            new MonthlyInformation(member, party.IsFamily ? party.Id : null, peak.Amount, [.. exposures[member]], workings))).ToList();
    }

    /// <summary>Paragraph (a), with the percentage of (c), or of (d), which gives a family the sum of its members' exposures.</summary>
    private static IEnumerable<(string Member, DayExposure Exposure)> ExposuresOn(NsccHistory history, DateOnly day)
    {
        var providers = RegularActivity.ProvidersOn(history, day);
        var lookBack = RegularActivity.ExposureDays(history, day);
        var all = providers.Sum(provider => provider.Exposure.Amount);
        return
            from party in history.Parties
            let own = party.Members.ToDictionary(member => member, member => history.PeakNeed(member, lookBack))
            let percent = providers.Any(provider => provider.Id == party.Id) ? 100 * own.Values.Sum().ToDecimal() / all.ToDecimal() : 0
            from member in party.Members
            select (member, new DayExposure(day, own[member], decimal.Round(percent, PercentDecimals, MidpointRounding.AwayFromZero)));
    }
}
