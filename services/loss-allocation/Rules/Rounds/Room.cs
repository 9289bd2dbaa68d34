namespace Backstop.LossAllocation.Rules;

/// <summary>How much a member can still be charged in a round: its limit, less what earlier losses in the round took.</summary>
public sealed record Room(LiableMember Figures, Money Limit, Money Charged)
{
    /// <summary>What may hold its limit below its cap.</summary>
    public IReadOnlyList<Working> Reasons { get; init; } = [];

    public Money Left => (Limit - Charged).AtLeastZero();

    /// <summary>Our reading of "maximum payment obligation": its Loss Allocation Cap limits each round, even if it stays.</summary>
    public static Room Of(LiableMember member, Round round, IEnumerable<Charge> charges, Withdrawal? withdrawal)
    {
        var inOtherRounds = charges.Where(charge => !round.Includes(charge));
        return new Room(member, Limit: member.Cap, Charged: member.PartOf(charges.Where(round.Includes)))
            .WithinBrokerLimit(inOtherRounds.Where(charge => charge.Period == round.Period))
            .WithinCapAtWithdrawal(withdrawal, inOtherRounds);
    }

    /// <summary>GSD: "an Inter-Dealer Broker Netting Member" pays at most $5 million a Period. Our reading: as a Tier One share.</summary>
    private Room WithinBrokerLimit(IEnumerable<Charge> inPeriod) => Figures.BrokerLimit is { } limit
        ? Within("A broker's limit for the whole Event Period", limit, "in its other rounds", inPeriod)
        : this;

    /// <summary>Section 7b: "its aggregate obligation" is at most its cap, "as fixed in the round for which it withdrew".</summary>
    private Room WithinCapAtWithdrawal(Withdrawal? given, IEnumerable<Charge> charges) => given is null ? this : Within(
        "Your cap as fixed when you withdrew", given.CapOf(Figures), "since, in other rounds", charges.Where(given.CountsTowardItsCap));

    private Room Within(string what, Money most, string when, IEnumerable<Charge> against) => this with
    {
        Limit = Money.Min(Limit, (most - Figures.PartOf(against)).AtLeastZero()),
        Reasons = [.. Reasons, Working.Of(what, most), Working.Of($"Less what you were charged {when}", Figures.PartOf(against))],
    };
}
