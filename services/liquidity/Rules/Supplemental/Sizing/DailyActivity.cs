namespace Backstop.Liquidity.Rules;

/// <summary>The daily rule of SR-NSCC-2021-002: each provider deposits what its own need that day exceeds NSCC's resources by.</summary>
public static class DailyActivity
{
    /// <summary>If a threshold is given, and two or more providers owe more than it, only the largest obligation is collected.</summary>
    public static Decision<SupplementalStudy> Study(NsccHistory history, DateOnly asOf, Money qualifyingResources, Money? proRataAbove)
    {
        var invalid = BusinessCalendar.UnlessCovered(asOf)
            ?? Refusal.IfNegative(qualifyingResources, "amount of Qualifying Liquid Resources")
            ?? Refusal.IfNegative(proRataAbove ?? Money.Zero, "pro rata threshold")
            ?? LiquidityDays.UnlessOpen(history.Rulebook, Division.NSCC, asOf);
        if (invalid is not null)
        {
            return invalid;
        }

        var months = history.Rulebook.Value(Parameters.SldDailyMonths, asOf);
        var days = history.LookBack(asOf, months);
        if (days.Count == 0)
        {
            return history.EmptyLookBack("Business Days", asOf, months, Rule4A.Daily);
        }

        var providers = Providers.Largest(history, asOf, party => Peak.Of(days, day => history.Need(party, day)));
        var owed = providers.ToDictionary(
            provider => provider.Id, provider => (history.Need(provider.Party, asOf) - qualifyingResources).AtLeastZero());
        var isProRata = proRataAbove is { } threshold && owed.Values.Count(amount => amount > threshold) >= 2;
        var collected = isProRata ? Split.ProRata(owed.Values.Max(), owed.Select(own => new Stake(own.Key, own.Value))) : owed;
        Working[] workings =
        [
            NsccHistory.LookBackWorking("Look-back for choosing the providers", asOf, months),
            Working.Of("Qualifying Liquid Resources", qualifyingResources),
            Working.Of("Sum of the providers' needs above those resources", owed.Values.Sum()),
            .. isProRata ? ProRataWorkings(proRataAbove!.Value, owed.Values.Max()) : [],
        ];

        Money PeakOf(string member) => history.PeakNeed(member, days);
        Working[] WorkingsOf(Party party) =>
        [
            .. workings,
            Working.Of($"Need of {party.Name} on {asOf.Iso()}", history.Need(party, asOf)),
            Working.Of("Its need above the resources", owed[party.Id]),
            Working.Of(isProRata ? "Obligation and deposit: the largest x its own / sum" : "Obligation and deposit", collected[party.Id]),
        ];
        var members = providers.Select(provider => provider.Party).SelectMany(
            party => Providers.AmongMembers(party, collected[party.Id], collected[party.Id], WorkingsOf(party), PeakOf, PeakOf));

        var noNeeds = $"There are no needs on {asOf.Iso()}, so nobody owes. The last are on {days[^1].Iso()}.";
        string[] warnings = [.. history.Warnings(asOf, months), .. days[^1] == asOf ? [] : new[] { noNeeds }];
        return new SupplementalStudy(SupplementalBasis.Daily, asOf, providers.Count, workings, Providers.Owing(members), warnings);
    }

    private static Working[] ProRataWorkings(Money threshold, Money largest) =>
        [Working.Of("Two or more providers owe more than", threshold), Working.Of("So only the largest obligation is collected", largest)];
}
