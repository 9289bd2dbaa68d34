namespace Backstop.WebConsole;

/// <summary>Each member's Divisions. They change only when the members table is loaded, so membership is asked only then.</summary>
internal sealed class Register(ConsoleDb db, ServiceClient client)
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(3);

    private volatile Reading last = new(0, Array.Empty<string>().ToLookup(member => member));

    /// <summary>While membership is down, they are as it last gave them.</summary>
    public async Task<string[]> DivisionsOf(string member)
    {
        var loaded = await db.One<long>(
            "select coalesce(max(position), 0) from notices where type = 'TableImported' and notice ->> 'table' = 'members'");
        var reading = last = loaded > last.Position ? await Read(loaded) ?? last : last;
        return [.. reading.Divisions[member]];
    }

    private async Task<Reading?> Read(long position)
    {
        try
        {
            var members = await client.Get<IReadOnlyList<MembershipView>>(ServiceName.Membership, "members", null, Patience, default);
            return new(position, (members ?? []).ToLookup(each => each.Member, each => $"{each.Division}"));
        }
        catch (ServiceDownException)
        {
            return null;
        }
    }

    private sealed record Reading(long Position, ILookup<string, string> Divisions);
}
