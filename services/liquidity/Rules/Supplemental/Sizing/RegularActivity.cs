namespace Backstop.Liquidity.Rules;

/// <summary>Regular Activity obligations and deposits: Sections 3 to 5, which Sections 7 to 9 and 11 to 13 repeat.</summary>
public static class RegularActivity
{
    /// <summary>As of a Calculation Date, with the Commitments of the Effective Date or Reset Date.</summary>
    public static Decision<SupplementalStudy> Study(NsccHistory history, DateOnly asOf, DateOnly commitmentsOn)
    {
        if (BusinessCalendar.UnlessCovered(asOf) is { } outOfRange)
        {
            return outOfRange;
        }

        var needMonths = history.Rulebook.Value(Parameters.SldRegularNeedMonths, asOf);
        var exposureMonths = history.Rulebook.Value(Parameters.SldRegularExposureMonths, asOf);
        var needDays = NeedDays(history, asOf);
        var exposureDays = ExposureDays(history, asOf);
        if (needDays.Count == 0 || exposureDays.Count == 0)
        {
            return history.EmptyLookBack("Regular Activity Business Days", asOf, Math.Min(needMonths, exposureMonths), Rule4A.Section(3));
        }

        if (history.UnlessResourcesFrom(needDays[0]) is { } missing)
        {
            return missing;
        }

        // Section 3: (a) to (c) the Peak Liquidity Need, and (d) and (e) the providers.
        var peak = Peak.Of(needDays, day => SupplementalNeed(history, day));
        var providers = ProvidersOn(history, asOf);

        // Section 4: the obligation is (B - C) x D / E.
        var other = history.ResourcesOn(asOf).Other;
        var needed = (peak.Amount - other).AtLeastZero();
        var obligations = Providers.ShareByExposure(needed, providers);

        // Section 5: the deposit is the obligation less Commitments.
        var offsets = new CommitmentOffsets(history, providers, obligations, commitmentsOn);
        Working[] workings =
        [
            NsccHistory.LookBackWorking("Look-back for the Corporation's need", asOf, needMonths),
            .. peak.Date is { } peakDate ? NeedWorkings(history, peakDate) : [],
            Working.Of("Regular Activity Peak Liquidity Need", peak.Amount),
            Working.Of("Less Other Qualifying Liquid Resources", other),
            Working.Of("To be provided, at least zero", needed),
            NsccHistory.LookBackWorking("Look-back for exposures", asOf, exposureMonths),
            Working.Of("Sum of the providers' peak exposures", providers.Sum(provider => provider.Exposure.Amount)),
        ];
        var members = providers.SelectMany(
            provider => AmongMembers(history, exposureDays, provider, obligations[provider.Id], offsets, workings));
        string[] warnings = [.. history.Warnings(asOf, needMonths), .. Providers.WarnIfNone(needed, providers)];
        return new SupplementalStudy(
            SupplementalBasis.Regular, asOf, providers.Count, [.. workings, .. offsets.Totals], Providers.Owing(members), warnings);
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

    private static IEnumerable<MemberObligation> AmongMembers(
        NsccHistory history, List<DateOnly> days, Provider provider, Money obligation, CommitmentOffsets offsets, Working[] workings)
    {
        Money PeakOf(string member) => history.PeakNeed(member, days);
        Working[] own =
        [
            .. workings,
            Working.Of($"Peak exposure of {provider.Party.Name}{provider.Exposure.When}", provider.Exposure.Amount),
            Working.Of("Obligation: to be provided x exposure / sum", obligation),
            .. offsets.Workings(provider.Id),
        ];
        return Providers.AmongMembers(provider.Party, obligation, offsets.Deposit(provider.Id), own, PeakOf, PeakOf);
    }

    private static List<DateOnly> RegularDays(NsccHistory history, DateOnly asOf, Parameter<int> months) =>
        [.. history.LookBack(asOf, history.Rulebook.Value(months, asOf)).Where(day => !ExpirationPeriod.IsSpecial(day, history.Rulebook))];
}
