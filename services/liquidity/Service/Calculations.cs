namespace Backstop.Liquidity.Service;

/// <summary>How <see cref="LiquidityCalculationFailed"/> names what failed. Stored notices hold these words.</summary>
internal static class Calculations
{
    public const string CclfReset = "CCLF reset";
    public const string CclfReview = "CCLF review";
    public const string CclfIncrease = "CCLF increase";
    public const string RegularEstimate = "Regular estimate";
    public const string Special = "Special calculation";
    public const string Daily = "Daily calculation";
    public const string ReviewOfNeeds = "Review of needs";
    public const string MonthlyReport = "Monthly report";

    public static string Regular(Tranche tranche) => $"{tranche} Regular calculation";
}
