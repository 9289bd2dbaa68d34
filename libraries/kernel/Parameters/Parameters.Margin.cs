namespace Backstop.Kernel;

public static partial class Parameters
{
    private const string OurMarginModel = "Backstop's own: SR-FICC-2007-10 leaves it to the Corporation";

    /// <summary>The confidence of the VaR.</summary>
    public static readonly Parameter<decimal> MarginConfidence = Percent("margin.confidence", 99, "SR-FICC-2007-10, Item 3(a)");

    /// <summary>The length of each scenario's move.</summary>
    public static readonly Parameter<int> MarginHorizonDays = BusinessDays("margin.horizon-days", 3, "SR-FICC-2007-10, Item 3(a)");

    /// <summary>The least Minimum Charge.</summary>
    public static readonly Parameter<Money> MarginMinimumCharge =
        Dollars("margin.minimum-charge", 100_000, "MBSD Article I, Rule 1, Minimum Charge");

    /// <summary>The Minimum Charge, as a share of gross positions.</summary>
    public static readonly Parameter<decimal> MarginGrossPercent = Percent("margin.gross-percent", 0.1m, OurMarginModel);

    /// <summary>How many scenarios the VaR uses. Fewer gives a warning.</summary>
    public static readonly Parameter<int> MarginScenarios = Observations("margin.scenarios", 2_500);

    /// <summary>With fewer scenarios than this there is no figure.</summary>
    public static readonly Parameter<int> MarginFewestScenarios = Observations("margin.fewest-scenarios", 250);

    /// <summary>The most weekdays in a row that may lack yields.</summary>
    public static readonly Parameter<int> MarginLongestHole = Observations("margin.longest-hole", 5);

    /// <summary>The daily decay of the scaled model's weights.</summary>
    public static readonly Parameter<decimal> MarginVolatilityDecay = Percent("margin.volatility-decay", 97, OurMarginModel);

    /// <summary>How many back-tests the Coverage Component looks at.</summary>
    public static readonly Parameter<int> MarginCoverageBacktests = Observations("margin.coverage-backtests", 250);

    /// <summary>Which of their largest excesses is the Coverage Component.</summary>
    public static readonly Parameter<int> MarginCoverageRank = Observations("margin.coverage-rank", 3);

    /// <summary>The days over which the differential is averaged.</summary>
    public static readonly Parameter<int> MarginDifferentialDays = BusinessDays("margin.differential-days", 100, OurMarginModel);

    /// <summary>The daily decay of the differential's weights.</summary>
    public static readonly Parameter<decimal> MarginDifferentialDecay = Percent("margin.differential-decay", 97, OurMarginModel);

    /// <summary>Added to the differential of a member that missed a call in those days.</summary>
    public static readonly Parameter<decimal> MarginLateSurcharge = Percent("margin.late-surcharge", 50, OurMarginModel);

    private static Parameter<int> Observations(string name, int count) =>
        new(name, Unit.Observations, count, OurMarginModel, decimal.ToInt32);
}
