using System.Buffers;
using System.Numerics.Tensors;
using System.Runtime.CompilerServices;

namespace Backstop.ClearingFund.Rules;

/// <summary>The netted positions of one account or set of Aggregated Accounts.</summary>
public sealed class Portfolio
{
    private readonly Market market;
    private readonly List<OptionLot> options = [];
    /// <summary>The net market value in each security, in dollars.</summary>
    private readonly ArraySegment<double> values;

    /// <summary>The positions in securities that go by a price index.</summary>
    private readonly List<(PricedSecurity Security, Money Par)> indexed = [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Portfolio(Market market, IReadOnlyList<Holdings> holdings, double[] room)
    {
        this.market = market;
        var netPar = ArrayPool<Money>.Shared.Rent(market.Securities.Length);
        Array.Clear(netPar);
        foreach (var account in holdings)
        {
            MarkToMarket += account.MarkToMarket;
            options.AddRange(account.Options);
            account.Lots.AddTo(netPar);
        }

        Int128 gross = 0;
        values = new(room, 0, market.Securities.Length);
        foreach (var security in market.Securities)
        {
            room[security.Number] = netPar[security.Number].Cents / 10_000.0 * security.ModelPrice;
            gross += AbsoluteValue(security, netPar[security.Number]);
        }

        foreach (var option in options)
        {
            gross += AbsoluteValue(market.Securities[option.Security], option.Par);
        }

        ArrayPool<Money>.Shared.Return(netPar);
        GrossCents = Per100.InCents(gross);
        IndexCharge = indexed.Count == 0 ? Money.Zero : Cents.Of(indexed.Sum(position => CentsOf(position) * position.Security.IndexMove));
        var exposures =
            Array.ConvertAll(market.SensitivitiesByFactor, sensitivities => TensorPrimitives.Dot<double>(values, sensitivities));
        Risk = new(market.Tenors, exposures, options.ConvertAll(RiskOf));
    }

    private Portfolio(Portfolio whole, List<OptionLot> options)
    {
        this.options = options;
        market = whole.market;
        values = whole.values;
        indexed = whole.indexed;
        MarkToMarket = whole.MarkToMarket;
        GrossCents = whole.GrossCents;
        IndexCharge = whole.IndexCharge;
        Risk = whole.Risk with { Options = options.ConvertAll(RiskOf) };
    }

    public Money MarkToMarket { get; }

    /// <summary>The absolute net market value in each security, plus the market value underlying each option. Not rounded.</summary>
    public decimal GrossCents { get; }

    /// <summary>For securities that are unsuited to the model: each one's absolute value times its index's move, with no netting.</summary>
    public Money IndexCharge { get; }

    public RiskProfile Risk { get; }

    /// <summary>A position with no price or analytics stops the whole figure. It is never margined at zero.</summary>
    public static Decision<Portfolio> Of(IReadOnlyList<Holdings> holdings, Market market) =>
        Of(holdings, market, new double[market.Securities.Length]);

    /// <summary>The same, with its values in an array that is lent to it. <see cref="Drivers"/> reads them.</summary>
    internal static Decision<Portfolio> Of(IReadOnlyList<Holdings> holdings, Market market, double[] room)
    {
        const int Named = 5;
        var unpriced = holdings.SelectMany(account => account.Unpriced).Distinct().Order(StringComparer.Ordinal).ToList();
        if (unpriced.Count == 0)
        {
            return new Portfolio(market, holdings, room);
        }

        var more = unpriced.Count > Named ? $" {unpriced.Count - Named:N0} more securities lack something." : "";
        var gaps = string.Join(' ', unpriced.Take(Named).Select(market.WhyUnpriced));
        return new Refusal("MissingMarketData", $"{gaps}{more} Supply what is missing, and run the margin again.", Citations.Margin);
    }

    /// <summary>The same but for its <see cref="Risk"/>. Null if none has expired.</summary>
    public Portfolio? WithoutExpiredOptions() =>
        options.Exists(option => option.HasExpired) ? new(this, options.FindAll(option => !option.HasExpired)) : null;

    /// <summary>The securities that lose most in one scenario, options on them included, largest loss first.</summary>
    public List<(string Security, Money Loss)> Drivers(ScenarioSet scenarios, int scenario, int most)
    {
        var moves = Array.ConvertAll(scenarios.Factors, factor => factor.Span[scenario]);
        var rented = ArrayPool<double>.Shared.Rent(values.Count);
        var losses = rented.AsSpan(0, values.Count);
        losses.Clear();
        for (var factor = 0; factor < moves.Length; factor++)
        {
            TensorPrimitives.MultiplyAdd(market.SensitivitiesByFactor[factor], -moves[factor], losses, losses);
        }

        TensorPrimitives.Multiply<double>(losses, values, losses);
        for (var place = 0; place < options.Count; place++)
        {
            var risk = Risk.Options[place];
            losses[options[place].Security] += risk.LossAt(TensorPrimitives.Dot<double>(risk.Sensitivities, moves));
        }

        var largest = Ranking.Largest(losses, most);
        ArrayPool<double>.Shared.Return(rented);
        var drivers = new List<(string Security, Money Loss)>();
        foreach (var (security, dollars) in largest)
        {
            if (Cents.OfDollars(dollars) is { IsPositive: true } loss)
            {
                drivers.Add((market.Securities[security].Id, loss));
            }
        }

        return drivers;
    }

    /// <summary>For each price index, the absolute value that is charged by it and the share that is charged.</summary>
    public IEnumerable<Working> IndexWorkings() => indexed.GroupBy(position => (position.Security.Index, position.Security.IndexMove))
        .Select(index => Working.Of(
            $"Absolute value charged at {index.Key.IndexMove * 100:0.########} percent, the move in {index.Key.Index}",
            Cents.Of(index.Sum(CentsOf))));

    // Par in dollars times a price per 100 is a value in cents.
    private static decimal CentsOf((PricedSecurity Security, Money Par) position) =>
        position.Par.Abs().ToDecimal() * position.Security.Price;

    private OptionRisk RiskOf(OptionLot option)
    {
        var security = market.Securities[option.Security];
        return new(option.IsCall, option.Par.Cents / 10_000.0, security.ModelPrice, (double)option.Strike, security.Sensitivities);
    }

    /// <summary>Also notes a position that goes by an index.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Int128 AbsoluteValue(PricedSecurity security, Money par)
    {
        if (security.Index is not null && !par.IsZero)
        {
            indexed.Add((security, par));
        }

        return security.ExactPrice.ExactValueOf(par.Abs());
    }
}
