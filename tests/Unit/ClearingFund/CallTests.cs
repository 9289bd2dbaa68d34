using Backstop.ClearingFund.Rules;
using static Backstop.Tests.Unit.ClearingFund.Funds;

namespace Backstop.Tests.Unit.ClearingFund;

public sealed class CallTests
{
    [Fact]
    public void A_deposit_that_is_enough_in_amount_is_called_for_its_form()
    {
        var call = Call(Holding(500_000, treasuries: 1_000_000, letter: 9_000_000).Against(10_000_000))!;

        Assert.Equal(new(Money.Zero, D(2_520_000), D(500_000)), call.Outstanding);
        Assert.Equal((D(2_520_000), At("09:30")), (call.Outstanding.ToPay, call.DueAt));
    }

    [Theory]
    [InlineData(Division.MBSD, false, 2_000_000, 2_250_000, 0)]
    [InlineData(Division.MBSD, false, 2_000_000, 2_250_000.01, 250_000.01)]
    [InlineData(Division.MBSD, false, 400_000, 500_000, 0)]
    [InlineData(Division.MBSD, false, 400_000, 500_000.01, 100_000.01)]
    [InlineData(Division.MBSD, true, 400_000, 400_000.01, 0.01)]
    [InlineData(Division.GSD, false, 400_000, 400_000.01, 0.01)]
    public void A_small_deficit_is_not_called_in_MBSD_unless_the_member_is_on_the_watch_list(
        Division division, bool listed, decimal cash, decimal rfd, decimal called) => Assert.Equal(
        D(called), Call((Holding(cash) with { Division = division, OnWatchList = listed }).Against(rfd))?.Outstanding.ToPay ?? Money.Zero);

    [Fact]
    public void A_replenishment_is_due_at_once_however_small()
    {
        var call = Call((Holding(400_000) with { Division = Division.MBSD }).Against(400_001), DepositCallKind.Replenishment, "11:00")!;

        Assert.Equal((D(1), At("11:00"), At("12:00")), (call.Outstanding.ToPay, call.DueAt, call.MissedAfter));
    }

    [Theory]
    [InlineData("09:29", "09:30")]
    [InlineData("09:30", "10:30")]
    public void A_daily_call_that_goes_out_after_the_deadline_gives_an_hour(string now, string due) =>
        Assert.Equal(At(due), Call(Holding(0).Against(1), DepositCallKind.Daily, now)!.DueAt);

    [Theory]
    [InlineData("2026-03-09", "16:00", "2026-03-06", "17:00")]
    [InlineData("2026-03-03", "17:00", "2026-03-03", "00:00")]
    public void An_initial_deposit_is_due_before_membership_starts(string joins, string now, string day, string time)
    {
        var call = DepositCalls.Next(Holding(0).Against(1), DepositCallKind.Daily, At(now), Days.Of(joins))!;

        Assert.Equal((DepositCallKind.Initial, At(time, day)), (call.Kind, call.DueAt));
    }

    [Fact]
    public void A_second_call_is_only_for_what_the_first_does_not_cover_and_the_oldest_is_paid_first()
    {
        var first = Call(Holding(1_000_000).Against(1_000_100))!;
        var called = Holding(1_000_000) with { Calls = [first], CallsMade = 1 };
        var second = Call(called.Against(1_000_130))!;

        var left = DepositCalls.Reduce([first, second], new(D(110), default, default), new(D(20), default, default));
        var eased = DepositCalls.Reduce([first, second], default, new(D(105), default, default));

        Assert.Null(Call(called.Against(1_000_100)));
        Assert.Equal((2, D(30)), (second.Number, second.Outstanding.ToPay));
        Assert.Equal([D(0), D(20)], left.Select(call => call.Outstanding.ToPay));
        Assert.Equal([D(100), D(5)], eased.Select(call => call.Outstanding.ToPay));
    }

    [Theory]
    [InlineData("2026-03-08", 1_000_500)]
    [InlineData("2026-03-09", 1_000_000)]
    public void Intraday_var_is_required_until_the_next_business_day(string day, decimal required)
    {
        var called = Holding(0) with { IntradayVar = D(500), IntradayVarOn = Days.Of("2026-03-06") };

        Assert.Equal(D(required), called.Against(1_000_000, Schedule with { Day = Days.Of(day) }).Requirement!.Total);
    }

    [Fact]
    public void Nobody_is_called_who_has_left_or_defaulted_or_has_no_requirement()
    {
        Assert.Null(Call((Holding(0) with { Default = "e" }).Against(1)));
        Assert.Null(Call((Holding(0) with { Leaving = new(Today) }).Against(1)));
        Assert.Null(Call(new(Holding(0), null, Schedule)));
    }

    private static DepositCall? Call(DepositStanding standing, DepositCallKind kind = DepositCallKind.Daily, string now = "08:00") =>
        DepositCalls.Next(standing, kind, At(now), Days.Of("2020-01-02"));
}
