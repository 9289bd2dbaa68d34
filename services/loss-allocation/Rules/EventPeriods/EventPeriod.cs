namespace Backstop.LossAllocation.Rules;

/// <summary>Ten Business Days in one Division, whose events are "grouped together" (Rule 4, Section 7, Tier One, Event Period).</summary>
public sealed record EventPeriod(Division Division, DateOnly FirstDay, DateOnly LastDay)
{
    /// <summary>
    /// An event of either kind falls on the day it is announced, or the next Business Day. It joins the Period that contains that
    /// day, "without extending" it, or opens one. Saturday 2025-11-22 opens 2025-11-24 to 2025-12-08, Thanksgiving not counting.
    /// Members are notified "promptly": membership announces the event as it takes it, and this service the Period.
    /// </summary>
    public static EventPeriod For(Division division, DateOnly announcedOn, IEnumerable<EventPeriod> periods, Rulebook rulebook)
    {
        var day = rulebook.Ficc.OnOrAfter(announcedOn);
        return periods.Where(period => period.Division == division && day <= period.LastDay).MinBy(period => period.FirstDay)
            ?? new(division, day, rulebook.Ficc.After(day, rulebook.Value(Parameters.EventPeriodDays, day) - 1));
    }
}
