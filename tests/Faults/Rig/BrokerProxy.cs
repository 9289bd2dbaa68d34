using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;

namespace Backstop.Tests.Faults;

/// <summary>
/// Carries one replica's connections to the private broker, on loopback. It sees what the replica has in hand, and can hold
/// it at an exact point, so the programs need no crash points of their own.
/// </summary>
internal sealed class BrokerProxy : IDisposable
{
    private readonly List<TcpListener> listeners = [];
    private readonly ConcurrentDictionary<ProxiedConnection, bool> connections = new();
    private readonly ConcurrentDictionary<Method, int> fromBroker = new();
    private int attempts;

    public BrokerProxy(Uri broker, string tradeQueue)
    {
        TradeQueue = tradeQueue;
        var nodes = BrokerNodes.Of(broker);
        var ports = nodes.Select(node => Listen(node.Port)).ToList();
        var others = string.Join(',', ports.Skip(1).Select(port => $"127.0.0.1:{port}"));
        Address = new UriBuilder(nodes[0]) { Port = ports[0], Query = others is "" ? "" : $"nodes={others}" }.Uri;
    }

    public Uri Address { get; }

    public string TradeQueue { get; }

    public IEnumerable<int> Ports => BrokerNodes.Of(Address).Select(node => node.Port);

    /// <summary>The queues and exchanges that the replica has asked about without declaring them.</summary>
    public ConcurrentBag<string> PassivelyDeclared { get; } = [];

    public Hold? Hold { get; set; }

    /// <summary>How often the replica has tried to connect.</summary>
    public int Attempts => attempts;

    /// <summary>How often the broker has sent this.</summary>
    public int Seen(Method method) => fromBroker.GetValueOrDefault(method);

    public void Note(Method method) => fromBroker.AddOrUpdate(method, 1, (_, count) => count + 1);

    /// <summary>Whether it has an unacknowledged delivery from a queue.</summary>
    public bool HasInHand(string queue) => connections.Keys.Any(connection => connection.ChannelHolding(queue) is not null);

    public Task HaveChannelClosed(string queue) => Strike(queue, (connection, channel) => connection.SendToBroker(Frame.WrongAck(channel)));

    public Task HaveConsumerCancelled(string queue) => Strike(queue, (connection, channel) => connection.TimeOut(channel));

    /// <summary>Ends its connections, so that what was held never arrives.</summary>
    public void Sever() => connections.Keys.ToList().ForEach(connection => connection.Dispose());

    public void Dispose()
    {
        listeners.ForEach(listener => listener.Dispose());
        Sever();
    }

    private Task Strike(string queue, Func<ProxiedConnection, ushort, Task> strike) => Task.WhenAll(
        from connection in connections.Keys
        let channel = connection.ChannelHolding(queue)
        where channel is not null
        select strike(connection, channel.Value));

    private int Listen(int brokerPort)
    {
        var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        listeners.Add(listener);
        _ = Task.Run(() => Accept(listener, brokerPort));
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    private async Task Accept(TcpListener listener, int brokerPort)
    {
        try
        {
            while (true)
            {
                _ = Carry(new(await listener.AcceptTcpClientAsync(), this), brokerPort);
                Interlocked.Increment(ref attempts);
            }
        }
        catch (Exception ended) when (ended is SocketException or ObjectDisposedException)
        {
            // The proxy has been disposed.
        }
    }

    private async Task Carry(ProxiedConnection connection, int brokerPort)
    {
        connections[connection] = true;
        await connection.Carry(brokerPort);
        connections.TryRemove(connection, out _);
    }
}
