namespace Backstop.Liquidity.Rules;

/// <summary>Sizes the Capped Contingency Liquidity Facility and divides it among members: GSD Rule 22A, Section 2a(b)(ii) to (v).</summary>
public static class CclfSizing
{
    /// <summary>
    /// The Look-Back Period ends on the as-of date; Observations outside it are checked, but not counted. A Liquidity Percentage
    /// that is given takes the rulebook's place. A least total is an increase under paragraph (vi) or (vii).
    /// </summary>
    public static Decision<CclfStudy> Study(
        DateOnly asOf,
        IReadOnlyList<GsdMember> members,
        IReadOnlyList<Observation> observations,
        Rulebook rulebook,
        decimal? liquidityPercentage = null,
        TierCounting counting = TierCounting.Reached,
        Money totalAtLeast = default)
    {
        var terms = CclfTerms.InForce(rulebook, asOf, liquidityPercentage, counting);
        if (terms.IsRefused)
        {
            return terms.Refusal;
        }

        var period = LookBackPeriod.EndingOn(asOf, terms.Value.LookBackMonths, members, observations);
        if (period.IsRefused)
        {
            return period.Refusal;
        }

        var aggregate = AggregateSizing.Size(period.Value, members, terms.Value, totalAtLeast);
        if (aggregate.IsRefused)
        {
            return aggregate.Refusal;
        }

        // A former member's need can still be Cover 1, but only those who remain share the facility.
        var gone = members.Where(member => member.HasLeft).Select(member => member.Id).ToHashSet();
        var remaining = period.Value with { Observations = [.. period.Value.Observations.Where(day => !gone.Contains(day.Member))] };

        // A Netting Member with no obligations is still told its amount, which is zero.
        var funders = members.Where(member => member.IsNettingMemberOn(asOf)).Select(member => member.Id)
            .Union(remaining.Observations.Select(day => day.Member)).Order(StringComparer.Ordinal).ToList();
        return UnlessDivisible(remaining, terms.Value) is { } refusal
            ? refusal
            : Divide(aggregate.Value, funders, remaining, terms.Value, rulebook.Ficc);
    }

    private static Refusal? UnlessDivisible(LookBackPeriod period, CclfTerms terms)
    {
        if (period.Observations.All(day => day.Receive.IsZero && day.Deliver.IsZero))
        {
            return new Refusal(
                "NoObligations",
                "Every obligation in the Look-Back Period is zero, so no member has a share. Check the liquidity needs.",
                CclfRules.RegularAmounts);
        }

        return LiquidityTiers.TopTier(period.Observations.Max(day => day.LiquidityNeed), terms) > LiquidityTiers.MostTiers
            ? new Refusal(
                "TooManyTiers",
                $"Tiers {terms.TierWidth.Display()} wide would number over {LiquidityTiers.MostTiers:N0}. "
                + $"Raise {Parameters.CclfTierWidth.Name}.")
            : null;
    }

    private static CclfStudy Divide(
        AggregateAmounts aggregate, List<string> members, LookBackPeriod period, CclfTerms terms, BusinessCalendar calendar)
    {
        // (iii) Individual Regular Amounts.
        var regularAmounts = new RegularAmounts(members, period, terms);
        var regular = Split.ProRata(aggregate.Regular, regularAmounts.Stakes);

        // (iv) Individual Supplemental Amounts. The rule is silent if every tier is empty. We then follow the regular shares.
        var tiers = new LiquidityTiers(period, terms);
        var noTierReached = tiers.AllCounts == 0;
        var supplemental = Split.ProRata(
            aggregate.Supplemental,
            noTierReached ? regularAmounts.Stakes : members.Select(member => new Stake(member, tiers.CountsOf(member))));
        var method = noTierReached ? "by the regular shares, as no need reached a tier" : "aggregate x the member's counts / all counts";

        // (v) Individual Total Amounts.
        var individual = members.Select(member => new IndividualAmounts(member, regular[member], supplemental[member],
        [
            period.Working,
            .. regularAmounts.Workings(member, regular[member]),
            Working.Of("Aggregate Supplemental Amount", aggregate.Supplemental),
            .. tiers.Workings(member),
            Working.Of($"Individual Supplemental Amount: {method}", supplemental[member]),
            Working.Of("Odd cents go to", "the largest remainders"),
            Working.Of("Individual Total Amount: regular plus supplemental", regular[member] + supplemental[member]),
        ]));

        string?[] warnings =
        [
            .. period.Warnings(calendar),
            regularAmounts.Warning,
            noTierReached && aggregate.Supplemental.IsPositive
                ? "No member's Liquidity Need reached a Liquidity Tier, so the supplemental amounts follow the regular shares."
                : null,
        ];
        return new CclfStudy(
            aggregate with { Workings = [.. aggregate.Workings, .. tiers.AggregateWorkings(aggregate.Supplemental)] },
            [.. individual],
            [.. warnings.OfType<string>()])
        {
            Tiers = [.. tiers.Amounts(aggregate.Supplemental)],
        };
    }
}
