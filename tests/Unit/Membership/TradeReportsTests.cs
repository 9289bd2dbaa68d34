using Backstop.Membership.Rules;
using Backstop.Tests.Support;

namespace Backstop.Tests.Unit.Membership;

public sealed class TradeReportsTests
{
    private static readonly Trade Direct = new()
    {
        Id = "T",
        Division = Division.MBSD,
        Buyer = "A",
        Seller = "B",
        Security = "X",
        Par = Money.Dollars(100),
        Price = 99,
        TradeDate = Days.Of("2026-03-02"),
        SettlementDate = Days.Of("2026-03-12"),
        SubmittedAt = Script.Time("2026-03-02 10:00"),
    };

    private static readonly Trade Brokered = Direct with
    {
        Margin = new() { Broker = "K", BuyerStatus = ComparisonStatus.Uncompared, SellerStatus = ComparisonStatus.Uncompared },
    };

    private static readonly Trade Option =
        Direct with { Price = 0, Margin = new() { Type = TradeType.Put, Strike = 99, Expiry = Direct.TradeDate } };

    [Theory]
    [InlineData(100, 0, 100)]
    [InlineData(60, 40, 60)]
    [InlineData(100, 100, 0)]
    public void Only_what_both_sides_report_as_settled_leaves_a_trade(int buyer, int seller, int open) => Assert.Equal(
        Money.Dollars(open),
        TradeReports.AsSubmitted(Direct).WithSettlement(Direct, "A", Money.Dollars(buyer)).Value
            .WithSettlement(Direct, "B", Money.Dollars(seller)).Value.OpenPar(Direct));

    [Fact]
    public void It_takes_both_sides_to_cancel_a_trade_or_to_DK_it_away()
    {
        var cancelled = TradeReports.AsSubmitted(Option).WithCancellation(Option, "A").Value;
        var denied = TradeReports.AsSubmitted(Brokered).WithStatus(Brokered, "B", ComparisonStatus.Dk).Value;

        Assert.Equal((Direct.Par, Direct.Par), (cancelled.OpenPar(Option), denied.OpenPar(Brokered)));
        Assert.Equal(Money.Zero, cancelled.WithCancellation(Option, "B").Value.OpenPar(Option));
        Assert.Equal(Money.Zero, denied.WithStatus(Brokered, "A", ComparisonStatus.Dk).Value.OpenPar(Brokered));
    }

    [Fact]
    public void A_report_that_does_not_fit_the_trade_is_refused_by_name()
    {
        var (plain, affirmed) = (
            TradeReports.AsSubmitted(Direct),
            TradeReports.AsSubmitted(Brokered).WithStatus(Brokered, "A", ComparisonStatus.Compared).Value);

        Assert.Equal("NotAParty", plain.WithCancellation(Brokered, "K").Refusal?.Reason);
        Assert.Equal("NotBrokered", plain.WithStatus(Direct, "A", ComparisonStatus.Dk).Refusal?.Reason);
        Assert.Equal("AlreadyCompared", affirmed.WithStatus(Brokered, "A", ComparisonStatus.Dk).Refusal?.Reason);
        Assert.Equal("InvalidSettlement", plain.WithSettlement(Direct, "A", Money.Dollars(100.01m)).Refusal?.Reason);
        Assert.Equal("NotSettleable", plain.WithSettlement(Option, "A", Money.Dollars(1)).Refusal?.Reason);
    }

    [Fact]
    public void A_trade_whose_margin_details_do_not_fit_is_refused()
    {
        Assert.All([Direct, Brokered, Option], trade => Assert.Null(trade.Check()));
        Assert.All(
            [
                Brokered with { Division = Division.GSD },
                Brokered with { Price = 0 },
                Direct with { Price = 1_000 },
                Direct with { Margin = new() { Broker = "A" } },
                Direct with { Margin = new() { Strike = 99 } },
                Direct with { Margin = new() { BrokerAccount = "1" } },
                Direct with { Margin = new() { SellerStatus = ComparisonStatus.Dk } },
                Option with { Margin = Option.Margin! with { Strike = null } },
                Option with { TradeDate = Direct.TradeDate.AddDays(1) },
            ],
            trade => Assert.Equal("InvalidTrade", trade.Check()?.Reason));
    }

    [Fact]
    public void A_trade_is_refused_if_its_broker_is_not_a_member() =>
        Assert.Contains("K is not a member", TradeEligibility.Judge(Brokered, id => id == "K" ? null : Firms.Of(id)).Refusal?.Detail);
}
