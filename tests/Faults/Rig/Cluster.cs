using System.Security.Cryptography;
using System.Text.RegularExpressions;
using Backstop.Servers;

namespace Backstop.Tests.Faults;

/// <summary>Three private RabbitMQ nodes on loopback, with one port mapper between them.</summary>
internal sealed partial class Cluster : IAsyncDisposable
{
    private readonly ServerFolder folder = ServerFolder.Temporary();
    private readonly Dictionary<string, RabbitMqServer> nodes = [];
    private ChildProcess? epmd;

    public Uri Address
    {
        get
        {
            var others = nodes.Values.Skip(1).Select(node => $"127.0.0.1:{node.Port}");
            return new UriBuilder(nodes.Values.First().Url) { Query = $"nodes={string.Join(',', others)}" }.Uri;
        }
    }

    private static CancellationToken Cancel => TestContext.Current.CancellationToken;

    public async Task Start()
    {
        var (port, cookie, login) = (FreePort.Next(), RandomNumberGenerator.GetHexString(64), Login.Generate());
        epmd = ChildProcess.Start(new(Programs.Installed.Epmd!, ["-address", "127.0.0.1", "-port", $"{port}"], folder.File("epmd.log")));
        foreach (var name in new[] { "one", "two", "three" })
        {
            // Each joins those that are already there.
            var seat = new ClusterSeat(name, port, cookie, [.. nodes.Keys]);
            nodes[seat.Node] = new(folder, login with { Port = FreePort.Next() }, Programs.Installed, seat);
            await nodes[seat.Node].StartAsync(Cancel);
        }
    }

    /// <summary>The node that leads a queue, once all three hold a copy of it.</summary>
    public async Task<PrivateServer> LeaderOf(string queue)
    {
        string[] fields = [];
        await Eventually.True(async () =>
        {
            var listing = await nodes.Values.First().Control(["list_queues", "--silent", "name", "leader", "online"], Cancel);
            fields = listing.Split('\n').Select(line => line.Split('\t')).FirstOrDefault(each => each[0] == queue) ?? [];
            return fields is [_, not "", var online] && nodes.Keys.All(online.Contains);
        });
        return nodes[fields[1]];
    }

    public Uri OtherThan(PrivateServer node) => nodes.Values.First(other => other != node).Url;

    /// <summary>Drops all that passes between one node and the others. Its clients can still reach it.</summary>
    public async Task<Firewall> CutOff(PrivateServer node)
    {
        var sockets = Socket().Matches(await Isolation.Run("ss", "--no-header", "--tcp", "--all", "--numeric", "--processes"))
            .Select(line => (Own: int.Parse(line.Groups[1].Value, null), Peer: line.Groups[2].Value, Process: line.Groups[3].Value))
            .ToList();
        string ProcessOf(PrivateServer server) => sockets.First(socket => socket.Own == server.Port).Process;
        var betweenNodes = (
            from server in nodes.Values
            from socket in sockets
            where socket.Peer == "*" && socket.Process == ProcessOf(server) && socket.Own != server.Port
            select socket.Own).ToList();
        var links = sockets.FindAll(socket => socket.Process == ProcessOf(node) && socket.Peer != "*"
            && (betweenNodes.Contains(socket.Own) || betweenNodes.Contains(int.Parse(socket.Peer, null))));
        Assert.InRange(links.Count, 2, 3);
        return await Firewall.Drop(
        [
            .. links.Select(link => $"tcp sport {link.Own} tcp dport {link.Peer}"),
            .. links.Select(link => $"tcp sport {link.Peer} tcp dport {link.Own}"),
            $"tcp dport {Firewall.AnyOf(betweenNodes)} tcp flags & (syn | ack) == syn",
        ]);
    }

    public async ValueTask DisposeAsync()
    {
        await Task.WhenAll(nodes.Values.Select(node => node.CrashAsync()));
        await (epmd?.DisposeAsync() ?? ValueTask.CompletedTask);
        await folder.DisposeAsync();
    }

    [GeneratedRegex(@":(\d+) +\S+:(\d+|\*) .*pid=(\d+)")]
    private static partial Regex Socket();
}
