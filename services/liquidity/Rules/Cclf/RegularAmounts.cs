using System.Numerics;

namespace Backstop.Liquidity.Rules;

/// <summary>
/// Individual Regular Amounts: GSD Rule 22A, Section 2a(b)(iii). The rule does not say which day's obligations count.
/// We take each member's peak in the Look-Back Period, over the sum of all members' peaks.
/// </summary>
internal sealed class RegularAmounts
{
    // A percentage has at most six decimal places, so this makes it a whole number.
    private const decimal Millionths = 1_000_000;

    private readonly Money aggregate;
    private readonly Side receive;
    private readonly Side deliver;

    public RegularAmounts(IReadOnlyList<string> members, LookBackPeriod period, CclfTerms terms)
    {
        aggregate = terms.AggregateRegularAmount;

        // (A) goes by Receive Obligations, and (B) by Deliver Obligations.
        receive = new Side("Receive", terms.ReceiveScalingFactor, Peaks(period, day => day.Receive));
        deliver = new Side("Deliver", terms.DeliverScalingFactor, Peaks(period, day => day.Deliver));

        // There are no shares of nothing, and the whole amount must still be funded.
        if (receive.Sum.IsZero != deliver.Sum.IsZero)
        {
            var none = receive.Sum.IsZero ? receive : deliver;
            var some = receive.Sum.IsZero ? deliver : receive;
            Warning = $"No member had {none.Name} Obligations, so the regular amounts go by {some.Name} Obligations alone.";
            receive = receive with { ScalingFactor = receive.Sum.IsZero ? 0 : 100 };
            deliver = deliver with { ScalingFactor = deliver.Sum.IsZero ? 0 : 100 };
        }

        // The two fractions are added over a common denominator, so that a member's amount is rounded only once.
        Stakes = [.. members.Select(member => new Stake(member, Part(member, receive, deliver) + Part(member, deliver, receive)))];
    }

    /// <summary>What each member's share goes by.</summary>
    public IReadOnlyList<Stake> Stakes { get; }

    public string? Warning { get; }

    public IEnumerable<Working> Workings(string member, Money amount) =>
    [
        Working.Of("Aggregate Regular Amount", aggregate),
        .. receive.Workings(member),
        .. deliver.Workings(member),
        Working.Of("Individual Regular Amount: aggregate x factor x peak / sum, for receive plus deliver", amount),
    ];

    private static BigInteger Part(string member, Side side, Side other) =>
        new BigInteger(side.ScalingFactor * Millionths) * side.PeakOf(member).Cents * Math.Max(other.Sum.Cents, 1);

    private static Dictionary<string, Peak> Peaks(LookBackPeriod period, Func<Observation, Money> obligations) => period.Observations
        .GroupBy(day => day.Member, day => new Peak(day.Date, obligations(day).Abs()))
        .ToDictionary(days => days.Key, days => days.MaxBy(day => day.Amount)!);

    private sealed record Peak(DateOnly Date, Money Amount);

    private sealed record Side(string Name, decimal ScalingFactor, Dictionary<string, Peak> Peaks)
    {
        public Money Sum { get; } = Peaks.Values.Sum(peak => peak.Amount);

        public Money PeakOf(string member) => Peaks.GetValueOrDefault(member)?.Amount ?? Money.Zero;

        public IEnumerable<Working> Workings(string member) =>
        [
            Working.Of($"{Name} Scaling Factor, in percent", ScalingFactor),
            Working.Of($"Peak {Name} Obligations" + (PeakOf(member).IsZero ? "" : $", on {Peaks[member].Date.Iso()}"), PeakOf(member)),
            Working.Of($"Sum of all members' peak {Name} Obligations", Sum),
        ];
    }
}
