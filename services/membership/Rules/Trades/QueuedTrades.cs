namespace Backstop.Membership.Rules;

/// <summary>
/// What a trade that is still in the queue could change. All it can do to a member is void a notice to leave, so an answer that
/// rests on no such notice need not wait for it.
/// </summary>
public static class QueuedTrades
{
    /// <summary>
    /// A notice takes effect only after the trades that were queued by its date. Trades that were submitted before then and are
    /// sent afterwards are waited for during this many more days.
    /// </summary>
    public const int DaysOfGrace = 7;

    public static bool MayChangeRoster(Member member, DateOnly rosterDay, DateTimeOffset askedAt) =>
        Voidable(member, askedAt).Any(notice => notice.HasEnded(rosterDay));

    public static bool MayVoidWithdrawal(Member member, DateTimeOffset askedAt) =>
        Voidable(member, askedAt).Any(notice => notice.Kind == ExitKind.Withdrawal);

    public static IEnumerable<Exit> Voidable(Member member, DateTimeOffset askedAt) => member.Exits.Where(exit =>
        exit is { IsVoid: false, Kind: not ExitKind.CeaseToAct } && !exit.HasEnded(NewYork.DayOf(askedAt).AddDays(-DaysOfGrace - 1)));
}
