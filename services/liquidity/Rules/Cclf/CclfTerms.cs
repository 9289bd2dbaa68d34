namespace Backstop.Liquidity.Rules;

/// <summary>What the Corporation sets for a study: GSD Rule 22A, Section 2a(b)(ii).</summary>
internal sealed record CclfTerms(
    int LookBackMonths,
    decimal LiquidityPercentage,
    Money MinimumBuffer,
    Money AggregateRegularAmount,
    decimal ReceiveScalingFactor,
    decimal DeliverScalingFactor,
    Money TierWidth,
    TierCounting TierCounting)
{
    public static Decision<CclfTerms> InForce(Rulebook rulebook, DateOnly asOf, decimal? liquidityPercentage, TierCounting counting)
    {
        var terms = new CclfTerms(
            rulebook.Value(Parameters.CclfLookBackMonths, asOf),
            liquidityPercentage ?? rulebook.Value(Parameters.CclfLiquidityPercentage, asOf),
            rulebook.Value(Parameters.CclfMinimumBuffer, asOf),
            rulebook.Value(Parameters.CclfRegularAmount, asOf),
            rulebook.Value(Parameters.CclfReceiveScalingFactor, asOf),
            rulebook.Value(Parameters.CclfDeliverScalingFactor, asOf),
            rulebook.Value(Parameters.CclfTierWidth, asOf),
            counting);

        if (Parameters.CclfLiquidityPercentage.Check(terms.LiquidityPercentage) is { } invalid)
        {
            return invalid;
        }

        if (!Enum.IsDefined(counting))
        {
            return new Refusal("InvalidTierCounting", $"{counting} is not a way to count tiers. Give Reached or Within.");
        }

        // Otherwise the Individual Regular Amounts would not sum to the Aggregate Regular Amount.
        if (terms.ReceiveScalingFactor + terms.DeliverScalingFactor != 100)
        {
            return new Refusal(
                "ScalingFactorsNot100",
                $"The Receive and Deliver Scaling Factors are {terms.ReceiveScalingFactor} and {terms.DeliverScalingFactor} percent. Set "
                + $"{Parameters.CclfReceiveScalingFactor.Name} and {Parameters.CclfDeliverScalingFactor.Name} so that they sum to 100.",
                CclfRules.RegularAmounts);
        }

        return terms;
    }
}
