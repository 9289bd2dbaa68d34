namespace Backstop.Liquidity.Rules;

/// <summary>A member of NSCC. One that has left or has yet to join provides nothing, but its needs count in the Corporation's.</summary>
public sealed record NsccMember(string Id, MemberKind Kind, string? Family = null, bool HasLeft = false, bool HasJoined = true)
{
    public bool IsCurrent => HasJoined && !HasLeft;
}

/// <summary>What the Corporation would need if a member, or a whole family, defaulted on a day.</summary>
public sealed record NsccNeed(DateOnly Date, string Id, Money Amount);

/// <summary>The Corporation's resources from a day until the next such row.</summary>
public sealed record NsccResources(DateOnly Date, Money RequiredDeposits, Money RegularPrefund, Money SpecialPrefund, Money Other);

/// <summary>A commitment to lend under the Credit Facility, and the member or family that it counts for, if any.</summary>
public sealed record Commitment(string Lender, Money Amount, string? Party = null, DateOnly? From = null)
{
    /// <summary>A row stands until the next for the same lender and party.</summary>
    public static IEnumerable<Commitment> InForce(IEnumerable<Commitment> rows, DateOnly day) => rows
        .Where(row => row.From is null || row.From <= day)
        .GroupBy(row => (row.Lender, row.Party))
        .Select(history => history.MaxBy(row => row.From ?? DateOnly.MinValue)!);
}

/// <summary>What each table must satisfy, whether it comes to a calculator or to the service.</summary>
public static class NsccChecks
{
    public static Refusal UnknownParty(string id) => new(
        "UnknownMember", $"{id} is not a member or a family in NSCC. Check the id, or import it in the members table first.");

    public static Refusal? Members(IReadOnlyList<NsccMember> members)
    {
        var families = members.Select(member => member.Family).ToHashSet();
        return Duplicate(members, member => $"the member {member.Id}")
            ?? members.Where(member => families.Contains(member.Id) && member.Family != member.Id)
                .Select(member => new Refusal("AmbiguousId", $"{member.Id} is both a family and a member outside it. Rename the family."))
                .FirstOrDefault();
    }

    public static Refusal? Parties(IEnumerable<string?> ids, IReadOnlyList<NsccMember> members)
    {
        var known = members.Select(member => member.Id).Concat(members.Select(member => member.Family)).ToHashSet();
        return ids.FirstOrDefault(id => id is not null && !known.Contains(id)) is { } unknown ? UnknownParty(unknown) : null;
    }

    public static Refusal? Needs(IReadOnlyList<NsccNeed> needs) =>
        Duplicate(needs, need => $"the need of {need.Id} on {need.Date.Iso()}") ?? Negative(needs.Select(need => need.Amount), "need");

    public static Refusal? Resources(IReadOnlyList<NsccResources> resources) =>
        Duplicate(resources, row => $"the resources on {row.Date.Iso()}")
        ?? Negative(
            resources.SelectMany(row => new[] { row.RequiredDeposits, row.RegularPrefund, row.SpecialPrefund, row.Other }), "resource");

    public static Refusal? Commitments(IReadOnlyList<Commitment> commitments) =>
        Duplicate(
            commitments, row => $"the commitment of {row.Lender} for {row.Party ?? "no member"} from {row.From?.Iso() ?? "the start"}")
        ?? Negative(commitments.Select(row => row.Amount), "commitment");

    private static Refusal? Duplicate<T>(IEnumerable<T> rows, Func<T, string> subject) =>
        rows.CountBy(subject).FirstOrDefault(count => count.Value > 1).Key is { } twice
            ? new Refusal("DuplicateRow", $"There are two rows for {twice}. Keep one.")
            : null;

    private static Refusal? Negative(IEnumerable<Money> amounts, string field) =>
        Refusal.IfNegative(amounts.FirstOrDefault(amount => amount.IsNegative), field);
}
