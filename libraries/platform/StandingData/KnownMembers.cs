using Backstop.Platform.Handling;
using Backstop.Platform.Storage;
using MassTransit;

namespace Backstop.Platform.StandingData;

/// <summary>A service's copy of membership's register.</summary>
public static class KnownMembers
{
    /// <summary>Every row of the register, each member's earliest first.</summary>
    public static async Task<IReadOnlyList<MemberRow>> MemberRows(this Db db) =>
        [.. (await db.Documents<MemberRow[]>("select rows from known_members order by division, member")).SelectMany(rows => rows)];

    public static async Task<IReadOnlyList<MemberRow>> MembersOf(this Db db, Division division, DateOnly on) =>
        [.. (await db.MemberRows()).StandingOn(division, on)];

    public static Task<bool> StopsAtUnknownMember(this UnitOfWork work, Division division, string member) =>
        work.StopsAtUnknownMember([(division, member)]);

    /// <summary>True if the handler must return: membership is asked about an unknown id first, and only then is it refused.</summary>
    public static async Task<bool> StopsAtUnknownMember(this UnitOfWork work, IEnumerable<(Division Division, string Member)> members)
    {
        var unknown = await work.Db.Query<(Division Division, string Member)>(
            """
            select division, member from jsonb_populate_recordset(null::known_members, @rows::jsonb)
            except select division, member from known_members order by 1, 2 limit 1
            """,
            new { rows = Db.Rows(members.Distinct().Select(each => new { each.Division, each.Member })) });
        return unknown is [var first]
            && (work.DeferUntilCaughtUp(ServiceName.Membership) || work.Refuses(Refusal.UnknownMember(first.Division, first.Member)));
    }
}

internal sealed class KnownMembersConsumer(UnitOfWork work, IEnumerable<IStandingDataListener> listeners) : IConsumer<MembersRegistered>
{
    public async Task Consume(ConsumeContext<MembersRegistered> context)
    {
        await Save(context.Message.Rows);
        foreach (var listener in listeners)
        {
            await listener.Changed(work);
        }
    }

    private Task<int> Save(IEnumerable<MemberRow> rows) => work.Db.Execute(
        """
        insert into known_members select * from jsonb_populate_recordset(null::known_members, @members::jsonb)
        on conflict (division, member) do update set rows = excluded.rows
        """,
        new
        {
            members = Db.Json(rows.GroupBy(row => (row.Division, row.Member))
                .Select(member => new KnownMember(member.Key.Division, member.Key.Member, [.. member.OrderBy(row => row.Joined)]))),
        });

    private sealed record KnownMember(Division Division, string Member, MemberRow[] Rows);
}
