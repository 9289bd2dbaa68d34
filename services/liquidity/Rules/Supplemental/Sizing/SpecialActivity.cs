namespace Backstop.Liquidity.Rules;

/// <summary>Special Activity obligations, each of which is deposited in full: Sections 20 to 22.</summary>
public static class SpecialActivity
{
    /// <summary>Only the Periods in the Calculation Date's calendar month count, in this year and earlier ones (Section 2).</summary>
    public static Decision<SupplementalStudy> Study(NsccHistory history, DateOnly asOf, Money regularDeposits)
    {
        if ((BusinessCalendar.UnlessCovered(asOf) ?? Refusal.IfNegative(regularDeposits, "sum of Regular deposits")) is { } invalid)
        {
            return invalid;
        }

        var months = history.Rulebook.Value(Parameters.SldSpecialMonths, asOf);
        var days =
            history.LookBack(asOf, months).FindAll(day => day.Month == asOf.Month && ExpirationPeriod.IsSpecial(day, history.Rulebook));
        if (days.Count == 0)
        {
            return history.EmptyLookBack($"Special Activity Business Days in any {asOf:MMMM}", asOf, months, Rule4A.Section(20));
        }

        return history.UnlessResourcesFrom(days[0]) is { } missing ? missing : Size(history, asOf, months, days, regularDeposits);
    }

    private static SupplementalStudy Size(NsccHistory history, DateOnly asOf, int months, List<DateOnly> days, Money regularDeposits)
    {
        // Section 2: a need counts after its day's Required Deposits, and then beyond four resources on the Calculation Date.
        var today = history.ResourcesOn(asOf);
        var commitments = history.AllCommitments(asOf);
        var resources = regularDeposits + commitments + today.Other + today.SpecialPrefund;
        Peak Largest(Func<DateOnly, Money> needOn) => Peak.Of(days, day => needOn(day) - history.ResourcesOn(day).RequiredDeposits);
        Peak Uncovered(Peak largest) => largest with { Amount = (largest.Amount - resources).AtLeastZero() };

        // Section 20: (a) to (c) the Peak Liquidity Need, and (d) and (e) the providers.
        var peak = Largest(history.DailyNeed);
        var needed = Uncovered(peak).Amount;
        var providers = Providers.Largest(history, asOf, party => Uncovered(Largest(day => history.Need(party, day))));

        // Sections 21 and 22: the obligation, and the deposit, is B x C / D.
        var obligations = Providers.ShareByExposure(needed, providers);
        Working[] workings =
        [
            NsccHistory.LookBackWorking($"Look-back, in which each {asOf:MMMM}'s Period counts", asOf, months),
            Working.Of($"Largest need after that day's Required Deposits{peak.When}", peak.Amount),
            Working.Of("Regular Activity Supplemental Deposits", regularDeposits),
            Working.Of("Commitments", commitments),
            Working.Of("Other Qualifying Liquid Resources", today.Other),
            Working.Of("Special Activity Prefund Deposits, up to the limit", today.SpecialPrefund),
            Working.Of("Special Activity Peak Liquidity Need: that need less those four, at least zero", needed),
            Working.Of("Sum of the providers' peak exposures", providers.Sum(provider => provider.Exposure.Amount)),
        ];

        var members = providers.SelectMany(provider => Providers.AmongMembers(
            provider.Party,
            obligation: obligations[provider.Id],
            deposit: obligations[provider.Id],
            [.. workings, .. WorkingsOf(provider, resources, obligations[provider.Id])],
            exposureOf: member => Uncovered(Largest(day => history.Need(member, day))).Amount,
            peakNeedOf: member => history.PeakNeed(member, days)));
        string[] warnings = [.. history.Warnings(asOf, months), .. Providers.WarnIfNone(needed, providers)];
        return new(SupplementalBasis.Special, asOf, providers.Count, workings, Providers.Owing(members), warnings);
    }

    private static Working[] WorkingsOf(Provider provider, Money resources, Money obligation) =>
    [
        Working.Of(
            $"Largest need of {provider.Party.Name} after Required Deposits{provider.Exposure.When}", provider.Exposure.Amount + resources),
        Working.Of("Its peak exposure: that less the same four", provider.Exposure.Amount),
        Working.Of("Obligation and deposit: peak need x exposure / sum", obligation),
    ];
}
