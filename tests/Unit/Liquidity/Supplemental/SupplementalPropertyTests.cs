using Backstop.Liquidity.Rules;
using CsCheck;

namespace Backstop.Tests.Unit.Liquidity;

public sealed class SupplementalPropertyTests
{
    private static readonly Gen<Money> Amount = Gen.Long[0, 2_000_000_000_000].Select(cents => new Money(cents));

    // Up to 40 members, some in families, each with one need that stands on a Regular and a Special day, and some with commitments.
    private static readonly Gen<Nscc> Tables = Gen.Select(Amount, Gen.Int[0, 12], Amount, Gen.Int[0, 9]).List[1, 40].Select(members =>
    {
        var needs = string.Join(' ', members.Select((member, id) => $"M{id}={member.Item1}"));
        return new Nscc(
            string.Join(' ', members.Select((member, id) => member.Item2 < 3 ? $"M{id}:F{member.Item2}" : $"M{id}")),
            $"2026-06-30 {needs}; 2025-03-21 {needs}")
        {
            Commitments =
            [
                .. members.Index().Where(each => each.Item.Item4 < 2)
                    .Select(
                        each => new Commitment(
                            $"L{each.Index}", each.Item.Item3.Times(1, 8), each.Item.Item4 == 0 ? null : $"M{each.Index}")),
            ],
        };
    });

    [Fact]
    public void Obligations_sum_to_the_peak_need_and_deposits_with_commitments_always_cover_it() => Seeded.Check(Tables, nscc =>
    {
        var study = nscc.Regular().Value;
        var needed = study.Workings.Single(line => line.Step.StartsWith("To be provided", StringComparison.Ordinal)).Amount!.Value;

        Assert.InRange(study.Providers, 0, 30);
        Assert.Equal(needed, study.Members.Sum(member => member.Obligation));
        Assert.InRange(
            study.Members.Sum(member => member.Deposit).Cents, (needed - nscc.Commitments.Sum(each => each.Amount)).Cents, needed.Cents);
    }, count: 200);

    [Fact]
    public void Special_deposits_sum_to_the_peak_need() => Seeded.Check(Tables, nscc =>
    {
        var study = nscc.Special().Value;

        Assert.Equal(
            study.Workings.Single(line => line.Step.StartsWith("Special Activity Peak", StringComparison.Ordinal)).Amount,
            study.Members.Sum(member => member.Deposit));
    }, count: 200);

    [Fact]
    public void After_any_run_of_recalculations_what_is_kept_and_owed_is_what_is_required() => Seeded.Check(
        Gen.Select(Amount, Gen.Bool, Gen.Int[1, 20]).List[1, 8], steps =>
        {
            var (account, day, final) = (new SupplementalAccount("A", [], []), Days.Of("2026-01-05"), Days.Of("2027-01-05"));
            foreach (var (required, pays, days) in steps)
            {
                var dates = new AdjustmentDates(day.AddDays(7), day.AddDays(14), final);
                var adjusted = Adjustment.Of(account, required, dates, day, day);
                var kept = Adjustment.Returns(adjusted.Holdings).Where(part => part.Date == final).Sum(part => part.Amount);

                Assert.Equal(required, kept + adjusted.Demands.Sum(each => each.Demand.OutstandingOn(day)) + adjusted.ToDeposit);
                Assert.Equal(account.Held, Adjustment.Returns(adjusted.Holdings).Sum(part => part.Amount));

                var demand =
                    new Demand(Guid.NewGuid(), "A", SupplementalBasis.Regular, adjusted.ToDeposit, day, NewYork.Close(dates.DueOn), final);
                var paid = new Holding(Guid.NewGuid(), "A", SupplementalBasis.Regular, pays ? demand.Amount : Money.Zero, day, final);
                day = day.AddDays(days);
                account = new(
                    "A",
                    [.. adjusted.Demands.Select(each => each.Demand), demand with { Paid = paid.Amount }],
                    [.. adjusted.Holdings.Select(held => held.Less(held.ReturnableOn(day), day)), paid]);
            }
        });
}
