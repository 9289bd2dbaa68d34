namespace Backstop.Membership.Rules;

/// <summary>MBSD's margin is figured once for each Business Day (Article IV, Rule 1, Section 3), so days close in order.</summary>
public static class TradingDay
{
    public static Refusal? CheckClose(DateOnly day, int trades, DateOnly? lastClosed, DateOnly today, Rulebook rulebook) => day switch
    {
        _ when trades < 0 => new("InvalidCount", $"{trades} is not a number of trades. Give zero or more."),
        _ when !rulebook.Ficc.IsBusinessDay(day) => new("NotABusinessDay", $"{day.Iso()} is not a Business Day. Check the date."),
        _ when day > today => new("DayNotBegun", $"{day.Iso()} has not begun. Close it when its trades are sent."),
        _ when lastClosed is { } last && day <= last =>
            new("DayAlreadyClosed", $"{last.Iso()} is already closed. To margin it again, send RunMargin with its date."),
        _ => null,
    };
}
