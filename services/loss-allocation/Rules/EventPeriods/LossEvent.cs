using System.Collections.Immutable;

namespace Backstop.LossAllocation.Rules;

/// <summary>An event as one Division accounts for it.</summary>
/// <param name="Id">The event's id, which both Divisions share.</param>
/// <param name="Division">The Division.</param>
/// <param name="Period">The first day of its Event Period.</param>
/// <param name="Defaulter">Null for a Declared Non-Default Loss Event, and for a default that has none.</param>
public sealed record LossEvent(string Id, Division Division, DateOnly Period, string? Defaulter = null)
{
    /// <summary>A Defaulting Member Event that arose in the Clearing Fund, such as a use that was not repaid in 30 days.</summary>
    public bool IsDefaultWithoutDefaulter { get; init; }

    public bool IsDefault => Defaulter is not null || IsDefaultWithoutDefaulter;

    /// <summary>The defaulter's other resources that earlier losses did not need.</summary>
    public Money UnusedResources { get; init; }

    /// <summary>What the Board has added and no loss has yet needed.</summary>
    public Money UnusedVoluntary { get; init; }

    /// <summary>All recoveries, net of costs.</summary>
    public Money Recovered { get; init; }

    /// <summary>What each party has got back from recoveries.</summary>
    public ImmutableDictionary<string, Money> Credited { get; init; } = [];

    /// <summary>A defaulter owes the entire loss, whoever else has borne it meanwhile (Rule 4, Section 7).</summary>
    public (Money Amount, IReadOnlyList<Working> Workings) DefaulterDebt(IEnumerable<Loss> losses)
    {
        var applied = losses.Where(loss => !loss.IsHeld).ToList();
        var (lost, resources) = (applied.Sum(loss => loss.Amount), applied.Sum(loss => loss.FromDeposit + loss.FromOtherResources));
        var owed = (lost - resources - Recovered).AtLeastZero();
        return (owed,
        [
            Working.Of("The event's losses", lost),
            Working.Of("Less the defaulter's own resources applied", resources),
            Working.Of("Less net recoveries", Recovered),
            Working.Of("Owed, at least zero", owed),
        ]);
    }
}
