namespace Backstop.LossAllocation.Rules;

/// <summary>The smallest loss at which members are charged for it in a round, or a later one.</summary>
public sealed record Threshold(Division Division, string Event, int Round, Money Loss);

public static class Thresholds
{
    /// <summary>
    /// Varies the last default's loss in a Division, all else as supposed. The first threshold is where it reaches members.
    /// </summary>
    public static IReadOnlyList<Threshold> Of(Simulation simulation, Division division, int rounds = 4)
    {
        var lossEvent = simulation.Supposition.LastDefaultIn(division).Event;
        int RoundReached(Money loss) => simulation.Again(simulation.Supposition.WithLastLoss(division, loss)).Charges
            .Where(charge => charge.Event == lossEvent && charge.Division == division)
            .Max(charge => charge.Round) ?? 0;

        // A loss never reaches an earlier round by growing, so halving finds each threshold to the cent.
        var (thresholds, last) = (new List<Threshold>(), RoundReached(Money.Limit));
        var (tooSmall, reached) = (Money.Zero, 0);
        while (reached < last && thresholds.Count < rounds)
        {
            var enough = new Money(Math.Max(tooSmall.Cents, 1));
            while (RoundReached(enough) <= reached)
            {
                (tooSmall, enough) = (enough, Money.Min(enough + enough, Money.Limit));
            }

            while (enough.Cents - tooSmall.Cents > 1)
            {
                var middle = new Money((tooSmall.Cents + enough.Cents) / 2);
                (tooSmall, enough) = RoundReached(middle) > reached ? (tooSmall, middle) : (middle, enough);
            }

            (tooSmall, reached) = (enough, RoundReached(enough));
            thresholds.Add(new(division, lossEvent, reached, enough));
        }

        return thresholds;
    }
}
