namespace Backstop.LossAllocation.Rules;

public sealed record TierOneMember(string Member, MemberKind Kind, DateOnly Since);

/// <summary>A Required Fund Deposit, less its Legal Risk add-on, that stands from a date until the account's next.</summary>
public sealed record StandingRfd(string Member, FundAccount Account, DateOnly From, Money Amount);

/// <summary>Fixes each liable member's Average RFD and Loss Allocation Cap (Rule 4, Section 7).</summary>
public static class AverageRfds
{
    /// <summary>The 70 Business Days before the first day.</summary>
    public static IReadOnlyList<DateOnly> LookBack(DateOnly firstDay, Rulebook rulebook) =>
        rulebook.Ficc.DaysBefore(firstDay, rulebook.Value(Parameters.AverageRfdDays, firstDay));

    /// <returns>The figures, which stand only if nothing is missing. A missing RFD is never read as zero.</returns>
    public static (IReadOnlyList<LiableMember> Figures, IReadOnlyList<string> Missing) Fix(
        EventPeriod period, IEnumerable<TierOneMember> roster, IEnumerable<StandingRfd> history, Rulebook rulebook)
    {
        var lookBack = LookBack(period.FirstDay, rulebook);
        var rfds = history.Where(rfd => rfd.From <= period.FirstDay).ToLookup(rfd => rfd.Member);
        Money? brokerLimit = period.Division == Division.GSD ? rulebook.Value(Parameters.BrokerLimit, period.FirstDay) : null;
        var (figures, missing) = (new List<LiableMember>(), new List<string>());
        foreach (var member in roster.OrderBy(each => each.Member, StringComparer.Ordinal))
        {
            var days = lookBack.Where(day => day >= member.Since).ToList();
            var own = EarliestFirst(rfds[member.Member], FundAccount.Own);
            var omnibus = EarliestFirst(rfds[member.Member], FundAccount.Omnibus);
            var segregated = EarliestFirst(rfds[member.Member], FundAccount.SegregatedRepo);

            // A repo broker may do all its business in its Segregated Repo Account.
            var main = own.Count == 0 && segregated.Count > 0 ? segregated : own;
            var neededFrom = days.FirstOrDefault(period.FirstDay);
            if (main.Count == 0 || main[0].From > neededFrom)
            {
                missing.Add($"{member.Member}'s {period.Division} Required Fund Deposit for {neededFrom.Iso()}");
                continue;
            }

            LiableMember Figures(params List<StandingRfd>[] summed) =>
                new(
                    member.Member,
                    summed.Sum(each => SumOver(days, each)),
                    days.Count,
                    summed.Sum(each => SumOver([period.FirstDay], each)));

            // A Sponsoring Member's figures are on the sum of its own and omnibus RFDs (GSD Rule 3A, Section 12).
            if (own.Count > 0)
            {
                figures.Add(Figures(own, omnibus) with { BrokerLimit = member.Kind == MemberKind.InterDealerBroker ? brokerLimit : null });
            }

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
        var (sum, standing, next) = (Money.Zero, Money.Zero, 0);
        foreach (var day in days)
        {
            for (; next < account.Count && account[next].From <= day; next++)
            {
                standing = account[next].Amount;
            }

            sum += standing;
        }

        return sum;
    }
}
