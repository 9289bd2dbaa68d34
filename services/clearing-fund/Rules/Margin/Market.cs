using System.Runtime.CompilerServices;

namespace Backstop.ClearingFund.Rules;

/// <summary>What is known of a security. Its price is per 100 of par; an index marks it as unsuited to the yield model.</summary>
public sealed record SecurityData(
    string Id, decimal? Price, string? Index, decimal? Convexity, IReadOnlyList<TenorFigure>? KeyRateDurations);

public sealed record IndexLevel(string Index, DateOnly Date, decimal Level);

/// <summary>A security that can be margined.</summary>
public sealed class PricedSecurity(int number, string id, decimal price, double[] sensitivities, string? index, decimal indexMove)
{
    /// <summary>Its place in <see cref="Market.Securities"/>.</summary>
    public int Number { get; } = number;

    public string Id { get; } = id;

    /// <summary>Per 100 of par.</summary>
    public decimal Price { get; } = price;

    public Per100 ExactPrice { get; } = Per100.Of(price);

    /// <summary>The same, for the scenario arithmetic.</summary>
    public double ModelPrice { get; } = (double)price;

    /// <summary>Its return for each factor of a <see cref="ScenarioSet"/>: minus each key-rate duration, then the convexity.</summary>
    public double[] Sensitivities { get; } = sensitivities;

    public string? Index { get; } = index;

    /// <summary>The share of its value that is charged, if it goes by an index.</summary>
    public decimal IndexMove { get; } = indexMove;
}

internal readonly record struct Quote(int Number, Per100 Price);

/// <summary>The securities as of one day. One that lacks a price or analytics is never taken to be riskless.</summary>
public sealed class Market
{
    private readonly IdNumbers numbers = new();
    private readonly Per100[] prices;
    private readonly Dictionary<string, string> gaps = [];
    private readonly List<string> warnings = [];

    public Market(IReadOnlyList<SecurityData> data, IEnumerable<IndexLevel> levels, MarginTerms terms)
    {
        Terms = terms;
        Tenors = TenorsIn(data);
        var series = levels.ToLookup(level => level.Index);
        var indexMoves = data.Select(row => row.Index).OfType<string>().Distinct()
            .ToDictionary(index => index, index => IndexMove(index, series[index]));
        var securities = new List<PricedSecurity>();
        foreach (var security in data)
        {
            var move = security.Index is null ? 0 : indexMoves[security.Index];
            if (GapIn(security, move.Refusal) is { } gap)
            {
                gaps[security.Id] = gap;
            }
            else
            {
                var number = numbers.Add(security.Id);
                securities.Add(new(number, security.Id, security.Price!.Value, SensitivitiesOf(security), security.Index, move.Value));
            }
        }

        Securities = [.. securities];
        prices = Array.ConvertAll(Securities, priced => priced.ExactPrice);
        SensitivitiesByFactor = [.. Enumerable.Range(0, Tenors.Length + 1)
            .Select(factor => Array.ConvertAll(Securities, priced => priced.Sensitivities[factor]))];
    }

    public MarginTerms Terms { get; }

    /// <summary>The key tenors in months, shortest first.</summary>
    public decimal[] Tenors { get; }

    public PricedSecurity[] Securities { get; }

    /// <summary>Of the price indexes that securities go by.</summary>
    public IReadOnlyList<string> Warnings => warnings;

    /// <summary>For each factor, every security's sensitivity to it.</summary>
    internal double[][] SensitivitiesByFactor { get; }

    /// <summary>Null if it cannot be margined.</summary>
    public PricedSecurity? Find(string security) => QuoteOf(security) is { } quote ? Securities[quote.Number] : null;

    public string WhyUnpriced(string security) => gaps.GetValueOrDefault(security, $"{security} is not in the securities table.");

    /// <summary>All that is needed to mark a trade in it, without a visit to the rest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Quote? QuoteOf(string security) => numbers.Find(security) is >= 0 and var number ? new Quote(number, prices[number]) : null;

    private static string? GapIn(SecurityData security, Refusal? ofItsIndex) => security switch
    {
        { Price: null } => $"{security.Id} has no price.",
        _ when ofItsIndex is not null => $"{security.Id} goes by a price index. {ofItsIndex.Detail}",
        { Index: null } and ({ Convexity: null } or { KeyRateDurations: null or [] }) =>
            $"{security.Id} lacks its convexity or a key-rate duration; write 0 for one that is zero.",
        _ => null,
    };

    private static decimal[] TenorsIn(IReadOnlyList<SecurityData> data)
    {
        List<decimal> tenors = [CurveMoves.TenYears];
        foreach (var security in data)
        {
            foreach (var duration in security.KeyRateDurations ?? [])
            {
                if (tenors.BinarySearch(duration.Months) is < 0 and var missing)
                {
                    tenors.Insert(~missing, duration.Months);
                }
            }
        }

        return [.. tenors];
    }

    private double[] SensitivitiesOf(SecurityData security)
    {
        var sensitivities = new double[Tenors.Length + 1];
        if (security.Index is null)
        {
            foreach (var duration in security.KeyRateDurations!)
            {
                sensitivities[Array.IndexOf(Tenors, duration.Months)] = -(double)duration.Value;
            }

            sensitivities[^1] = (double)security.Convexity!.Value;
        }

        return sensitivities;
    }

    /// <summary>The 99th percentile of an index's absolute three-day moves, over the VaR's look-back (footnote to Section 3).</summary>
    private Decision<decimal> IndexMove(string index, IEnumerable<IndexLevel> series)
    {
        var levels = series.OrderBy(level => level.Date).ToList();
        var days = new SeriesDays([.. levels.Select(level => level.Date)]);
        var what = $"levels of {index}";
        var lookBack = days.LookBackFrom(Terms.AsOf, what, Terms);
        if (lookBack.IsRefused)
        {
            return lookBack.Refusal;
        }

        warnings.AddRange(days.WarningsOf(lookBack.Value, what, Terms));
        var moves = Enumerable.Range(lookBack.Value.FirstEnd, lookBack.Value.Moves)
            .Select(day => Math.Abs((levels[day].Level / levels[day - Terms.HorizonDays].Level) - 1));
        return moves.OrderDescending().ElementAt(Terms.RankAmong(lookBack.Value.Moves) - 1);
    }
}
