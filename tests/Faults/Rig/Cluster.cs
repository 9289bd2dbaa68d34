using System.Security.Cryptography;
using Backstop.Cli.Servers;

namespace Backstop.Tests.Faults;

/// <summary>Three private RabbitMQ nodes on loopback, with one port mapper between them.</summary>
internal sealed class Cluster : IAsyncDisposable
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

    public async ValueTask DisposeAsync()
    {
        await Task.WhenAll(nodes.Values.Select(node => node.CrashAsync()));
        await (epmd?.DisposeAsync() ?? ValueTask.CompletedTask);
        await folder.DisposeAsync();
    }
}
