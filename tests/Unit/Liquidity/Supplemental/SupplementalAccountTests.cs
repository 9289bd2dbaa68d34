using Backstop.Liquidity.Rules;
using static Backstop.Tests.Unit.Liquidity.Nscc;

namespace Backstop.Tests.Unit.Liquidity;

public sealed class SupplementalAccountTests
{
    private static readonly DateOnly Today = Days.Of("2026-06-01");
    private static readonly AdjustmentDates Dates = new(Days.Of("2026-06-08"), Days.Of("2026-06-15"), Days.Of("2027-06-15"));

    [Theory]
    [InlineData(130, 30, "2027-06-15=100")]
    [InlineData(100, 0, "2027-06-15=100")]
    [InlineData(70, 0, "2026-06-15=30 2027-06-15=70")]
    [InlineData(0, 0, "2026-06-15=100")]
    public void A_recalculation_asks_for_or_returns_the_difference_and_keeps_the_rest_to_maturity(
        int required, int toDeposit, string returns)
    {
        Holding[] held =
            [Held(SupplementalBasis.Regular, 20), Held(SupplementalBasis.RegularCall, 80), Held(SupplementalBasis.Special, 500)];

        var adjustment = Adjustment.Of(new("A", [], held), M(required), Dates, Today, Today);

        Assert.Equal((M(toDeposit), returns), (adjustment.ToDeposit, Returns(adjustment)));
    }

    [Theory]
    [InlineData(50, "2026-06-03=40 2026-06-15=10 2027-06-15=50")]
    [InlineData(90, "2026-06-03=10 2027-06-15=90")]
    public void A_return_already_promised_is_not_put_off_unless_it_is_required_again(int required, string returns)
    {
        var held = Held(SupplementalBasis.Regular, 100) with { EarlyReturns = [new(Days.Of("2026-06-03"), M(40))] };

        Assert.Equal(returns, Returns(Adjustment.Of(new("A", [], [held]), M(required), Dates, Today, Today)));
    }

    [Theory]
    [InlineData("2026-05-01", 100, 0, 40)]
    [InlineData("2026-05-01", 45, 15, 0)]
    [InlineData("2026-06-09", 100, 60, 100)]
    public void An_unpaid_demand_stands_as_far_as_it_is_needed_unless_it_is_due_later(
        string dueOn, int required, int cancelled, int toDeposit)
    {
        var adjustment = Adjustment.Of(new("A", [Owed(SupplementalBasis.Regular, 60, dueOn)], []), M(required), Dates, Today, Today);

        Assert.Equal((M(cancelled), M(toDeposit)), (adjustment.Demands.Single().Cancelled, adjustment.ToDeposit));
    }

    [Theory]
    [InlineData("2026-05-28", 0, 10)]
    [InlineData("2026-05-29", 50, 0)]
    public void A_call_is_reduced_only_by_a_calculation_that_looks_back_on_its_need(string asOf, int cancelled, int toDeposit)
    {
        var call = Owed(SupplementalBasis.RegularCall, 60, "2026-06-02") with { For = Days.Of("2026-05-29") };

        var adjustment = Adjustment.Of(new("A", [call], []), M(10), Dates, Days.Of(asOf), Today);

        Assert.Equal((M(cancelled), M(toDeposit)), (adjustment.Demands.Sum(each => each.Cancelled), adjustment.ToDeposit));
    }

    [Theory]
    [InlineData(1, 39)]
    [InlineData(15, 25)]
    [InlineData(40, 0)]
    public void Withdrawing_part_of_an_excess_leaves_the_rest_due(int withdrawn, int stillDue)
    {
        var held = Held(SupplementalBasis.Regular, 100) with
        {
            EarlyReturns = [new(Today.AddDays(-1), M(10)), new(Today, M(30)), new(Today.AddDays(1), M(5))],
        };

        var after = held.Less(M(withdrawn), Today);

        Assert.Equal((M(stillDue), M(stillDue + 5)), (after.ReturnableOn(Today), after.ReturnableOn(Today.AddDays(1))));
    }

    [Fact]
    public void A_payment_meets_what_is_due_soonest_and_never_more_than_is_owed()
    {
        var (later, sooner) =
            (Owed(SupplementalBasis.Regular, 60, "2026-06-09"), Owed(SupplementalBasis.Special, 40, "2026-06-02", until: "2026-06-20"));
        var account = new SupplementalAccount("A", [later, sooner], []);

        Assert.Equal([(sooner, M(40)), (later, M(10))], account.Pay(M(50), null, Today).Value);
        Assert.Equal([(later, M(50))], account.Pay(M(50), later.Id, Today).Value);
        Assert.Equal("MoreThanOwed", account.Pay(M(100.01m), null, Today).Refusal?.Reason);
        Assert.Equal("MoreThanOwed", account.Pay(M(61), null, Days.Of("2026-06-20")).Refusal?.Reason);
        Assert.Equal("UnknownNotice", account.Pay(M(1), Guid.NewGuid(), Today).Refusal?.Reason);
        Assert.Equal("NothingOverdue", account.Debit(sooner.DueAt).Refusal?.Reason);
        Assert.Equal([(sooner, M(40))], account.Debit(sooner.DueAt.AddSeconds(1)).Value);
    }

    [Fact]
    public void Nothing_is_withdrawn_before_its_date_or_applied_before_a_default()
    {
        var prefund = Held(SupplementalBasis.RegularPrefund, 30, until: "2026-06-01");
        var account = new SupplementalAccount("A", [], [Held(SupplementalBasis.Regular, 70), prefund]);

        Assert.Equal([(prefund, M(30))], account.Withdraw(M(30), Today).Value);
        Assert.Contains(
            "at most $0.00 today. Its next return date is 2026-06-01", account.Withdraw(M(1), Today.AddDays(-1)).Refusal?.Detail);
        Assert.Equal("NotReturnable", account.Withdraw(M(30.01m), Today).Refusal?.Reason);
        Assert.Equal("NotADefaulter", account.Apply(M(1), hasDefaulted: false).Refusal?.Reason);
        Assert.Equal("MoreThanHeld", account.Apply(M(100.01m), hasDefaulted: true).Refusal?.Reason);
        Assert.Equal([M(30), M(70)], account.Apply(M(100), hasDefaulted: true).Value.Select(part => part.Amount));
    }

    [Theory]
    [InlineData(SupplementalBasis.RegularPrefund, "2026-06-12", 0, "2026-06-24")]
    [InlineData(SupplementalBasis.SpecialPrefund, "2026-06-18", 0, "2026-07-06")]
    [InlineData(SupplementalBasis.SpecialPrefund, "2026-06-18", 1, "PrefundTooLate")]
    [InlineData(SupplementalBasis.SpecialPrefund, "2026-06-25", 0, "2026-07-31")]
    [InlineData(SupplementalBasis.Special, "2026-06-12", 0, "NotAPrefund")]
    public void A_prefund_is_kept_for_seven_Business_Days(SupplementalBasis basis, string day, int secondsAfterClose, string expected)
    {
        var kept = Prefunds.KeptUntil(basis, NewYork.Close(Days.Of(day)).AddSeconds(secondsAfterClose), Rulebook.AsFiled);

        Assert.Equal(expected, kept.Refusal?.Reason ?? kept.Value.Iso());
    }

    [Theory]
    [InlineData("2026-03-24", "2026-06-22")]
    [InlineData("2026-03-23", "2026-06-22")]
    [InlineData("2026-03-25", "2026-06-23")]
    public void A_Special_call_goes_back_90_days_after_its_deposit_or_on_the_next_Business_Day(string paid, string back) => Assert.Equal(
        Days.Of(back),
        (Owed(SupplementalBasis.SpecialCall, 1, paid) with { ReturnOn = null }).ReturnOfDepositMadeOn(Days.Of(paid), Rulebook.AsFiled));

    private static string Returns(Adjustment adjustment) =>
        string.Join(' ', Adjustment.Returns(adjustment.Holdings).Select(part => $"{part.Date.Iso()}={part.Amount.ToDecimal():0.##}"));
}
