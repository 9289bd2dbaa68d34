namespace Backstop.Liquidity.Rules;

/// <summary>One calculation: its own arithmetic, and each member that has an obligation, in the order of their ids.</summary>
public sealed record SupplementalStudy(
    SupplementalBasis Basis,
    DateOnly AsOf,
    int Providers,
    IReadOnlyList<Working> Workings,
    IReadOnlyList<MemberObligation> Members,
    IReadOnlyList<string> Warnings);

public sealed record MemberObligation(string Member, string? Family, Money Obligation, Money Deposit, IReadOnlyList<Working> Workings);

/// <summary>A Liquidity Provider, and the peak that made it one.</summary>
internal sealed record Provider(Party Party, Peak Exposure)
{
    public string Id => Party.Id;
}

internal static class Providers
{
    /// <summary>Sections 3(e) and 20(e): the 30 parties with the largest peaks above zero. A tie goes to the lower id.</summary>
    public static List<Provider> Largest(NsccHistory history, DateOnly asOf, Func<Party, Peak> peakOf) =>
    [
        .. history.Parties.Select(party => new Provider(party, peakOf(party)))
            .Where(provider => provider.Exposure.Amount.IsPositive)
            .OrderByDescending(provider => provider.Exposure.Amount)
            .Take(history.Rulebook.Value(Parameters.SldProviders, asOf)),
    ];

    /// <summary>Nothing is shared when there is no provider.</summary>
    public static IReadOnlyDictionary<string, Money> ShareByExposure(Money amount, List<Provider> providers) =>
        Split.ProRata(providers.Count == 0 ? Money.Zero : amount, providers.Select(firm => new Stake(firm.Id, firm.Exposure.Amount)));

    public static IEnumerable<string> WarnIfNone(Money needed, List<Provider> providers) => needed.IsPositive && providers.Count == 0
        ? [$"No current member has an exposure in the look-back, so nobody provides the {needed.Display()} that is needed."]
        : [];

    /// <summary>
    /// Section 29(a): a family's members owe ratably by their own peak exposures. If those are all zero we go by their peak needs,
    /// and if only the family has needs, by equal parts.
    /// </summary>
    public static IEnumerable<MemberObligation> AmongMembers(
        Party party, Money obligation, Money deposit, Working[] workings, Func<string, Money> exposureOf, Func<string, Money> peakNeedOf)
    {
        if (!party.IsFamily)
        {
            return [new(party.Id, null, obligation, deposit, workings)];
        }

        var hasExposure = party.Members.Sum(exposureOf).IsPositive;
        var weights = party.Members.ToDictionary(member => member, hasExposure ? exposureOf : peakNeedOf);
        var sum = weights.Values.Sum();
        var stakes = party.Members.Select(member => sum.IsZero ? new Stake(member, 1) : new Stake(member, weights[member])).ToList();
        var obligations = Split.ProRata(obligation, stakes);
        var deposits = Split.ProRata(deposit, stakes);
        var share = sum.IsZero ? $"one of {party.Members.Count} equal parts" : "the family's x own / sum";
        return party.Members.Select(member => new MemberObligation(member, party.Id, obligations[member], deposits[member],
        [
            .. workings,
            Working.Of($"{member}'s own peak {(hasExposure ? "exposure" : "need")}", weights[member]),
            Working.Of($"Sum of that over the members of family {party.Id}", sum),
            Working.Of($"{member}'s obligation: {share}", obligations[member]),
            Working.Of($"{member}'s deposit: {share}", deposits[member]),
        ]));
    }

    public static List<MemberObligation> Owing(IEnumerable<MemberObligation> members) =>
        [.. members.Where(own => own.Obligation.IsPositive || own.Deposit.IsPositive).OrderBy(own => own.Member, StringComparer.Ordinal)];
}
