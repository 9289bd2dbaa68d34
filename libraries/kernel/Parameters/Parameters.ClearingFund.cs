namespace Backstop.Kernel;

public static partial class Parameters
{
    /// <summary>The least cash in a deposit, as a share of the RFD.</summary>
    public static readonly Parameter<decimal> FundCashPercent = Percent("fund.cash-percent", 10, Citations.FormOfDeposit);

    /// <summary>The most cash that this share can require.</summary>
    public static readonly Parameter<Money> FundCashCeiling = Dollars("fund.cash-ceiling", 5_000_000, Citations.FormOfDeposit);

    /// <summary>The least cash in any deposit.</summary>
    public static readonly Parameter<Money> FundCashFloor = Dollars("fund.cash-floor", 100_000, Citations.FormOfDeposit);

    /// <summary>The least cash and Treasuries in a deposit, as a share of the RFD.</summary>
    public static readonly Parameter<decimal> FundCashAndTreasuriesPercent =
        Percent("fund.cash-and-treasuries-percent", 40, Citations.FormOfDeposit);

    /// <summary>Ours. Percentage points added to the haircut on a member's own mortgage-backed securities.</summary>
    public static readonly Parameter<decimal> FundSelfIssuedPremium = Percent("fund.self-issued-premium", 7, Citations.PledgedSecurities);

    /// <summary>Ours. A price from more than this many Business Days ago is reported as stale.</summary>
    public static readonly Parameter<int> FundStalePriceDays = BusinessDays("fund.stale-price-days", 1, Citations.PledgedSecurities);

    /// <summary>A later request that moves securities waits for an operator.</summary>
    public static readonly Parameter<TimeOnly> FundSecuritiesCutOff =
        ClockTime("fund.securities-cut-off", 1415, Citations.PledgedSecurities);

    /// <summary>Ours. When the morning's review is made.</summary>
    public static readonly Parameter<TimeOnly> FundStatementTime = ClockTime("fund.statement-time", 800, Citations.DepositCalls);

    /// <summary>When a daily call is due.</summary>
    public static readonly Parameter<TimeOnly> FundDepositDeadline = ClockTime("fund.deposit-deadline", 930, Citations.DepositCalls);

    /// <summary>Ours. The time to meet a call that is made after the deadline.</summary>
    public static readonly Parameter<int> FundIntradayMinutes =
        new("fund.intraday-minutes", Unit.Minutes, 60, Citations.DepositCalls, decimal.ToInt32);

    /// <summary>The largest deficit that MBSD leaves uncalled.</summary>
    public static readonly Parameter<Money> FundDeMinimisAmount = Dollars("fund.de-minimis-amount", 250_000, "SR-FICC-2007-10");

    /// <summary>The largest deficit that MBSD leaves uncalled, as a share of the deposit.</summary>
    public static readonly Parameter<decimal> FundDeMinimisPercent = Percent("fund.de-minimis-percent", 25, "SR-FICC-2007-10");

    /// <summary>The time to return a leaver's cash and securities.</summary>
    public static readonly Parameter<int> FundCashReturnDays =
        new("fund.cash-return-days", Unit.CalendarDays, 30, Citations.ReturnOfDeposit, decimal.ToInt32);

    /// <summary>The time to return a leaver's letters of credit.</summary>
    public static readonly Parameter<int> FundLetterReturnDays =
        new("fund.letter-return-days", Unit.CalendarDays, 90, Citations.ReturnOfDeposit, decimal.ToInt32);

    /// <summary>A use of the fund that is unpaid after this long is a loss.</summary>
    public static readonly Parameter<int> FundUseDays = new("fund.use-days", Unit.CalendarDays, 30, Citations.UseOfFund, decimal.ToInt32);

    private static Parameter<TimeOnly> ClockTime(string name, int hoursAndMinutes, string source) =>
        new(name, Unit.ClockTime, hoursAndMinutes, source, value => new((int)value / 100, (int)value % 100));
}
