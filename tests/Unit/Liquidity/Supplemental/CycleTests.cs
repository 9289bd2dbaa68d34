using Backstop.Liquidity.Rules;
using static Backstop.Tests.Unit.Liquidity.Nscc;

namespace Backstop.Tests.Unit.Liquidity;

public sealed class CycleTests
{
    private static readonly Rulebook Rules = Rulebook.AsFiled;

    [Theory]
    [InlineData(Tranche.First, "2025-05-09", "2025-07-09", "2025-07-08 2025-07-16 2025-07-22")]
    [InlineData(Tranche.Second, "2025-11-09", "2025-11-10", "2026-01-08 2026-01-15 2026-01-23")]
    [InlineData(Tranche.Interim, "2026-01-07", "2026-01-08", "2025-07-08 2026-01-15 2026-01-22")]
    [InlineData(Tranche.Interim, "2026-02-13", "2026-02-17", "2026-01-08 2026-02-24 2026-03-02")]
    public void Each_calculation_has_its_own_days_for_commitments_payment_and_return(
        Tranche tranche, string asOf, string notice, string expected)
    {
        var facility = Facility(today: "2025-05-01").Value;
        var dates = facility.DatesFor(tranche, Days.Of(asOf), Days.Of(notice), Rules);

        Assert.Equal(expected, $"{facility.CommitmentsOn(tranche, Days.Of(asOf)).Iso()} {dates.DueOn.Iso()} {dates.ExcessReturnOn.Iso()}");
    }

    [Theory]
    [InlineData("2025-07-08", "2025-07-15", true)]
    [InlineData("2025-07-09", "2025-08-08", true)]
    [InlineData("2025-11-13", "2025-12-15", false)]
    public void A_start_after_the_Effective_Date_gives_30_days_notice(string today, string dueOn, bool secondTranche)
    {
        var facility = Facility(today).Value;

        Assert.Equal(
            (Days.Of(dueOn), secondTranche),
            (facility.DatesFor(Tranche.Interim, Days.Of(today), Days.Of(today), Rules).DueOn, facility.HasSecondTranche));
    }

    [Fact]
    public void A_facility_in_effect_can_be_renewed_but_not_dated_again()
    {
        var first = Facility("2025-05-01").Value;
        var renewal = Facility("2025-05-01", "2026-07-07", "2027-07-06", first).Value;

        Assert.Equal("FacilityInEffect", Facility("2025-07-08", earlier: first).Refusal?.Reason);
        Assert.Equal("InvalidMaturityDate", Facility("2025-05-01", maturity: "2025-07-08").Refusal?.Reason);
        Assert.False(renewal.Replaces(first, Days.Of("2025-05-01")));
        Assert.True(Facility("2025-07-07", "2025-07-15").Value.Replaces(first, Days.Of("2025-07-07")));
        Assert.Equal(renewal, CreditFacility.InForce([first, renewal], Days.Of("2026-07-07")));
        Assert.Null(CreditFacility.InForce([first], Days.Of("2026-07-08")));
    }

    [Theory]
    [InlineData(460_000_000, null)]
    [InlineData(459_999_999, "2026-02-18")]
    public void Leavers_deposits_and_lost_commitments_together_must_pass_the_threshold(int commitments, string? calculation)
    {
        var requirement = new RegularRequirement(
            M(500_000_000), new Dictionary<string, Money> { ["A"] = M(60_000_000), ["B"] = M(900_000_000) });

        Assert.Equal(
            calculation,
            requirement.Trigger(new HashSet<string> { "A" }, M(commitments), Days.Of("2026-02-12"), Rules)?.CalculationDate.Iso());
    }

    [Theory]
    [InlineData("2026-06-17", 109, "NothingToCall")]
    [InlineData("2026-06-17", 110, "RegularCall B 11.00")]
    [InlineData("2026-06-18", 130, "NothingToCall")]
    [InlineData("2026-06-18", 131, "SpecialCall B 11.00")]
    public void A_call_is_for_what_no_resource_covers_from_the_member_whose_need_rose_most(string day, int need, string expected)
    {
        var nscc = new Nscc("A:F B:F C", $"2026-06-16 A=70 B=5; {day} A=75 B={need - 75} C=90")
        {
            Resources = [Row("2026-01-02", required: 50, regular: 1, special: 2, other: 4)],
            Commitments = [new("X", M(8))],
            Holdings = [Held(SupplementalBasis.Regular, 30), Held(SupplementalBasis.Special, 20)],
        }.With("sld.regular-call-threshold", 10).With("sld.special-call-threshold", 10);

        var call = LiquidityCall.For(nscc.History().Value, Days.Of(day), [Owed(SupplementalBasis.RegularCall, 6, day)], Days.Of(day));

        Assert.Equal(expected, call.Refusal?.Reason ?? $"{call.Value.Basis} {call.Value.Member} {call.Value.Amount}");
    }

    [Fact]
    public void A_former_members_larger_need_does_not_hide_anothers_shortfall()
    {
        var day = Days.Of("2026-06-17");
        var nscc = new Nscc("A B X-", "2026-06-17 A=80 B=20 X=500") { Resources = [Row("2026-01-02", required: 50)] };

        var call = LiquidityCall.For(nscc.With("sld.regular-call-threshold", 10).History().Value, day, [], day);

        Assert.Equal("A 30.00", call.Refusal?.Reason ?? $"{call.Value.Member} {call.Value.Amount}");
    }

    [Fact]
    public void The_monthly_report_gives_each_days_peak_exposure_and_share()
    {
        var nscc = new Nscc(
            "A:F B:F C D X!", "2026-05-04 A=20 B=10 C=10 D=1; 2026-06-10 C=90")
        { Resources = [Row("2026-01-02", required: 15)] };

        var reports = MonthlyInformation.For(
            nscc.With("sld.providers", 2).History().Value, Days.Of("2026-06-01")).Value.ToDictionary(each => each.Member);

        Assert.Equal("A B C D", string.Join(' ', reports.Keys.Order()));
        Assert.All(reports.Values, report => Assert.Equal((M(75), 21), (report.PeakNeed, report.Days.Count)));
        Assert.Equal([new(Days.Of("2026-06-09"), M(10), 25), new(Days.Of("2026-06-10"), M(90), 75)], reports["C"].Days.Skip(6).Take(2));
        Assert.Equal(new DayExposure(Days.Of("2026-06-01"), M(10), 75), reports["B"].Days[0]);
        Assert.All(reports["D"].Days, day => Assert.Equal((M(1), 0), (day.PeakExposure, day.Percent)));
    }

    private static Decision<CreditFacility> Facility(
        string today, string effective = "2025-07-08", string maturity = "2026-07-07", params CreditFacility[] earlier) =>
        CreditFacility.Set(Guid.NewGuid(), Days.Of(effective), Days.Of(maturity), earlier, Days.Of(today), Rules);
}
