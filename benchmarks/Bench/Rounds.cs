namespace Backstop.Bench;

/// <summary>Backstop's rate in one round, and its baseline's just afterwards.</summary>
internal sealed record Round(double Value, double Baseline)
{
    public double Ratio => Value / Baseline;
}

/// <summary>Rounds are taken in turn, so that a slow spell of the machine falls on both sides.</summary>
internal sealed class Rounds(List<Round> timed)
{
    public Round Median => timed.OrderBy(round => round.Ratio).ElementAt(timed.Count / 2);

    public string Spread => $"Each round's ratio: {string.Join(", ", timed.Select(round => $"{round.Ratio:0.00}"))}.";

    public static async Task<Rounds> Of(Sizes sizes, Func<Task<double>> backstop, Func<Task<double>> baseline)
    {
        var rounds = new List<Round>();
        while (rounds.Count < sizes.WarmUps + sizes.Rounds)
        {
            rounds.Add(new(await backstop(), await baseline()));
        }

        return new(rounds[sizes.WarmUps..]);
    }
}
