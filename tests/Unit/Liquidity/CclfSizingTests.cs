using Backstop.Liquidity.Rules;
using static Backstop.Tests.Unit.Liquidity.Studies;

namespace Backstop.Tests.Unit.Liquidity;

public sealed class CclfSizingTests
{
    [Theory]
    [InlineData(10, 2, 12)]
    [InlineData(-10, 2, 12)]
    [InlineData(10, -2, 8)]
    [InlineData(10, -11, 0)]
    public void A_need_is_receive_obligations_plus_funds_only_and_never_negative(int receive, int fundsOnly, int need) =>
        Assert.Equal(Billions(need), Need("A", receive, fundsOnly: fundsOnly).LiquidityNeed);

    [Theory]
    [InlineData("2025-12-30", 1)]
    [InlineData("2025-12-31", 50)]
    [InlineData("2026-06-30", 50)]
    [InlineData("2026-07-01", 1)]
    public void The_look_back_starts_after_the_same_day_six_months_before(string day, int cover1) =>
        Assert.Equal(Billions(cover1), Study(Need("A", 1), Need("B", 50, on: day)).Aggregate.Cover1);

    [Theory]
    [InlineData("2026-06-30", 40)]
    [InlineData("2026-06-29", 30)]
    public void Affiliates_needs_are_summed_only_on_the_same_day(string day, int cover1) =>
        Assert.Equal(Billions(cover1), Study(Need("A", 30), Need("B", 25), Need("F1", 20), Need("F2", 20, on: day)).Aggregate.Cover1);

    [Fact]
    public void What_one_affiliate_is_owed_does_not_lessen_anothers_need() =>
        Assert.Equal(Billions(20), Study(Need("F1", 20), Need("F2", 1, fundsOnly: -5)).Aggregate.Cover1);

    [Fact]
    public void The_buffer_is_20_percent_of_Cover_1_and_at_least_15_billion()
    {
        Assert.Equal(Billions(15), Study(Need("A", 74)).Aggregate.Buffer);
        Assert.Equal(Billions(15), Study(Need("A", 75 + (2 * Cent))).Aggregate.Buffer);
        Assert.Equal(Billions(15 + Cent), Study(Need("A", 75 + (3 * Cent))).Aggregate.Buffer);
    }

    [Fact]
    public void Regular_amounts_go_80_percent_by_peak_receive_and_20_by_peak_deliver()
    {
        var study = Study(Need("A", 3, 0), Need("A", 1, -1, on: "2026-06-29"), Need("B", 1, 4));

        // A has 3/4 of $12 billion and 1/5 of $3 billion.
        Assert.Equal((Billions(9.6m), Billions(5.4m)), (study.Of("A").Regular, study.Of("B").Regular));
    }

    [Theory]
    [InlineData(15, 0, "0 of 17")]
    [InlineData(15, 1, "1 of 18")]
    [InlineData(20, 0, "1 of 18")]
    [InlineData(20, 1, "2 of 19")]
    public void A_need_counts_in_a_tier_only_above_its_floor(int billions, int cents, string counts)
    {
        var workings = Study(Need("A", 100), Need("B", billions + (cents * Cent))).Of("B").Workings;

        Assert.Equal(counts, string.Join(" of ", workings.Where(each => each.Step.Contains("in all tiers")).Select(each => each.Value)));
    }

    [Theory]
    [InlineData(TierCounting.Reached, 22.5, 7.5)]
    [InlineData(TierCounting.Within, 15, 15)]
    public void A_need_counts_in_every_tier_it_reached_or_only_in_its_top_one(TierCounting counting, double a, double b)
    {
        var study = CclfSizing.Study(AsOf, Members, [Need("A", 30), Need("B", 16)], Rulebook.AsFiled, counting: counting).Value;

        Assert.Equal((Billions((decimal)a), Billions((decimal)b)), (study.Of("A").Supplemental, study.Of("B").Supplemental));
    }

    [Fact]
    public void If_no_need_reaches_a_tier_the_supplemental_amount_follows_the_regular_shares_with_a_warning()
    {
        var study = Study(Need("F1", 15, 3), Need("F2", 5, 1));

        Assert.Equal((Billions(15), Billions(5)), (study.Of("F1").Supplemental, study.Of("F2").Supplemental));
        Assert.Contains(study.Warnings, warning => warning.Contains("follow the regular shares"));
    }

    [Fact]
    public void If_nobody_delivers_the_regular_amount_goes_by_receive_obligations_with_a_warning()
    {
        var study = Study(Need("A", 2, 0), Need("B", 1, 0));

        Assert.Equal(Billions(10), study.Of("A").Regular);
        Assert.Contains(study.Warnings, warning => warning.Contains("by Receive Obligations alone"));
    }

    [Fact]
    public void Missing_days_and_closed_days_are_warned_of()
    {
        var everyDay = Days.From(Days.Of("2025-12-31"), AsOf).Where(BusinessCalendar.Ficc.IsBusinessDay)
            .Select(day => Need("A", 20, on: day.Iso())).ToArray();

        Assert.Empty(Study(everyDay).Warnings);
        Assert.Contains("1 of the Look-Back Period's 125 Business Days", Assert.Single(Study(everyDay[1..]).Warnings));
        Assert.Contains("first on 2026-06-19", Assert.Single(Study([.. everyDay, Need("A", 1, on: "2026-06-19")]).Warnings));
    }

    [Fact]
    public void An_idle_Netting_Member_is_told_zero_and_other_members_are_told_nothing()
    {
        GsdMember[] members = [.. Members.Take(2), new("Late", MemberKind.Bank, AsOf.AddDays(1)), new("S", MemberKind.Sponsored, AsOf)];

        var study = CclfSizing.Study(AsOf, members, [Need("A", 20)], Rulebook.AsFiled).Value;

        Assert.Equal([("A", Billions(35)), ("B", Money.Zero)], study.Members.Select(each => (each.Member, each.Total)));
    }

    [Fact]
    public void A_members_workings_name_its_days_and_tiers_and_no_other_members()
    {
        var steps = Study(Need("F1", 100), Need("B", 22, on: "2026-03-31"), Need("B", 3)).Of("B").Workings;

        Assert.Contains(Working.Of("Liquidity Need on 2026-03-31, reaching tier 2", Billions(22)), steps);
        Assert.Contains(Working.Of("Counts in tiers 1 to 2, above $15,000,000,000.00 up to $25,000,000,000.00", "2 of 4"), steps);
        Assert.DoesNotContain(steps, step => step.Step.Contains("F1") || step.Step.Contains("2026-06-30"));
    }

    [Fact]
    public void A_parameter_counts_from_its_date()
    {
        static Money Buffer(DateOnly from) => CclfSizing.Study(
            AsOf, Members, [Need("A", 100)], Rulebook.AsFiled.WithParameter("cclf.liquidity-percentage", from, 30).Value)
            .Value.Aggregate.Buffer;

        Assert.Equal((Billions(30), Billions(20)), (Buffer(AsOf), Buffer(AsOf.AddDays(1))));
    }

    [Fact]
    public void Needs_that_cannot_be_studied_are_refused_by_name()
    {
        static string? Reason(params Observation[] needs) => CclfSizing.Study(AsOf, Members, needs, Rulebook.AsFiled).Refusal?.Reason;

        Assert.Equal("EmptyLookBack", Reason());
        Assert.Equal("EmptyLookBack", Reason(Need("A", 1, on: "2025-12-30")));
        Assert.Equal("DuplicateRow", Reason(Need("A", 1), Need("A", 2)));
        Assert.Equal("UnknownMember", Reason(Need("A", 1), Need("a", 1)));
        Assert.Equal("NoObligations", Reason(Need("A", 0, 0, fundsOnly: 1)));
        Assert.Equal("DuplicateRow", CclfSizing.Study(AsOf, [Members[0], Members[0]], [Need("A", 1)], Rulebook.AsFiled).Refusal?.Reason);
        Assert.Equal("DateOutOfRange", CclfSizing.Study(DateOnly.MinValue, Members, [Need("A", 1)], Rulebook.AsFiled).Refusal?.Reason);
        Assert.Equal("InvalidParameterValue", CclfSizing.Study(AsOf, Members, [Need("A", 1)], Rulebook.AsFiled, 101).Refusal?.Reason);
    }

    [Theory]
    [InlineData("cclf.receive-scaling-factor", 79, "ScalingFactorsNot100")]
    [InlineData("cclf.deliver-scaling-factor", 21, "ScalingFactorsNot100")]
    [InlineData("cclf.regular-amount", 35_000_000_000, null)]
    [InlineData("cclf.regular-amount", 35_000_000_001, "RegularAboveTotal")]
    [InlineData("cclf.tier-width", 5, "TooManyTiers")]
    public void Parameters_that_do_not_fit_together_are_refused_by_name(string name, long value, string? reason) => Assert.Equal(
        reason, CclfSizing.Study(AsOf, Members, [Need("A", 20)], Rulebook.AsFiled.WithParameter(name, AsOf, value).Value).Refusal?.Reason);
}
