using System.Reflection;

namespace Backstop.Kernel;

/// <summary>Every figure that the rules use. An operator can give any of them another value from a date.</summary>
public static partial class Parameters
{
    public static readonly Parameter<int> TerminationAcceptanceDays =
        BusinessDays("termination.acceptance-days", 10, "GSD Rule 3, Section 13; MBSD Rule 3, Section 14");

    public static readonly Parameter<int> EventPeriodDays = BusinessDays("loss.event-period-days", 10, "Rule 4, Section 7");

    public static readonly Parameter<int> AverageRfdDays = BusinessDays("loss.average-rfd-days", 70, "Rule 4, Section 7");

    public static readonly Parameter<int> PaymentDays = BusinessDays("loss.payment-days", 2, "Rule 4, Section 7");

    public static readonly Parameter<int> WithdrawalDays = BusinessDays("loss.withdrawal-days", 5, "Rule 4, Section 7");

    public static readonly Parameter<Money> BrokerLimit = Dollars("loss.broker-limit", 5_000_000, "GSD Rule 4, Section 7");

    public static readonly Parameter<decimal> ContributionPercent = Percent("loss.contribution-percent", 50, "Rule 4, Section 7a");

    public static readonly Parameter<int> ContributionReducedDays =
        BusinessDays("loss.contribution-reduced-days", 250, "Rule 4, Section 7a");

    public static readonly Parameter<decimal> ReapplicationSpread = Percent("loss.reapplication-spread", 1, "Rule 4, Section 7");

    public static readonly Parameter<int> CclfLookBackMonths = Months("cclf.look-back-months", 6, "GSD Rule 1, Look-Back Period");

    public static readonly Parameter<decimal> CclfLiquidityPercentage =
        Percent("cclf.liquidity-percentage", 20, "GSD Rule 1, Liquidity Percentage");

    public static readonly Parameter<Money> CclfMinimumBuffer =
        Dollars("cclf.minimum-buffer", 15_000_000_000, "GSD Rule 1, Liquidity Buffer");

    public static readonly Parameter<Money> CclfRegularAmount =
        Dollars("cclf.regular-amount", 15_000_000_000, "GSD Rule 1, Aggregate Regular Amount");

    public static readonly Parameter<decimal> CclfReceiveScalingFactor =
        Percent("cclf.receive-scaling-factor", 80, "GSD Rule 22A, Section 2a(b)(iii)");

    public static readonly Parameter<decimal> CclfDeliverScalingFactor =
        Percent("cclf.deliver-scaling-factor", 20, "GSD Rule 22A, Section 2a(b)(iii)");

    public static readonly Parameter<Money> CclfTierWidth = Dollars("cclf.tier-width", 5_000_000_000, "GSD Rule 1, Liquidity Tier");

    public static IEnumerable<Parameter> All =>
        typeof(Parameters).GetFields(BindingFlags.Public | BindingFlags.Static).Select(each => each.GetValue(null)).OfType<Parameter>();

    private static Parameter<int> BusinessDays(string name, int days, string source) =>
        new(name, Unit.BusinessDays, days, source, decimal.ToInt32);

    private static Parameter<int> Months(string name, int months, string source) => new(name, Unit.Months, months, source, decimal.ToInt32);

    private static Parameter<Money> Dollars(string name, decimal dollars, string source) =>
        new(name, Unit.Dollars, dollars, source, Money.Dollars);

    private static Parameter<decimal> Percent(string name, decimal percent, string source) =>
        new(name, Unit.Percent, percent, source, value => value);
}
