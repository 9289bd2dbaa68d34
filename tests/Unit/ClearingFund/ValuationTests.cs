using Backstop.ClearingFund.Rules;
using static Backstop.Tests.Unit.ClearingFund.Funds;

namespace Backstop.Tests.Unit.ClearingFund;

public sealed class ValuationTests
{
    [Theory]
    [InlineData("2031-03-01", 1)]
    [InlineData("2031-03-02", 2)]
    public void A_haircut_band_begins_on_the_day_that_maturity_is_so_many_years_away(string maturity, decimal haircut) => Assert.Equal(
        haircut, Schedule.With(Schedule.Securities["T"] with { Maturity = Days.Of(maturity) }).Value("T", D(100), "M").Haircut);

    [Fact]
    public void A_later_schedule_replaces_its_class_from_its_date_and_leaves_the_others()
    {
        var schedule = Schedule with { Haircuts = [.. Schedule.Haircuts, new(CollateralClass.Treasury, Today.AddDays(1), 0, 4)] };
        var tomorrow = schedule with { Day = Today.AddDays(1) };

        Assert.Equal(
            (2m, 4m, 7m),
            (schedule.Value("T", D(1), "M").Haircut, tomorrow.Value("T", D(1), "M").Haircut, tomorrow.Value("POOL", D(1), "M").Haircut));
    }

    [Fact]
    public void Only_its_issuer_pays_the_premium_on_a_mortgage_backed_security() =>
        Assert.Equal((14m, 7m), (Schedule.Value("OWN", D(1), "M").Haircut, Schedule.Value("OWN", D(1), "N").Haircut));

    [Fact]
    public void A_value_is_rounded_once()
    {
        var pledge = Schedule.With(Schedule.Securities["T"] with { Price = 100.5m }).Value("T", D(1), "M");

        Assert.Equal((D(1.01m), D(0.98m)), (pledge.MarketValue, pledge.Value));
    }

    [Theory]
    [InlineData("2026-02-27", false)]
    [InlineData("2026-02-26", true)]
    public void A_price_from_before_the_last_business_day_is_stale_and_still_counts(string pricedOn, bool stale)
    {
        var security = Schedule.Securities["T"] with { PricedOn = Days.Of(pricedOn) };

        Assert.Equal(stale, Schedule.IsStale(security));
        Assert.Equal(D(98), Schedule.With(security).Value("T", D(100), "M").Value);
    }

    [Fact]
    public void Nothing_is_taken_that_cannot_be_valued_or_is_refused()
    {
        var refusing = Schedule with { Refused = [new(CollateralClass.MortgageBacked, "fnma")] };

        Assert.Equal("UnknownSecurity", Schedule.UnlessEligible("X")?.Reason);
        Assert.Equal("NoPrice", Schedule.With(Schedule.Securities["T"] with { Price = null }).UnlessEligible("T")?.Reason);
        Assert.Equal("NoHaircut", (Schedule with { Haircuts = [] }).UnlessEligible("T")?.Reason);
        Assert.Equal("SecurityMatured", Schedule.With(Schedule.Securities["T"] with { Maturity = Today }).UnlessEligible("T")?.Reason);
        Assert.Equal(("SecurityRefused", null), (refusing.UnlessEligible("POOL")?.Reason, refusing.UnlessEligible("OWN")));
    }

    [Fact]
    public void What_is_over_a_concentration_limit_does_not_count_and_can_be_taken_back()
    {
        var limited = Schedule with
        {
            Limits = [new(CollateralClass.MortgageBacked, "FNMA", Today, 18.6m), new(CollateralClass.MortgageBacked, null, Today, 25)],
        };
        var standing = Holding(8_140_000, pool: 5_000_000).Against(10_000_000, limited);
        var both = standing.With(standing.Depositor.Assets.Plus(Assets.OfSecurity("OWN", D(1_000_000))));

        Assert.Equal((D(10_000_000), D(2_790_000)), (standing.ActualDeposit, standing.OverLimits));
        Assert.Equal(D(3_000_000), standing.MostPar(standing.Pledges.Single()));
        Assert.Equal(D(2_500_000), both.Securities);
    }

    [Theory]
    [InlineData("2026-12-31", 5)]
    [InlineData("2027-01-01", 0)]
    public void A_letter_of_credit_counts_through_the_day_it_expires(string day, decimal value) =>
        Assert.Equal(D(value), Holding(0, letter: 5).Against(1, Schedule with { Day = Days.Of(day) }).ActualDeposit);

    [Theory]
    [InlineData(0, 100_000)]
    [InlineData(1_000_000, 100_000)]
    [InlineData(1_000_000.10, 100_000.01)]
    [InlineData(49_999_999.90, 4_999_999.99)]
    [InlineData(50_000_001, 5_000_000)]
    public void The_least_cash_is_ten_percent_between_its_floor_and_its_ceiling(decimal rfd, decimal least) =>
        Assert.Equal(D(least), Holding(0).Against(rfd).Requirement!.CashMinimum);

    [Fact]
    public void An_omnibus_account_has_its_own_cash_minimum_and_the_add_ons_are_shown_apart()
    {
        var required = DepositRequirement.Of(
            Holding(0),
            MemberKind.Sponsoring,
            [Rfd(60_000_000, FundAccount.Omnibus), Rfd(9_000_000, legalRisk: 2_000_000)],
            D(1_000_000),
            Today,
            Rulebook.AsFiled)!;

        Assert.Equal(
            (D(70_000_000), D(6_000_000), D(28_000_000)), (required.Total, required.CashMinimum, required.CashAndTreasuriesMinimum));
        Assert.Equal([7_000_000, 2_000_000, 1_000_000, 60_000_000], required.Components.Select(each => each.Amount!.Value.ToDecimal()));
    }

    [Fact]
    public void A_sponsored_member_has_no_cash_minimum() => Assert.Equal(
        Money.Zero, DepositRequirement.Of(Holding(0), MemberKind.Sponsored, [Rfd(5)], Money.Zero, Today, Rulebook.AsFiled)!.CashMinimum);

    [Fact]
    public void Legal_risk_proportions_have_no_ceiling()
    {
        var required = (Holding(0) with { CashPercent = 50, CashAndTreasuriesPercent = 80 }).Against(100_000_000).Requirement!;

        Assert.Equal((D(50_000_000), D(80_000_000)), (required.CashMinimum, required.CashAndTreasuriesMinimum));
    }

    [Fact]
    public void Bad_rows_in_the_tables_are_refused()
    {
        var security = Schedule.Securities["T"];

        Assert.Equal("InvalidPrice", CollateralTables.Check([security with { Price = 0 }])?.Reason);
        Assert.Equal("DuplicateRow", CollateralTables.Check([security, security])?.Reason);
        Assert.Equal(
            "ConflictingRows", CollateralTables.Check([security, security with { Issuer = "X", PricedOn = Today.AddDays(1) }])?.Reason);
        Assert.Equal("InvalidHaircut", CollateralTables.Check([new HaircutBand(CollateralClass.Agency, Today, 0, 100.1m)])?.Reason);
        Assert.Equal("InvalidLimit", CollateralTables.Check([new ConcentrationLimit(CollateralClass.Agency, null, Today, -1)])?.Reason);
        Assert.Null(CollateralTables.Check(Schedule.Haircuts));
    }

    [Fact]
    public void A_deposit_is_applied_cash_first_then_treasuries_then_other_securities_then_letters()
    {
        var held = Holding(100, treasuries: 100, pool: 100, letter: 100).Assets;

        var part = DepositApplication.Take(D(244.5m), held, "M", Schedule);
        var whole = DepositApplication.Take(Money.Limit, held, "M", Schedule);

        Assert.Equal(
            (D(100), D(100), D(50), 0),
            (part.Taken.Cash, part.Taken.Securities["T"], part.Taken.Securities["POOL"], part.Taken.Letters.Count));
        Assert.Equal(D(391), whole.Amount);
        Assert.True(held.Minus(whole.Taken).IsEmpty);
    }

    [Theory]
    [InlineData(104.5)]
    [InlineData(100)]
    [InlineData(61.37)]
    [InlineData(1000)]
    public void Taking_part_of_a_security_neither_makes_nor_loses_a_cent(decimal price)
    {
        var schedule = Schedule.With(Schedule.Securities["T"] with { Price = price });
        var depositor = Holding(0, treasuries: 10_000_000.37m);
        var worth = DepositApplication.Worth(depositor.Assets, "M", schedule);
        foreach (var amount in Enumerable.Range(0, 200).Select(cents => D(3_700_000) + new Money(cents)))
        {
            var application = DepositApplication.Take(amount, depositor.Assets, "M", schedule);

            Assert.Equal(worth - amount, DepositApplication.Worth(application.From(depositor, "claim").After.Assets, "M", schedule));
            Assert.True(price > 100 || application.Change.IsZero);
        }
    }

    [Fact]
    public void Interest_goes_by_each_days_closing_cash()
    {
        CashMovement[] movements =
        [
            new("A", Days.Of("2026-01-05"), D(100)), new("B", Days.Of("2026-02-06"), D(100)), new("C", Days.Of("2026-02-11"), D(900)),
        ];

        var shares = FundIncome.Interest(D(30), Days.Of("2026-02-01"), Days.Of("2026-02-10"), Today, movements).Value;

        Assert.Equal([("A", D(20)), ("B", D(10))], shares.Select(each => (each.Key, each.Value.Income)));
        Assert.Equal("InvalidPeriod", FundIncome.Interest(D(30), Today, Today, Today, movements).Refusal?.Reason);
        Assert.Equal("NoCash", FundIncome.Interest(D(30), Days.Of("2026-01-01"), Days.Of("2026-01-04"), Today, movements).Refusal?.Reason);
    }
}
