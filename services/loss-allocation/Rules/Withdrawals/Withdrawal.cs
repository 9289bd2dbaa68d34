namespace Backstop.LossAllocation.Rules;

/// <summary>
/// A Loss Allocation Withdrawal Notice that was given in time (Rule 4, Section 7b). The membership service checks its date under
/// clause (i), and voids it for a trade under clause (ii). From the round it is given in, its cap limits all that the member pays.
/// </summary>
public sealed record Withdrawal(Guid Id, string Member, Round Round, DateTimeOffset SubmittedAt, DateOnly EffectiveDate, Money Cap)
{
    /// <summary>The part of the cap that is a Segregated Repo Account's.</summary>
    public Money SegregatedCap { get; init; }

    public DateTimeOffset? VoidedAt { get; init; }

    public bool PaidToReapply { get; init; }

    public static Withdrawal From(
        Guid id, string member, Round round, DateTimeOffset at, DateOnly effectiveDate, IEnumerable<LiableMember> figures)
    {
        var accounts = figures.Where(account => account.Member == member).ToList();
        return new(id, member, round, at, effectiveDate, accounts.Sum(account => account.Cap))
        {
            SegregatedCap = accounts.Where(account => account.SegregatedRepo).Sum(account => account.Cap),
        };
    }

    public IReadOnlyList<Working> ExplainCap(IEnumerable<LiableMember> figures) =>
    [
        .. figures.Where(account => account.Member == Member).SelectMany(account =>
            new[] { Working.Of("Your Average RFD", account.AverageRfd), Working.Of("Your RFD on the first day", account.FirstDayRfd) }),
        Working.Of("Your Loss Allocation Cap: the greater, for each account", Cap),
    ];

    public Money CapOf(LiableMember account) => account.SegregatedRepo ? SegregatedCap : Cap - SegregatedCap;

    /// <summary>Once it is "deemed void", further losses are allocated "as if it had not given such notice" (Sections 7 and 7b).</summary>
    public bool StandsAt(DateTimeOffset at) => VoidedAt is null || at < VoidedAt;

    /// <summary>A member is in a Period that begins on or after its date only if it has been readmitted, with a clean slate.</summary>
    public bool AppliesTo(DateOnly period) => period <= Round.Period || period < EffectiveDate;

    /// <summary>
    /// It shall "remain obligated" in the round it withdrew in, and no later one. Our reading: in another Period it is in the first
    /// round, and in an earlier Period's rounds that had opened. So one that withdraws in March's round 2 is in April's round 1 only.
    /// </summary>
    public bool LeavesItLiableIn(Round round) => round.Period == Round.Period
        ? round.Number <= Round.Number
        : round.Number == 1 || (round.Period < Round.Period && round.OpenedAt <= SubmittedAt);

    /// <summary>Our reading of "aggregate obligation": all from the round it withdrew in. Earlier rounds stand apart.</summary>
    public bool CountsTowardItsCap(Charge charge) => charge.Period == Round.Period
        ? charge.Round >= Round.Number
        : AppliesTo(charge.Period) && charge.IssuedAt >= Round.OpenedAt;

    /// <summary>A notice from a round that opened while its own window was still open falls away: see <see cref="Cancellation"/>.</summary>
    public bool Cancels(Charge charge) =>
        charge is { Cancelled: false } && charge.Member == Member && charge.Period == Round.Period && charge.Round > Round.Number;
}
