namespace Backstop.Liquidity.Rules;

/// <summary>When more must be deposited, when an excess goes back (both Section 15), and when the rest does (Section 18).</summary>
public sealed record AdjustmentDates(DateOnly DueOn, DateOnly ExcessReturnOn, DateOnly FinalReturnOn);

/// <summary>Section 15: what a recalculation does to one member. We compare its new required deposit with the deposit held.</summary>
/// <remarks>It holds the member's Regular deposits with their new return dates, and what is cancelled of each unpaid demand.</remarks>
public sealed record Adjustment(
    IReadOnlyList<Holding> Holdings,
    IReadOnlyList<(Demand Demand, Money Cancelled)> Demands,
    Money ToDeposit,
    IReadOnlyList<Working> Workings)
{
    public static Adjustment Of(SupplementalAccount account, Money required, AdjustmentDates dates, DateOnly asOf, DateOnly today)
    {
        var holdings = account.Holdings.Where(holding => holding.IsRegular && holding.Held.IsPositive).ToList();
        var held = holdings.Sum(holding => holding.Held);

        // A call for a need after the look-back is owed in full (Section 17), since the calculation knows nothing of that need.
        bool IsCompared(Demand demand) => demand.IsRegular && (demand.Basis != SupplementalBasis.RegularCall || demand.For <= asOf);
        var unpaid = account.Demands.Where(demand => IsCompared(demand) && demand.OutstandingOn(today).IsPositive);

        // Paragraph (a). An earlier demand stands as far as it is still needed, so a recalculation never gives a late payer more time.
        var lacking = (required - held).AtLeastZero();
        var toDeposit = lacking;
        var demands = new List<(Demand, Money)>();
        foreach (var demand in unpaid.OrderBy(demand => demand.DueAt))
        {
            var stands = demand.DueAt <= NewYork.Close(dates.DueOn) ? Money.Min(demand.OutstandingOn(today), toDeposit) : Money.Zero;
            var cancelled = demand.OutstandingOn(today) - stands;
            demands.Add((demand with { Cancelled = demand.Cancelled + cancelled, ReturnOn = dates.FinalReturnOn }, cancelled));
            toDeposit -= stands;
        }

        // Paragraphs (b) and (c).
        var excess = (held - required).AtLeastZero();
        return new(WithReturnDates(holdings, excess, dates), demands, toDeposit,
        [
            Working.Of("Regular deposit now required", required),
            Working.Of("Regular deposit held", held),
            Working.Of("Asked for earlier, and still owed", lacking - toDeposit),
            excess.IsPositive ? Working.Of("Held above what is required", excess) : Working.Of("To deposit", toDeposit),
        ]);
    }

    /// <summary>How much goes back on each date.</summary>
    public static List<Release> Returns(IEnumerable<Holding> holdings) =>
    [
        .. holdings.Where(holding => holding.IsRegular).SelectMany(Parts).GroupBy(part => part.Date).OrderBy(day => day.Key)
            .Select(day => new Release(day.Key, day.Sum(part => part.Amount))),
    ];

    // What was to go back soonest is the first to count as excess, and is never put off. The rest stays until maturity.
    private static List<Holding> WithReturnDates(List<Holding> holdings, Money excess, AdjustmentDates dates)
    {
        var parts = holdings.SelectMany(holding => Parts(holding).Select(part => (holding.Id, part.Date, part.Amount)));
        var early = InTurn.Take(excess, parts.OrderBy(part => part.Date), part => part.Amount).ToLookup(
            taken => taken.Item.Id,
            taken => new Release(new[] { taken.Item.Date, dates.ExcessReturnOn, dates.FinalReturnOn }.Min(), taken.Amount));
        return holdings.ConvertAll(holding => holding with { ReturnOn = dates.FinalReturnOn, EarlyReturns = [.. early[holding.Id]] });
    }

    private static IEnumerable<Release> Parts(Holding holding) =>
        InTurn.Take(holding.Held, [.. holding.EarlyReturns, new Release(holding.ReturnOn, holding.Held)], part => part.Amount)
            .Select(taken => new Release(taken.Item.Date, taken.Amount));
}
