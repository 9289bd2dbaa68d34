using System.Numerics.Tensors;

namespace Backstop.ClearingFund.Rules;

/// <summary>
/// What moves prices in each scenario: the change in each key tenor's yield, as a decimal, and last half the square of the
/// change in the ten-year yield. A security's return is the sum of its sensitivities times these factors.
/// </summary>
/// <param name="Factors">For each factor, its value in every scenario.</param>
/// <param name="IsScaled">The moves are rescaled to the volatility of the as-of date.</param>
public sealed record ScenarioSet(ReadOnlyMemory<double>[] Factors, bool IsScaled = false)
{
    public int Count => Factors[0].Length;
}

/// <summary>The scenarios of one as-of date: one set, or under the scaled model two.</summary>
public sealed record Scenarios(LookBack LookBack, IReadOnlyList<ScenarioSet> Sets);

/// <summary>Every overlapping three-day change of the Treasury curve at some key tenors.</summary>
public sealed class CurveMoves
{
    /// <summary>Convexity acts on this tenor, so it is always a key tenor.</summary>
    public const decimal TenYears = 120;

    // A tenth of a basis point a day. Without a floor, a move after weeks of unchanged yields would be scaled without limit.
    private const double LeastVolatility = 0.00001;
    private const int DaysThatSeedVolatility = 30;

    private readonly MarginTerms terms;
    private readonly decimal[] tenors;
    private readonly double[][] changes;
    private readonly double[][] volatilities;
    private readonly double[] curvature;

    /// <summary>The tenors are in months, with <see cref="TenYears"/> among them.</summary>
    public CurveMoves(YieldHistory history, decimal[] tenors, MarginTerms terms)
    {
        History = history;
        this.tenors = tenors;
        this.terms = terms;
        var yields = Array.ConvertAll(tenors, months => history.Curves.Select(curve => (double)curve.PercentAt(months) / 100).ToArray());
        changes = Array.ConvertAll(yields, ChangesOverHorizon);
        volatilities = terms.Model == VarModel.Scaled ? Array.ConvertAll(yields, DailyVolatility) : [];
        curvature = Curvature(changes);
    }

    public YieldHistory History { get; }

    public Decision<Scenarios> ScenariosOn(DateOnly asOf)
    {
        var lookBack = History.Days.LookBackFrom(asOf, "yields", terms);
        if (lookBack.IsRefused)
        {
            return lookBack.Refusal;
        }

        var (first, count) = lookBack.Value;
        if (History.Curves.Skip(first).Take(count).All(curve => curve.LooksLikeFractions))
        {
            return new Refusal(
                "YieldsNotInPercent", "No yield in the look-back is 0.2 percent or more. If they are fractions, multiply by 100.");
        }

        var historical = AsTheyHappened(lookBack.Value);
        return new Scenarios(lookBack.Value, terms.Model == VarModel.Scaled ? [historical, Rescaled(lookBack.Value)] : [historical]);
    }

    public ScenarioSet AsTheyHappened(LookBack moves) =>
        new([.. changes.Append(curvature).Select(factor => new ReadOnlyMemory<double>(factor, moves.FirstEnd, moves.Moves))]);

    /// <summary>The dates between which a scenario's move happened.</summary>
    public string DatesOf(LookBack lookBack, int scenario) =>
        $"{History.Days[lookBack.FirstEnd + scenario - terms.HorizonDays].Iso()} to {History.Days[lookBack.FirstEnd + scenario].Iso()}";

    /// <summary>A warning for each key tenor that has to be interpolated.</summary>
    public IEnumerable<string> MissingTenors(LookBack lookBack)
    {
        var curves = History.Curves.Take((lookBack.FirstEnd - terms.HorizonDays)..(lookBack.LastEnd + 1)).ToList();
        foreach (var months in tenors)
        {
            if (curves.FindAll(curve => !curve.Has(months)) is [var first, ..] missing)
            {
                yield return $"The {TenorFigure.NameOf(months)} yield is missing on {missing.Count:N0} of the look-back's days, from "
                    + $"{first.Date.Iso()} to {missing[^1].Date.Iso()}. It is interpolated from the other tenors.";
            }
        }
    }

    /// <summary>Each move times the volatility now, over the volatility on the day that the move began.</summary>
    private ScenarioSet Rescaled(LookBack lookBack)
    {
        var scaled = new double[tenors.Length][];
        for (var tenor = 0; tenor < tenors.Length; tenor++)
        {
            var then = volatilities[tenor].AsSpan(lookBack.FirstEnd - terms.HorizonDays, lookBack.Moves);
            scaled[tenor] = new double[lookBack.Moves];
            TensorPrimitives.Divide(changes[tenor].AsSpan(lookBack.FirstEnd, lookBack.Moves), then, scaled[tenor]);
            TensorPrimitives.Multiply(scaled[tenor], volatilities[tenor][lookBack.LastEnd], scaled[tenor]);
        }

        return new([.. scaled, Curvature(scaled)], IsScaled: true);
    }

    private double[] Curvature(double[][] moves) => Array.ConvertAll(moves[Array.IndexOf(tenors, TenYears)], move => move * move / 2);

    private double[] ChangesOverHorizon(double[] yields)
    {
        var moves = new double[yields.Length];
        for (var day = terms.HorizonDays; day < yields.Length; day++)
        {
            moves[day] = yields[day] - yields[day - terms.HorizonDays];
        }

        return moves;
    }

    /// <summary>The root of an exponentially weighted mean of squared daily changes, up to and including each day.</summary>
    private double[] DailyVolatility(double[] yields)
    {
        var decay = (double)terms.VolatilityDecay;
        var squares = yields.Zip(yields.Skip(1), (before, after) => (after - before) * (after - before)).ToArray();
        var variance = squares.Take(DaysThatSeedVolatility).DefaultIfEmpty().Average();
        var volatility = new double[yields.Length];
        for (var day = 0; day < yields.Length; day++)
        {
            variance = day == 0 ? variance : (decay * variance) + ((1 - decay) * squares[day - 1]);
            volatility[day] = Math.Max(Math.Sqrt(variance), LeastVolatility);
        }

        return volatility;
    }
}
