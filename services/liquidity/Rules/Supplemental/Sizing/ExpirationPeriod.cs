namespace Backstop.Liquidity.Rules;

/// <summary>An Options Expiration Activity Period (Section 2). Its Business Days are Special, and all others are Regular.</summary>
public sealed record ExpirationPeriod(DateOnly FirstDay, DateOnly LastDay)
{
    /// <summary>
    /// From the month's third Friday to the third Settlement Day after. Friday 2025-04-18 was Good Friday, so that Period began on
    /// Thursday the 17th, and ended on Wednesday the 23rd.
    /// </summary>
    public static ExpirationPeriod InMonthOf(DateOnly day, Rulebook rulebook)
    {
        var thirdFriday = new DateOnly(day.Year, day.Month, 15);
        while (thirdFriday.DayOfWeek != DayOfWeek.Friday)
        {
            thirdFriday = thirdFriday.AddDays(1);
        }

        var firstDay = rulebook.Nscc.IsBusinessDay(thirdFriday) ? thirdFriday : rulebook.Nscc.DaysBefore(thirdFriday, 1)[0];
        return new(firstDay, rulebook.NsccSettlement.After(firstDay, rulebook.Value(Parameters.SldPeriodDays, firstDay)));
    }

    public static bool IsSpecial(DateOnly day, Rulebook rulebook) =>
        InMonthOf(day, rulebook) is var period && day >= period.FirstDay && day <= period.LastDay;

    /// <summary>Section 20: the fifth Business Day before it, which is the last that the rule allows.</summary>
    public DateOnly CalculationDate(Rulebook rulebook) => Before(Parameters.SldSpecialCalculationDays, rulebook);

    /// <summary>Section 23: the second Business Day before it.</summary>
    public DateOnly DueOn(Rulebook rulebook) => Before(Parameters.SldSpecialPaymentDays, rulebook);

    /// <summary>A notice that comes on or after the due date gives until the next Business Day.</summary>
    public DateOnly DueAfterNoticeOn(DateOnly day, Rulebook rulebook) =>
        day < DueOn(rulebook) ? DueOn(rulebook) : rulebook.Nscc.After(day, 1);

    /// <summary>Section 26: seven Business Days after it.</summary>
    public DateOnly ReturnOn(Rulebook rulebook) => rulebook.Nscc.After(LastDay, rulebook.Value(Parameters.SldSpecialReturnDays, FirstDay));

    private DateOnly Before(Parameter<int> days, Rulebook rulebook) =>
        rulebook.Nscc.DaysBefore(FirstDay, rulebook.Value(days, FirstDay))[0];
}
