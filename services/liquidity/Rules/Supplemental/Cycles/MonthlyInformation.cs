namespace Backstop.Liquidity.Rules;

public sealed record DayExposure(DateOnly Date, Money PeakExposure, decimal Percent);

/// <summary>
/// Section 31: what a member is told about a month. Each day's figures are those that a calculation on that day would use.
/// </summary>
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

        var peak = Peak.Of(needDays, day => RegularActivity.SupplementalNeed(history, day));
        Working[] workings =
        [
            .. peak.Date is { } peakDate ? RegularActivity.NeedWorkings(history, peakDate) : [],
            Working.Of("Largest Regular Activity Peak Liquidity Need in the month", peak.Amount),
        ];

        var exposures = history.Parties.SelectMany(party => party.Members).ToDictionary(member => member, _ => new List<DayExposure>());
        foreach (var day in days)
        {
            var (providers, lookBack) = (RegularActivity.ProvidersOn(history, day), RegularActivity.ExposureDays(history, day));
            var all = providers.Sum(provider => provider.Exposure.Amount);
            foreach (var party in history.Parties)
            {
                // Paragraph (d) gives a family the sum of its members' own exposures.
                var own =
                    party.Members.ToDictionary(member => member, member => Peak.Of(lookBack, each => history.Need(member, each)).Amount);
                var percent = providers.Any(provider => provider.Id == party.Id) ? 100 * own.Values.Sum().ToDecimal() / all.ToDecimal() : 0;
                foreach (var (member, exposure) in own)
                {
                    exposures[member].Add(new(day, exposure, decimal.Round(percent, PercentDecimals, MidpointRounding.AwayFromZero)));
                }
            }
        }

        return history.Parties.SelectMany(party => party.Members.Select(
            member => new MonthlyInformation(member, party.IsFamily ? party.Id : null, peak.Amount, exposures[member], workings))).ToList();
    }
}
