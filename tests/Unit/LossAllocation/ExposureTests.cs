using Backstop.LossAllocation.Rules;
using Backstop.Tests.Support;

namespace Backstop.Tests.Unit.LossAllocation;

public sealed class ExposureTests
{
    private static readonly EventPeriod March = new(Division.GSD, Given.FirstDay, new(2026, 3, 13));

    [Theory]
    [InlineData("2026-03-13", 0, false, true)]
    [InlineData("2026-03-14", 0, false, false)]
    [InlineData("2026-03-14", 0.01, false, true)]
    [InlineData("2026-03-14", 0, true, true)]
    public void A_Period_is_unfinished_while_events_can_join_it_or_a_loss_is_held_or_waits(
        string today, decimal waiting, bool isHeld, bool isUnfinished) =>
        Assert.Equal(isUnfinished, Exposure.Unfinished([March], [Given.Loss(waiting) with { IsHeld = isHeld }], Days.Of(today)).Any());

    [Theory]
    [InlineData(null, true)]
    [InlineData("2026-03-03", true)]
    [InlineData("2026-03-02", false)]
    public void A_leaver_is_exposed_only_in_a_Period_that_began_before_it_left(string? leftOn, bool may) =>
        Assert.Equal(may, Exposure.MayBeLiable(March, leftOn is null ? null : Days.Of(leftOn)));

    [Theory]
    [InlineData("2020-01-02", MemberKind.Dealer, 1, "2020-01-02", "100/40")]
    [InlineData("2026-03-02", MemberKind.Dealer, 1, "2020-01-02", "40/40")]
    [InlineData("2026-03-03", MemberKind.Dealer, 1, "2020-01-02", null)]
    [InlineData("2020-01-02", MemberKind.Dealer, 2, "2020-01-02", null)]
    [InlineData("2020-01-02", MemberKind.Sponsored, 1, "2020-01-02", null)]
    [InlineData("2020-01-02", MemberKind.Dealer, 1, "2026-02-02", "/")]
    public void Before_figures_are_fixed_a_Tier_One_members_cap_is_as_they_would_be_and_unknown_while_an_RFD_is_missing(
        string since, MemberKind kind, int tier, string firstRfd, string? capAndRfd)
    {
        StandingRfd[] rfds =
        [
            StandingRfd.WithoutLegalRisk("B", FundAccount.Own, Days.Of(firstRfd), Money.Dollars(130), Money.Dollars(30)),
            new("B", FundAccount.Own, Given.FirstDay, Money.Dollars(40)),
        ];

        var exposure = Exposure.Provisional(
            "B", March, [(new(2019, 1, 2), MemberKind.Dealer, 2), (Days.Of(since), kind, tier)], rfds, Rulebook.AsFiled);

        Assert.Equal(capAndRfd, exposure is null ? null : $"{exposure.Cap?.Plain()}/{exposure.FirstDayRfd?.Plain()}");
    }

    [Fact]
    public void Only_a_held_loss_keeps_its_defaulters_deposit_back() => Assert.Equal(
        ["B"],
        Exposure.HeldDefaulters(
            [Given.Loss(1), Given.Loss(1, 2, "B") with { IsHeld = true }, Given.Loss(1, 3, defaulter: null) with { IsHeld = true }]));
}
