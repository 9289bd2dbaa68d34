using System.Security.Cryptography;
using System.Text;

namespace Backstop.Platform;

/// <summary>A notice's routing key: <c>Type.Division.member</c>, with <c>-</c> for a part that it lacks.</summary>
public static class NoticeKey
{
    private const int LongestWord = 150;

    /// <summary>
    /// Percent-encodes an id, so that a dot, star or hash in it stays text. Keys hold 255 bytes, so a long one is hashed.
    /// </summary>
    public static string Word(string? id)
    {
        var word = id is null ? "-" : Uri.EscapeDataString(id).Replace(".", "%2E", StringComparison.Ordinal);
        return id == "-"
            ? "%2D"
            : word.Length <= LongestWord ? word : Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(id!)));
    }

    internal static string Of(Envelope notice) =>
        $"{notice.Type}.{Word(notice.Text("division"))}.{Word(notice.Text("member") ?? notice.Text("party"))}";
}
