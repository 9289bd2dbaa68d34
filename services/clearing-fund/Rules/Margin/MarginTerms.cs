namespace Backstop.ClearingFund.Rules;

/// <summary>The margin rule's figures as they stand on one day, with the model in use.</summary>
public sealed class MarginTerms(Rulebook rulebook, DateOnly asOf, VarModel model = VarModel.Historical)
{
    public DateOnly AsOf { get; } = asOf;

    public VarModel Model { get; } = model;

    /// <summary>In percent.</summary>
    public decimal Confidence { get; } = rulebook.Value(Parameters.MarginConfidence, asOf);

    public int HorizonDays { get; } = rulebook.Value(Parameters.MarginHorizonDays, asOf);

    public int Scenarios { get; } = rulebook.Value(Parameters.MarginScenarios, asOf);

    public int FewestScenarios { get; } = rulebook.Value(Parameters.MarginFewestScenarios, asOf);

    /// <summary>In weekdays.</summary>
    public int LongestHole { get; } = rulebook.Value(Parameters.MarginLongestHole, asOf);

    public decimal VolatilityDecay { get; } = rulebook.Value(Parameters.MarginVolatilityDecay, asOf) / 100;

    public Money MinimumCharge { get; } = rulebook.Value(Parameters.MarginMinimumCharge, asOf);

    public decimal GrossPercent { get; } = rulebook.Value(Parameters.MarginGrossPercent, asOf);

    public int CoverageBacktests { get; } = rulebook.Value(Parameters.MarginCoverageBacktests, asOf);

    public int CoverageRank { get; } = rulebook.Value(Parameters.MarginCoverageRank, asOf);

    public int DifferentialDays { get; } = rulebook.Value(Parameters.MarginDifferentialDays, asOf);

    public decimal DifferentialDecay { get; } = rulebook.Value(Parameters.MarginDifferentialDecay, asOf) / 100;

    public decimal LateSurcharge { get; } = rulebook.Value(Parameters.MarginLateSurcharge, asOf);

    /// <summary>Which loss, counted from the largest, is the VaR: at 99 percent, the 25th of 2,500 and the 3rd of 250.</summary>
    public int RankAmong(int scenarios) => Math.Max(1, (int)Math.Ceiling(scenarios * (100 - Confidence) / 100));
}

/// <summary>Rounds a computed figure to the cent, half away from zero.</summary>
internal static class Cents
{
    public static Money Of(decimal cents) => new((long)decimal.Round(cents, MidpointRounding.AwayFromZero));

    public static Money OfDollars(double dollars) => new((long)Math.Round(dollars * 100, MidpointRounding.AwayFromZero));
}
