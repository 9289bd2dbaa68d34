namespace Backstop.Kernel;

public static partial class Parameters
{
    private const string OurMarginModel = "Backstop's own: SR-FICC-2007-10 leaves it to the Corporation";

    public static readonly Parameter<decimal> MarginConfidence = Percent("margin.confidence", 99, "SR-FICC-2007-10, Item 3(a)");

    public static readonly Parameter<int> MarginHorizonDays = BusinessDays("margin.horizon-days", 3, "SR-FICC-2007-10, Item 3(a)");

    public static readonly Parameter<Money> MarginMinimumCharge =
        Dollars("margin.minimum-charge", 100_000, "MBSD Article I, Rule 1, Minimum Charge");

    public static readonly Parameter<decimal> MarginGrossPercent = Percent("margin.gross-percent", 0.1m, OurMarginModel);

    public static readonly Parameter<int> MarginScenarios = Observations("margin.scenarios", 2_500);

    public static readonly Parameter<int> MarginFewestScenarios = Observations("margin.fewest-scenarios", 250);

    public static readonly Parameter<int> MarginLongestHole = Observations("margin.longest-hole", 5);

    public static readonly Parameter<decimal> MarginVolatilityDecay = Percent("margin.volatility-decay", 97, OurMarginModel);

    public static readonly Parameter<int> MarginCoverageBacktests = Observations("margin.coverage-backtests", 250);

    public static readonly Parameter<int> MarginCoverageRank = Observations("margin.coverage-rank", 3);

    public static readonly Parameter<int> MarginDifferentialDays = BusinessDays("margin.differential-days", 100, OurMarginModel);

    public static readonly Parameter<decimal> MarginDifferentialDecay = Percent("margin.differential-decay", 97, OurMarginModel);

    public static readonly Parameter<decimal> MarginLateSurcharge = Percent("margin.late-surcharge", 50, OurMarginModel);

    private static Parameter<int> Observations(string name, int count) =>
        new(name, Unit.Observations, count, OurMarginModel, decimal.ToInt32);
}
