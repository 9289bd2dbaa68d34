namespace Backstop.Membership.Rules;

/// <summary>Membership's side of a Loss Allocation Withdrawal Notice (Rule 4, Section 7b). It needs no acceptance.</summary>
public static class Withdrawal
{
    private const string Rule = Citations.Withdrawal;

    /// <summary>A member that has left since the first day is still liable, so it may withdraw to have the benefit of its cap.</summary>
    public static Decision<Exit> GiveNotice(Member member, Exit notice, DateOnly? lastSettlement)
    {
        var today = NewYork.DayOf(notice.SubmittedAt);
        if (member.ExitsStandingOn(today).FirstOrDefault(exit => exit.Kind == ExitKind.Withdrawal) is { } earlier)
        {
            return new Refusal(
                "AlreadyWithdrawn", $"{member.Id} has already withdrawn, from {earlier.Date.Iso()}. That notice stands.", Rule);
        }

        if (notice.DesiredDate < today)
        {
            return new Refusal("DateTooEarly", $"{notice.DesiredDate.Iso()} has passed. Name {today.Iso()} or later.", Rule);
        }

        // Clause (i): not before its last settlement date, unless the Corporation approves.
        var approved = member.Holds(Approval.EarlyExit, notice.SubmittedAt);
        return !approved && Termination.BeforeSettlement(member, notice, lastSettlement) is { } refusal
            ? refusal
            : notice with { MayPrecedeSettlement = approved };
    }

    /// <summary>It voids a termination notice whose date has not come, accepted or not (GSD Rule 3, Section 13).</summary>
    public static IEnumerable<Exit> Supersedes(Member member, DateTimeOffset at) => member.ExitsStandingOn(NewYork.DayOf(at))
        .Where(exit => exit is { Kind: ExitKind.Termination, Ends: not TerminationScope.Sponsorship } && !exit.HasEnded(NewYork.DayOf(at)));
}
