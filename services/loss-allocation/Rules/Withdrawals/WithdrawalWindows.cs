namespace Backstop.LossAllocation.Rules;

public static class WithdrawalWindows
{
    /// <summary>If several windows are open, a withdrawal belongs to the earliest unless it names a Period.</summary>
    /// <param name="member">Who withdraws.</param>
    /// <param name="submittedAt">Timeliness is judged by this, however late the notice is handled.</param>
    /// <param name="period">The Period that it names, if any.</param>
    /// <param name="rounds">The Division's rounds.</param>
    /// <param name="isIn">Whether the member has a part in a round.</param>
    public static Decision<Round> Choose(
        string member, DateTimeOffset submittedAt, DateOnly? period, IEnumerable<Round> rounds, Func<Round, bool> isIn)
    {
        var considered = rounds.Where(round => round.Period == (period ?? round.Period) && round.OpenedAsOf <= submittedAt).ToList();
        var open = considered.Where(round => round.WindowIsOpen(submittedAt)).OrderBy(round => (round.OpenedAt, round.Period, round.Number))
            .ToList();
        if (open.Count == 0)
        {
            var why = considered.Count == 0
                ? $"No round has begun{(period is { } day ? $" in an Event Period from {day.Iso()}" : "")}."
                : $"The last window closed at 17:00 on {considered.Max(round => round.WithdrawBy).Iso()}.";
            return new Refusal(
                "NoWindowOpen", $"{why} {member} may withdraw when a round's first notice opens a window.", Citations.Withdrawal);
        }

        return open.Find(round => isIn(round)) ?? (Decision<Round>)new Refusal(
            "NotInRound",
            $"{member} is not liable in any round whose window is open. To leave, give a termination notice.",
            Citations.Withdrawal);
    }
}
