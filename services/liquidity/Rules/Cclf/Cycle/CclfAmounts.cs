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

    public static Refusal NoneInForce { get; } =
        new(
            "NoCclfAmounts",
            "No CCLF amounts are in force. Import liquidity needs and send ScheduleCclfResets first.",
            CclfCitations.Reset);

    public static CclfAmounts Of(CclfStudy study, DateOnly asOf, DateOnly effectiveOn, TierCounting counting) =>
        new(
            asOf,
            effectiveOn,
            counting,
            [.. study.Members.Select(each => new MemberAmounts(each.Member, each.Regular, each.Supplemental))])
        {
            Tiers = study.Tiers,
        };

    /// <summary>Paragraph (vii): an increase waits ten Business Days after its Important Notice.</summary>
    /// <param name="total">The new Aggregate Total Amount.</param>
    /// <param name="announced">The highest total that is in force or has been announced.</param>
    /// <param name="noticeOn">The day of the Important Notice.</param>
    /// <param name="rulebook">The calendar and parameters.</param>
    public static Decision<DateOnly> IncreaseTakesEffect(
        Money total, Money announced, DateOnly noticeOn, Rulebook rulebook) => total <= announced
        ? new Refusal(
            "NotAnIncrease",
            $"A total of {announced.Display()} is in force or announced. Give the new total, above that.",
            CclfCitations.Increase)
        : rulebook.Ficc.After(noticeOn, rulebook.Value(Parameters.CclfIncreaseDays, noticeOn));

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
    public MemberAmounts For(string member) => Members.FirstOrDefault(each => each.Member == member) ?? new(member, Money.Zero, Money.Zero);
}
