namespace Backstop.Tests.Faults;

/// <summary>Drops packets on the suite's own network, with no word to either end, until it is disposed.</summary>
internal sealed class Firewall : IAsyncDisposable
{
    private const string Table = "ip cut";

    /// <summary>Makes all of 127.0.1.x lead to 127.0.0.1, so that a replica can be told by the address that it calls.</summary>
    public static Task AddAliases() => Isolation.Run("nft", """
        add table ip aliases; flush table ip aliases;
        add chain ip aliases out { type nat hook output priority -100; };
        add rule ip aliases out ip daddr 127.0.1.0/24 dnat to 127.0.0.1
        """);

    /// <param name="matches">In the words of nftables.</param>
    public static async Task<Firewall> Drop(IEnumerable<string> matches)
    {
        var rules = matches.Select(match => $"add rule {Table} in {match} drop");
        var chain = $"add table {Table}; add chain {Table} in {{ type filter hook input priority 0; }}";
        await Isolation.Run("nft", string.Join("; ", rules.Prepend(chain)));
        return new();
    }

    public static string AnyOf(IEnumerable<int> ports) => $"{{ {string.Join(", ", ports)} }}";

    public async ValueTask DisposeAsync() => await Isolation.Run("nft", $"delete table {Table}");
}
