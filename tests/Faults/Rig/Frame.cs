using System.Buffers.Binary;
using System.Text;

namespace Backstop.Tests.Faults;

/// <summary>The AMQP 0-9-1 methods that the proxy knows: the class in the high half, the method in the low.</summary>
internal enum Method
{
    None = 0,
    ChannelClose = (20 << 16) | 40,
    Consume = (60 << 16) | 20,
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

    /// <summary>Of a <see cref="Method.Consume"/>.</summary>
    public string Queue => Encoding.UTF8.GetString(Bytes, Header + 7, Bytes[Header + 6]);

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

    /// <summary>Acknowledges a delivery that was never made. The broker closes the channel, as it does when a consumer times out.</summary>
    public static Frame WrongAck(ushort channel)
    {
        var bytes = new byte[Header + 14];
        (bytes[0], bytes[^1]) = (MethodType, End);
        BinaryPrimitives.WriteUInt16BigEndian(bytes.AsSpan(1), channel);
        BinaryPrimitives.WriteInt32BigEndian(bytes.AsSpan(3), 13);
        BinaryPrimitives.WriteInt32BigEndian(bytes.AsSpan(Header), (int)Method.Ack);
        BinaryPrimitives.WriteInt64BigEndian(bytes.AsSpan(Header + 4), int.MaxValue);
        return new(bytes);
    }
}
