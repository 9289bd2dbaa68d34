using Backstop.Membership.Rules;
using Backstop.Tests.Support;

namespace Backstop.Tests.Unit.Membership;

public sealed class StandingTests
{
    [Theory]
    [InlineData("2026-03-06", 0, null)]
    [InlineData("2026-03-09", 0, null)]
    [InlineData("2026-03-06", -1, "InvalidCount")]
    [InlineData("2026-03-05", 0, "DayAlreadyClosed")]
    [InlineData("2026-03-07", 0, "NotABusinessDay")]
    [InlineData("2026-03-10", 0, "DayNotBegun")]
    public void A_day_closes_after_the_last_closed_one_and_once_it_has_begun(string day, int trades, string? reason) => Assert.Equal(
        reason, TradingDay.CheckClose(Days.Of(day), trades, Days.Of("2026-03-05"), Days.Of("2026-03-09"), Rulebook.AsFiled)?.Reason);

    [Theory]
    [InlineData("2026-03-08 23:59", "S", false)]
    [InlineData("2026-03-09 00:00", "S", true)]
    [InlineData("2026-03-09 00:00", "S OTHER", false)]
    public void A_sponsored_member_stops_clearing_when_its_last_sponsor_does(string at, string sponsors, bool hasStopped)
    {
        var leaver = Firms.Of("S", MemberKind.Sponsoring).With(Firms.Notice("2026-03-02 10:00", "2026-03-09").Accepted());
        var members = new[] { leaver, Firms.Of("OTHER", MemberKind.Sponsoring) }.ToDictionary(member => member.Id);
        var sponsored = Firms.Of("M", MemberKind.Sponsored) with { Sponsors = [.. sponsors.Split(' ')] };

        Assert.Equal(hasStopped, sponsored.HasStoppedClearing(members, Script.Time(at)));
        Assert.True(Firms.Of("C", MemberKind.ComparisonOnly).HasStoppedClearing(members, Script.Time(at)));
    }

    [Theory]
    [InlineData(false, null)]
    [InlineData(true, "Trade T is refused. GSD takes no trades after a Corporation Default.")]
    public void No_trade_is_taken_after_a_corporation_default(bool hasDefaulted, string? detail)
    {
        var trade = new Trade
        {
            Id = "T",
            Division = Division.GSD,
            Buyer = "A",
            Seller = "B",
            Security = "S",
            Par = Money.Dollars(100),
            Price = 100,
            TradeDate = Days.Of("2026-03-02"),
            SettlementDate = Days.Of("2026-03-03"),
            SubmittedAt = Script.Time("2026-03-02 10:00"),
        };

        Assert.Equal(detail, TradeEligibility.Judge(trade, id => Firms.Of(id), hasDefaulted).Refusal?.Detail);
    }
}
