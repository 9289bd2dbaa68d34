using Backstop.Contracts;
using Backstop.Kernel;

namespace Backstop.Tests.Support;

/// <summary>A market in which $100 million of X at par, long or short, has a VaR of exactly $500,000.</summary>
public static class MarginMarket
{
    public static ImportSecurities Security(decimal price = 100, string id = "X") => new()
    {
        Rows = [new() { Security = id, Price = price, Convexity = 0, KeyRateDurations = [new() { Months = 120, Value = 5 }] }],
    };

    /// <summary>280 weekdays at 4 percent, five of them ten basis points higher.</summary>
    public static ImportYields History(DateOnly last) => new()
    {
        Rows =
        [
            .. Enumerable.Range(0, 500).Select(back => last.AddDays(-back)).Where(day => !BusinessCalendar.IsWeekend(day)).Take(280)
                .Select((day, age) => Curve(day, age % 50 == 25 && age < 250 ? 4.1m : 4)),
        ],
    };

    public static YieldRow Curve(DateOnly day, decimal percent) => new()
    {
        Date = day,
        Percents = [new() { Months = 120, Value = percent }],
    };
}
