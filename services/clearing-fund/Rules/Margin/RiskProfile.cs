using System.Buffers;
using System.Numerics.Tensors;

namespace Backstop.ClearingFund.Rules;

/// <summary>An option, which is revalued at its intrinsic value on the shocked price.</summary>
/// <param name="IsCall">Or else a put.</param>
/// <param name="Hundreds">Its par in hundreds of dollars; negative for the writer.</param>
/// <param name="Price">The security's, per 100 of par.</param>
/// <param name="Strike">Per 100 of par.</param>
/// <param name="Sensitivities">The security's.</param>
public sealed record OptionRisk(bool IsCall, double Hundreds, double Price, double Strike, double[] Sensitivities)
{
    public double IntrinsicAt(double price) => Math.Max(IsCall ? price - Strike : Strike - price, 0);

    public double LossAt(double securityReturn) => Hundreds * (IntrinsicAt(Price) - IntrinsicAt(Price * (1 + securityReturn)));
}

/// <summary>All that the scenarios need to know of a portfolio. Its outright positions collapse to one exposure for each factor.</summary>
/// <param name="Tenors">The key tenors, in months.</param>
/// <param name="Exposures">The profit in dollars for each unit of each factor of a <see cref="ScenarioSet"/>.</param>
/// <param name="Options">These do not collapse.</param>
public sealed record RiskProfile(decimal[] Tenors, double[] Exposures, IReadOnlyList<OptionRisk> Options)
{
    /// <summary>The loss in dollars in each scenario. A profit is negative.</summary>
    public void Losses(ScenarioSet scenarios, Span<double> losses)
    {
        SumOfFactors(Exposures, scenarios, scale: -1, constant: Options.Sum(each => each.Hundreds * each.IntrinsicAt(each.Price)), losses);
        var rented = ArrayPool<double>.Shared.Rent(losses.Length);
        var intrinsic = rented.AsSpan(0, losses.Length);
        foreach (var option in Options)
        {
            // For a call, the shocked price less the strike; for a put, the reverse.
            var sign = option.IsCall ? 1 : -1;
            SumOfFactors(option.Sensitivities, scenarios, sign * option.Price, sign * (option.Price - option.Strike), intrinsic);
            TensorPrimitives.MaxNumber(intrinsic, 0, intrinsic);
            TensorPrimitives.MultiplyAdd(intrinsic, -option.Hundreds, losses, losses);
        }

        ArrayPool<double>.Shared.Return(rented);
    }

    /// <summary>The loss in dollars over the three days that end on one day of the history.</summary>
    public double LossEndingOn(int day, CurveMoves moves)
    {
        Span<double> loss = [0];
        Losses(moves.AsTheyHappened(new(day, Moves: 1)), loss);
        return loss[0];
    }

    /// <summary>In every scenario at once: constant + scale × Σ weight × factor.</summary>
    private static void SumOfFactors(double[] weights, ScenarioSet scenarios, double scale, double constant, Span<double> sums)
    {
        sums.Fill(constant);
        for (var factor = 0; factor < weights.Length; factor++)
        {
            TensorPrimitives.MultiplyAdd(scenarios.Factors[factor].Span, scale * weights[factor], sums, sums);
        }
    }
}
