namespace Backstop.LossAllocation.Rules;

/// <summary>Who may withdraw, and when: each member "in that round" (Rule 4, Section 7, Tier One, first notice in a round).</summary>
public static class WithdrawalWindows
{
    /// <summary>Each member liable in the Period is in its round, but a defaulter only if charged there for another event.</summary>
    public static bool IsIn(
        string member, Round round, IEnumerable<LiableMember> liable, IEnumerable<LossEvent> events, IEnumerable<Charge> itsCharges)
    {
        var hasDefaulted = events.Any(lossEvent => lossEvent.Defaulter == member && lossEvent.Period >= round.Period);
        return liable.Any(account => account.Member == member) && (!hasDefaulted || itsCharges.Any(round.Includes));
    }

    /// <summary>A notice is timely by when it was submitted. It belongs to the earliest open window, unless it names a Period.</summary>
    public static Decision<Round> Choose(
        string member, DateTimeOffset submittedAt, DateOnly? period, IEnumerable<Round> rounds, Func<Round, bool> isIn)
    {
        var begun = rounds.Where(round => (period is null || round.Period == period) && round.OpenedAsOf <= submittedAt).ToList();
        var open = begun.FindAll(round => round.WindowIsOpen(submittedAt));
        if (open.Count == 0)
        {
            var why = begun.Count == 0
                ? $"No round has begun{(period is { } day ? $" in an Event Period from {day.Iso()}" : "")}."
                : $"The last window closed at 17:00 on {begun.Max(round => round.WithdrawBy).Iso()}.";
            return new Refusal(
                "NoWindowOpen", $"{why} {member} may withdraw when a round's first notice opens a window.", Citations.Withdrawal);
        }

        return open.Where(isIn).MinBy(round => (round.OpenedAt, round.Period, round.Number)) is { } earliest ? earliest : new Refusal(
            "NotInRound",
            $"{member} is not liable in any round whose window is open. To leave, give a termination notice.",
            Citations.Withdrawal);
    }
}
