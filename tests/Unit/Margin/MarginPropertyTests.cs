using Backstop.ClearingFund.Rules;
using CsCheck;
using static Backstop.Tests.Unit.Margin.Given;

namespace Backstop.Tests.Unit.Margin;

public sealed class MarginPropertyTests
{
    [Fact]
    public void A_trades_value_is_exact_and_rounds_half_a_cent_away_from_zero()
    {
        static void Check(long cents, long units)
        {
            var size = (Int128.Abs((Int128)cents * units) + 5_000_000_000_000_000) / 10_000_000_000_000_000;
            Assert.Equal((long)size * Math.Sign(cents) * Math.Sign(units), new Per100(units).ValueOf(new(cents)).Cents);
        }

        Gen<long> UpTo(int digits) => Gen.Int[0, digits].SelectMany(each => Gen.Long[-(long)Math.Pow(10, each), (long)Math.Pow(10, each)]);
        Seeded.Check(Gen.Select(UpTo(15), UpTo(17)), each => Check(each.Item1, each.Item2), count: 20_000);
        foreach (var cents in new[] { 1, -1, 999_999_999_999_999 })
        {
            Array.ForEach([-1, 0, 1], offset => Check(cents, 5_000_000_000_000_000 + offset));
        }
    }

    private static readonly SecurityData[] Securities =
        [new("X", 98.246m, null, -150, [At(24, 1.2m), At(120, 3.1m)]), new("Y", 103.5m, null, 40, [At(24, 0.4m), At(120, 0.9m)])];

    private static readonly List<YieldCurve> Curves =
    [
        .. Weekdays(303).Select((day, n) => new YieldCurve(day, [At(24, 3 + (n * n % 37 / 100m)), At(120, 4 + (n * n * n % 41 / 100m))])),
    ];

    private static readonly MarginCalculator Model = MarginCalculator.For(new(Securities, [], Terms), new(Curves)).Value;

    private static readonly Gen<List<MarginTrade>> Portfolios =
        Gen.Select(Gen.Bool, Gen.Bool, Gen.Enum<TradeType>(), Gen.Long[1, 20_000_000_000], Gen.Int[970_000, 1_050_000], (
            buys, x, type, cents, price) =>
            Trade(cents / 100m, price / 10_000m, buys ? "A" : "B", buys ? "B" : "A") with { Security = x ? "X" : "Y", Type = type })
        .List[1, 12];

    [Fact]
    public void The_vectorised_VaR_equals_revaluing_every_trade_in_every_scenario() => Seeded.Check(
        Portfolios,
        trades =>
        {
            var losses = Enumerable.Range(3, 300)
                .Select(day => trades.Sum(trade => (trade.Buyer == "A" ? 1 : -1) * (Worth(trade, null) - Worth(trade, day))));

            var expected = Math.Max(losses.OrderDescending().ElementAt(2), 0);
            Assert.InRange(Model.Of("A", trades).Value.ValueAtRisk.ToDecimal() - expected, -0.0051m, 0.0051m);
        },
        count: 40);

    [Fact]
    public void Thousands_of_trades_net_to_what_one_for_their_sum_gives() => Assert.Equal(
        Model.Of("A", Trade(par: 3_000 * 3_001 / 2 * 1_000m)).Value.Workings,
        Model.Of("A", Enumerable.Range(1, 3_000).Select(n => Trade(par: n * 1_000m))).Value.Workings);

    [Fact]
    public void Ids_that_are_alike_stay_apart()
    {
        // In base 129, which is how ids are looked up, the first two are one number, and so are the next two.
        string[] ids = ["AÂ", "BA", "A", "\0A", "é", "ACCOUNT-0001", "ACCOUNT-0002", .. Enumerable.Range(0, 500).Select(n => $"{n}")];

        var positions = PositionsOf(
            Model.Market, ids.Select((id, n) => Trade(par: 1_000 * (n + 1), price: 98.146m, buyer: id, seller: "other")));

        Assert.Equal(ids.Select((_, n) => Dollars(n + 1)), ids.Select(id => positions.Of(id)!.MarkToMarket));
        Assert.Null(positions.Of("ACCOUNT-0003"));
    }

    [Fact]
    public void Marks_are_exact_and_opposite_and_the_figure_is_the_same_however_trades_are_split() => Seeded.Check(Portfolios, trades =>
    {
        var whole = Model.Of("A", trades).Value;
        var parts = trades.Chunk(3).Select(part => PositionsOf(Model.Market, part));
        var split = Model.Margin(new("A", [new("A")]), parts, MarginHistory.None).Value;

        var exact =
            trades.Sum(trade => (trade.Buyer == "A" ? 1 : -1) * decimal.Round(Worth(trade, null), 2, MidpointRounding.AwayFromZero));
        Assert.Equal((Dollars(exact), Dollars(-exact)), (whole.MarkToMarket, Model.Of("B", trades).Value.MarkToMarket));
        Assert.Equal(whole.Workings, split.Workings);
        Assert.True(whole.Required >= Dollars(100_000) && whole.Required >= whole.ValueAtRisk - whole.MarkToMarket);
    });

    /// <summary>To the buyer, now or after the move that ends on a day.</summary>
    private static decimal Worth(MarginTrade trade, int? day)
    {
        var security = Securities.Single(each => each.Id == trade.Security);
        decimal Move(decimal months) => day is { } end ? (Curves[end].PercentAt(months) - Curves[end - 3].PercentAt(months)) / 100 : 0;
        var change = -security.KeyRateDurations!.Sum(each => each.Value * Move(each.Months)) + (
            security.Convexity!.Value * Move(120) * Move(120) / 2);
        var gain = (security.Price!.Value * (1 + change)) - trade.Price;
        return trade.Par.ToDecimal() / 100 * trade.Type switch
        {
            TradeType.Outright => gain,
            TradeType.Call => Math.Max(gain, 0),
            _ => Math.Max(-gain, 0),
        };
    }
}
