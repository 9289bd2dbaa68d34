namespace Backstop.Membership.Rules;

/// <summary>One row of the register.</summary>
public sealed record Registration(
    Division Division, string Member, MemberStatus Status, IReadOnlyList<string> Sponsors, IReadOnlyList<string> Affiliates);

/// <summary>Who may be entered in the register (GSD Rules 3, 3A and 3B; MBSD Rule 3), and who may come back.</summary>
public static class Admission
{
    /// <summary>Checks rows against each other and against the members that they leave as they are.</summary>
    public static Refusal? Check(IReadOnlyList<Registration> rows, IEnumerable<Member> registered)
    {
        var imported = rows.ToLookup(row => (row.Division, row.Member), row => row.Status.Kind);
        var kept = registered.ToDictionary(member => (member.Division, member.Id), member => member.Statuses.Select(status => status.Kind));
        IEnumerable<MemberKind> KindsOf(Division division, string id) =>
            imported.Contains((division, id)) ? imported[(division, id)] : kept.GetValueOrDefault((division, id), []);

        var seen = new HashSet<(Division, string, DateOnly)>();
        return rows.Select(row => row switch
        {
            { Member: Parties.Corporation } => new("ReservedMemberId", $"The id {row.Member} is the clearing house's own. Choose another."),
            { Status.Tier: not (1 or 2) } => new("InvalidTier", $"{row.Member} is given tier {row.Status.Tier}. A tier is 1 or 2."),
            _ when !seen.Add((row.Division, row.Member, row.Status.From)) =>
                new("DuplicateRow", $"{row.Member} has two {row.Division} rows dated {row.Status.From.Iso()}. Keep one."),
            { Sponsors.Count: > 0, Status.Kind: not MemberKind.Sponsored } =>
                new("NotSponsored", $"{row.Member} has sponsors, but its kind is {row.Status.Kind}. Make it Sponsored, or remove them."),
            _ when row.Sponsors.FirstOrDefault(id => !KindsOf(row.Division, id).Contains(MemberKind.Sponsoring)) is { } sponsor =>
                new("NotASponsor", $"{row.Member} names {sponsor}, which is not a Sponsoring Member of {row.Division}. Check the id."),
            _ when row.Affiliates.Contains(row.Member) => new("InvalidAffiliate", $"{row.Member} names itself as an affiliate. Remove it."),
            _ when row.Affiliates.FirstOrDefault(id => !KindsOf(row.Division, id).Any()) is { } affiliate =>
                Refusal.UnknownMember(row.Division, affiliate),
            _ => null,
        }).FirstOrDefault(refusal => refusal is not null);
    }

    /// <summary>A member that withdrew must first pay what it avoided (Rule 4, Section 7).</summary>
    public static Decision<Member> Readmit(Member member, DateOnly from, DateTimeOffset at)
    {
        var exits = member.Exits.FindAll(exit => exit is { IsVoid: false, ReadmittedFrom: null, Ends: not TerminationScope.Sponsorship });
        var ended = exits.FindAll(exit => exit.HasEnded(at));
        if (ended.IsEmpty)
        {
            return new Refusal(
                "StillAMember", $"{member.Id} has not left {member.Division}, or is already readmitted. There is nothing to do.");
        }

        if (exits.Any(exit => exit is { Kind: ExitKind.Withdrawal, MayReapply: false }))
        {
            return new Refusal(
                "ReapplicationUnpaid",
                $"{member.Id} withdrew from a loss allocation. It must first pay what it avoided: see QuoteReapplication and PayToReapply.",
                Citations.Reapplication);
        }

        var earliest = ended.Select(exit => exit.Date.AddDays(1)).Append(NewYork.DayOf(at)).Max();
        return from < earliest
            ? new Refusal("DateTooEarly", $"{member.Id} cannot be readmitted from {from.Iso()}. Name {earliest.Iso()} or later.")
            : ended.Aggregate(member, (readmitted, exit) => readmitted.With(exit with { ReadmittedFrom = from }));
    }
}
