namespace Backstop.Contracts;

/// <summary>One row of the <c>members</c> table. A member's later row changes its kind or tier from that row's date.</summary>
/// <remarks>Case and leading zeros count in an id. In a file, write several ids with <c>;</c> between them, and leave an empty family
/// empty: <c>N/A</c> would make one family of everyone who has none.</remarks>
public sealed record MemberRow
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required MemberKind Kind { get; init; }

    /// <summary>1 or 2.</summary>
    public required int Tier { get; init; }

    public required DateOnly Joined { get; init; }

    public string? Name { get; init; }

    /// <summary>The family of affiliates that it belongs to.</summary>
    public string? Family { get; init; }

    /// <summary>For a Sponsored Member: its Sponsoring Members.</summary>
    public IReadOnlyList<string>? Sponsors { get; init; }

    /// <summary>Its Permitted Margin Affiliates (GSD).</summary>
    public IReadOnlyList<string>? Affiliates { get; init; }
}

public static class MemberRows
{
    /// <summary>Each member's row as it stands on a day; its first row if it has yet to join.</summary>
    public static IEnumerable<MemberRow> StandingOn(this IEnumerable<MemberRow> rows, Division division, DateOnly day) => rows
        .Where(row => row.Division == division)
        .GroupBy(row => row.Member)
        .Select(history => history.Where(row => row.Joined <= day).MaxBy(row => row.Joined) ?? history.MinBy(row => row.Joined)!);
}

/// <summary>Loads the <c>members</c> table: all of it or none.</summary>
/// <remarks>A file replaces all the rows of each member that it names.</remarks>
[HandledBy(ServiceName.Membership), Command(SentBy.Operator, SecondPerson.No, FormPreview.None)]
public sealed partial record ImportMembers : Command
{
    public required IReadOnlyList<MemberRow> Rows { get; init; }
}

/// <summary>All the rows of each member that is new or changed.</summary>
[HandledBy(ServiceName.ClearingFund, ServiceName.LossAllocation, ServiceName.Liquidity)]
public sealed partial record MembersRegistered(IReadOnlyList<MemberRow> Rows) : Fact;

/// <summary>Who were the Tier One members on each of these days?</summary>
[HandledBy(ServiceName.Membership)]
public sealed partial record AskRosters(IReadOnlyList<RosterDay> Days) : Question;

public sealed record RosterDay(Division Division, DateOnly Day);

public sealed record RosterMember(Division Division, string Member, MemberKind Kind, DateOnly TierOneSince);

public sealed partial record Rosters(IReadOnlyList<RosterMember> Members) : Answer;
