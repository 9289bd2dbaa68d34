using System.Collections.Immutable;

namespace Backstop.LossAllocation.Rules;

/// <summary>One loss's notices in one round: one for each member that owes anything.</summary>
public sealed record RoundAllocation(Loss Loss, Round Round, bool OpensRound, Money RoundCap, IReadOnlyList<ExplainedCharge> Charges);

/// <summary>The Period with its new rounds and charges, its losses with what still waits, and when the round for that opens.</summary>
public sealed record TierOneResult(
    TierOnePeriod Period,
    ImmutableList<Loss> Losses,
    ImmutableList<RoundAllocation> Allocations,
    ImmutableList<(Loss Loss, Money Amount)> Unallocated,
    DateTimeOffset? NextRoundAt = null);

/// <summary>Allocates a Period's losses in rounds (Rule 4, Section 7, Tier One, from "A loss allocation 'round' means").</summary>
public static class TierOne
{
    /// <summary>
    /// Goes on "in successive rounds until all losses from the Event Period are allocated", or the next round is not yet due.
    /// Losses go in the order they were determined, so later ones wait behind one that overflowed. Withdrawal windows are
    /// judged <paramref name="asOf"/>, and an operator may let some rounds open early.
    /// </summary>
    public static TierOneResult Allocate(
        TierOnePeriod period, IEnumerable<Loss> losses, DateTimeOffset asOf, DateTimeOffset issuedAt, Rulebook rulebook,
        int roundsEarly = 0)
    {
        var result = new TierOneResult(period, [.. losses.OrderBy(loss => loss.Number)], Allocations: [], Unallocated: []);
        while (result.Losses.Find(loss => loss.Waiting.IsPositive) is { } next)
        {
            var last = result.Period.Rounds.LastOrDefault();
            var nextRoundAt = last is { IsFull: true } ? last.NextOpensAt(next.WaitingSince, rulebook) : asOf;
            if (nextRoundAt > asOf)
            {
                if (roundsEarly == 0)
                {
                    return result with { NextRoundAt = nextRoundAt };
                }

                roundsEarly--;
            }

            // Once a round is full, "any additional losses ... would be allocated in one or more subsequent rounds".
            var round = last is { IsFull: false }
                ? last
                : Round.Open(period.FirstDay, result.Period.Rounds.Count + 1, issuedAt, rulebook) with { OpenedAsOf = asOf };
            result = AllocateInRound(result, next, round, opensRound: round != last, issuedAt, rulebook);
        }

        return result;
    }

    private static TierOneResult AllocateInRound(
        TierOneResult soFar, Loss loss, Round round, bool opensRound, DateTimeOffset issuedAt, Rulebook rulebook)
    {
        var subject = soFar.Period.SubjectTo(round, loss).ToList();
        var withRoom = subject.Where(room => room.Left.IsPositive).ToList();
        if (opensRound && withRoom.Count == 0)
        {
            return LeaveUnallocated(soFar, loss);
        }

        var shares = ProRataShares(loss, withRoom);
        var earlierRounds = soFar.Period.Rounds.RemoveAll(other => other.Number == round.Number);
        var notices = Notices(loss, round, withRoom, shares, earlierRounds, issuedAt, rulebook);
        var after = round with { IsFull = shares.Overflow.IsPositive };
        return soFar with
        {
            Period = soFar.Period with
            {
                Rounds = earlierRounds.Add(after),
                Charges = soFar.Period.Charges.AddRange(notices.Select(notice => notice.Charge)),
            },
            Losses = soFar.Losses.Replace(loss, loss with { Waiting = shares.Overflow }),
            Allocations = soFar.Allocations.Add(new(loss, after, opensRound, RoundCap(subject), notices)),
        };
    }

    /// <summary>The "round cap" is "the sum of the Loss Allocation Caps of affected" members, as far as other limits leave them.</summary>
    private static Money RoundCap(IEnumerable<Room> subject) => subject.Sum(room => room.Limit);

    /// <summary>
    /// Each "pro rata share" is the member's Average RFD over the sum of those subject to the round. Our reading: what one at
    /// its limit cannot take is spread over the others, so a loss overflows only when the round has reached its round cap.
    /// With equal Average RFDs and room of $10, $50 and $50, a loss of $90 gives $10, $40 and $40; of $120, $10 overflows.
    /// </summary>
    private static CappedShares ProRataShares(Loss loss, IEnumerable<Room> withRoom) => Split.Capped(
        loss.Waiting, withRoom.Select(room => new CappedStake(room.Figures.Key, Weight: room.Figures.AverageRfd, Cap: room.Left)));

    /// <summary>"Each loss allocation shall be communicated" by a Loss Allocation Notice. One covers both of a member's accounts.</summary>
    private static List<ExplainedCharge> Notices(
        Loss loss, Round round, List<Room> withRoom, CappedShares shares, IEnumerable<Round> earlier, DateTimeOffset at, Rulebook rulebook)
    {
        Money ShareOf(Room account) => shares.Shares[account.Figures.Key];

        var workings = new TierOneWorkings(loss, withRoom, shares);
        return
        [
            .. from account in withRoom
               where ShareOf(account).IsPositive
               group account by account.Figures.Member into accounts
               let charge = Charge.For(loss, AllocationBasis.TierOne, accounts.Key, accounts.Sum(ShareOf), at, rulebook) with
               {
                   Round = round.Number,
                   SegregatedPart = accounts.Where(room => room.Figures.SegregatedRepo).Sum(ShareOf),
               }
               select new ExplainedCharge(charge.AfterWindowsOf(earlier), workings.For([.. accounts], charge.Amount)),
        ];
    }

    /// <summary>The text is silent on a loss that nobody is left to take. It is reported.</summary>
    private static TierOneResult LeaveUnallocated(TierOneResult soFar, Loss loss) => soFar with
    {
        Losses = soFar.Losses.Replace(loss, loss with { Waiting = Money.Zero, Unallocated = loss.Unallocated + loss.Waiting }),
        Unallocated = soFar.Unallocated.Add((loss, loss.Waiting)),
    };
}
