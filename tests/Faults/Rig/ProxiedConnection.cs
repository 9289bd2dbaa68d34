using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;

namespace Backstop.Tests.Faults;

/// <summary>Passes frames both ways until either end closes.</summary>
internal sealed class ProxiedConnection(TcpClient replica, BrokerProxy proxy) : IDisposable
{
    private const int ProtocolHeader = 8;

    private readonly TcpClient broker = new(AddressFamily.InterNetwork) { NoDelay = true };
    private readonly SemaphoreSlim writing = new(1);
    private readonly ConcurrentDictionary<ushort, Consumer> consumers = new();

    public ushort? ChannelHolding(string queue) =>
        consumers.Where(each => each.Value.Queue == queue && each.Value.InHand > 0).Select(each => (ushort?)each.Key).FirstOrDefault();

    public Task Carry(int brokerPort) => UntilClosed(async () =>
    {
        replica.NoDelay = true;
        await broker.ConnectAsync(IPAddress.Loopback, brokerPort);
        var greeting = new byte[ProtocolHeader];
        await replica.GetStream().ReadExactlyAsync(greeting);
        await broker.GetStream().WriteAsync(greeting);
        await Task.WhenAny(UntilClosed(FromReplica), UntilClosed(FromBroker));
    });

    /// <summary>As in RabbitMQ 4.3 when a consumer times out: its deliveries go back, it is told, and its channel stays.</summary>
    public Task TimeOut(ushort channel)
    {
        consumers[channel].HasTimedOut = true;
        return SendToBroker(Frame.Cancel(channel, consumers[channel].Tag, noWait: false));
    }

    public async Task SendToBroker(Frame frame)
    {
        await writing.WaitAsync();
        try
        {
            await broker.GetStream().WriteAsync(frame.Bytes);
        }
        finally
        {
            writing.Release();
        }
    }

    public void Dispose()
    {
        replica.Dispose();
        broker.Dispose();
        consumers.Clear();
    }

    private async Task FromReplica()
    {
        var stream = new BufferedStream(replica.GetStream());
        while (true)
        {
            var frame = await Frame.Read(stream);
            var consumer = consumers.GetValueOrDefault(frame.Channel);
            await Pass(frame.Method switch
            {
                Method.Publish => HoldPoint.Publish,
                Method.Ack when consumer?.Queue != proxy.TradeQueue => HoldPoint.Ack,
                _ => null,
            });
            if (frame.Method == Method.Consume)
            {
                consumers[frame.Channel] = new(frame.Name);
            }

            if (frame.IsPassiveDeclaration)
            {
                proxy.PassivelyDeclared.Add(frame.Name);
            }

            if (consumer is { HasTimedOut: true } && frame.Method is Method.Ack or Method.Nack)
            {
                continue;
            }

            Track(frame, frame.Method is Method.Ack or Method.Nack ? -(consumer?.SettledBy(frame) ?? 0) : 0);
            await SendToBroker(frame);
        }
    }

    private async Task FromBroker()
    {
        var stream = new BufferedStream(broker.GetStream());
        while (true)
        {
            var frame = await Frame.Read(stream);
            await Pass(frame.Method == Method.Ack ? HoldPoint.Confirm : null);
            var consumer = consumers.GetValueOrDefault(frame.Channel);
            consumer?.Tag = frame.Method == Method.ConsumeOk ? frame.ConsumerTag : consumer.Tag;
            if (consumer is { HasTimedOut: true, InHand: > 0 } && frame.Method == Method.CancelOk)
            {
                await SendToBroker(Frame.ReturnAll(frame.Channel));
                consumer.Add(-consumer.InHand);
                frame = Frame.Cancel(frame.Channel, consumer.Tag, noWait: true);
            }

            proxy.Note(frame.Method);
            Track(frame, frame.Method == Method.Deliver ? 1 : 0);
            await replica.GetStream().WriteAsync(frame.Bytes);
        }
    }

    private Task Pass(HoldPoint? point) => proxy.Hold?.Pass(point, proxy) ?? Task.CompletedTask;

    private void Track(Frame frame, int deliveries)
    {
        consumers.GetValueOrDefault(frame.Channel)?.Add(deliveries);
        if (frame.Method == Method.ChannelClose)
        {
            consumers.TryRemove(frame.Channel, out _);
        }
    }

    private async Task UntilClosed(Func<Task> carry)
    {
        try
        {
            await carry();
        }
        catch (Exception closed) when (closed is IOException or SocketException or InvalidOperationException)
        {
            // One end has gone, and the other is about to learn it.
        }
        finally
        {
            Dispose();
        }
    }

    private sealed class Consumer(string queue)
    {
        private int inHand;
        private long lastTag;

        public string Queue => queue;

        public int InHand => inHand;

        public byte[] Tag { get; set; } = [];

        public bool HasTimedOut { get; set; }

        /// <summary>A consumer that acknowledges several deliveries at once does so for all of them, in order.</summary>
        public int SettledBy(Frame ack) => ack.IsForSeveral ? (int)(ack.Tag - Interlocked.Exchange(ref lastTag, ack.Tag)) : 1;

        public void Add(int deliveries) => Interlocked.Add(ref inHand, deliveries);
    }
}
