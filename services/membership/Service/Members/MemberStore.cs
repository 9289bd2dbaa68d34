using System.Collections.Concurrent;

namespace Backstop.Membership.Service;

/// <summary>
/// A trade and a notice for one member exclude each other by the member's row: the trade queue shares it, and a decision
/// takes it alone.
/// </summary>
internal static class MemberStore
{
    private const int MostParsed = 30_000;

    // Batch after batch reads the same members. Each is known by its whole text, so none can be out of date.
    private static readonly ConcurrentDictionary<string, Member> Parsed = [];

    public static Task<IReadOnlyList<Member>> Members(this Db db, Division division) =>
        db.Documents<Member>("select standing from members where division = @division order by member", new { division });

    /// <summary>Those that have ever given notice or been ceased to act for, in any Division.</summary>
    public static Task<IReadOnlyList<Member>> MembersWithExits(this Db db) =>
        db.Documents<Member>("select standing from members where standing -> 'exits' <> '[]'");

    public static Task<IReadOnlyList<Member>> AllMembersForUpdate(this Db db) =>
        db.Documents<Member>("select standing from members order by division, member for update");

    public static Task<Member?> MemberForUpdate(this Db db, Division division, string member) => db.DocumentOrNone<Member>(
        "select standing from members where division = @division and member = @member for update", new { division, member });

    /// <summary>The member that a command names, or null once the command has been refused.</summary>
    public static async Task<Member?> MemberOrRefuse(this UnitOfWork work, Division division, string id)
    {
        var member = await work.Db.MemberForUpdate(division, id);
        return work.Refuses(member is null ? Refusal.UnknownMember(division, id) : null) ? null : member;
    }

    /// <summary>The trades' parties and those parties' sponsors, shared until the transaction ends.</summary>
    public static async Task<Func<Trade, Func<string, Member?>>> PartiesTo(this Db db, IEnumerable<Trade> trades)
    {
        var parties = await db.Share(trades.SelectMany(trade => new[] { trade.Buyer, trade.Seller, trade.Margin?.Broker ?? trade.Buyer }));
        var sponsors = await db.Share(parties.SelectMany(party => party.Sponsors));
        var members = parties.Concat(sponsors).DistinctBy(member => (member.Division, member.Id))
            .ToDictionary(member => (member.Division, member.Id));
        return trade => id => members.GetValueOrDefault((trade.Division, id));
    }

    public static Task<IReadOnlyList<Member>> SponsoredBy(this Db db, Member sponsor) => db.Documents<Member>(
        "select standing from members where division = @Division and jsonb_exists(standing -> 'sponsors', @Id) order by member",
        new { sponsor.Division, sponsor.Id });

    /// <summary>Stores a change of standing. Trades that were submitted later but handled first are judged again in its light.</summary>
    public static async Task Save(this UnitOfWork work, Member member)
    {
        await work.Db.Execute(
            "update members set standing = @standing::jsonb where division = @Division and member = @Id",
            new { member.Division, member.Id, standing = Db.Json(member) });
        await TradeReview.ReferAgain(work, await work.Db.TradesAfter(member.Division, member.Id, work.SubmittedAt));
    }

    private static async Task<IReadOnlyList<Member>> Share(this Db db, IEnumerable<string> members)
    {
        if (members.Distinct().ToArray() is not { Length: > 0 } ids)
        {
            return [];
        }

        if (Parsed.Count > MostParsed)
        {
            Parsed.Clear();
        }

        var standings = await db.Query<string>(
            "select standing from members where member in (select unnest(@ids)) order by division, member for share", new { ids });
        return [.. standings.Select(standing => Parsed.GetOrAdd(standing, Db.FromJson<Member>))];
    }
}
