namespace Backstop.Kernel;

public static partial class Parameters
{
    /// <summary>The share of retained earnings that each default took.</summary>
    public static readonly Parameter<decimal> EarningsPercentBefore2018 =
        Percent("before-2018.earnings-percent", 25, "Rule 4, Section 7, before 2018");

    /// <summary>What each member paid before the rest was shared by RFD.</summary>
    public static readonly Parameter<Money> EqualShareBefore2018 =
        Dollars("before-2018.equal-share", 50_000, "Rule 4, Section 7, before 2018");
}
