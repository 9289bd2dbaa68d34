namespace Backstop.Kernel;

/// <summary>The figures for running the CCLF, and for NSCC's Supplemental Liquidity Deposits.</summary>
public static partial class Parameters
{
    public static readonly Parameter<int> CclfResetMonths = Months("cclf.reset-months", 6, CclfCitations.Reset);

    public static readonly Parameter<int> CclfReviewMonths = Months("cclf.review-months", 3, CclfCitations.Review);

    public static readonly Parameter<int> CclfIncreaseDays = BusinessDays("cclf.increase-days", 10, CclfCitations.Increase);

    public static readonly Parameter<int> CclfStaleNeedsDays = BusinessDays("cclf.stale-needs-days", 5, Citations.None);

    public static readonly Parameter<int> CclfAttestationDays = BusinessDays("cclf.attestation-days", 10, CclfCitations.Attestation);

    public static readonly Parameter<int> CclfTermDays = Whole("cclf.term-days", Unit.CalendarDays, 30, CclfCitations.CloseOut);

    public static readonly Parameter<int> CclfMortgageTermDays =
        Whole("cclf.mortgage-term-days", Unit.CalendarDays, 60, CclfCitations.CloseOut);

    public static readonly Parameter<int> SldProviders = Whole("sld.providers", Unit.Count, 30, Rule4A.Section(4));

    public static readonly Parameter<int> SldPeriodDays = BusinessDays("sld.period-settlement-days", 3, Rule4A.Section(2));

    public static readonly Parameter<int> SldRegularNeedMonths = Months("sld.regular-need-months", 12, Rule4A.Section(2));

    public static readonly Parameter<int> SldRegularExposureMonths = Months("sld.regular-exposure-months", 6, Rule4A.Section(2));

    public static readonly Parameter<int> SldSpecialMonths = Months("sld.special-months", 24, Rule4A.Section(2));

    /// <summary>The rule leaves both limits to the Corporation. By default every prefund counts.</summary>
    public static readonly Parameter<Money> SldRegularPrefundLimit =
        Dollars("sld.regular-prefund-limit", Money.Limit.ToDecimal(), Rule4A.Section(2));

    public static readonly Parameter<Money> SldSpecialPrefundLimit =
        Dollars("sld.special-prefund-limit", Money.Limit.ToDecimal(), Rule4A.Section(2));

    public static readonly Parameter<int> SldPrefundDays = BusinessDays("sld.prefund-days", 7, Rule4A.Section(2));

    public static readonly Parameter<int> SldFirstTrancheDays = Whole("sld.first-tranche-days", Unit.CalendarDays, 60, Rule4A.Section(3));

    public static readonly Parameter<int> SldTransitionDays = Whole("sld.transition-days", Unit.CalendarDays, 30, Rule4A.Transition);

    public static readonly Parameter<int> SldTrancheMonths = Months("sld.tranche-months", 6, Rule4A.Section(7));

    public static readonly Parameter<int> SldRegularPaymentDays = BusinessDays("sld.regular-payment-days", 5, Rule4A.Section(6));

    public static readonly Parameter<int> SldRegularReturnDays = BusinessDays("sld.regular-return-days", 10, Rule4A.Section(15));

    public static readonly Parameter<Money> SldInterimThreshold = Dollars("sld.interim-threshold", 100_000_000, Rule4A.Section(11));

    public static readonly Parameter<int> SldInterimDays = BusinessDays("sld.interim-days", 3, Rule4A.Section(11));

    public static readonly Parameter<Money> SldRegularCallThreshold =
        Dollars("sld.regular-call-threshold", 100_000_000, Rule4A.Section(16));

    public static readonly Parameter<Money> SldSpecialCallThreshold =
        Dollars("sld.special-call-threshold", 100_000_000, Rule4A.Section(24));

    public static readonly Parameter<int> SldCallDays = BusinessDays("sld.call-days", 2, Rule4A.Section(17));

    public static readonly Parameter<int> SldSpecialCalculationDays = BusinessDays("sld.special-calculation-days", 5, Rule4A.Section(20));

    public static readonly Parameter<int> SldSpecialPaymentDays = BusinessDays("sld.special-payment-days", 2, Rule4A.Section(23));

    public static readonly Parameter<int> SldSpecialReturnDays = BusinessDays("sld.special-return-days", 7, Rule4A.Section(26));

    public static readonly Parameter<int> SldSpecialCallReturnDays =
        Whole("sld.special-call-return-days", Unit.CalendarDays, 90, Rule4A.Section(27));

    public static readonly Parameter<int> SldDailyMonths = Months("sld.daily-months", 24, Rule4A.Daily);

    public static readonly Parameter<int> SldDailyPaymentMinutes = Whole("sld.daily-payment-minutes", Unit.Minutes, 60, Rule4A.Daily);

    public static readonly Parameter<int> SldDailyReturnDays = BusinessDays("sld.daily-return-days", 1, Rule4A.Daily);

    public static readonly Parameter<Money> SldProRataThreshold = Dollars("sld.pro-rata-threshold", 2_000_000_000, Rule4A.Daily);

    private static Parameter<int> Whole(string name, Unit unit, int value, string source) =>
        new(name, unit, value, source, decimal.ToInt32);
}
