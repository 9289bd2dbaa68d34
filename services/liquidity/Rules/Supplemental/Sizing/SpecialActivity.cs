namespace Backstop.Liquidity.Rules;

/// <summary>Special Activity obligations, each of which is deposited in full: Sections 20 to 22.</summary>
public static class SpecialActivity
{
    /// <param name="history">NSCC's tables.</param>
    /// <param name="asOf">The Calculation Date. Only the Periods in its calendar month count, in this year and earlier ones.</param>
    /// <param name="regularDeposits">All Regular Activity Supplemental Deposits on that date.</param>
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

        if (history.UnlessResourcesFrom(days[0]) is { } missing)
        {
            return missing;
        }

        var (today, commitments) = (history.ResourcesOn(asOf), history.AllCommitments(asOf));
        var resources = regularDeposits + commitments + today.Other + today.SpecialPrefund;
        var peak = LargestSupplementalNeed(history.DailyNeed);
        var needed = (peak.Amount - resources).AtLeastZero();
        var providers = Providers.Largest(history, asOf, party => Exposure(day => history.Need(party, day)));
        var obligations = Providers.ShareByExposure(needed, providers);
        List<Working> workings =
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

        var members = new List<MemberObligation>();
        foreach (var (party, exposure) in providers)
        {
            List<Working> own =
            [
                .. workings,
                Working.Of($"Largest need of {party.Name} after Required Deposits{exposure.When}", exposure.Amount + resources),
                Working.Of("Its peak exposure: that less the same four", exposure.Amount),
                Working.Of("Obligation and deposit: peak need x exposure / sum", obligations[party.Id]),
            ];
            members.AddRange(Providers.AmongMembers(
                party,
                obligations[party.Id],
                obligations[party.Id],
                own,
                exposureOf: member => Exposure(day => history.Need(member, day)).Amount,
                peakNeedOf: member => Peak.Of(days, day => history.Need(member, day)).Amount));
        }

        return new SupplementalStudy(
            SupplementalBasis.Special,
            asOf,
            providers.Count,
            workings,
            Providers.Owing(members),
            [.. history.Warnings(asOf, months), .. Providers.WarnIfNone(needed, providers)]);

        Peak LargestSupplementalNeed(Func<DateOnly, Money> needOn) =>
            Peak.Of(days, day => needOn(day) - history.ResourcesOn(day).RequiredDeposits);

        Peak Exposure(Func<DateOnly, Money> needOn)
        {
            var largest = LargestSupplementalNeed(needOn);
            return largest with { Amount = (largest.Amount - resources).AtLeastZero() };
        }
    }
}
