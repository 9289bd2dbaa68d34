using System.Buffers.Binary;
using System.Text;

namespace Backstop.Tests.Faults;

/// <summary>The AMQP 0-9-1 methods that the proxy knows: the class in the high half, the method in the low.</summary>
internal enum Method
{
    None = 0,
    Blocked = (10 << 16) | 60,
    ChannelClose = (20 << 16) | 40,
    ExchangeDeclare = (40 << 16) | 10,
    QueueDeclare = (50 << 16) | 10,
    Consume = (60 << 16) | 20,
    ConsumeOk = (60 << 16) | 21,
    Cancel = (60 << 16) | 30,
    CancelOk = (60 << 16) | 31,
    Publish = (60 << 16) | 40,
    Deliver = (60 << 16) | 60,
    Ack = (60 << 16) | 80,
    Nack = (60 << 16) | 120,
}

/// <summary>One AMQP frame: a type, a channel, a length, the payload and an end mark.</summary>
internal sealed record Frame(byte[] Bytes)
{
    private const int Header = 7;
    private const byte MethodType = 1;
    private const byte End = 0xCE;

    public ushort Channel => BinaryPrimitives.ReadUInt16BigEndian(Bytes.AsSpan(1));

    public Method Method => Bytes[0] == MethodType ? (Method)BinaryPrimitives.ReadInt32BigEndian(Bytes.AsSpan(Header)) : Method.None;

    /// <summary>The queue or exchange of a <see cref="Method.Consume"/> or a declaration.</summary>
    public string Name => Encoding.UTF8.GetString(Bytes, Header + 7, Bytes[Header + 6]);

    /// <summary>An exchange's kind comes between its name and the flags.</summary>
    public bool IsPassiveDeclaration => Method is Method.QueueDeclare or Method.ExchangeDeclare
        && Header + 7 + Bytes[Header + 6] is var next
        && (Bytes[Method == Method.QueueDeclare ? next : next + 1 + Bytes[next]] & 1) == 1;

    /// <summary>Of a <see cref="Method.ConsumeOk"/>, with its length.</summary>
    public byte[] ConsumerTag => Bytes[(Header + 4)..^1];

    /// <summary>Of an <see cref="Method.Ack"/> or a <see cref="Method.Nack"/>.</summary>
    public long Tag => BinaryPrimitives.ReadInt64BigEndian(Bytes.AsSpan(Header + 4));

    public bool IsForSeveral => (Bytes[Header + 12] & 1) == 1;

    public static async Task<Frame> Read(Stream stream)
    {
        var bytes = new byte[Header];
        await stream.ReadExactlyAsync(bytes);
        Array.Resize(ref bytes, Header + BinaryPrimitives.ReadInt32BigEndian(bytes.AsSpan(3)) + 1);
        await stream.ReadExactlyAsync(bytes.AsMemory(Header));
        return new(bytes);
    }

    /// <summary>Acknowledges a delivery that was never made. The broker closes the channel, as on a time-out before 4.3.</summary>
    public static Frame WrongAck(ushort channel) => Of(channel, Method.Ack, [0, 0, 0, 0, 0x7F, 0xFF, 0xFF, 0xFF, 0]);

    /// <summary>Puts all of a channel's deliveries back in their queue.</summary>
    public static Frame ReturnAll(ushort channel) => Of(channel, Method.Nack, [0, 0, 0, 0, 0, 0, 0, 0, 0b11]);

    public static Frame Cancel(ushort channel, byte[] consumerTag, bool noWait) =>
        Of(channel, Method.Cancel, [.. consumerTag, noWait ? (byte)1 : (byte)0]);

    private static Frame Of(ushort channel, Method method, byte[] arguments)
    {
        byte[] bytes = [MethodType, .. new byte[Header + 3], .. arguments, End];
        BinaryPrimitives.WriteUInt16BigEndian(bytes.AsSpan(1), channel);
        BinaryPrimitives.WriteInt32BigEndian(bytes.AsSpan(3), 4 + arguments.Length);
        BinaryPrimitives.WriteInt32BigEndian(bytes.AsSpan(Header), (int)method);
        return new(bytes);
    }
}
