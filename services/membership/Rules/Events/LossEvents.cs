namespace Backstop.Membership.Rules;

/// <summary>Defaulting Member Events and Declared Non-Default Loss Events (Rule 4, Section 7).</summary>
public static class LossEvents
{
    public static Refusal? CheckDivisions(IReadOnlyList<Division> divisions, bool isDefault) =>
        NamedDivisions.UnlessEachOnce(divisions) ?? (isDefault ? null : NamedDivisions.UnlessFicc(divisions));

    /// <summary>
    /// Ends the membership at once. The Corporation may also proceed against one that has left, which can still fail to pay a share.
    /// </summary>
    public static Decision<Exit> CeaseToAct(Member member, Guid id, DateTimeOffset submittedAt, DateOnly announcedOn, Rulebook rulebook)
    {
        if (member.EndedBy(submittedAt) is { Kind: ExitKind.CeaseToAct } earlier)
        {
            return new Refusal(
                "AlreadyCeased",
                $"The Corporation ceased to act for {member.Id} in {member.Division} on {NewYork.DayOf(earlier.SubmittedAt).Iso()}. " +
                "Determine further losses under that event.");
        }

        return member.UnlessJoined(submittedAt)
            ?? (Decision<Exit>)new Exit(id, ExitKind.CeaseToAct, submittedAt, rulebook.CalendarOf(member.Division).OnOrAfter(announcedOn));
    }

    /// <summary>An event is announced only if the calendar reaches over its look-back and the contribution's reduction.</summary>
    /// <exception cref="CalendarRangeException">It does not.</exception>
    public static void RequireCalendar(DateOnly day, Rulebook rulebook)
    {
        rulebook.Ficc.DaysBefore(day, rulebook.Value(Parameters.AverageRfdDays, day));
        rulebook.Ficc.After(day, rulebook.Value(Parameters.ContributionReducedDays, day));
    }
}
