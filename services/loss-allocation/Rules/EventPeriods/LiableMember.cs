namespace Backstop.LossAllocation.Rules;

/// <summary>
/// A Tier One member's figures for one Event Period, without the Legal Risk add-on. A repo broker's Segregated Repo Account
/// has figures of its own, since only that account has the brokers' limit. Its RFDs are summed over its days in the look-back.
/// </summary>
public sealed record LiableMember(string Member, Money SumOfRfds, int Days, Money FirstDayRfd)
{
    public bool SegregatedRepo { get; init; }

    /// <summary>For a GSD broker: the most that it pays in the whole Period.</summary>
    public Money? BrokerLimit { get; init; }

    /// <summary>"The average of its Required Fund Deposit". Our reading for one that joined on the first day: that day's.</summary>
    public Money AverageRfd => Days == 0 ? FirstDayRfd : SumOfRfds.Times(1, Days);

    /// <summary>The Loss Allocation Cap: "the greater of" its first-day RFD and its Average RFD (Section 7, Tier One).</summary>
    public Money Cap => Money.Max(AverageRfd, FirstDayRfd);

    /// <summary>Sorts as the member's id does, with a Segregated Repo Account just behind. No id holds a line break.</summary>
    public string Key => SegregatedRepo ? Member + "\n" : Member;

    /// <summary>What of the member's charges is for this account.</summary>
    public Money PartOf(IEnumerable<Charge> charges) =>
        charges.Sum(charge => SegregatedRepo ? charge.SegregatedPart : charge.Amount - charge.SegregatedPart);
}
