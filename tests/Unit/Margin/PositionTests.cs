using Backstop.ClearingFund.Rules;
using Backstop.ClearingFund.Service;
using Backstop.Contracts;
using static Backstop.Kernel.ComparisonStatus;
using static Backstop.Tests.Unit.Margin.Given;

namespace Backstop.Tests.Unit.Margin;

public sealed class PositionTests
{
    [Theory]
    [InlineData(Compared, Compared, "A", "B")]
    [InlineData(Compared, Uncompared, "A", "B")]
    [InlineData(Uncompared, Uncompared, "A", "B")]
    [InlineData(Compared, Dk, "A", "K")]
    [InlineData(Dk, Compared, "K", "B")]
    [InlineData(Uncompared, Dk, "A", null)]
    [InlineData(Dk, Uncompared, null, "B")]
    [InlineData(Dk, Dk, null, null)]
    public void The_broker_takes_the_place_of_a_dealer_that_sent_a_DK_only_if_the_other_side_compared(
        ComparisonStatus buyer, ComparisonStatus seller, string? isLong, string? isShort)
    {
        var trade = Trade() with { Broker = "K", BuyerStatus = buyer, SellerStatus = seller };

        Assert.Equal((isLong, isShort), (trade.LongSide?.Account, trade.ShortSide?.Account));
        Assert.Equal(["A", "B", "K"], PositionsOf(Calculator().Market, trade).Accounts.Order());
    }

    [Fact]
    public void An_uncompared_dealers_mark_counts_only_if_a_loss_trade_by_trade()
    {
        var gain = Trade(price: 99) with { Broker = "K", BuyerStatus = Uncompared };
        MarginTrade[] trades = [gain, gain with { Price = 100.25m }];

        var (buyer, seller) = (Calculator().Of("A", trades).Value, Calculator().Of("B", trades).Value);

        Assert.Equal((Dollars(-250_000), Dollars(-750_000)), (buyer.MarkToMarket, seller.MarkToMarket));
        Assert.Equal(Dollars(1_000_000), buyer.ValueAtRisk);
    }

    [Theory]
    [InlineData(TradeType.Call, 99, 0, 1_000_000)]
    [InlineData(TradeType.Call, 101, 0, 0)]
    [InlineData(TradeType.Put, 101, 0, 1_000_000)]
    [InlineData(TradeType.Put, 99, 0, 0)]
    [InlineData(TradeType.Call, 99, 1, 0)]
    public void An_option_is_worth_its_intrinsic_value_through_its_expiry_date(
        TradeType type, int strike, int daysAfterExpiry, int worth) =>
        Assert.Equal(Dollars(worth), Option(type, strike).LongSideProfit(Per100.Of(100), AsOf.AddDays(daysAfterExpiry)));

    [Theory]
    [InlineData("99.5", "0.01")]
    [InlineData("99.50000000000001", "0")]
    [InlineData("100.5", "-0.01")]
    public void Half_a_cent_of_profit_is_rounded_away_from_zero(string price, string profit) => Assert.Equal(
        Money.Parse(profit).Value,
        Trade(par: 1, decimal.Parse(price, System.Globalization.CultureInfo.InvariantCulture)).LongSideProfit(Per100.Of(100), AsOf));

    [Fact]
    public void A_position_with_no_price_or_analytics_stops_only_the_accounts_that_hold_it()
    {
        var calculator = Calculator(
            X, X with { Id = "P", Price = null }, X with { Id = "C", Convexity = null }, X with { Id = "D", KeyRateDurations = null });

        foreach (var (security, cause) in new[] { ("P", "P has no price"), ("C", "C lacks"), ("D", "D lacks"), ("U", "U is not in") })
        {
            MarginTrade[] trades = [Trade(), Trade(buyer: "E") with { Security = security }];

            Assert.Contains(cause, calculator.Of("B", trades).Refusal?.Detail);
            Assert.Equal(Dollars(500_000), calculator.Of("A", trades).Value.Required);
        }
    }

    [Fact]
    public void The_reports_give_each_trades_profit_and_keep_uncompared_sides_apart()
    {
        MarginTrade[] trades = [Trade(price: 99), Trade(price: 98) with { Id = "U", Broker = "K", BuyerStatus = Uncompared }];

        var reports = CommitmentReports.Of(AccountSet.Of([new("A"), new("B")]), trades, Calculator().Market).ToList();

        var unmatched = Assert.Single(reports.OfType<UnmatchedMarginReport>());
        Assert.Equal(
            ("A", Dollars(2_000_000), Money.Zero),
            (unmatched.Account, unmatched.Lines.Single().Profit!.Value, unmatched.Lines[0].Mark!.Value));
        Assert.Equal(
            ["A T 1000000.00", "B T -1000000.00", "B U -2000000.00"],
            reports.OfType<OpenCommitmentReport>().SelectMany(report => report.Lines)
                .Select(line => $"{line.Account} {line.Trade} {line.Profit}"));
    }

    [Theory]
    [InlineData("M", MarginAccountKind.Dealer, "SET", null)]
    [InlineData("M", MarginAccountKind.Broker, "SET", "never net")]
    [InlineData("N", MarginAccountKind.Dealer, "SET", "one member's accounts")]
    [InlineData("M", MarginAccountKind.Dealer, "A", "an id of its own")]
    public void Only_one_members_accounts_of_one_kind_can_be_aggregated(
        string member, MarginAccountKind kind, string aggregate, string? problem)
    {
        var refusal = AccountSet.Check([new("A", "M", MarginAccountKind.Dealer, "SET"), new("B", member, kind, aggregate)]);

        Assert.Equal(problem is null, refusal is null);
        Assert.Contains(problem ?? "", refusal?.Detail ?? "");
    }

    [Theory]
    [InlineData("ONE", MarginAccountKind.Dealer, null, "1")]
    [InlineData("ONE", MarginAccountKind.Broker, null, "ONE:broker")]
    [InlineData("TWO", MarginAccountKind.Dealer, "2b", "2b")]
    [InlineData("NONE", MarginAccountKind.Dealer, null, "NONE")]
    [InlineData("TWO", MarginAccountKind.Dealer, null, null)]
    [InlineData("TWO", MarginAccountKind.Dealer, "1", null)]
    [InlineData("JOINED", MarginAccountKind.Dealer, null, "3a")]
    [InlineData("OWN", MarginAccountKind.Dealer, null, "OWN")]
    [InlineData("1", MarginAccountKind.Dealer, null, null)]
    public void A_side_goes_to_the_account_that_it_names_or_else_to_the_members_usual_one(
        string member, MarginAccountKind kind, string? named, string? id)
    {
        MarginAccount[] registered =
        [
            new("1", "ONE"), new("2a", "TWO"), new("2b", "TWO"), new("3a", "JOINED", Aggregate: "3"), new("3b", "JOINED", Aggregate: "3"),
            new("4", "OWN"), new("OWN", "OWN"),
        ];

        var found = new AccountDirectory(registered).Find("T", member, kind, named);

        Assert.Equal(id, found.IsRefused ? null : found.Value.Id);
    }
}
