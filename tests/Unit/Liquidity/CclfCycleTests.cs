using Backstop.Liquidity.Rules;
using static Backstop.Tests.Unit.Liquidity.Nscc;

namespace Backstop.Tests.Unit.Liquidity;

public sealed class CclfCycleTests
{
    private const decimal Billion = 1_000_000_000;
    private static readonly DateOnly Day = Days.Of("2026-06-30");
    private static readonly Rulebook Rules = Rulebook.AsFiled;
    private static readonly Observation[] Needs = [Need("A", 100), Need("B", 20), Need("C", 10)];

    [Theory]
    [InlineData("2025-01-01", "2025-08-31", "2025-11-30")]
    [InlineData("2026-02-27", "2025-08-31", "2025-11-30")]
    [InlineData("2026-02-28", "2026-02-28", "2026-05-31")]
    [InlineData("2026-09-01", "2026-08-31", "2026-11-30")]
    public void Resets_and_reviews_are_counted_from_the_first_reset(string today, string start, string review)
    {
        var period = ResetPeriod.Latest(Days.Of("2025-08-31"), Days.Of(today), Rules);

        Assert.Equal((Days.Of(start), Days.Of(review)), (period.Start, period.Reviews(Rules).Single()));
    }

    [Fact]
    public void A_former_members_need_can_be_Cover_1_but_it_has_no_share()
    {
        var study = CclfSizing.Study(Day, [Member("A") with { HasLeft = true }, Member("B"), Member("C")], Needs, Rules).Value;

        Assert.Equal([("B", M(115 * Billion)), ("C", M(5 * Billion))], study.Members.Select(each => (each.Member, each.Total)));
    }

    [Theory]
    [InlineData(119, 120)]
    [InlineData(150, 150)]
    public void An_increase_raises_the_supplemental_amount_and_never_lowers_it(int atLeast, int total)
    {
        var study = CclfSizing.Study(Day, [Member("A"), Member("B"), Member("C")], Needs, Rules, totalAtLeast: M(atLeast * Billion)).Value;

        Assert.Equal(
            (M(15 * Billion), M(total * Billion)), (study.Members.Sum(each => each.Regular), study.Members.Sum(each => each.Total)));
    }

    [Fact]
    public void Coverage_is_the_days_largest_family_need_and_goes_stale_after_five_Business_Days()
    {
        var coverage = DailyCoverage.Of(Needs, [Member("A", "F"), Member("B"), Member("C", "F")], Rules);

        Assert.Equal((M(110 * Billion), M(132 * Billion)), (coverage.Amount, coverage.WithBuffer));
        Assert.False(coverage.IsStaleOn(Days.Of("2026-07-08"), Rules));
        Assert.True(coverage.IsStaleOn(Days.Of("2026-07-09"), Rules));
    }

    [Theory]
    [InlineData("A. Roe;B. Poe", "54321", null)]
    [InlineData("A. Roe", "12345", "TwoOfficersRequired")]
    [InlineData("A. Roe;a roe", "12345", "TwoOfficersRequired")]
    [InlineData("A. Roe;-", "12345", "OfficerNotNamed")]
    [InlineData("N/A;B. Poe", "12345", "OfficerNotNamed")]
    [InlineData("A. Roe;B. Poe;xxx", "12345", "OfficerNotNamed")]
    [InlineData("1;2", "12345", "OfficerNotNamed")]
    [InlineData("Li Na;王伟", "12345", null)]
    [InlineData("A. Roe;B. Poe", "12344", "CertificationMissing")]
    [InlineData("A. Roe;B. Poe", "123456", "UnknownCertification")]
    public void An_attestation_takes_five_certifications_and_two_different_officers(string officers, string given, string? reason) =>
        Assert.Equal(reason, Attestation.Check(officers.Split(';'), [.. given.Select(digit => digit - '0')])?.Reason);

    private static GsdMember Member(string id, string? family = null) => new(id, MemberKind.Dealer, Days.Of("2020-01-02"), family);

    private static Observation Need(string member, int billions) =>
        new(Day, member, M(billions * Billion), M(billions * Billion), Money.Zero);
}
