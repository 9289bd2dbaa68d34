using Backstop.ClearingFund.Rules;
using static Backstop.Tests.Unit.ClearingFund.Funds;

namespace Backstop.Tests.Unit.ClearingFund;

public sealed class DefaultTests
{
    [Theory]
    [InlineData(100, 0, "M=100.00")]
    [InlineData(100.01, 0, "M=100.00 A=0.01")]
    [InlineData(110, 10, "M=100.00")]
    [InlineData(150, 10, "M=100.00 A=30.00 B=10.00")]
    [InlineData(50, 80, "M=50.00")]
    [InlineData(180.01, 0, "M=100.00 A=60.00 B=20.00")]
    [InlineData(0, 0, "")]
    public void Affiliates_meet_only_what_the_defaulters_own_resources_leave(decimal claim, decimal other, string taken)
    {
        var affiliates = new Dictionary<string, Assets> { ["B"] = Assets.OfCash(D(20)), ["A"] = Assets.OfCash(D(60)), ["C"] = Assets.None };
        var met = DepositApplication.Meet(D(claim), "M", Assets.OfCash(D(100)), D(other), affiliates, Schedule);

        Assert.Equal(taken, string.Join(' ', met.Select(application => $"{application.Member}={application.Amount}")));
    }

    [Theory]
    [InlineData(100, 0)]
    [InlineData(100.01, 0.01)]
    public void What_a_deposit_cannot_meet_is_still_owed(decimal claim, decimal unmet)
    {
        var application = DepositApplication.Take(D(claim), Holding(2, treasuries: 100).Assets, "M", Schedule);

        Assert.Equal((D(unmet), D(2)), (application.Unmet, application.CashTaken));
    }

    [Theory]
    [InlineData(0, 100)]
    [InlineData(99.99, 0.01)]
    [InlineData(100.01, 0)]
    public void A_claim_cannot_take_what_was_deposited_after_it(decimal later, decimal left)
    {
        var since = Holding(later, later, letter: later).Assets.LinesOut("M")
            .ToDictionary(line => (line.Account, line.Party), line => line.Amount);
        var then = (Holding(100, 100, letter: 100).Assets with { Withheld = D(7) }).Before(since, "M");

        Assert.Equal(
            [D(left), D(left), D(left), D(7)],
            [then.Cash, then.Securities.Values.Sum(), then.Letters.Sum(letter => letter.Amount), then.Withheld]);
    }

    [Fact]
    public void The_end_of_a_default_frees_withheld_income_and_makes_a_leaver_of_one_not_readmitted()
    {
        var defaulter = (Holding(10) with { Assets = new() { Cash = D(10), Withheld = D(3) } }).Defaulted("E", Today);
        var (after, entry) = defaulter.EndDefault(Today);

        Assert.Equal((false, Today.AddDays(1)), (defaulter.IsCurrent, defaulter.OutFrom));
        Assert.Equal((D(13), D(0), Today), (after.Assets.Cash, after.Assets.Withheld, after.Leaving?.LeftOn));
        Assert.Equal(nameof(Contracts.DefaultersDepositReleased), entry.Kind);
        Assert.True((defaulter with { ReadmittedFrom = Today }).EndDefault(Today).After.IsCurrent);
    }

    [Theory]
    [InlineData(30, 0)]
    [InlineData(29.99, 0.01)]
    public void What_the_repayment_deposits_do_not_give_is_a_loss(decimal collected, decimal lost)
    {
        var payment = new CrossPayment("P", Division.GSD, "E", CrossAgreement.CrossGuaranty, D(100)) { Held = D(100) }.Apply(D(80));
        var repayment = payment.Repay(D(50), new Dictionary<string, Money> { ["A"] = D(80) }).Value with { Collected = D(collected) };

        Assert.Equal(payment with { Held = D(0), Repaid = D(50), Lost = D(lost) }, payment.After(repayment));
        Assert.Equal(D(50), repayment.RepaymentDepositLeft("A"));
        Assert.Equal(payment with { Held = D(0), Applied = D(100), IsReleased = true }, payment.Release());
    }

    [Theory]
    [InlineData(5, "Unpaid by members", 40)]
    [InlineData(0, "What no member could be charged", 100)]
    public void A_claims_loss_is_what_members_owe_or_what_nobody_could_be_charged(decimal stake, string step, decimal lost)
    {
        var claim = new FundClaim("c", Division.GSD, FundDebtKind.IndemnityShare, D(100), [new("M", D(stake))]);
        var unpaid = claim.Unpaid(_ => stake == 0 ? Holding(0) : claim.Charge(Holding(0), D(40)).After);

        Assert.Equal([Working.Of(step, D(lost)), Working.Of("Loss", D(lost))], (claim with { Lost = unpaid }).LossWorkings());
    }

    [Theory]
    [InlineData(59.99, 59.99)]
    [InlineData(60.01, 60)]
    public void Deposits_restore_no_more_of_a_use_than_is_out(decimal met, decimal restored)
    {
        var use = new FundUse("U", Division.GSD, D(100)) { FromCash = D(60) };

        Assert.Equal(D(restored), use.RestoredBy(D(met)));
        Assert.Equal([D(100), D(40), D(60)], use.LossWorkings().Select(step => step.Amount!.Value));
    }

    [Fact]
    public void A_declared_loss_is_due_from_loss_allocation()
    {
        var entry = FundAccounts.LossDeclared(Division.GSD, "E", "the use U", D(5));

        Assert.Equal(nameof(Contracts.FundLossDeclared), entry.Kind);
        Assert.Equal(
            [new(FundAccounts.DueFromLossAllocation, "the use U", D(5)), new(FundAccounts.LossesDeclared, "the use U", D(-5))],
            entry.Lines);
    }
}
