namespace Backstop.Liquidity.Rules;

/// <summary>Regular Activity obligations and deposits: Sections 3 to 5, which Sections 7 to 9 and 11 to 13 repeat.</summary>
public static class RegularActivity
{
    /// <param name="history">NSCC's tables.</param>
    /// <param name="asOf">The Calculation Date.</param>
    /// <param name="commitmentsOn">The Effective Date or Reset Date, whose Commitments count.</param>
    public static Decision<SupplementalStudy> Study(NsccHistory history, DateOnly asOf, DateOnly commitmentsOn)
    {
        if (BusinessCalendar.UnlessCovered(asOf) is { } outOfRange)
        {
            return outOfRange;
        }

        var needMonths = history.Rulebook.Value(Parameters.SldRegularNeedMonths, asOf);
        var exposureMonths = history.Rulebook.Value(Parameters.SldRegularExposureMonths, asOf);
        var (needDays, exposureDays) = (NeedDays(history, asOf), ExposureDays(history, asOf));
        if (needDays.Count == 0 || exposureDays.Count == 0)
        {
            return history.EmptyLookBack("Regular Activity Business Days", asOf, Math.Min(needMonths, exposureMonths), Rule4A.Section(3));
        }

        if (history.UnlessResourcesFrom(needDays[0]) is { } missing)
        {
            return missing;
        }

        var peak = Peak.Of(needDays, day => SupplementalNeed(history, day));
        var other = history.ResourcesOn(asOf).Other;
        var needed = (peak.Amount - other).AtLeastZero();
        List<Working> workings =
        [
            NsccHistory.LookBackWorking("Look-back for the Corporation's need", asOf, needMonths),
            .. peak.Date is { } peakDate ? NeedWorkings(history, peakDate) : [],
            Working.Of("Regular Activity Peak Liquidity Need", peak.Amount),
            Working.Of("Less Other Qualifying Liquid Resources", other),
            Working.Of("To be provided, at least zero", needed),
            NsccHistory.LookBackWorking("Look-back for exposures", asOf, exposureMonths),
        ];

        var providers = ProvidersOn(history, asOf);
        var obligations = Providers.ShareByExposure(needed, providers);
        var offsets = new CommitmentOffsets(history, providers, obligations, commitmentsOn);
        workings.Add(Working.Of("Sum of the providers' peak exposures", providers.Sum(provider => provider.Exposure.Amount)));

        var members = new List<MemberObligation>();
        foreach (var (party, exposure) in providers)
        {
            List<Working> own =
            [
                .. workings,
                Working.Of($"Peak exposure of {party.Name}{exposure.When}", exposure.Amount),
                Working.Of("Obligation: to be provided x exposure / sum", obligations[party.Id]),
                .. offsets.Workings(party.Id),
            ];
            members.AddRange(Providers.AmongMembers(party, obligations[party.Id], offsets.Deposit(party.Id), own, PeakOf, PeakOf));
        }

        return new SupplementalStudy(
            SupplementalBasis.Regular,
            asOf,
            providers.Count,
            [.. workings, .. offsets.Totals],
            Providers.Owing(members),
            [.. history.Warnings(asOf, needMonths), .. Providers.WarnIfNone(needed, providers)]);

        Money PeakOf(string member) => Peak.Of(exposureDays, day => history.Need(member, day)).Amount;
    }

    internal static List<Provider> ProvidersOn(NsccHistory history, DateOnly asOf)
    {
        var days = ExposureDays(history, asOf);
        return Providers.Largest(history, asOf, party => Peak.Of(days, day => history.Need(party, day)));
    }

    internal static List<DateOnly> NeedDays(NsccHistory history, DateOnly asOf) =>
        RegularDays(history, asOf, Parameters.SldRegularNeedMonths);

    internal static List<DateOnly> ExposureDays(NsccHistory history, DateOnly asOf) =>
        RegularDays(history, asOf, Parameters.SldRegularExposureMonths);

    /// <summary>The Regular Activity Supplemental Liquidity Need: the day's need, less that day's Required Deposits and prefunds.</summary>
    internal static Money SupplementalNeed(NsccHistory history, DateOnly day)
    {
        var resources = history.ResourcesOn(day);
        return (history.DailyNeed(day) - resources.RequiredDeposits - resources.RegularPrefund).AtLeastZero();
    }

    internal static Working[] NeedWorkings(NsccHistory history, DateOnly day) =>
    [
        Working.Of($"Daily Liquidity Need on {day.Iso()}", history.DailyNeed(day)),
        Working.Of("Less that day's Required Deposits", history.ResourcesOn(day).RequiredDeposits),
        Working.Of("Less that day's Regular Activity Prefund Deposits, up to the limit", history.ResourcesOn(day).RegularPrefund),
    ];

    private static List<DateOnly> RegularDays(NsccHistory history, DateOnly asOf, Parameter<int> months) =>
        [.. history.LookBack(asOf, history.Rulebook.Value(months, asOf)).Where(day => !ExpirationPeriod.IsSpecial(day, history.Rulebook))];
}
