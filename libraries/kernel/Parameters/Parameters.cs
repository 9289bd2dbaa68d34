using System.Reflection;

namespace Backstop.Kernel;

/// <summary>Every figure that the rules use. An operator can give any of them another value from a date.</summary>
public static partial class Parameters
{
    /// <summary>A termination notice that is still open after this long is accepted.</summary>
    public static readonly Parameter<int> TerminationAcceptanceDays =
        BusinessDays("termination.acceptance-days", 10, "GSD Rule 3, Section 13; MBSD Rule 3, Section 14");

    /// <summary>The length of an Event Period.</summary>
    public static readonly Parameter<int> EventPeriodDays = BusinessDays("loss.event-period-days", 10, "Rule 4, Section 7");

    /// <summary>The days over which the Average RFD is taken.</summary>
    public static readonly Parameter<int> AverageRfdDays = BusinessDays("loss.average-rfd-days", 70, "Rule 4, Section 7");

    /// <summary>The time to pay a Loss Allocation Notice.</summary>
    public static readonly Parameter<int> PaymentDays = BusinessDays("loss.payment-days", 2, "Rule 4, Section 7");

    /// <summary>The time to withdraw, from a round's first notice.</summary>
    public static readonly Parameter<int> WithdrawalDays = BusinessDays("loss.withdrawal-days", 5, "Rule 4, Section 7");

    /// <summary>The most that a broker pays in one Event Period.</summary>
    public static readonly Parameter<Money> BrokerLimit = Dollars("loss.broker-limit", 5_000_000, "GSD Rule 4, Section 7");

    /// <summary>The Corporate Contribution, as a share of the capital requirement.</summary>
    public static readonly Parameter<decimal> ContributionPercent = Percent("loss.contribution-percent", 50, "Rule 4, Section 7a");

    /// <summary>How long a draw reduces the Corporate Contribution.</summary>
    public static readonly Parameter<int> ContributionReducedDays =
        BusinessDays("loss.contribution-reduced-days", 250, "Rule 4, Section 7a");

    /// <summary>Added to the Federal Funds rate for the interest on re-applying.</summary>
    public static readonly Parameter<decimal> ReapplicationSpread = Percent("loss.reapplication-spread", 1, "Rule 4, Section 7");

    /// <summary>The length of the Look-Back Period.</summary>
    public static readonly Parameter<int> CclfLookBackMonths = Months("cclf.look-back-months", 6, "GSD Rule 1, Look-Back Period");

    /// <summary>The Liquidity Buffer, as a share of Cover 1.</summary>
    public static readonly Parameter<decimal> CclfLiquidityPercentage =
        Percent("cclf.liquidity-percentage", 20, "GSD Rule 1, Liquidity Percentage");

    /// <summary>The least Liquidity Buffer.</summary>
    public static readonly Parameter<Money> CclfMinimumBuffer =
        Dollars("cclf.minimum-buffer", 15_000_000_000, "GSD Rule 1, Liquidity Buffer");

    /// <summary>The Aggregate Regular Amount.</summary>
    public static readonly Parameter<Money> CclfRegularAmount =
        Dollars("cclf.regular-amount", 15_000_000_000, "GSD Rule 1, Aggregate Regular Amount");

    /// <summary>The part of the regular amount that is shared by Receive Obligations.</summary>
    public static readonly Parameter<decimal> CclfReceiveScalingFactor =
        Percent("cclf.receive-scaling-factor", 80, "GSD Rule 22A, Section 2a(b)(iii)");

    /// <summary>The part of the regular amount that is shared by Deliver Obligations.</summary>
    public static readonly Parameter<decimal> CclfDeliverScalingFactor =
        Percent("cclf.deliver-scaling-factor", 20, "GSD Rule 22A, Section 2a(b)(iii)");

    /// <summary>The width of a Liquidity Tier.</summary>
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
