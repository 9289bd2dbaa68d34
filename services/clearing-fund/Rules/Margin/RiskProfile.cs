using System.Numerics.Tensors;

namespace Backstop.ClearingFund.Rules;

/// <summary>An option, revalued at intrinsic value on the shocked price. Its par is in hundreds, and negative for the writer.</summary>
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
        losses.Fill(Options.Sum(option => option.Hundreds * option.IntrinsicAt(option.Price)));
        for (var factor = 0; factor < Exposures.Length; factor++)
        {
            TensorPrimitives.MultiplyAdd(scenarios.Factors[factor].Span, -Exposures[factor], losses, losses);
        }

        if (Options.Count > 0)
        {
            OptionValues.TakeFrom(losses, Options, scenarios);
        }
    }

    /// <summary>The loss in dollars over the three days that end on one day of the history.</summary>
    public double LossEndingOn(int day, CurveMoves moves)
    {
        Span<double> loss = [0];
        Losses(moves.AsTheyHappened(new(day, Moves: 1)), loss);
        return loss[0];
    }
}
