using System.Security.Cryptography;
using System.Text;

namespace Backstop.Platform.Messages;

internal static class StableId
{
    /// <summary>The same id for the same key, in every release.</summary>
    public static Guid Of(params ReadOnlySpan<string> key) =>
        new(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', key))).AsSpan(0, 16));
}
