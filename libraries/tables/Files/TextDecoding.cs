using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace Backstop.Tables;

/// <summary>Finds a text file's encoding: its byte-order mark, else the option, else UTF-16, UTF-8 or Windows-1252 by its bytes.</summary>
internal static partial class TextDecoding
{
    // UTF-32's little-endian mark starts with UTF-16's, so it comes first.
    private static readonly Encoding[] Marked = [Encoding.UTF8, Encoding.UTF32, Encoding.Unicode, Encoding.BigEndianUnicode];

    /// <summary>Sound UTF-8 is used as it lies, since a large file takes longer to copy than to check.</summary>
    public static ArraySegment<byte> ToUtf8(byte[] bytes, ReadOptions options, Problems problems)
    {
        var named = options is { AreForSeveralFiles: true, Encoding: not null } && Unmarked(bytes) is not null ? null : options.Encoding;
        var mark = Encoding.UTF8.Preamble;
        var text = new ArraySegment<byte>(bytes)[(bytes.AsSpan().StartsWith(mark) ? mark.Length : 0)..];
        var span = text.AsSpan();
        var isSound = named is null && !span.ContainsAny((byte)0, (byte)0x1A)
            && (Ascii.IsValid(span) || (Utf8.IsValid(span) && !span.StartsWith(mark) && span.IndexOf("\uFFFD"u8) < 0));
        return isSound ? text : Encoding.UTF8.GetBytes(Decode(bytes, named, problems));
    }

    private static string Decode(byte[] bytes, string? named, Problems problems)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var marked = Marked.FirstOrDefault(each => bytes.AsSpan().StartsWith(each.Preamble));
        var known = marked ?? (named is null ? Unmarked(bytes) : Named(named, problems));
        var text = (known ?? Encoding.GetEncoding(1252)).GetString(bytes.AsSpan(marked?.Preamble.Length ?? 0));
        if (text.Contains('\0'))
        {
            throw problems.Fatal("this is neither text nor xlsx. Save the table as CSV, or as xlsx with no password.");
        }

        if (text.IndexOf('\uFFFD') is >= 0 and var damaged)
        {
            throw problems.Fatal(
                $"a character is damaged, or is not {known?.WebName}. Save the file again as UTF-8.", LineAt(text, damaged));
        }

        if (known is null && UnlikeWindows1252().Match(text) is { Success: true } odd)
        {
            throw problems.Fatal(
                $"the file is not UTF-8, and {Problems.Quote(odd.Value)} does not look like Windows-1252. "
                + "Save it as UTF-8, or name its encoding, as in --encoding windows-1251.",
                LineAt(text, odd.Index));
        }

        // Old Windows programs end a file with Ctrl-Z.
        return text.TrimStart('\uFEFF').TrimEnd('\u001A');
    }

    private static Encoding? Unmarked(byte[] bytes) => bytes switch
    {
        [not 0, 0, ..] => Encoding.Unicode,
        [0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => Utf8.IsValid(bytes) ? Encoding.UTF8 : null,
    };

    private static Encoding Named(string name, Problems problems)
    {
        try
        {
            return Encoding.GetEncoding(name, EncoderFallback.ExceptionFallback, new DecoderReplacementFallback("\uFFFD"));
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw problems.Fatal($"--encoding {Problems.Quote(name)} is not an encoding. Give a name such as utf-8 or windows-1252.");
        }
    }

    private static int LineAt(string text, int index) => text.AsSpan(0, index).Count('\n') + 1;

    // Any bytes decode as Windows-1252. Other alphabets show as runs of accented letters or as its unused codes,
    // and UTF-8 mixed into the file shows as pairs such as "Ã©".
    [GeneratedRegex(@"[^\x00-\x7F\xA0]{4,}|[\x80-\x9F]|[\xC2\xC3][\xA0-\xBF]|\xE2\u20AC")]
    private static partial Regex UnlikeWindows1252();
}
