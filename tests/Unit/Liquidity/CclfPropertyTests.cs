using Backstop.Liquidity.Rules;
using CsCheck;
using static Backstop.Tests.Unit.Liquidity.Studies;

namespace Backstop.Tests.Unit.Liquidity;

public sealed class CclfPropertyTests
{
    private static readonly Gen<Money> Obligation = Gen.Long[1, Billions(60).Cents].Select(cents => new Money(cents));

    private static readonly Gen<(Observation[] Needs, TierCounting Counting)> Cases = Gen.Select(
        Gen.Select(Obligation, Obligation, Gen.Long[-Billions(2).Cents, Billions(2).Cents]).Array[1, 30].Select(rows => rows
            .Select((row, at) => new Observation(AsOf.AddDays(-at / 5), Members[at % 5].Id, row.Item1, row.Item2, new Money(row.Item3)))
            .ToArray()),
        Gen.Int[0, 1].Select(each => (TierCounting)each));

    [Fact]
    public void Members_amounts_sum_to_each_aggregate_to_the_cent_in_any_order_of_rows() => Seeded.Check(Cases, each =>
    {
        var study = CclfSizing.Study(AsOf, Members, each.Needs, Rulebook.AsFiled, counting: each.Counting).Value;
        var reversed = CclfSizing.Study(
            AsOf, [.. Members.Reverse()], [.. each.Needs.Reverse()], Rulebook.AsFiled, counting: each.Counting).Value;

        Assert.Equal(study.Aggregate.Regular, study.Members.Sum(member => member.Regular));
        Assert.Equal(study.Aggregate.Supplemental, study.Members.Sum(member => member.Supplemental));
        Assert.Equal(study.Members.SelectMany(member => member.Workings), reversed.Members.SelectMany(member => member.Workings));
    }, count: 200);

    [Fact]
    public void Each_amount_is_within_a_cent_of_following_the_rule_step_by_step() => Seeded.Check(Cases, each =>
    {
        var study = CclfSizing.Study(AsOf, Members, each.Needs, Rulebook.AsFiled, counting: each.Counting).Value;
        var tiers = Enumerable.Range(0, 10).Select(tier => Billions(15 + (5 * tier))).Select(floor => each.Needs
            .Where(need => need.LiquidityNeed > floor)
            .Where(need => each.Counting == TierCounting.Reached || need.LiquidityNeed <= floor + Billions(5))
            .ToList()).Where(tier => tier.Count > 0).ToList();

        foreach (var member in study.Members)
        {
            decimal Share(Func<Observation, long> side) =>
                each.Needs.Where(need => need.Member == member.Member).Select(side).DefaultIfEmpty().Max()
                / (decimal)each.Needs.GroupBy(need => need.Member).Sum(days => days.Max(side));
            var regular = (0.8m * Share(need => need.Receive.Cents)) + (0.2m * Share(need => need.Deliver.Cents));
            var supplemental = tiers.Count == 0 ? regular : tiers.Sum(tier =>
                (decimal)tier.Count / tiers.Sum(any => any.Count) * tier.Count(need => need.Member == member.Member) / tier.Count);

            Assert.InRange(member.Regular.Cents - (regular * Billions(15).Cents), -0.999m, 0.999m);
            Assert.InRange(member.Supplemental.Cents - (supplemental * study.Aggregate.Supplemental.Cents), -0.999m, 0.999m);
        }
    }, count: 200);
}
