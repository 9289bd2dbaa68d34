namespace Backstop.LossAllocation.Rules;

/// <summary>
/// One that is liable, as "a Tier One Netting Member on the first day of an Event Period" (Section 7, Tier One). The membership
/// service's <c>Roster</c> says who is, and counts one that was ceased on the closed days just before.
/// </summary>
public sealed record TierOneMember(string Member, MemberKind Kind, DateOnly Since);

/// <summary>A Required Fund Deposit, less its Legal Risk add-on, that stands from a date until the account's next.</summary>
public sealed record StandingRfd(string Member, FundAccount Account, DateOnly From, Money Amount)
{
    /// <summary>Section 7, Tier One: the Corporation "shall not count" an increase under Section 2(d) in a share or a cap.</summary>
    public static StandingRfd WithoutLegalRisk(string member, FundAccount account, DateOnly from, Money required, Money legalRisk) =>
        new(member, account, from, required - legalRisk);
}

/// <summary>Fixes each liable member's Average RFD and Loss Allocation Cap (Rule 4, Section 7, Tier One, pro rata share).</summary>
public static class AverageRfds
{
    /// <summary>"The seventy (70) Business Days preceding the first day of the applicable Event Period".</summary>
    public static IReadOnlyList<DateOnly> LookBack(DateOnly firstDay, Rulebook rulebook) =>
        rulebook.Ficc.DaysBefore(firstDay, rulebook.Value(Parameters.AverageRfdDays, firstDay));

    /// <returns>The figures, which stand only if nothing is missing. A missing RFD is never read as zero.</returns>
    public static (IReadOnlyList<LiableMember> Figures, IReadOnlyList<string> Missing) Fix(
        EventPeriod period, IEnumerable<TierOneMember> roster, IEnumerable<StandingRfd> history, Rulebook rulebook)
    {
        var lookBack = LookBack(period.FirstDay, rulebook);
        var rfds = history.Where(rfd => rfd.From <= period.FirstDay).ToLookup(rfd => rfd.Member);
        Money? brokerLimit = period.Division == Division.GSD ? rulebook.Value(Parameters.BrokerLimit, period.FirstDay) : null;
        List<LiableMember> figures = [];
        List<string> missing = [];
        foreach (var member in roster.OrderBy(member => member.Member, StringComparer.Ordinal))
        {
            // "Or such shorter period of time" as it has been in Tier One.
            var days = lookBack.Where(day => day >= member.Since).ToList();
            var own = EarliestFirst(rfds[member.Member], FundAccount.Own);
            var omnibus = EarliestFirst(rfds[member.Member], FundAccount.Omnibus);
            var segregated = EarliestFirst(rfds[member.Member], FundAccount.SegregatedRepo);

            // A repo broker may do all its business in its Segregated Repo Account.
            var main = own.Count > 0 ? own : segregated;
            var neededFrom = days.FirstOrDefault(period.FirstDay);
            if (main.Count == 0 || main[0].From > neededFrom)
            {
                missing.Add($"{member.Member}'s {period.Division} Required Fund Deposit for {neededFrom.Iso()}");
                continue;
            }

            LiableMember Figures(params List<StandingRfd>[] accounts) => new(
                member.Member,
                SumOfRfds: accounts.Sum(account => SumOver(days, account)),
                days.Count,
                FirstDayRfd: accounts.Sum(account => SumOver([period.FirstDay], account)));

            // A Sponsoring Member's figures are on the sum of its own and omnibus RFDs (GSD Rule 3A, Section 12).
            if (own.Count > 0)
            {
                figures.Add(Figures(own, omnibus) with { BrokerLimit = member.Kind == MemberKind.InterDealerBroker ? brokerLimit : null });
            }

            // A repo broker has the brokers' limit only "with respect to activity in its Segregated Repo Account".
            if (segregated.Count > 0)
            {
                figures.Add(Figures(segregated) with { SegregatedRepo = true, BrokerLimit = brokerLimit });
            }
        }

        return (figures, missing);
    }

    private static List<StandingRfd> EarliestFirst(IEnumerable<StandingRfd> rfds, FundAccount account) =>
        [.. rfds.Where(rfd => rfd.Account == account).OrderBy(rfd => rfd.From.DayNumber)];

    /// <summary>Adds up what stood on each day. Both lists are earliest first.</summary>
    private static Money SumOver(List<DateOnly> days, List<StandingRfd> account)
    {
        var sum = Money.Zero;
        var begun = 0;
        foreach (var day in days)
        {
            while (begun < account.Count && account[begun].From <= day)
            {
                begun++;
            }

            sum += begun == 0 ? Money.Zero : account[begun - 1].Amount;
        }

        return sum;
    }
}
