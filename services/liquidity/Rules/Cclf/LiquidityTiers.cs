namespace Backstop.Liquidity.Rules;

/// <summary>
/// Individual Supplemental Amounts: GSD Rule 22A, Section 2a(b)(iv). A tier gets its count over all tiers' counts (the Relative
/// Inter-Tier Frequency), and a member gets its own count over the tier's (the Relative Intra-Tier Frequency). The tier's count
/// cancels out, so over all tiers a member's share is its counts over everyone's, and its amount is rounded only once.
/// </summary>
internal sealed class LiquidityTiers
{
    /// <summary>Far above real use. Beyond it, the width or the needs are in the wrong units.</summary>
    public const int MostTiers = 10_000;

    private readonly CclfTerms terms;
    private readonly ILookup<string, Observation> aboveRegular;
    private readonly List<Band> bands = [];

    public LiquidityTiers(LookBackPeriod period, CclfTerms terms)
    {
        this.terms = terms;
        var counted = period.Observations.Where(day => TopTier(day.LiquidityNeed, terms) > 0).ToList();
        aboveRegular = counted.ToLookup(day => day.Member);

        long below = 0;
        foreach (var top in counted.Select(day => TopTier(day.LiquidityNeed, terms)).Distinct().Order())
        {
            bands.Add(new Band(terms.TierCounting == TierCounting.Reached ? below + 1 : top, top, CountIn(top, counted)));
            below = top;
        }
    }

    public long AllCounts => bands.Sum(band => band.Tiers * band.CountInEach);

    /// <summary>The highest tier whose floor a need exceeds. As filed, $15 billion is in none and $20 billion is in tier 1.</summary>
    public static long TopTier(Money need, CclfTerms terms) =>
        ((need - terms.AggregateRegularAmount).AtLeastZero().Cents + terms.TierWidth.Cents - 1) / terms.TierWidth.Cents;

    public long CountsOf(string member) => bands.Sum(band => band.Tiers * CountIn(band.Last, aboveRegular[member]));

    /// <summary>The first step of the rule, for the record: what each tier bears.</summary>
    public IEnumerable<TierAmount> Amounts(Money supplemental) =>
        from band in bands
        let counts = band.Tiers * band.CountInEach
        select new TierAmount(
            band.First, band.Last, Ceiling(band.First - 1), Ceiling(band.Last), counts, supplemental.Times(counts, AllCounts));

    public IEnumerable<Working> AggregateWorkings(Money supplemental) =>
        bands.Zip(Amounts(supplemental), (band, tier) => Working.Of($"{Name(band)}: {tier.Counts} of {AllCounts} counts", tier.Amount));

    public IEnumerable<Working> Workings(string member) =>
    [
        Working.Of("A need counts in", terms.TierCounting == TierCounting.Reached ? "every tier it reached" : "its top tier only"),
        .. aboveRegular[member].Select(day =>
            Working.Of($"Liquidity Need on {day.Date.Iso()}, reaching tier {TopTier(day.LiquidityNeed, terms)}", day.LiquidityNeed)),
        .. from band in bands
           let own = CountIn(band.Last, aboveRegular[member])
           where own > 0
           select Working.Of($"Counts in {Name(band).ToLowerInvariant()}", $"{band.Tiers * own} of {band.Tiers * band.CountInEach}"),
        Working.Of("The member's counts in all tiers", CountsOf(member)),
        Working.Of("All members' counts in all tiers", AllCounts),
    ];

    private long CountIn(long tier, IEnumerable<Observation> observations) => observations
        .Select(day => TopTier(day.LiquidityNeed, terms))
        .Count(top => terms.TierCounting == TierCounting.Reached ? top >= tier : top == tier);

    private string Name(Band band) => (band.Tiers == 1 ? $"Tier {band.First}" : $"Tiers {band.First} to {band.Last}")
        + $", above {Ceiling(band.First - 1).Display()} up to {Ceiling(band.Last).Display()}";

    private Money Ceiling(long tier) => terms.AggregateRegularAmount + terms.TierWidth.Times(tier, 1);

    /// <summary>Neighbouring tiers in which the very same Observations count. The workings show them as one line.</summary>
    private sealed record Band(long First, long Last, long CountInEach)
    {
        public long Tiers => Last - First + 1;
    }
}
