using System.Numerics;

namespace Backstop.Kernel;

/// <summary>One party to a split, and what its share goes by.</summary>
public readonly record struct Stake(string Id, BigInteger Weight)
{
    public Stake(string id, Money weight)
        : this(id, weight.Cents)
    {
    }
}

/// <summary>One party to a capped split: what its share goes by, and the most it can take.</summary>
public readonly record struct CappedStake(string Id, Money Weight, Money Cap);

/// <param name="Shares">Every party's share.</param>
/// <param name="AtCap">The parties whose share was stopped at their cap.</param>
/// <param name="Spread">What the other parties shared by weight.</param>
/// <param name="SpreadWeight">The sum of those other parties' weights.</param>
/// <param name="Overflow">What nobody had room for.</param>
public sealed record CappedShares(
    IReadOnlyDictionary<string, Money> Shares, IReadOnlySet<string> AtCap, Money Spread, Money SpreadWeight, Money Overflow);

/// <summary>Divides an amount so that the parts always sum to the whole, whatever order the parties come in.</summary>
public static class Split
{
    /// <summary>Each share is rounded down; the cents left go to the largest remainders, ties to the lower id in ordinal order.</summary>
    public static IReadOnlyDictionary<string, Money> ProRata(Money amount, IEnumerable<Stake> stakes)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(amount.Cents, nameof(amount));
        var parties = stakes.ToList();
        var total = parties.Aggregate(BigInteger.Zero, (sum, party) => sum + party.Weight);
        if (parties.Any(party => party.Weight.Sign < 0) || (total.IsZero && amount.IsPositive))
        {
            throw new ArgumentException("Weights cannot be negative, and at least one must be positive.", nameof(stakes));
        }

        var exact = parties
            .Select(party => (party.Id, Part: BigInteger.DivRem(amount.Cents * party.Weight, BigInteger.Max(total, 1))))
            .OrderByDescending(party => party.Part.Remainder)
            .ThenBy(party => party.Id, StringComparer.Ordinal)
            .ToList();
        var centsLeft = amount.Cents - exact.Sum(party => (long)party.Part.Quotient);

        var shares = new SortedDictionary<string, Money>(StringComparer.Ordinal);
        foreach (var (rank, party) in exact.Index())
        {
            shares.Add(party.Id, new Money((long)party.Part.Quotient + (rank < centsLeft ? 1 : 0)));
        }

        return shares;
    }

    /// <summary>
    /// Pro rata, except that what a party at its cap cannot take is spread over the others. Parties with no weight take
    /// nothing until all the rest are at their caps; then they share by their caps.
    /// </summary>
    public static CappedShares Capped(Money amount, IEnumerable<CappedStake> stakes)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(amount.Cents, nameof(amount));
        var parties = stakes.ToList();
        if (parties.Any(party => party.Weight.IsNegative || party.Cap.IsNegative))
        {
            throw new ArgumentException("Weights and caps cannot be negative.", nameof(stakes));
        }

        var shares = new SortedDictionary<string, Money>(StringComparer.Ordinal);
        var spread = Money.Min(amount, parties.Sum(party => party.Cap));
        var overflow = amount - spread;
        var weight = parties.Sum(party => party.Weight);

        // Parties reach their caps in the order of cap over weight.
        foreach (var party in parties.Where(party => party.Weight.IsPositive).Order(ByCapOverWeight))
        {
            if ((BigInteger)spread.Cents * party.Weight.Cents < (BigInteger)party.Cap.Cents * weight.Cents)
            {
                break;
            }

            shares.Add(party.Id, party.Cap);
            spread -= party.Cap;
            weight -= party.Weight;
        }

        var atCap = shares.Keys.ToHashSet(StringComparer.Ordinal);
        var others = parties.Where(party => !atCap.Contains(party.Id));
        foreach (var (id, share) in ProRata(spread, others.Select(party => new Stake(party.Id, weight.IsZero ? party.Cap : party.Weight))))
        {
            shares.Add(id, share);
        }

        return new CappedShares(shares, atCap, spread, weight, overflow);
    }

    private static Comparer<CappedStake> ByCapOverWeight { get; } = Comparer<CappedStake>.Create(
        (a, b) => ((Int128)a.Cap.Cents * b.Weight.Cents).CompareTo((Int128)b.Cap.Cents * a.Weight.Cents));
}
