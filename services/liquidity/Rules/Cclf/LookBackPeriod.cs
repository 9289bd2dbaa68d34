namespace Backstop.Liquidity.Rules;

/// <summary>The Observations that a study rests on, in order of date and member.</summary>
internal sealed record LookBackPeriod(DateOnly FirstDay, DateOnly LastDay, IReadOnlyList<Observation> Observations)
{
    /// <summary>Six months ending on 2026-06-30 start after 2025-12-30, so on 2025-12-31.</summary>
    public static Decision<LookBackPeriod> EndingOn(
        DateOnly asOf, int months, IReadOnlyList<GsdMember> members, IReadOnlyList<Observation> observations)
    {
        if ((BusinessCalendar.UnlessCovered(asOf) ?? CheckRows(members, observations)) is { } refusal)
        {
            return refusal;
        }

        var firstDay = asOf.AddMonths(-months).AddDays(1);
        var within = observations.Where(row => row.Date >= firstDay && row.Date <= asOf)
            .OrderBy(row => row.Date).ThenBy(row => row.Member, StringComparer.Ordinal).ToList();
        if (within.Count == 0)
        {
            var advice = observations.Count == 0
                ? "Supply the liquidity-needs table."
                : $"Those given run from {observations.Min(row => row.Date).Iso()} to {observations.Max(row => row.Date).Iso()}. "
                    + "Check the as-of date.";
            return new Refusal(
                "EmptyLookBack", $"There are no liquidity needs from {firstDay.Iso()} to {asOf.Iso()}. {advice}", CclfRules.Study);
        }

        return BusinessCalendar.UnlessCovered(firstDay) is { } tooEarly ? tooEarly : new LookBackPeriod(firstDay, asOf, within);
    }

    public Working Working => Working.Of("Look-Back Period", $"{FirstDay.Iso()} to {LastDay.Iso()}");

    /// <summary>GSD Rule 1 expects an Observation on each Business Day. A missing day could have held the largest need.</summary>
    public IEnumerable<string> Warnings(BusinessCalendar calendar)
    {
        var observed = Observations.Select(row => row.Date).ToHashSet();
        var businessDays = Enumerable.Range(0, LastDay.DayNumber - FirstDay.DayNumber + 1).Select(FirstDay.AddDays)
            .Where(calendar.IsBusinessDay).ToList();

        if (businessDays.Except(observed).ToList() is [var firstMissing, ..] missing)
        {
            yield return $"There are no liquidity needs for {missing.Count} of the Look-Back Period's {businessDays.Count} Business Days, "
                + $"first on {firstMissing.Iso()}.";
        }

        if (observed.Except(businessDays).Order().ToList() is [var firstClosed, ..] closed)
        {
            yield return $"Liquidity needs were counted on days that are not Business Days: {closed.Count} in all, "
                + $"first on {firstClosed.Iso()}.";
        }
    }

    private static Refusal? CheckRows(IReadOnlyList<GsdMember> members, IReadOnlyList<Observation> observations)
    {
        if (members.CountBy(member => member.Id).FirstOrDefault(id => id.Value > 1).Key is { } listedTwice)
        {
            return new("DuplicateRow", $"{listedTwice} is listed twice as a member of GSD. Keep one row.");
        }

        var known = members.Select(member => member.Id).ToHashSet();
        var seen = new HashSet<(DateOnly, string)>();
        return observations.FirstOrDefault(row => !known.Contains(row.Member) || !seen.Add((row.Date, row.Member))) switch
        {
            null => null,
            var row when known.Contains(row.Member) => Observation.GivenTwice(row.Member, row.Date),
            var row => Refusal.UnknownMember(Division.GSD, row.Member),
        };
    }
}
