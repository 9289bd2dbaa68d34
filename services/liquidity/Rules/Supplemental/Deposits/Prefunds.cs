namespace Backstop.Liquidity.Rules;

/// <summary>Section 2: deposits that a member makes unasked, and undertakes to keep for seven Business Days.</summary>
public static class Prefunds
{
    /// <summary>The first day on which a prefund made now can be withdrawn.</summary>
    public static Decision<DateOnly> KeptUntil(SupplementalBasis basis, DateTimeOffset at, Rulebook rulebook)
    {
        var day = NewYork.DayOf(at);
        var holdingDays = rulebook.Value(Parameters.SldPrefundDays, day);
        if (basis == SupplementalBasis.RegularPrefund)
        {
            return rulebook.Nscc.After(day, holdingDays);
        }

        if (basis != SupplementalBasis.SpecialPrefund)
        {
            return new Refusal("NotAPrefund", $"{basis} is not a kind of prefund. Give RegularPrefund or SpecialPrefund.");
        }

        var period = ExpirationPeriod.InMonthOf(day, rulebook);
        if (day > period.LastDay)
        {
            period = ExpirationPeriod.InMonthOf(day.AddMonths(1), rulebook);
        }

        // The Corporation specifies a time on the Period's first day. Ours is the close.
        return at > NewYork.Close(period.FirstDay)
            ? new Refusal(
                "PrefundTooLate",
                $"A Special prefund for this Period was due by the close on {period.FirstDay.Iso()}. " +
                $"One for the next can be made after {period.LastDay.Iso()}.",
                Rule4A.Section(2))
            : rulebook.Nscc.After(period.LastDay, holdingDays);
    }
}
