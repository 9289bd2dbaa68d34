using Backstop.Membership.Rules;

namespace Backstop.Tests.Unit.Membership;

public sealed class QueuedTradesTests
{
    private static readonly DateOnly Date = Days.Of("2026-03-10");
    private static readonly Exit Withdrawal = new(Guid.Empty, ExitKind.Withdrawal, NewYork.Opening(Date.AddDays(-20)), Date);

    [Theory]
    [InlineData(-1, false, true)]
    [InlineData(0, true, true)]
    [InlineData(7, true, true)]
    [InlineData(8, false, false)]
    public void A_queued_trade_matters_until_a_week_after_the_date_in_a_notice(int daysLater, bool toTheRoster, bool toARound)
    {
        var (member, day) = (new Member(Division.GSD, "A").With(Withdrawal), Date.AddDays(daysLater));

        Assert.Equal(toTheRoster, QueuedTrades.MayChangeRoster(member, day, NewYork.Close(day)));
        Assert.Equal(toARound, QueuedTrades.MayVoidWithdrawal(member, NewYork.Close(day)));
    }

    [Fact]
    public void No_trade_can_undo_ceasing_to_act_or_a_notice_that_is_already_void() => Assert.All(
        [Withdrawal with { IsVoid = true }, Withdrawal with { Kind = ExitKind.CeaseToAct }],
        (Exit exit) => Assert.Empty(QueuedTrades.Voidable(new Member(Division.GSD, "A").With(exit), NewYork.Close(Date))));
}
