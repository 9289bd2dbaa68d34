using System.IO.Compression;

namespace Backstop.Platform.Messages;

/// <summary>RabbitMQ 4 takes at most 16 MiB a message, so a large table travels gzipped, still as one message.</summary>
internal static class Compression
{
    public const int LargestOnWire = 16 << 20;
    public const int LargestUnpacked = 256 << 20;

    /// <summary>A client drops its connection on a larger message than it expects, and would be given the same one again.</summary>
    public const uint LargestOfAnyBroker = 512 << 20;

    private const int PackFrom = 8 << 20;

    public static bool IsPacked(byte[] body) => body is [0x1f, 0x8b, ..];

    public static byte[] Pack(byte[] body)
    {
        if (body.Length < PackFrom || IsPacked(body))
        {
            return body;
        }

        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
        {
            gzip.Write(body);
        }

        return packed.ToArray();
    }

    /// <exception cref="InvalidDataException">It is damaged or too large.</exception>
    public static byte[] Unpack(byte[] body)
    {
        if (!IsPacked(body))
        {
            return body;
        }

        using var gzip = new GZipStream(new MemoryStream(body), CompressionMode.Decompress);
        using var unpacked = new MemoryStream();
        var buffer = new byte[1 << 16];
        for (int read; (read = gzip.Read(buffer)) > 0;)
        {
            unpacked.Write(buffer, 0, read);
            if (unpacked.Length > LargestUnpacked)
            {
                throw new InvalidDataException($"It unpacks to more than {LargestUnpacked >> 20} MiB.");
            }
        }

        return unpacked.ToArray();
    }
}
