using System.Collections.Immutable;

namespace Backstop.LossAllocation.Rules;

/// <summary>A Defaulting Member Event or a Declared Non-Default Loss Event (Section 7, definitions), in one Division.</summary>
/// <remarks>The membership service announces it. Both Divisions share its id. An Event Period is known by its first day.</remarks>
public sealed record LossEvent(string Id, Division Division, DateOnly Period, string? Defaulter = null)
{
    /// <summary>Our reading: a loss to the fund, such as a use not repaid in 30 days (Section 5), can be a default loss.</summary>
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

    /// <summary>The event that a command names, among those that have been announced.</summary>
    public static Decision<LossEvent> Named(string id, Division division, IEnumerable<LossEvent> announced) =>
        announced.FirstOrDefault(known => known.Id == id && known.Division == division) is { } found ? found
        : NamedDivisions.UnlessFicc(division) is { } notFicc ? notFicc
        : announced.Any(known => known.Id == id)
            ? new Refusal("EventNotInDivision", $"The event {id} was not announced in {division}. Check the Division.")
        : new Refusal(
            "UnknownEvent",
            $"No event {id} has been announced in {division}. Check the id, or send CeaseToAct or DeclareNonDefaultLoss first.");

    /// <summary>A further loss is "part of the same Event Period", however late it is determined.</summary>
    public Loss NextLoss(Money amount, long number, IEnumerable<Loss> earlier) => new()
    {
        Id = $"{Id}/{Division}/{earlier.Count(loss => loss.Event == Id && loss.Division == Division) + 1}",
        Number = number,
        Division = Division,
        Event = Id,
        Period = Period,
        Defaulter = Defaulter,
        Amount = amount,
    };

    public Money OtherResourcesFor(LossTerms terms) => UnusedResources + terms.OtherResources;

    public LossEvent Crediting(string party, Money amount) =>
        this with { Credited = Credited.SetItem(party, Credited.GetValueOrDefault(party) + amount) };

    /// <summary>
    /// Section 7: a defaulter is "obligated to the Corporation for the entire amount". Whoever else has borne it meanwhile, no
    /// allocation is "a waiver of any claim".
    /// </summary>
    public (Money Amount, IReadOnlyList<Working> Workings) DefaulterDebt(IEnumerable<Loss> losses)
    {
        var applied = losses.Where(loss => !loss.IsHeld).ToList();
        var lost = applied.Sum(loss => loss.Amount);
        var resources = applied.Sum(loss => loss.FromDeposit + loss.FromOtherResources);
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
