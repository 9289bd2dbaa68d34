using Backstop.Liquidity.Rules;
using static Backstop.Tests.Unit.Liquidity.Nscc;

namespace Backstop.Tests.Unit.Liquidity;

public sealed class AmountsAndRightsTests
{
    private static readonly DateOnly Today = Days.Of("2026-06-30");

    private static readonly CclfAmounts InForce =
        new(Today, Today, TierCounting.Reached, [new("A", M(60), M(30)), new("B", M(10), M(0))]) { TotalAtLeast = M(100) };

    [Theory]
    [InlineData(99.99, 0, 100)]
    [InlineData(100.01, 0, 100.01)]
    [InlineData(99.99, 1, 99.99)]
    public void Only_a_reset_that_is_made_again_keeps_its_periods_increase(decimal reviewed, int daysLater, decimal least) =>
        Assert.Equal(M(least), CclfAmounts.LeastTotalAtReset(M(reviewed), InForce, Today.AddDays(daysLater)));

    [Theory]
    [InlineData(99.99, 100)]
    [InlineData(100.01, 100.01)]
    public void A_total_that_is_yet_to_take_effect_counts_only_if_higher(decimal coming, decimal highest) =>
        Assert.Equal(M(highest), InForce.HighestAnnounced(M(coming)));

    [Theory]
    [InlineData("A", MemberKind.ComparisonOnly, false, true)]
    [InlineData("A", MemberKind.Dealer, true, false)]
    [InlineData("NEW", MemberKind.Dealer, false, true)]
    [InlineData("NEW", MemberKind.ComparisonOnly, false, false)]
    public void A_funder_is_a_netting_member_or_has_an_amount_and_has_not_left(string id, MemberKind kind, bool hasLeft, bool funds) =>
        Assert.Equal(funds, InForce.Funders([new(id, kind, Today, HasLeft: hasLeft)], Today).Count == 1);

    [Theory]
    [InlineData(30, false, false)]
    [InlineData(31, false, true)]
    [InlineData(0, true, true)]
    public void The_right_to_close_out_arises_once_after_the_termination_date_or_on_a_default(int day, bool ficcDefaulted, bool arises)
    {
        var repo = new Repo("E/1", "A", "S", M(100), M(100), 0, Today, Today.AddDays(30));

        Assert.Equal(arises, repo.GainsRightToCloseOut(Today.AddDays(day), ficcDefaulted));
        Assert.False((repo with { MayBeClosedOut = true }).GainsRightToCloseOut(Today.AddDays(day), ficcDefaulted));
    }

    [Theory]
    [InlineData(100, 0)]
    [InlineData(100.01, 0.01)]
    public void The_workings_show_what_was_financed_and_what_never_was(decimal owed, decimal unfinanced)
    {
        var declared = new CclfEvent("E", "X", 0).Add([new("A", "S", FinancedClass.Treasury, M(owed), M(owed))], 0).Value;
        var limits = InForce.Members.ToDictionary(funder => funder.Member, funder => funder.Total);
        var financing = Financing.Arrange(declared, limits, [], Today, Rulebook.AsFiled);
        var called = financing.Event.Liquidate("S", M(owed), Today, Today, Rulebook.AsFiled).Value.Called;

        Assert.Equal([owed, 90, 10, unfinanced], Amounts(financing.Deliveries[0].Workings));
        Assert.Equal([owed, 100], Amounts(financing.ShortfallWorkings));
        Assert.Equal([100, unfinanced], Amounts(CclfEvent.LiquidationWorkings(M(owed), called)));
        Assert.Equal([90, 90], Amounts(called[0].Settle(0).OutstandingWorkings()));
    }

    [Theory]
    [InlineData(59.99, false)]
    [InlineData(60, true)]
    public void A_demand_is_met_when_all_is_paid_or_cancelled(decimal paid, bool isMet) =>
        Assert.Equal(isMet, (Owed(SupplementalBasis.Regular, 100, "2026-06-30") with { Paid = M(paid), Cancelled = M(40) }).IsMet());

    [Fact]
    public void A_release_shows_what_went_before_and_what_stays() =>
        Assert.Equal([100, 30, 50], Amounts(Held(SupplementalBasis.Regular, 100).Less(M(30), Today).ReleaseWorkings(M(20))));

    [Fact]
    public void A_facility_stands_until_its_renewal_takes_effect_or_it_is_given_other_dates()
    {
        var facility = CreditFacility.Set(Guid.NewGuid(), Today, Today.AddYears(1), [], Today, Rulebook.AsFiled).Value;
        var renewal = facility with { Id = Guid.NewGuid(), EffectiveDate = Today.AddDays(300) };

        Assert.True(facility.StandsAmong([facility, renewal], Today.AddDays(299)));
        Assert.False(facility.StandsAmong([facility, renewal], Today.AddDays(300)));
        Assert.False(facility.StandsAmong([renewal], Today));
    }

    private static IEnumerable<decimal> Amounts(IEnumerable<Working> workings) => workings.Select(step => step.Amount!.Value.ToDecimal());
}
