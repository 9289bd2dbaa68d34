namespace Backstop.Liquidity.Rules;

/// <summary>The daily rule of SR-NSCC-2021-002: each provider deposits what its own need that day exceeds NSCC's resources by.</summary>
public static class DailyActivity
{
    /// <param name="history">NSCC's members and needs.</param>
    /// <param name="asOf">The Business Day.</param>
    /// <param name="qualifyingResources">NSCC's Qualifying Liquid Resources.</param>
    /// <param name="proRataAbove">If given, and two or more providers owe more than this, only the largest obligation is collected.</param>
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
        var owed = providers.ToDictionary(each => each.Id, each => (history.Need(each.Party, asOf) - qualifyingResources).AtLeastZero());
        var isProRata = proRataAbove is { } threshold && owed.Values.Count(amount => amount > threshold) >= 2;
        var collected = isProRata ? Split.ProRata(owed.Values.Max(), owed.Select(each => new Stake(each.Key, each.Value))) : owed;

        List<Working> workings =
        [
            NsccHistory.LookBackWorking("Look-back for choosing the providers", asOf, months),
            Working.Of("Qualifying Liquid Resources", qualifyingResources),
            Working.Of("Sum of the providers' needs above those resources", owed.Values.Sum()),
        ];
        if (isProRata)
        {
            workings.Add(Working.Of("Two or more providers owe more than", proRataAbove!.Value));
            workings.Add(Working.Of("So only the largest obligation is collected", owed.Values.Max()));
        }

        var members = new List<MemberObligation>();
        foreach (var (party, _) in providers)
        {
            List<Working> own =
            [
                .. workings,
                Working.Of($"Need of {party.Name} on {asOf.Iso()}", history.Need(party, asOf)),
                Working.Of("Its need above the resources", owed[party.Id]),
                Working.Of(
                    isProRata ? "Obligation and deposit: the largest x its own / sum" : "Obligation and deposit", collected[party.Id]),
            ];
            members.AddRange(Providers.AmongMembers(party, collected[party.Id], collected[party.Id], own, PeakOf, PeakOf));
        }

        string[] noNeeds =
            days[^1] == asOf ? [] : [$"There are no needs on {asOf.Iso()}, so nobody owes. The last are on {days[^1].Iso()}."];
        return new SupplementalStudy(
            SupplementalBasis.Daily,
            asOf,
            providers.Count,
            workings,
            Providers.Owing(members),
            [.. history.Warnings(asOf, months), .. noNeeds]);

        Money PeakOf(string member) => Peak.Of(days, day => history.Need(member, day)).Amount;
    }
}
