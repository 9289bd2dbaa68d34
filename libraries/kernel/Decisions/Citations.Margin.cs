namespace Backstop.Kernel;

/// <summary>MBSD's rules as SR-FICC-2007-10 numbers them.</summary>
public static partial class Citations
{
    public const string Margin = "MBSD Article IV, Rule 1, Section 3";
    public const string MarkToMarket = "MBSD Article IV, Rule 1, Section 1";
    public const string Positions = "MBSD Article IV, Rule 1, Section 2";
    public const string AggregatedAccounts = "MBSD Article II, Rule 1, Section 2";
    public const string UnmatchedMargin = "MBSD Article II, Rule 4, Section 6";
    public const string ReportingOfClearance = "MBSD Article II, Rule 7";
    public const string VarComponent = "MBSD Article I, Rule 1, VaR Component";
    public const string CoverageComponent = "MBSD Article I, Rule 1, Coverage Component";
}
