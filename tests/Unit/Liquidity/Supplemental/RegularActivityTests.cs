using static Backstop.Tests.Unit.Liquidity.Nscc;

namespace Backstop.Tests.Unit.Liquidity;

public sealed class RegularActivityTests
{
    private static readonly Nscc Three = new("A B C", "2026-06-30 A=500 B=300 C=200") { Resources = [Row("2020-01-02", required: 400)] };

    [Theory]
    [InlineData(0, 0, "A=50/50 B=30/30 C=20/20")]
    [InlineData(50, 10, "A=50/0 B=30/27 C=20/18")]
    [InlineData(70, 10, "A=50/0 B=30/15 C=20/10")]
    [InlineData(95, 10, "A=50/0 B=30/0 C=20/0")]
    [InlineData(0, 500, "A=50/0 B=30/0 C=20/0")]
    public void Commitments_offset_deposits_and_an_excess_goes_wholly_to_the_others(int own, int outside, string expected) =>
        Assert.Equal(expected, Show((Three with { Commitments = [new("X", M(own), "A"), new("Y", M(outside))] }).Regular()));

    [Fact]
    public void What_one_provider_cannot_use_of_an_excess_goes_to_the_next() => Assert.Equal(
        "A=50/0 B=30/0 C=20/2", Show((Three with { Commitments = [new("X", M(70), "A"), new("Y", M(28), "B")] }).Regular()));

    [Theory]
    [InlineData("2026-06-30", "A=50/30 B=30/18 C=20/12")]
    [InlineData("2026-07-01", "A=50/45 B=30/27 C=20/18")]
    public void A_commitment_stands_until_the_lenders_next_row(string changed, string expected) =>
        Assert.Equal(expected, Show((Three with { Commitments = [new("X", M(40), null, Days.Of(changed)), new("X", M(10))] }).Regular()));

    [Theory]
    [InlineData("2025-06-30", "A=10/10")]
    [InlineData("2025-07-01", "A=90/90")]
    [InlineData("2025-12-30", "A=90/90")]
    [InlineData("2025-12-31", "A=9/9 B=81/81")]
    [InlineData("2026-06-17", "A=9/9 B=81/81")]
    [InlineData("2026-06-18", "A=10/10")]
    [InlineData("2026-06-24", "A=10/10")]
    [InlineData("2026-06-25", "A=9/9 B=81/81")]
    [InlineData("2026-07-01", "A=10/10")]
    public void The_need_looks_back_twelve_months_and_exposures_six_on_Regular_days_only(string day, string expected) =>
        Assert.Equal(expected, Show(new Nscc("A B", $"2026-06-30 A=10; {day} B=90").Regular()));

    [Fact]
    public void The_peak_is_after_that_days_deposits_and_prefunds_and_todays_other_resources()
    {
        var nscc = new Nscc("A", "2026-02-02 A=100; 2026-06-30 A=120")
        {
            Resources = [Row("2026-01-02", required: 10, regular: 8, special: 30, other: 50), Row("2026-06-01", required: 60, other: 2)],
        };

        Assert.Equal("A=80/80", Show(nscc.Regular()));
        Assert.Equal("A=85/85", Show(nscc.With("sld.regular-prefund-limit", 3).Regular()));
        Assert.Equal("A=80/80", Show((nscc with { Holdings = [Held(SupplementalBasis.RegularPrefund, 8)] }).Regular()));
        Assert.Equal("A=68/68", Show((nscc with { Holdings = [Held(SupplementalBasis.RegularPrefund, 20)] }).Regular()));
    }

    [Theory]
    [InlineData("2026-06-30 A=30 B=10", "A=30/30 B=10/10")]
    [InlineData("2026-06-29 A=30; 2026-06-30 B=10", "A=22.5/22.5 B=7.5/7.5")]
    [InlineData("2026-06-30 A=30 B=10 F=20", "A=15/15 B=5/5")]
    [InlineData("2026-06-30 F=20", "A=10/10 B=10/10")]
    [InlineData("2026-06-30 A=30 X=900", "A=30/30")]
    public void A_family_needs_its_members_same_day_sum_unless_its_own_row_says_otherwise(string needs, string expected) =>
        Assert.Equal(expected, Show(new Nscc("A:F B:F X:F!", needs).Regular()));

    [Fact]
    public void A_members_commitment_counts_for_its_whole_family() => Assert.Equal(
        "A=30/15 B=10/5", Show(new Nscc("A:F B:F", "2026-06-30 A=30 B=10") { Commitments = [new("X", M(20), "B")] }.Regular()));

    [Fact]
    public void Only_the_largest_provide_and_the_commitment_of_another_counts_as_outside() => Assert.Equal(
        "A=62.5/57.5 B=37.5/34.5", Show((Three with { Commitments = [new("X", M(8), "C")] }).With("sld.providers", 2).Regular()));

    [Fact]
    public void A_former_members_need_is_provided_by_those_who_remain() =>
        Assert.Equal("B=60/60 C=40/40", Show((Three with { Members = "A- B C" }).Regular()));

    [Fact]
    public void A_need_on_a_closed_day_is_left_out_with_a_warning()
    {
        var study = new Nscc("A", "2026-06-30 A=10; 2026-05-25 A=99").Regular();

        Assert.Equal("A=10/10", Show(study));
        Assert.Contains("2026-05-25", Assert.Single(study.Value.Warnings));
    }

    [Theory]
    [InlineData("A", "2025-01-02 A=1", "EmptyLookBack", "2025-12-31 to 2026-06-30")]
    [InlineData("A", "2026-06-30 A=1 A=2", "DuplicateRow", "A on 2026-06-30")]
    [InlineData("A", "2026-06-30 Z=1", "UnknownMember", "Z is not")]
    [InlineData("A", "2026-06-30 A=-1", "NegativeAmount", "need")]
    [InlineData("A B:A", "2026-06-30 A=1", "AmbiguousId", "A is both")]
    public void Bad_tables_are_refused_with_the_cause(string members, string needs, string reason, string cause)
    {
        var refusal = new Nscc(members, needs).Regular().Refusal!;

        Assert.Equal(reason, refusal.Reason);
        Assert.Contains(cause, refusal.Detail);
    }

    [Fact]
    public void Missing_resources_are_never_taken_for_zero() =>
        Assert.Equal("MissingResources", Show((Three with { Resources = [Row("2026-07-01")] }).Regular()));
}
