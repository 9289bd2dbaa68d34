using Backstop.Membership.Rules;
using Backstop.Tests.Support;

namespace Backstop.Tests.Unit.Membership;

public sealed class RosterTests
{
    private static readonly DateOnly Monday = new(2026, 3, 2);

    [Theory]
    [InlineData("2026-02-27 18:00", false)]
    [InlineData("2026-02-28 00:00", true)]
    [InlineData("2026-03-02 10:00", true)]
    [InlineData("2026-03-03 10:00", true)]
    public void A_defaulter_is_liable_if_ceased_on_the_first_day_the_closed_days_before_it_or_later(string at, bool liable) =>
        Assert.Equal(liable, Roster.TierOneSince(Firms.Of("A").Ceased(at), Monday) is not null);

    [Theory]
    [InlineData("2026-03-02", TerminationScope.Membership, false)]
    [InlineData("2026-03-03", TerminationScope.Membership, true)]
    [InlineData("2026-03-02", TerminationScope.Netting, false)]
    [InlineData("2026-03-02", TerminationScope.Sponsorship, true)]
    public void A_member_that_leaves_after_the_first_day_begins_is_still_liable(string date, TerminationScope ends, bool liable)
    {
        var member = Firms.Of("A").With(Firms.Notice("2026-02-02 10:00", date).Accepted() with { Ends = ends });

        Assert.Equal(liable, Roster.TierOneSince(member, Monday) is not null);
    }

    [Theory]
    [InlineData(MemberKind.Bank, 1, "2026-03-02", true)]
    [InlineData(MemberKind.Bank, 1, "2026-03-03", false)]
    [InlineData(MemberKind.Dealer, 2, "2020-01-02", false)]
    [InlineData(MemberKind.Infrastructure, 1, "2020-01-02", true)]
    [InlineData(MemberKind.Sponsored, 1, "2020-01-02", false)]
    [InlineData(MemberKind.Ccit, 1, "2020-01-02", false)]
    [InlineData(MemberKind.ComparisonOnly, 1, "2020-01-02", false)]
    public void Only_those_that_are_Tier_One_members_on_the_first_day_are_liable(MemberKind kind, int tier, string joined, bool liable) =>
        Assert.Equal(liable, Roster.TierOneSince(Firms.Of("A", kind, tier, joined), Monday) is not null);

    [Fact]
    public void A_member_has_been_Tier_One_since_its_tier_last_changed_or_it_was_readmitted()
    {
        var promoted = Firms.Of("A", tier: 2);
        promoted = promoted with
        {
            Statuses = promoted.Statuses.AddRange([new(new(2026, 1, 5), MemberKind.Dealer, 1), new(new(2026, 2, 2), MemberKind.Bank, 1)]),
        };
        var left = Firms.Of("B").With(Firms.Notice("2025-01-02 10:00", "2025-02-03").Accepted());
        var readmitted = Admission.Readmit(left, new(2026, 2, 10), Script.Time("2026-02-09 10:00")).Value;

        Assert.Equal(new DateOnly(2026, 1, 5), Roster.TierOneSince(promoted, Monday));
        Assert.Equal(new DateOnly(2026, 2, 10), Roster.TierOneSince(readmitted, Monday));
        Assert.Null(Roster.TierOneSince(readmitted, new(2026, 2, 9)));
    }

    [Theory]
    [InlineData("CORPORATION", 1, "", "", "ReservedMemberId")]
    [InlineData("N", 3, "", "", "InvalidTier")]
    [InlineData("N", 2, "DEALER", "", "NotASponsor")]
    [InlineData("N", 2, "SPONSOR", "NOBODY", "UnknownMember")]
    [InlineData("N", 2, "SPONSOR", "N", "InvalidAffiliate")]
    [InlineData("N", 2, "SPONSOR", "DEALER", null)]
    public void A_new_members_sponsors_and_affiliates_must_be_members_of_the_right_kind(
        string id, int tier, string sponsor, string affiliate, string? reason)
    {
        var row = new Registration(
            Division.GSD, id, new(Monday, MemberKind.Sponsored, tier), sponsor is "" ? [] : [sponsor], affiliate is "" ? [] : [affiliate]);

        Assert.Equal(reason, Admission.Check([row], [Firms.Of("DEALER"), Firms.Of("SPONSOR", MemberKind.Sponsoring)])?.Reason);
    }

    [Theory]
    [InlineData(Division.GSD, WatchListMeasure.SuspendForwardMarkCredits, null, null)]
    [InlineData(Division.MBSD, WatchListMeasure.HoldGcfCollateral, null, "WrongDivision")]
    [InlineData(Division.MBSD, WatchListMeasure.CallIntradayVar, 5, null)]
    [InlineData(Division.GSD, WatchListMeasure.CallIntradayVar, 5, "WrongDivision")]
    [InlineData(Division.GSD, WatchListMeasure.MoreDeposit, null, "MissingField")]
    [InlineData(Division.GSD, WatchListMeasure.MoreDeposit, -5, "NegativeAmount")]
    public void Each_Watch_List_measure_applies_in_its_own_Division(
        Division division, WatchListMeasure measure, int? dollars, string? reason)
    {
        var member = Firms.Of("A") with { Division = division, OnWatchList = true };

        Assert.Equal(reason, WatchList.Impose(member, measure, dollars is { } given ? Money.Dollars(given) : null).Refusal?.Reason);
    }
}
