namespace Backstop.Liquidity.Rules;

/// <summary>Paragraph (c)(iii)'s daily liquidity coverage. We read it as Cover 1 on the latest day that has needs.</summary>
public sealed record DailyCoverage(DateOnly Date, Money Amount, Money Buffer)
{
    public Money WithBuffer => Amount + Buffer;

    /// <param name="observations">All of one day's, and at least one.</param>
    /// <param name="members">The members of GSD.</param>
    /// <param name="rulebook">Gives the buffer.</param>
    public static DailyCoverage Of(IReadOnlyList<Observation> observations, IReadOnlyList<GsdMember> members, Rulebook rulebook)
    {
        var day = observations[0].Date;
        var partyOf = members.ToDictionary(member => member.Id, member => member.Party);
        var largest = observations.GroupBy(each => partyOf[each.Member]).Max(party => party.Sum(each => each.LiquidityNeed));
        var percentage = largest.Percent(rulebook.Value(Parameters.CclfLiquidityPercentage, day));
        return new(day, largest, Money.Max(percentage, rulebook.Value(Parameters.CclfMinimumBuffer, day)));
    }

    public bool IsStaleOn(DateOnly day, Rulebook rulebook) =>
        Date < rulebook.Ficc.DaysBefore(day, rulebook.Value(Parameters.CclfStaleNeedsDays, day))[0];
}
