using System.Buffers;

namespace Backstop.ClearingFund.Rules;

public readonly record struct Ranked(int Place, double Value);

internal static class Ranking
{
    /// <summary>The largest few values with their places, largest first. Of equal values, the earlier comes first.</summary>
    public static Ranked[] Largest(ReadOnlySpan<double> values, int count)
    {
        var largest = new Ranked[Math.Min(count, values.Length)];
        foreach (ref var unfilled in largest.AsSpan())
        {
            unfilled = new(-1, double.NegativeInfinity);
        }

        for (var place = 0; place < values.Length; place++)
        {
            if (values[place] > largest[^1].Value)
            {
                var rank = largest.Length - 1;
                for (; rank > 0 && values[place] > largest[rank - 1].Value; rank--)
                {
                    largest[rank] = largest[rank - 1];
                }

                largest[rank] = new(place, values[place]);
            }
        }

        return largest;
    }
}

/// <summary>The 99 percent three-day VaR over one set of scenarios. The worst are listed down to the one that is the VaR.</summary>
public sealed record ValueAtRisk(ScenarioSet Scenarios, IReadOnlyList<Ranked> Worst)
{
    public Money Amount => Cents.OfDollars(Worst[^1].Value).AtLeastZero();

    /// <summary>One for each set of scenarios. The greatest is the VaR Component.</summary>
    public static List<ValueAtRisk> Of(RiskProfile risk, Scenarios scenarios, MarginTerms terms)
    {
        var results = new List<ValueAtRisk>();
        foreach (var set in scenarios.Sets)
        {
            var rented = ArrayPool<double>.Shared.Rent(set.Count);
            var losses = rented.AsSpan(0, set.Count);
            risk.Losses(set, losses);
            results.Add(new(set, Ranking.Largest(losses, terms.RankAmong(set.Count))));
            ArrayPool<double>.Shared.Return(rented);
        }

        return results;
    }
}
