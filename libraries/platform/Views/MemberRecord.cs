using Backstop.Contracts.Views;
using Backstop.Platform.Handling;
using Backstop.Platform.Storage;

namespace Backstop.Platform.Views;

/// <summary>What a service reads for its part of a member's statement.</summary>
public static class MemberRecord
{
    /// <summary>The notices of one type that name the member, in the order of their issue.</summary>
    public static Task<IReadOnlyList<T>> Told<T>(this Db db, string member)
        where T : Notice => db.Documents<T>(
        "select notice - 'workings' from notices where type = @type and notice ->> 'member' = @member order by sequence",
        new { type = Wire.NameOf(typeof(T)), member });

    /// <returns>Null for an id that is not in the members table.</returns>
    public static async Task<MemberMovements?> Movements(this UnitOfWork work, string member, IEnumerable<Movement> movements)
    {
        var rows = await work.Db.Documents<MemberRow[]>(
            "select rows from known_members where member = @member order by division", new { member });
        return rows.Count == 0 ? null : new(NewYork.Local(work.Now), [.. movements.Where(each => !each.Amount.IsZero)])
        {
            Name = rows.SelectMany(division => division).Select(row => row.Name).FirstOrDefault(name => name is not null),
        };
    }

    /// <summary>A line of an account in which a debit is what the member owes.</summary>
    public static Movement Owed(this Posting line, StatementAccount account, MovementKind kind, string what, Guid? notice = null) =>
        new(NewYork.Local(line.At), line.Division, account, kind, what, line.Amount) { Notice = notice };

    /// <summary>A line of an account in which a credit is what is held for the member.</summary>
    public static Movement Held(this Posting line, StatementAccount account, MovementKind kind, string what) =>
        new(NewYork.Local(line.At), line.Division, account, kind, what, -line.Amount);
}
