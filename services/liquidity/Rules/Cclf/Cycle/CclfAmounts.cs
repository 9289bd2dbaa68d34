namespace Backstop.Liquidity.Rules;

public sealed record MemberAmounts(string Member, Money Regular, Money Supplemental)
{
    public Money Total => Regular + Supplemental;
}

/// <summary>A study's amounts, which bind members from a date.</summary>
public sealed record CclfAmounts(DateOnly AsOf, DateOnly EffectiveOn, TierCounting Counting, IReadOnlyList<MemberAmounts> Members)
{
    /// <summary>The total that a review or an increase set as the study's floor, if any.</summary>
    public Money TotalAtLeast { get; init; }

    public IReadOnlyList<TierAmount>? Tiers { get; init; }

    public Money Regular => Members.Sum(member => member.Regular);

    public Money Supplemental => Members.Sum(member => member.Supplemental);

    public Money Total => Regular + Supplemental;

    public static Refusal NoneInForce { get; } = new(
        "NoCclfAmounts", "No CCLF amounts are in force. Import liquidity needs and send ScheduleCclfResets first.", CclfCitations.Reset);

    public static CclfAmounts Of(CclfStudy study, DateOnly asOf, DateOnly effectiveOn, TierCounting counting) =>
        new(asOf, effectiveOn, counting, [.. study.Members.Select(own => new MemberAmounts(own.Member, own.Regular, own.Supplemental))])
        {
            Tiers = study.Tiers,
        };

    /// <summary>Paragraph (vi): a review's higher total binds from the next reset. One made again keeps its period's increases.</summary>
    public static Money LeastTotalAtReset(Money reviewed, CclfAmounts? inForce, DateOnly asOf) =>
        inForce?.AsOf == asOf ? Money.Max(reviewed, inForce.TotalAtLeast) : reviewed;

    /// <summary>Paragraph (vii): a total above the highest announced waits ten Business Days after its Important Notice.</summary>
    public static Decision<DateOnly> IncreaseTakesEffect(Money total, Money announced, DateOnly noticeOn, Rulebook rulebook) =>
        total > announced ? rulebook.Ficc.After(noticeOn, rulebook.Value(Parameters.CclfIncreaseDays, noticeOn)) : new Refusal(
            "NotAnIncrease",
            $"A total of {announced.Display()} is in force or announced. Give the new total, above that.",
            CclfCitations.Increase);

    /// <summary>The total in force, or a higher one that has yet to take effect.</summary>
    public Money HighestAnnounced(Money yetToTakeEffect) => Money.Max(Total, yetToTakeEffect);

    /// <summary>The day's Netting Members, and any other member that was given an amount and has not left.</summary>
    public List<MemberAmounts> Funders(IEnumerable<GsdMember> members, DateOnly day) => members
        .Where(member => member.IsNettingMemberOn(day) || (!member.HasLeft && For(member.Id).Total.IsPositive))
        .Select(member => For(member.Id)).ToList();

    /// <summary>The study rounds each tier's amount by itself. Here the odd cents are placed, so that they sum to the whole.</summary>
    public IEnumerable<TierAmount> TiersToTheCent()
    {
        if (Tiers is not [_, ..])
        {
            return [];
        }

        var shares = Split.ProRata(Supplemental, Tiers.Select(tier => new Stake($"{tier.First}", tier.Counts)));
        return Tiers.Select(tier => tier with { Amount = shares[$"{tier.First}"] });
    }

    /// <summary>A member that joined after the study has no amount until the next.</summary>
    public MemberAmounts For(string member) => Members.FirstOrDefault(own => own.Member == member) ?? new(member, Money.Zero, Money.Zero);
}
