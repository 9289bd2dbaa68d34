namespace Backstop.Liquidity.Rules;

/// <summary>How large the facility is: GSD Rule 22A, Section 2a(b)(ii), with the definitions in Rule 1.</summary>
internal static class AggregateSizing
{
    public static Decision<AggregateAmounts> Size(
        LookBackPeriod period, IReadOnlyList<GsdMember> members, CclfTerms terms, Money totalAtLeast)
    {
        // Of equal needs, the earliest is named.
        var partyOf = members.ToDictionary(each => each.Id, each => each.Party);
        var largest = period.Observations
            .GroupBy(observation => (observation.Date, Party: partyOf[observation.Member]))
            .MaxBy(sameDay => sameDay.Sum(observation => observation.LiquidityNeed))!;
        var cover1 = largest.Sum(observation => observation.LiquidityNeed);

        var percentageOfCover1 = cover1.Percent(terms.LiquidityPercentage);
        var leastBuffer = Money.Max(percentageOfCover1, terms.MinimumBuffer);
        var buffer = Money.Max(leastBuffer, totalAtLeast - cover1);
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
            .. largest.Select(each => Working.Of($"Liquidity Need of {each.Member} on {each.Date.Iso()}", each.LiquidityNeed)),
            Working.Of($"Historical Cover 1 Liquidity Requirement: the largest need, that of {largest.Key.Party}", cover1),
            Working.Of("Liquidity Percentage", terms.LiquidityPercentage),
            Working.Of("That percentage of Cover 1", percentageOfCover1),
            Working.Of("Minimum buffer", terms.MinimumBuffer),
            Working.Of("Liquidity Buffer: the greater of those two", leastBuffer),
            .. buffer > leastBuffer
                ? [Working.Of("Buffer after the increase that the Corporation announced", buffer)]
                : Array.Empty<Working>(),
            Working.Of("Aggregate Total Amount: Cover 1 plus the buffer", total),
            Working.Of("Aggregate Regular Amount", regular),
            Working.Of("Aggregate Supplemental Amount: total less regular", total - regular),
        ]);
    }
}
