namespace Backstop.LossAllocation.Rules;

/// <summary>One loss's notices in one round.</summary>
/// <param name="Loss">Which loss.</param>
/// <param name="Round">Which round.</param>
/// <param name="OpensRound">These are the round's first notices.</param>
/// <param name="RoundCap">The sum of the limits of those liable for this loss.</param>
/// <param name="Charges">One for each member that owes anything.</param>
public sealed record RoundAllocation(Loss Loss, Round Round, bool OpensRound, Money RoundCap, IReadOnlyList<ExplainedCharge> Charges);

/// <param name="Book">The book with the new rounds and charges.</param>
/// <param name="Losses">The same losses, with what still waits.</param>
/// <param name="Allocations">The notices to issue, in order.</param>
/// <param name="Unallocated">What nobody was left to take, by loss.</param>
/// <param name="NextRoundAt">When the next round opens, if anything waits for it.</param>
public sealed record TierOneResult(
    TierOneBook Book,
    IReadOnlyList<Loss> Losses,
    IReadOnlyList<RoundAllocation> Allocations,
    IReadOnlyList<(Loss Loss, Money Amount)> Unallocated,
    DateTimeOffset? NextRoundAt);

/// <summary>Allocates a Period's losses to Tier One members in rounds (Rule 4, Section 7).</summary>
public static class TierOne
{
    /// <summary>Takes the waiting losses in the order they were determined, as far as the rounds that may open by now allow.</summary>
    /// <param name="book">The Period so far.</param>
    /// <param name="waiting">Its losses.</param>
    /// <param name="asOf">The time by which withdrawal windows are judged.</param>
    /// <param name="issuedAt">When the notices go out.</param>
    /// <param name="rulebook">The calendar and parameters.</param>
    /// <param name="roundsEarly">How many rounds may open before their time.</param>
    public static TierOneResult Allocate(
        TierOneBook book, IEnumerable<Loss> waiting, DateTimeOffset asOf, DateTimeOffset issuedAt, Rulebook rulebook, int roundsEarly = 0)
    {
        var losses = waiting.OrderBy(loss => loss.Number).ToList();
        var (allocations, unallocated) = (new List<RoundAllocation>(), new List<(Loss, Money)>());

        // Later losses wait behind the one that overflowed.
        while (losses.FindIndex(each => each.Waiting.IsPositive) is >= 0 and var index)
        {
            var (loss, last) = (losses[index], book.Rounds.LastOrDefault());
            var opensAt = last is { IsFull: true } ? last.NextOpensAt(loss.WaitingSince, rulebook) : asOf;
            if (opensAt > asOf && roundsEarly-- <= 0)
            {
                return new(book, losses, allocations, unallocated, opensAt);
            }

            var opensRound = last is null or { IsFull: true };
            var round = opensRound ? Round.Open(book.Period, book.Rounds.Count + 1, issuedAt, rulebook) with { OpenedAsOf = asOf } : last!;
            var liable = book.RoomIn(round, loss.Defaulter);
            var room = liable.Where(member => member.Left.IsPositive).ToList();
            if (opensRound && room.Count == 0)
            {
                unallocated.Add((loss, loss.Waiting));
                losses[index] = loss with { Waiting = Money.Zero, Unallocated = loss.Unallocated + loss.Waiting };
                continue;
            }

            // Shares go by Average RFD. What a member at its limit cannot take is spread over the others.
            var split = Split.Capped(
                loss.Waiting, room.Select(member => new CappedStake(member.Figures.Key, member.Figures.AverageRfd, member.Left)));
            var charges = Charges(loss, round, room, split, book.Rounds, issuedAt, rulebook);
            round = round with { IsFull = split.Overflow.IsPositive };
            book = book with
            {
                Rounds = opensRound ? book.Rounds.Add(round) : book.Rounds.SetItem(book.Rounds.Count - 1, round),
                Charges = book.Charges.AddRange(charges.Select(each => each.Charge)),
            };
            allocations.Add(new(loss, round, opensRound, liable.Sum(member => member.Limit), charges));
            losses[index] = loss with { Waiting = split.Overflow };
        }

        return new(book, losses, allocations, unallocated, null);
    }

    private static List<ExplainedCharge> Charges(
        Loss loss,
        Round round,
        IReadOnlyList<Room> room,
        CappedShares split,
        IEnumerable<Round> rounds,
        DateTimeOffset issuedAt,
        Rulebook rulebook)
    {
        var workings = new TierOneWorkings(loss, room, split);
        var earlierWindows = rounds.Where(earlier => earlier.Number < round.Number).Select(earlier => earlier.WithdrawBy).ToList();
        return
        [
            .. from account in room
               where split.Shares[account.Figures.Key].IsPositive
               group account by account.Figures.Member into member
               let amount = member.Sum(account => split.Shares[account.Figures.Key])
               let charge = Charge.For(loss, AllocationBasis.TierOne, member.Key, amount, issuedAt, rulebook)
               select new ExplainedCharge(
                   charge with
                   {
                       Round = round.Number,
                       SegregatedPart =
                           member.Where(account => account.Figures.SegregatedRepo).Sum(account => split.Shares[account.Figures.Key]),
                       OverdueAfter = earlierWindows.Append(charge.DueOn).Max(),
                   },
                   workings.For([.. member], amount)),
        ];
    }
}
