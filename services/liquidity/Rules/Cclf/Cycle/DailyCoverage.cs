namespace Backstop.Liquidity.Rules;

/// <summary>Paragraph (c)(iii)'s daily liquidity coverage. We read it as Cover 1 on the latest day that has needs.</summary>
public sealed record DailyCoverage(DateOnly Date, Money Amount, Money Buffer)
{
    public Money WithBuffer => Amount + Buffer;

    /// <summary>From all of one day's Observations, of which there is at least one.</summary>
    public static DailyCoverage Of(IReadOnlyList<Observation> observations, IReadOnlyList<GsdMember> members, Rulebook rulebook)
    {
        var day = observations[0].Date;
        var largest = AggregateSizing.LargestNeed(observations, members).Sum(observation => observation.LiquidityNeed);
        return new(day, largest, AggregateSizing.Buffer(
            largest, rulebook.Value(Parameters.CclfLiquidityPercentage, day), rulebook.Value(Parameters.CclfMinimumBuffer, day)));
    }

    public bool IsStaleOn(DateOnly day, Rulebook rulebook) =>
        Date < rulebook.Ficc.DaysBefore(day, rulebook.Value(Parameters.CclfStaleNeedsDays, day))[0];
}
