namespace Backstop.LossAllocation.Rules;

/// <summary>A Cross-Guaranty Beneficiary Member: what it was credited, and what it would otherwise have been charged.</summary>
public sealed record Beneficiary(string Member, Money Credited, Money Spared);

/// <summary>A cross-guaranty or cross-margining payment goes where a recovery would (GSD Rule 41, Section 3).</summary>
public static class CrossPayments
{
    /// <summary>While it may have to be repaid, only as much is applied as the event's losses need. The rest stays held.</summary>
    public static Decision<Recovery> Apply(
        Money amount, bool mayBeRepaid, LossEvent lossEvent, IReadOnlyList<Loss> losses, IReadOnlyList<Charge> charges)
    {
        var whole = Recovery.Apply(amount, Money.Zero, lossEvent, losses, charges);
        if (whole.IsRefused || !mayBeRepaid || whole.Value.Surplus.IsZero)
        {
            return whole;
        }

        return whole.Value.Surplus == amount
            ? new Refusal("NothingToReduce", $"Nobody is out of pocket for {lossEvent.Id}. Hold the payment for a further loss.")
            : Recovery.Apply(amount - whole.Value.Surplus, Money.Zero, lossEvent, losses, charges);
    }

    /// <summary>What no longer waits for a round is taken to have spared the liable members by their Average RFDs.</summary>
    public static IEnumerable<Beneficiary> Beneficiaries(Recovery recovery, IEnumerable<LiableMember> liable)
    {
        var stakes = liable.Where(account => account.Member != recovery.Event.Defaulter && account.AverageRfd.IsPositive)
            .GroupBy(account => account.Member)
            .Select(accounts => new Stake(accounts.Key, accounts.Sum(account => account.AverageRfd)))
            .ToList();
        var spared = Split.ProRata(stakes.Count == 0 ? Money.Zero : recovery.ReducedWaiting, stakes);
        var credited = recovery.Credits.Where(credit => credit.Party != Parties.Corporation)
            .ToDictionary(credit => credit.Party, credit => credit.Amount);
        return credited.Keys.Union(spared.Keys).Order(StringComparer.Ordinal)
            .Select(member => new Beneficiary(member, credited.GetValueOrDefault(member), spared.GetValueOrDefault(member)))
            .Where(beneficiary => (beneficiary.Credited + beneficiary.Spared).IsPositive);
    }
}
