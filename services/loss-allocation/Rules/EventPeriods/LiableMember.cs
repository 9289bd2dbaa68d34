namespace Backstop.LossAllocation.Rules;

/// <summary>
/// A Tier One member's figures for one Event Period, without the Legal Risk add-on. A repo broker's Segregated Repo Account
/// has figures of its own, since only that account has the brokers' limit.
/// </summary>
/// <param name="Member">Who.</param>
/// <param name="SumOfRfds">Its Required Fund Deposits, added over <paramref name="Days"/>.</param>
/// <param name="Days">The Business Days of the look-back on which it was a Tier One member.</param>
/// <param name="FirstDayRfd">Its Required Fund Deposit on the Period's first day.</param>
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
