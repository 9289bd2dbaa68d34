namespace Backstop.LossAllocation.Rules;

/// <summary>What one party bears in one Division under each rule. The Corporation is a party.</summary>
public sealed record Comparison(Division Division, string Party, Money Before2018, Money Now);

/// <summary>Rule 4, Section 7 as it stood before 2018, for comparison only. It had no Event Periods, rounds or caps.</summary>
public static class RuleBefore2018
{
    public static IReadOnlyList<Comparison> Compare(Simulation simulation, Money retainedEarnings)
    {
        var before = Allocate(simulation, retainedEarnings).ToLookup(part => (part.Division, part.Party), part => part.Amount);
        var now = simulation.Charges.Select(charge => (charge.Division, Party: charge.Member, charge.Amount))
            .Concat(simulation.Losses.Select(loss => (loss.Division, Party: Parties.Corporation, Amount: loss.Contribution)))
            .ToLookup(part => (part.Division, part.Party), part => part.Amount);
        return before.Select(parts => parts.Key).Union(now.Select(parts => parts.Key))
            .OrderBy(key => (key.Division, key.Party != Parties.Corporation)).ThenBy(key => key.Party, StringComparer.Ordinal)
            .Select(key => new Comparison(key.Division, key.Party, before[key].Sum(), now[key].Sum())).ToList();
    }

    private static IEnumerable<(Division Division, string Party, Money Amount)> Allocate(Simulation simulation, Money earnings)
    {
        var supposition = simulation.Supposition;
        var gone = new HashSet<(Division, string)>(
            from division in supposition.Divisions
            from earlier in division.SoFar?.Events ?? []
            where earlier.Defaulter is not null && earlier.Period == division.SoFar!.Period.FirstDay
            select (division.Division, earlier.Defaulter!));
        foreach (var supposed in supposition.Defaults)
        {
            // Each default takes a quarter of the retained earnings that are left, split between the Divisions by their losses.
            var remaining = simulation.Losses.Where(loss => loss.Event == supposed.Event)
                .ToDictionary(loss => loss.Division, loss => loss.Amount - loss.FromDeposit);
            var contributed = Money.Min(
                earnings.Percent(supposition.Rulebook.Value(Parameters.EarningsPercentBefore2018, supposed.Day)), remaining.Values.Sum());
            var parts = Split.ProRata(contributed, remaining.Select(loss => new Stake(loss.Key.ToString(), loss.Value)));
            earnings -= contributed;
            foreach (var (division, loss) in remaining)
            {
                gone.Add((division, supposed.Member));
                var given = supposition.In(division);
                var members = given.Roster.Where(member => !gone.Contains((division, member.Member))).ToList();
                yield return (division, Parties.Corporation, parts[division.ToString()]);
                var rest = loss - parts[division.ToString()];
                foreach (var (member, amount) in AmongMembers(rest, members, given, supposed.Day, supposition.Rulebook))
                {
                    yield return (division, member, amount);
                }
            }
        }
    }

    /// <summary>Up to $50,000 from each equally; the rest by their average RFDs over the twelve months before.</summary>
    private static IEnumerable<KeyValuePair<string, Money>> AmongMembers(
        Money loss, List<TierOneMember> members, SupposedDivision given, DateOnly day, Rulebook rulebook)
    {
        var flat = rulebook.Value(Parameters.EqualShareBefore2018, day);
        var equal = Split.Capped(loss, members.Select(member => new CappedStake(member.Member, flat, flat)));
        var yearBefore = day.AddYears(-1);
        var days = Enumerable.Range(0, day.DayNumber - yearBefore.DayNumber).Select(yearBefore.AddDays).Where(rulebook.Ficc.IsBusinessDay)
            .ToList();
        var rfds = given.Rfds.OrderBy(rfd => rfd.From).ToLookup(rfd => rfd.Member);
        var averages = members.Select(
            member => new Stake(member.Member, Average(rfds[member.Member], days.Where(past => past >= member.Since), day))).ToList();
        return averages.All(stake => stake.Weight.IsZero) ? equal.Shares : equal.Shares.Concat(Split.ProRata(equal.Overflow, averages));
    }

    /// <summary>Over the days that the history reaches; on the day itself if it reaches none.</summary>
    private static Money Average(IEnumerable<StandingRfd> history, IEnumerable<DateOnly> lookBack, DateOnly day)
    {
        var accounts = history.GroupBy(rfd => rfd.Account).ToList();
        var days = lookBack.Where(past => history.Any(rfd => rfd.From <= past)).DefaultIfEmpty(day).ToList();
        return days.Sum(past => accounts.Sum(account => account.LastOrDefault(rfd => rfd.From <= past)?.Amount ?? Money.Zero))
            .Times(1, days.Count);
    }
}
