using System.Collections.Immutable;

namespace Backstop.LossAllocation.Rules;

/// <summary>All that decides one Event Period's rounds. Its members are those that were in Tier One on its first day.</summary>
public sealed record TierOnePeriod(DateOnly FirstDay, IReadOnlyList<LiableMember> Members)
{
    /// <summary>This Period's, in order.</summary>
    public ImmutableList<Round> Rounds { get; init; } = [];

    /// <summary>The Division's Tier One charges that stand: this Period's, and any Period's for members that have withdrawn.</summary>
    public ImmutableList<Charge> Charges { get; init; } = [];

    /// <summary>The Division's withdrawals that stand.</summary>
    public IReadOnlyList<Withdrawal> Withdrawals { get; init; } = [];

    /// <summary>
    /// Who is "subject to loss allocation" in a round, and with what room. Each member of the first day is, for every event
    /// but one in which "it is the Defaulting Member". "After a first round", one that has withdrawn is not (Section 7, Tier One).
    /// </summary>
    public IEnumerable<Room> SubjectTo(Round round, Loss loss)
    {
        var charges = Charges.ToLookup(charge => charge.Member);
        var withdrawals = Withdrawals.Where(given => given.AppliesTo(FirstDay)).ToLookup(given => given.Member);
        return
            from member in Members
            where member.Member != loss.Defaulter
            let withdrawal = withdrawals[member.Member].MinBy(given => given.SubmittedAt)
            where withdrawal is null || withdrawal.LeavesItLiableIn(round)
            select Room.Of(member, round, charges[member.Member], withdrawal);
    }
}
