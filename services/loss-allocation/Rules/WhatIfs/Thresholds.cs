namespace Backstop.LossAllocation.Rules;

/// <summary>The smallest loss at which members are charged for it in a round, or a later one.</summary>
public sealed record Threshold(Division Division, string Event, int Round, Money Loss);

public static class Thresholds
{
    /// <summary>Varies the last default's loss in a Division, all else as supposed. The first is where it reaches members.</summary>
    public static IReadOnlyList<Threshold> Of(Simulation simulation, Division division, int rounds = 4)
    {
        var lossEvent = simulation.Supposition.LastDefaultIn(division).Event;
        int RoundReached(Money loss) => simulation.Again(simulation.Supposition.WithLastLoss(division, loss)).Charges
            .Where(charge => charge.Event == lossEvent && charge.Division == division)
            .Max(charge => charge.Round) ?? 0;

        var lastRound = RoundReached(Money.Limit);
        var thresholds = new List<Threshold>();
        var latest = new Threshold(division, lossEvent, Round: 0, Money.Zero);
        while (latest.Round < lastRound && thresholds.Count < rounds)
        {
            var smallest = SmallestAbove(latest.Loss, isEnough: loss => RoundReached(loss) > latest.Round);
            latest = latest with { Round = RoundReached(smallest), Loss = smallest };
            thresholds.Add(latest);
        }

        return thresholds;
    }

    /// <summary>A loss never reaches an earlier round by growing, so doubling and then halving finds it to the cent.</summary>
    private static Money SmallestAbove(Money tooSmall, Func<Money, bool> isEnough)
    {
        var enough = Money.Max(tooSmall, new(1));
        while (!isEnough(enough))
        {
            tooSmall = enough;
            enough = Money.Min(enough + enough, Money.Limit);
        }

        while (enough.Cents - tooSmall.Cents > 1)
        {
            var middle = new Money((tooSmall.Cents + enough.Cents) / 2);
            enough = isEnough(middle) ? middle : enough;
            tooSmall = enough == middle ? tooSmall : middle;
        }

        return enough;
    }
}
