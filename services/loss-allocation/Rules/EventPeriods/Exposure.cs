namespace Backstop.LossAllocation.Rules;

/// <summary>
/// Where a member's cap exceeds its first-day RFD, the Corporation may "retain any excess amounts on deposit" (Section 7, Tier One).
/// These are the two figures, null while an RFD is missing. Clearing-fund's <c>ReturnHolds</c> does the retaining.
/// </summary>
public sealed record Exposure(DateOnly FirstDay, Money? Cap = null, Money? FirstDayRfd = null)
{
    /// <summary>A Period is unfinished while events can join it, or any of its losses is held or waits for a round.</summary>
    public static IEnumerable<EventPeriod> Unfinished(IEnumerable<EventPeriod> periods, IEnumerable<Loss> losses, DateOnly today) =>
        periods.Where(period => today <= period.LastDay || losses.Any(loss => loss.Period == period.FirstDay && loss.IsBeingAllocated()));

    /// <summary>A leaver is not liable in a Period that begins on or after the day it left.</summary>
    public static bool MayBeLiable(EventPeriod period, DateOnly? leftOn) => leftOn is null || period.FirstDay < leftOn;

    /// <summary>Null if the member is not liable in the Period.</summary>
    public static Exposure? Of(string member, EventPeriod period, IEnumerable<LiableMember> figures) =>
        figures.Where(account => account.Member == member).ToList() is { Count: > 0 } accounts
            ? new(period.FirstDay, accounts.Sum(account => account.Cap), accounts.Sum(account => account.FirstDayRfd))
            : null;

    /// <summary>By the figures that the Period's first loss would fix, if it came now. Statuses are earliest first.</summary>
    public static Exposure? Provisional(
        string member,
        EventPeriod period,
        IEnumerable<(DateOnly From, MemberKind Kind, int Tier)> statuses,
        IEnumerable<StandingRfd> rfds,
        Rulebook rulebook)
    {
        var inTierOne = statuses.Where(status => status.From <= period.FirstDay).Reverse()
            .TakeWhile(status => status is { Tier: 1, Kind: not (MemberKind.Sponsored or MemberKind.Ccit or MemberKind.ComparisonOnly) })
            .ToList();
        TierOneMember[] roster = inTierOne.Count == 0 ? [] : [new(member, inTierOne.First().Kind, Since: inTierOne.Last().From)];
        var (figures, missing) = AverageRfds.Fix(period, roster, rfds, rulebook);
        return missing.Count > 0 ? new(period.FirstDay) : Of(member, period, figures);
    }

    /// <summary>A held loss has yet to claim the deposits of its defaulter and that member's affiliates.</summary>
    public static IReadOnlyList<string> HeldDefaulters(IEnumerable<Loss> losses) =>
        [.. losses.Where(loss => loss.IsHeld).Select(loss => loss.Defaulter).OfType<string>().Distinct()];
}
