using System.Security.Cryptography;
using System.Text;

namespace Backstop.Platform.Messages;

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

    internal static string Of(Envelope notice) => For(notice, IsStudy(notice) ? null : notice.Text("member") ?? notice.Text("party"));

    internal static string For(Envelope notice, string? member) => $"{notice.Type}.{Word(notice.Text("division"))}.{Word(member)}";

    // A study binds nobody, so it is addressed to no member.
    private static bool IsStudy(Envelope notice) => notice.Type == nameof(CclfAmountSet) && notice.Text("effectiveOn") is null;
}
