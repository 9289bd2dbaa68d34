using Backstop.Liquidity.Rules;
using CsCheck;

namespace Backstop.Tests.Unit.Liquidity;

public sealed class FinancingPropertyTests
{
    private static readonly DateOnly Today = Days.Of("2026-03-02");
    private static readonly Gen<Money> Amount =
        Gen.OneOf(Gen.Long[1, 50], Gen.Long[1, 5_000_000_000_000]).Select(cents => new Money(cents));

    private static readonly Gen<DueDelivery> Delivery = Gen.Select(
        Gen.Int[0, 8],
        Gen.Int[0, 2],
        Amount,
        Amount,
        (member, security, par, amount) => new DueDelivery($"M{member}", $"S{security}", FinancedClass.Treasury, par, amount));

    [Fact]
    public void Nobody_finances_more_than_its_Individual_Total_Amount_in_all_events_together() => Seeded.Check(
        Gen.Select(Amount.List[0, 8], Gen.Select(Gen.Int[0, 2], Delivery.List[0, 4]).List[1, 6]), sample =>
        {
            var limits = sample.Item1.Index().ToDictionary(each => $"M{each.Index}", each => each.Item);
            CclfEvent[] events = [new("e0", "X", 4), new("e1", "Y", 4), new("e2", "Z", 4)];
            var asked = Money.Zero;
            foreach (var (index, deliveries) in sample.Item2)
            {
                var others = events.Where((_, each) => each != index);
                events[index] = Financing.Arrange(events[index].Add(deliveries, 4).Value, limits, others, Today, Rulebook.AsFiled).Event;
                asked += deliveries.Sum(each => each.Amount);

                var repos = events.SelectMany(each => each.Repos).ToList();
                Assert.All(repos.GroupBy(repo => repo.Buyer), own => Assert.True(own.Sum(repo => repo.Outstanding) <= limits[own.Key]));
                Assert.Equal(asked, events.Sum(each => each.Outstanding + each.Shortfall));
                Assert.True(events[index].Shortfall.IsZero || repos.Sum(repo => repo.Outstanding) == limits.Values.Sum());
            }
        });

    [Fact]
    public void Selling_all_the_par_in_any_parts_repurchases_every_cent() => Seeded.Check(
        Gen.Select(Amount.List[1, 8], Delivery.List[1, 5], Gen.Int[1, 4]), sample =>
        {
            var limits = sample.Item1.Index().ToDictionary(each => $"M{each.Index}", each => each.Item);
            var cclfEvent =
                Financing.Arrange(new CclfEvent("e", "X", 4).Add(sample.Item2, 4).Value, limits, [], Today, Rulebook.AsFiled).Event;
            foreach (var security in sample.Item2.GroupBy(each => each.Security))
            {
                var parts = Split.ProRata(
                    security.Sum(each => each.Par), Enumerable.Range(1, sample.Item3).Select(part => new Stake($"{part}", part)));
                foreach (var par in parts.Values.Where(par => par.IsPositive))
                {
                    cclfEvent = cclfEvent.Liquidate(security.Key, par, Today, Today, Rulebook.AsFiled).Value.Event;
                }
            }

            Assert.Equal(Money.Zero, cclfEvent.Shortfall);
            Assert.All(cclfEvent.Repos, repo => Assert.Equal((Money.Zero, Money.Zero), (repo.UncalledPar, repo.UncalledPrice)));
        });
}
