using Backstop.ClearingFund.Rules;
using static Backstop.Tests.Unit.ClearingFund.Funds;

namespace Backstop.Tests.Unit.ClearingFund;

public sealed class UseAndClaimTests
{
    [Theory]
    [InlineData("2026-03-02", "2026-04-01")]
    [InlineData("2026-03-05", "2026-04-06")]
    public void A_use_is_due_on_the_thirtieth_day_or_the_next_business_day(string day, string due) =>
        Assert.Equal(Days.Of(due), Begin(10, day: day).Value.RepayBy);

    [Fact]
    public void A_use_takes_cash_first_and_no_more_than_the_fund_has_free()
    {
        Assert.Equal((D(60), D(30)), (Begin(90).Value.FromCash, Begin(90).Value.Borrowed));
        Assert.Equal((D(0), D(50)), (Begin(50, "BANK").Value.FromCash, Begin(50, "BANK").Value.Borrowed));
        Assert.Equal(("FundTooSmall", "ZeroAmount"), (Begin(90.01m).Refusal?.Reason, Begin(0).Refusal?.Reason));
    }

    [Fact]
    public void A_repayment_frees_the_pledge_first_and_is_refused_once_the_use_is_a_loss()
    {
        var use = Begin(90).Value;
        var lost = use with { Lost = D(90) };

        Assert.Equal((D(50), D(0)), (use.Repay(D(40), false).Value.FromCash, use.Repay(D(40), false).Value.Borrowed));
        Assert.Equal("MoreThanOwed", use.Repay(D(90.01m), false).Refusal?.Reason);
        Assert.Equal(("NotALoss", "AlreadyALoss"), (use.Repay(D(1), true).Refusal?.Reason, lost.Repay(D(1), false).Refusal?.Reason));
        Assert.Equal(D(89), lost.Repay(D(1), true).Value.Outstanding);
    }

    [Fact]
    public void An_indemnity_claim_goes_by_the_size_of_each_settlement_amount()
    {
        var claim =
            new FundClaim("c", Division.GSD, FundDebtKind.IndemnityShare, D(100), [new("B", D(-5)), new("A", D(5)), new("C", D(5))]);
        var nobody = claim with { Stakes = [new("A", Money.Zero)] };

        Assert.Equal([D(33.34m), D(33.33m), D(33.33m)], claim.Shares().Values);
        Assert.Equal((Money.Zero, D(100), Money.Zero), (claim.Unshared, nobody.Unshared, nobody.Shares()["A"]));
        Assert.Equal("DuplicateRow", (claim with { Stakes = [new("A", D(1)), new("A", D(2))] }).Check()?.Reason);
        Assert.Equal("NotAFiccDivision", (claim with { Division = Division.NSCC }).Check()?.Reason);
    }

    [Fact]
    public void Only_a_brokers_loan_is_secured_and_only_as_far_as_its_deposit_goes()
    {
        var standing = (Holding(100) with { Debts = [new("first", FundDebtKind.BrokerLoan, D(40))] }).Against(1);

        Assert.Null(FundClaim.CheckLoan(D(60), MemberKind.RepoBroker, standing));
        Assert.Equal("DepositTooSmall", FundClaim.CheckLoan(D(60.01m), MemberKind.RepoBroker, standing)?.Reason);
        Assert.Equal("NotARepoBroker", FundClaim.CheckLoan(D(1), MemberKind.Dealer, standing)?.Reason);
    }

    [Fact]
    public void A_repayment_comes_from_what_is_held_and_then_from_the_repayment_deposits()
    {
        var payment = new CrossPayment("p", Division.GSD, "e", CrossAgreement.CrossGuaranty, D(100)) { Held = D(10) };
        var deposits = new Dictionary<string, Money> { ["B"] = D(45), ["C"] = D(15) };

        var (fromHeld, fromMembers) = payment.Repay(D(50), deposits).Value;

        Assert.Equal((D(10), D(30), D(10)), (fromHeld, fromMembers["B"], fromMembers["C"]));
        Assert.Equal(D(60), payment.Repay(D(100), deposits).Value.FromMembers.Values.Sum());
        Assert.Equal("MoreThanOwed", payment.Repay(D(100.01m), deposits).Refusal?.Reason);
        Assert.Equal("AlreadyReleased", (payment with { IsReleased = true }).Repay(D(1), deposits).Refusal?.Reason);
    }

    private static Decision<FundUse> Begin(decimal amount, string? lender = null, string day = "2026-03-02") =>
        new FundUse("u", Division.GSD, D(amount), Lender: lender).Begin(D(100), D(60), D(10), Days.Of(day), Rulebook.AsFiled);
}
