namespace Backstop.Liquidity.Rules;

/// <summary>How large the facility is: GSD Rule 22A, Section 2a(b)(ii), with the definitions in Rule 1.</summary>
internal static class AggregateSizing
{
    public static Decision<AggregateAmounts> Size(
        LookBackPeriod period, IReadOnlyList<GsdMember> members, CclfTerms terms, Money totalAtLeast)
    {
        // (A) The Historical Cover 1 Liquidity Requirement.
        var largest = LargestNeed(period.Observations, members);
        var cover1 = largest.Sum(observation => observation.LiquidityNeed);

        // (B) The Liquidity Buffer, which takes any increase under paragraph (vi) or (vii).
        var leastBuffer = Buffer(cover1, terms.LiquidityPercentage, terms.MinimumBuffer);
        var buffer = Money.Max(leastBuffer, totalAtLeast - cover1);

        // (E) to (G) The Aggregate Total, Regular and Supplemental Amounts.
        var total = cover1 + buffer;
        var regular = terms.AggregateRegularAmount;
        if (regular > total)
        {
            return new Refusal(
                "RegularAboveTotal",
                $"The Aggregate Regular Amount of {regular.Display()} is above the Aggregate Total Amount of {total.Display()}. "
                + $"Lower {Parameters.CclfRegularAmount.Name}.",
                CclfRules.Study);
        }

        return new AggregateAmounts(cover1, buffer, regular,
        [
            period.Working,
            .. largest.Select(day => Working.Of($"Liquidity Need of {day.Member} on {day.Date.Iso()}", day.LiquidityNeed)),
            Working.Of($"Historical Cover 1 Liquidity Requirement: the largest need, that of {largest.Key.Party}", cover1),
            Working.Of("Liquidity Percentage", terms.LiquidityPercentage),
            Working.Of("That percentage of Cover 1", cover1.Percent(terms.LiquidityPercentage)),
            Working.Of("Minimum buffer", terms.MinimumBuffer),
            Working.Of("Liquidity Buffer: the greater of those two", leastBuffer),
            .. buffer > leastBuffer ? new[] { Working.Of("Buffer after the increase that the Corporation announced", buffer) } : [],
            Working.Of("Aggregate Total Amount: Cover 1 plus the buffer", total),
            Working.Of("Aggregate Regular Amount", regular),
            Working.Of("Aggregate Supplemental Amount: total less regular", total - regular),
        ]);
    }

    /// <summary>The Observations of the member or family with the largest need on one day. Of equal needs, it is the earliest.</summary>
    public static IGrouping<(DateOnly Date, string Party), Observation> LargestNeed(
        IReadOnlyList<Observation> observations, IReadOnlyList<GsdMember> members)
    {
        var partyOf = members.ToDictionary(member => member.Id, member => member.Party);
        return observations.GroupBy(observation => (observation.Date, Party: partyOf[observation.Member]))
            .MaxBy(sameDay => sameDay.Sum(observation => observation.LiquidityNeed))!;
    }

    public static Money Buffer(Money cover1, decimal percentage, Money minimum) => Money.Max(cover1.Percent(percentage), minimum);
}
