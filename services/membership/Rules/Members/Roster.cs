namespace Backstop.Membership.Rules;

/// <summary>Who is liable in an Event Period (Rule 4, Section 7).</summary>
public static class Roster
{
    /// <summary>
    /// The day since which it has been a Tier One member, if it is one on the first day. A member for which the Corporation
    /// ceased to act on that day, or on the closed days just before it, still is.
    /// </summary>
    public static DateOnly? TierOneSince(Member member, DateOnly firstDay)
    {
        var hasLeft = member.ExitsStandingOn(firstDay).Any(exit => exit.Kind == ExitKind.CeaseToAct
            ? exit.Date < firstDay
            : exit.Ends == TerminationScope.Membership && exit.HasEnded(firstDay));
        if (hasLeft || member.StatusOn(firstDay) is not { IsTierOne: true })
        {
            return null;
        }

        var since = member.Statuses.Where(status => status.From <= firstDay).Reverse().TakeWhile(status => status.IsTierOne).Last().From;
        return member.Exits.Where(exit => exit.IsReadmittedBy(firstDay)).Select(exit => exit.ReadmittedFrom).Append(since).Max();
    }
}
