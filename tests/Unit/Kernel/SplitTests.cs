using System.Numerics;
using CsCheck;

namespace Backstop.Tests.Unit.Kernel;

public sealed class SplitTests
{
    // Small figures make ties, zero weights and exact caps common. Large ones would overflow 64 bits when multiplied.
    private static readonly Gen<(long Amount, CappedStake[] Stakes)> Cases = Gen.Int[0, 2]
        .Select(scale => scale switch { 0 => 6, 1 => 200, _ => Money.Limit.Cents })
        .SelectMany(most => Gen.Select(Gen.Long[0, most * 3], Gen.Select(Gen.Long[0, most], Gen.Long[0, most]).Array[1, 7].Select(Named)));

    [Theory]
    [InlineData(99, new long[] { 1, 1, 1 }, new long[] { 33, 33, 33 })]
    [InlineData(100, new long[] { 1, 1, 1 }, new long[] { 34, 33, 33 })]
    [InlineData(101, new long[] { 1, 1, 1 }, new long[] { 34, 34, 33 })]
    [InlineData(1, new long[] { 499, 501 }, new long[] { 0, 1 })]
    [InlineData(1, new long[] { 0, 1, 1 }, new long[] { 0, 1, 0 })]
    [InlineData(0, new long[] { 0, 0 }, new long[] { 0, 0 })]
    public void Odd_cents_go_to_the_largest_remainders_then_the_lower_ids(long amount, long[] weights, long[] expected) => Assert.Equal(
        expected, Cents(Split.ProRata(new Money(amount), weights.Select((weight, index) => new Stake($"M{index}", weight)))));

    [Theory]
    [InlineData("a", "B")]
    [InlineData("M9", "M10")]
    public void Ids_are_compared_in_ordinal_order(string loser, string winner) =>
        Assert.Equal(1, Split.ProRata(new Money(1), [new(loser, 1), new(winner, 1)])[winner].Cents);

    [Fact]
    public void A_split_that_makes_no_sense_throws()
    {
        Assert.ThrowsAny<ArgumentException>(() => Split.ProRata(new Money(-1), [new("A", 1)]));
        Assert.ThrowsAny<ArgumentException>(() => Split.ProRata(new Money(1), [new("A", 0)]));
        Assert.ThrowsAny<ArgumentException>(() => Split.ProRata(new Money(1), [new("A", 2), new("B", -1)]));
        Assert.ThrowsAny<ArgumentException>(() => Split.ProRata(new Money(1), [new("A", 1), new("A", 1)]));
        Assert.ThrowsAny<ArgumentException>(() => Split.Capped(new Money(1), Named([(1, -1)])));
    }

    [Theory]
    [InlineData(18, new long[] { 9, 9, 0 }, 0, 0)]
    [InlineData(20, new long[] { 10, 10, 0 }, 1, 0)]
    [InlineData(22, new long[] { 10, 12, 0 }, 1, 0)]
    [InlineData(60, new long[] { 10, 50, 0 }, 2, 0)]
    [InlineData(61, new long[] { 10, 50, 1 }, 2, 0)]
    [InlineData(65, new long[] { 10, 50, 5 }, 2, 0)]
    [InlineData(66, new long[] { 10, 50, 5 }, 2, 1)]
    public void What_a_capped_party_cannot_take_goes_to_the_others_then_to_the_weightless_then_overflows(
        long amount, long[] expected, int atCap, long overflow)
    {
        var split = Split.Capped(new Money(amount), Named([(1, 10), (1, 50), (0, 5)]));

        Assert.Equal(expected, Cents(split.Shares));
        Assert.Equal((atCap, overflow), (split.AtCap.Count, split.Overflow.Cents));
    }

    [Fact]
    public void With_no_parties_everything_overflows() => Assert.Equal(7, Split.Capped(new Money(7), []).Overflow.Cents);

    [Fact]
    public void Pro_rata_agrees_with_handing_out_cents_one_at_a_time() =>
        Seeded.Check(Cases.Where(each => each.Stakes.Any(stake => stake.Weight.IsPositive)), each => Assert.Equal(
            SlowProRata(each.Amount, [.. each.Stakes.Select(stake => stake.Weight.Cents)]),
            Cents(Split.ProRata(new Money(each.Amount), each.Stakes.Reverse().Select(stake => new Stake(stake.Id, stake.Weight))))));

    [Fact]
    public void A_capped_split_agrees_with_spreading_the_excess_again_and_again() => Seeded.Check(Cases, each =>
    {
        var split = Split.Capped(new Money(each.Amount), each.Stakes.Reverse());

        Assert.Equal(SlowCapped(each.Amount, each.Stakes), Cents(split.Shares));
        Assert.Equal(each.Amount, (split.Shares.Values.Sum() + split.Overflow).Cents);
        Assert.All(each.Stakes, stake => Assert.InRange(split.Shares[stake.Id].Cents, 0, stake.Cap.Cents));
        Assert.Equal(split.Spread, split.Shares.Where(share => !split.AtCap.Contains(share.Key)).Sum(share => share.Value));
    });

    private static CappedStake[] Named((long Weight, long Cap)[] stakes) =>
        [.. stakes.Select((stake, index) => new CappedStake($"M{index}", new Money(stake.Weight), new Money(stake.Cap)))];

    private static long[] Cents(IReadOnlyDictionary<string, Money> shares) => [.. shares.Values.Select(share => share.Cents)];

    private static long[] SlowProRata(long amount, long[] weights)
    {
        BigInteger total = Math.Max(weights.Sum(), 1);
        var shares = weights.Select(weight => (long)((BigInteger)amount * weight / total)).ToArray();
        while (shares.Sum() < amount)
        {
            shares[Enumerable.Range(0, shares.Length).MaxBy(each => ((BigInteger)amount * weights[each]) - (shares[each] * total))]++;
        }

        return shares;
    }

    private static long[] SlowCapped(long amount, CappedStake[] stakes)
    {
        var caps = stakes.Select(stake => stake.Cap.Cents).ToArray();
        var full = new bool[caps.Length];
        while (true)
        {
            var left = Math.Min(amount, caps.Sum()) - caps.Where((_, each) => full[each]).Sum();
            var weights = stakes.Select((stake, each) => full[each] ? 0 : stake.Weight.Cents).ToArray();
            weights = weights.Sum() > 0 ? weights : [.. caps.Select((cap, each) => full[each] ? 0 : cap)];
            var over = Enumerable.Range(0, caps.Length)
                .Where(each => (BigInteger)left * weights[each] > (BigInteger)caps[each] * weights.Sum()).ToList();
            if (over.Count == 0)
            {
                return [.. SlowProRata(left, weights).Select((share, each) => full[each] ? caps[each] : share)];
            }

            over.ForEach(each => full[each] = true);
        }
    }
}
