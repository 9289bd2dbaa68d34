using Backstop.ClearingFund.Rules;

namespace Backstop.Tests.Unit.Margin;

/// <summary>By default, $100 million of X at 100, with a ten-year duration of 5: ten basis points are $500,000.</summary>
internal static class Given
{
    public static readonly DateOnly AsOf = Days.Of("2026-06-30");

    public static readonly MarginTerms Terms = new(Rulebook.AsFiled, AsOf);

    public static readonly SecurityData X = new("X", 100, null, 0, [At(120, 5)]);

    public static TenorFigure At(decimal months, decimal value) => new() { Months = months, Value = value };

    public static Money Dollars(decimal dollars) => Money.Dollars(dollars);

    /// <summary>The weekdays up to the as-of date, earliest first.</summary>
    public static List<DateOnly> Weekdays(int count) =>
        [
            .. Enumerable.Range(0, 2 * count + 7).Select(back => AsOf.AddDays(-back)).Where(day => !BusinessCalendar.IsWeekend(day))
                .Take(count).Reverse(),
        ];

    /// <summary>A ten-year yield of 4 percent, higher by so many basis points on the 10th day, the 20th and so on.</summary>
    public static List<YieldCurve> Spikes(int days, params decimal[] basisPoints) =>
    [
        .. Weekdays(days).Select((day, place) =>
            new YieldCurve(day, [At(120, 4 + (place % 10 == 0 ? basisPoints.ElementAtOrDefault((place / 10) - 1) / 100 : 0))])),
    ];

    public static MarginTrade Trade(decimal par = 100_000_000, decimal price = 100, string buyer = "A", string seller = "B") =>
        new() { Id = "T", Buyer = buyer, Seller = seller, Security = "X", Par = Dollars(par), Price = price };

    public static MarginTrade Option(TradeType type, decimal strike) => Trade(price: strike) with { Type = type, Expiry = AsOf };

    public static Positions PositionsOf(Market market, params IEnumerable<MarginTrade> trades)
    {
        var positions = new Positions(market);
        foreach (var trade in trades)
        {
            positions.Add(trade);
        }

        return positions;
    }

    /// <summary>Over 250 scenarios whose third-largest move, either way, is ten basis points.</summary>
    public static MarginCalculator Calculator(params SecurityData[] securities) =>
        MarginCalculator.For(new(securities is [] ? [X] : securities, [], Terms), new(Spikes(253, 30, 20, 10, 5))).Value;

    public static Decision<AccountMargin> Of(this MarginCalculator calculator, string account, params IEnumerable<MarginTrade> trades) =>
        calculator.Margin(new(account, [new(account)]), [PositionsOf(calculator.Market, trades)], MarginHistory.None);
}
