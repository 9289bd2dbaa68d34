namespace Backstop.Kernel;

/// <summary>The figures for running the CCLF, and for NSCC's Supplemental Liquidity Deposits.</summary>
public static partial class Parameters
{
    /// <summary>The time between resets.</summary>
    public static readonly Parameter<int> CclfResetMonths = Months("cclf.reset-months", 6, CclfCitations.Reset);

    /// <summary>The time from a reset to its review.</summary>
    public static readonly Parameter<int> CclfReviewMonths = Months("cclf.review-months", 3, CclfCitations.Review);

    /// <summary>The notice that an increase needs.</summary>
    public static readonly Parameter<int> CclfIncreaseDays = BusinessDays("cclf.increase-days", 10, CclfCitations.Increase);

    /// <summary>Ours. Funding reports pause when the latest needs are older than this.</summary>
    public static readonly Parameter<int> CclfStaleNeedsDays = BusinessDays("cclf.stale-needs-days", 5, Citations.None);

    /// <summary>Ours. The time to attest.</summary>
    public static readonly Parameter<int> CclfAttestationDays = BusinessDays("cclf.attestation-days", 10, CclfCitations.Attestation);

    /// <summary>The term of a repo.</summary>
    public static readonly Parameter<int> CclfTermDays = Whole("cclf.term-days", Unit.CalendarDays, 30, CclfCitations.CloseOut);

    /// <summary>The term of a repo of mortgage-backed securities.</summary>
    public static readonly Parameter<int> CclfMortgageTermDays =
        Whole("cclf.mortgage-term-days", Unit.CalendarDays, 60, CclfCitations.CloseOut);

    /// <summary>How many members or families provide deposits.</summary>
    public static readonly Parameter<int> SldProviders = Whole("sld.providers", Unit.Count, 30, Rule4A.Section(4));

    /// <summary>The Settlement Days in an expiration Period, after its Friday.</summary>
    public static readonly Parameter<int> SldPeriodDays = BusinessDays("sld.period-settlement-days", 3, Rule4A.Section(2));

    /// <summary>The look-back for NSCC's Regular peak need.</summary>
    public static readonly Parameter<int> SldRegularNeedMonths = Months("sld.regular-need-months", 12, Rule4A.Section(2));

    /// <summary>The look-back for members' Regular exposures.</summary>
    public static readonly Parameter<int> SldRegularExposureMonths = Months("sld.regular-exposure-months", 6, Rule4A.Section(2));

    /// <summary>The look-back for Special needs.</summary>
    public static readonly Parameter<int> SldSpecialMonths = Months("sld.special-months", 24, Rule4A.Section(2));

    /// <summary>Ours. The most of Regular prefunds that counts. By default all do.</summary>
    public static readonly Parameter<Money> SldRegularPrefundLimit =
        Dollars("sld.regular-prefund-limit", Money.Limit.ToDecimal(), Rule4A.Section(2));

    /// <summary>Ours. The most of Special prefunds that counts. By default all do.</summary>
    public static readonly Parameter<Money> SldSpecialPrefundLimit =
        Dollars("sld.special-prefund-limit", Money.Limit.ToDecimal(), Rule4A.Section(2));

    /// <summary>How long a prefund must stay.</summary>
    public static readonly Parameter<int> SldPrefundDays = BusinessDays("sld.prefund-days", 7, Rule4A.Section(2));

    /// <summary>How long before the Effective Date the first tranche is calculated.</summary>
    public static readonly Parameter<int> SldFirstTrancheDays = Whole("sld.first-tranche-days", Unit.CalendarDays, 60, Rule4A.Section(3));

    /// <summary>No obligation falls due for this long after a late first facility.</summary>
    public static readonly Parameter<int> SldTransitionDays = Whole("sld.transition-days", Unit.CalendarDays, 30, Rule4A.Transition);

    /// <summary>The time between the two tranches.</summary>
    public static readonly Parameter<int> SldTrancheMonths = Months("sld.tranche-months", 6, Rule4A.Section(7));

    /// <summary>The time to make a Regular deposit.</summary>
    public static readonly Parameter<int> SldRegularPaymentDays = BusinessDays("sld.regular-payment-days", 5, Rule4A.Section(6));

    /// <summary>The time to return a Regular deposit.</summary>
    public static readonly Parameter<int> SldRegularReturnDays = BusinessDays("sld.regular-return-days", 10, Rule4A.Section(15));

    /// <summary>Ours. The fall in deposits and Commitments that causes an interim calculation.</summary>
    public static readonly Parameter<Money> SldInterimThreshold = Dollars("sld.interim-threshold", 100_000_000, Rule4A.Section(11));

    /// <summary>The time from that fall to the interim calculation.</summary>
    public static readonly Parameter<int> SldInterimDays = BusinessDays("sld.interim-days", 3, Rule4A.Section(11));

    /// <summary>Ours. The uncovered need above which a Regular call can be made.</summary>
    public static readonly Parameter<Money> SldRegularCallThreshold =
        Dollars("sld.regular-call-threshold", 100_000_000, Rule4A.Section(16));

    /// <summary>Ours. The uncovered need above which a Special call can be made.</summary>
    public static readonly Parameter<Money> SldSpecialCallThreshold =
        Dollars("sld.special-call-threshold", 100_000_000, Rule4A.Section(24));

    /// <summary>The time to meet a call.</summary>
    public static readonly Parameter<int> SldCallDays = BusinessDays("sld.call-days", 2, Rule4A.Section(17));

    /// <summary>How long before an expiration Period its deposits are calculated.</summary>
    public static readonly Parameter<int> SldSpecialCalculationDays = BusinessDays("sld.special-calculation-days", 5, Rule4A.Section(20));

    /// <summary>How long before an expiration Period its deposits are due.</summary>
    public static readonly Parameter<int> SldSpecialPaymentDays = BusinessDays("sld.special-payment-days", 2, Rule4A.Section(23));

    /// <summary>How long after an expiration Period its deposits go back.</summary>
    public static readonly Parameter<int> SldSpecialReturnDays = BusinessDays("sld.special-return-days", 7, Rule4A.Section(26));

    /// <summary>How long a deposit on a Special call stays.</summary>
    public static readonly Parameter<int> SldSpecialCallReturnDays =
        Whole("sld.special-call-return-days", Unit.CalendarDays, 90, Rule4A.Section(27));

    /// <summary>The look-back that chooses the daily rule's providers.</summary>
    public static readonly Parameter<int> SldDailyMonths = Months("sld.daily-months", 24, Rule4A.Daily);

    /// <summary>The time to make a deposit under the daily rule.</summary>
    public static readonly Parameter<int> SldDailyPaymentMinutes = Whole("sld.daily-payment-minutes", Unit.Minutes, 60, Rule4A.Daily);

    /// <summary>How long a deposit under the daily rule stays.</summary>
    public static readonly Parameter<int> SldDailyReturnDays = BusinessDays("sld.daily-return-days", 1, Rule4A.Daily);

    /// <summary>When two or more obligations exceed this, NSCC may share only the largest.</summary>
    public static readonly Parameter<Money> SldProRataThreshold = Dollars("sld.pro-rata-threshold", 2_000_000_000, Rule4A.Daily);

    private static Parameter<int> Whole(string name, Unit unit, int value, string source) =>
        new(name, unit, value, source, decimal.ToInt32);
}
