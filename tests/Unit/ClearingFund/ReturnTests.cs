using Backstop.ClearingFund.Rules;
using static Backstop.Tests.Unit.ClearingFund.Funds;

namespace Backstop.Tests.Unit.ClearingFund;

public sealed class ReturnTests
{
    private static readonly LossExposure Capped = new(Money.Zero, [new(Today, D(1_500_000), D(1_000_000))], []);

    [Theory]
    [InlineData(13_000_000, 40_000_000, 60_000_000, 101_000_000, 7_000_000, "BelowRequirement")]
    [InlineData(150_000, 1_000_000, 0, 600_000, 50_000, "BelowCashMinimum")]
    [InlineData(9_000_000, 0, 20_000_000, 20_000_000, 1_000_000, "BelowCashAndTreasuries")]
    [InlineData(2_000_000, 0, 0, 0, 1_900_000, "BelowCashMinimum")]
    public void A_cent_beyond_the_most_is_refused_and_the_most_is_named(
        decimal cash, decimal treasuries, decimal pool, decimal rfd, decimal most, string reason)
    {
        var standing = Holding(cash, treasuries, pool).Against(rfd);
        var refusal = standing.Ask(most + 0.01m).Refusal!;

        Assert.False(standing.Ask(most).IsRefused);
        Assert.Equal(reason, refusal.Reason);
        Assert.EndsWith($"The most that could be returned is {D(most).Display()} in cash.", refusal.Detail, StringComparison.Ordinal);
    }

    [Fact]
    public void Repayment_deposits_and_secured_loans_stay()
    {
        var repaying =
            (Holding(2_000_000) with { RepaymentDeposits = Holding(0).RepaymentDeposits.Add("p", D(300_000)) }).Against(1_000_000);
        var borrowing = (Holding(2_000_000) with { Debts = [new("loan", FundDebtKind.BrokerLoan, D(1_800_000))] }).Against(1_000_000);

        Assert.Equal((D(700_000), "BelowRepaymentDeposit"), (repaying.MostCash, repaying.Ask(700_000.01m).Refusal?.Reason));
        Assert.Equal((D(200_000), "BelowSecuredLoan"), (borrowing.MostCash, borrowing.Ask(200_000.01m).Refusal?.Reason));
    }

    [Fact]
    public void A_request_has_only_what_the_waiting_ones_would_leave()
    {
        var standing = Holding(2_000_000).Against(1_000_000);
        ReturnRequest[] waiting = [new() { Cash = D(600_000) }, new() { Cash = D(500_000) }, new() { Cash = D(100_000) }];
        Decision<DepositExchange> Ask(decimal cash) => DepositExchange.Check(new() { Cash = D(cash) }, standing, waiting);

        // The second no longer fits, so it holds nothing back.
        Assert.Equal(D(300_000), DepositExchange.AfterAll(waiting, standing).MostCash);
        Assert.Equal(D(1_700_000), Ask(300_000).Value.After.Depositor.Assets.Cash);
        Assert.Equal("BelowRequirement", Ask(300_000.01m).Refusal?.Reason);
        Assert.StartsWith("This is on top of 3 requests that wait", Ask(300_000.01m).Refusal?.Detail, StringComparison.Ordinal);
    }

    [Fact]
    public void A_request_that_makes_no_sense_is_refused_by_its_cause()
    {
        var standing = Holding(2_000_000, treasuries: 10).Against(1_000_000);
        string? Reason(ReturnRequest request) => DepositExchange.Check(request, standing).Refusal?.Reason;

        Assert.Equal("ZeroAmount", Reason(new()));
        Assert.Equal("NegativeAmount", Reason(new() { Cash = D(-1) }));
        Assert.Equal("NotHeld", Reason(new() { Cash = D(2_000_001) }));
        Assert.Equal("NotHeld", Reason(new() { Securities = [new("T", D(10.01m))] }));
        Assert.Equal("NotHeld", Reason(new() { Letters = ["LC"] }));
        Assert.Equal("DuplicateRow", Reason(new() { Securities = [new("T", D(1)), new("T", D(1))] }));
        Assert.Equal("UnknownSecurity", Reason(new() { Cash = D(1), OfferedSecurities = [new("X", D(1))] }));
        Assert.Equal("NoRequirement", new DepositStanding(Holding(5), null, Schedule).Ask(1).Refusal?.Reason);
        Assert.Equal("DepositHeldForDefault", (Holding(2_000_000) with { Default = "e" }).Against(1).Ask(1).Refusal?.Reason);
    }

    [Theory]
    [InlineData("2026-03-02", "14:15:00", 98, "")]
    [InlineData("2026-03-02", "14:15:01", 98, "AfterCutOff")]
    [InlineData("2026-03-07", "10:00:00", 98, "AfterCutOff")]
    [InlineData("2026-03-02", "10:00:00", 97.99, "WatchList")]
    public void A_substitution_waits_after_the_cut_off_and_is_an_excess_return_only_if_it_takes_out_value(
        string day, string time, decimal offered, string holds)
    {
        var standing = (Holding(2_000_000, treasuries: 100) with { OnWatchList = true }).Against(1_000_000);
        var exchange = DepositExchange.Check(new() { Securities = [new("T", D(100))], OfferedCash = D(offered) }, standing).Value;

        Assert.Equal(holds, Codes(ReturnHolds.For(exchange, LossExposure.None, At(time, day))));
    }

    [Fact]
    public void A_return_waits_for_each_reason_that_the_rule_gives()
    {
        var flagged = Holding(2_000_000) with
        {
            OnWatchList = true,
            Flags = [FlagReason.ActivityChange, FlagReason.OwesPayment],
            Debts = [new("c", FundDebtKind.IndemnityShare, D(1))],
        };
        var exposure = new LossExposure(D(1), [new(Today, null, null)], ["A"]);

        Assert.Empty(ReturnHolds.For(Holding(2_000_000).Against(1).Ask(1).Value, LossExposure.None, At("16:00")));
        Assert.Equal(
            "WatchList ActivityChange OwesLossAllocation OwesDebt OwesPayment AffiliateDefaulted CapUnknown",
            Codes(ReturnHolds.For(flagged.Against(1).Ask(1).Value, exposure, At("16:00"))));
    }

    [Fact]
    public void What_is_retained_for_a_loss_allocation_cap_stops_at_the_cap()
    {
        var standing = Holding(2_000_000).Against(1_000_000);
        var beyond = standing.Ask(500_000.01m).Value;
        var holds = ReturnHolds.For(beyond, Capped, At("10:00")).ToList();
        var capIsFirstDayRfd = Capped with { Periods = [new(Today, D(1_500_000), D(1_500_000))] };

        Assert.Empty(ReturnHolds.For(standing.Ask(500_000).Value, Capped, At("10:00")));
        Assert.Empty(ReturnHolds.For(beyond, capIsFirstDayRfd, At("10:00")));
        Assert.Equal(("LossAllocationCap", D(500_000)), (Codes(holds), ReturnHolds.CashAboveCap(beyond, Capped, holds)));
        Assert.Equal(Money.Zero, ReturnHolds.CashAboveCap(beyond, Capped, [.. holds, new("WatchList", "")]));
    }

    [Theory]
    [InlineData("2026-04-01", "2026-05-01", "2026-06-30")]
    [InlineData("2026-04-06", "2026-05-06", "2026-07-02")]
    [InlineData("2026-04-02", "2026-05-01", "2026-07-01")]
    public void A_leaver_is_paid_on_the_last_business_days_within_thirty_and_ninety_days(string left, string cash, string letters) =>
        Assert.Equal(
            new ReturnDates(Days.Of(left), Days.Of(cash), Days.Of(letters)),
            new Leaving(Days.Of(left)).Review(Holding(1), LossExposure.None, Days.Of(left), Rulebook.AsFiled).Dates);

    [Fact]
    public void A_leavers_days_count_from_the_last_morning_that_found_an_obligation()
    {
        var trading = new Leaving(Today) { LastSettlement = Today.AddDays(2) }.Review(
            Holding(1), LossExposure.None, Today.AddDays(2), Rulebook.AsFiled);
        var clear = (trading with { LastSettlement = null }).Review(Holding(1), LossExposure.None, Today.AddDays(3), Rulebook.AsFiled);

        Assert.Null(trading.Dates);
        Assert.Equal(Today.AddDays(2), clear.Dates?.CountedFrom);
        Assert.Null(clear.Review(Holding(1), Capped, Today.AddDays(4), Rulebook.AsFiled).Dates);
    }

    [Fact]
    public void A_leaver_gets_back_all_but_its_repayment_deposits()
    {
        var leaver = Holding(100, treasuries: 100, letter: 50) with { RepaymentDeposits = Holding(0).RepaymentDeposits.Add("p", D(149)) };
        var leaving = new Leaving(Today) { Dates = new(Today, Today.AddDays(1), Today.AddDays(2)) };
        Assets Due(int days) => leaving.DueBack(leaver, Schedule with { Day = Today.AddDays(days) });

        Assert.True(Due(0).IsEmpty);
        Assert.Equal((Money.Zero, D(50), 0, 1), (Due(1).Cash, Due(1).Securities["T"], Due(1).Letters.Count, Due(2).Letters.Count));
    }

    private static string Codes(IEnumerable<ReturnHold> holds) => string.Join(' ', holds.Select(hold => hold.Code));
}
