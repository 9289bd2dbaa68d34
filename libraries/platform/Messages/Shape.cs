using System.Buffers;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Backstop.Platform.Messages;

/// <param name="Path">Field names and list positions from the message down, such as <c>losses</c>, <c>0</c>, <c>amount</c>.</param>
/// <param name="Reason">The code of the refusal that it earns.</param>
/// <param name="Cause">What is wrong, as a sentence.</param>
public sealed record ShapeProblem(IReadOnlyList<object> Path, string Reason, string Cause)
{
    public override string ToString() => Path.Count == 0
        ? Cause
        : $"{string.Concat(Path.Select(part => part is int index ? $"[{index}]" : $".{part}")).TrimStart('.')}: {Cause}";
}

/// <summary>Checks a command's JSON against its contract, and says in plain words what does not fit.</summary>
public static partial class Shape
{
    /// <summary>The most characters in an id or a name.</summary>
    public const int LongestText = 200;

    public const string UnknownField = "UnknownField";

    private static readonly SearchValues<char> Controls =
        SearchValues.Create([.. Enumerable.Range(0, 256).Select(code => (char)code).Where(char.IsControl)]);

    /// <summary>
    /// Services ignore unknown fields, so that senders can be newer than they are; the tool treats them as typing mistakes.
    /// </summary>
    public static IReadOnlyList<ShapeProblem> Problems(JsonElement message, Type type)
    {
        var check = new ShapeCheck();
        check.Check(message, Form.Of(type));
        return check.Found;
    }

    /// <returns>Null if there are no problems.</returns>
    internal static Refusal? RefusalFor(IReadOnlyList<ShapeProblem> problems)
    {
        var more = problems.Count > 5 ? $" There are {problems.Count - 5} more problems." : "";
        return problems is [var first, ..]
            ? new(first.Reason, $"{string.Join(" ", problems.Take(5))}{more} Correct it and send it again.")
            : null;
    }

    public static bool IsPlainText(string? text) =>
        text is { Length: <= LongestText } && !string.IsNullOrWhiteSpace(text) && !text.AsSpan().ContainsAny(Controls);

    /// <summary>Makes a sentence that quotes a sender's text safe to store and show.</summary>
    internal static string Printable(string text) =>
        string.Concat(text.EnumerateRunes().Take(2000).Select(letter => Rune.IsControl(letter) ? " " : letter.ToString()));

    /// <summary>PostgreSQL keeps microseconds, so finer ticks are dropped before anything compares them.</summary>
    internal static DateTimeOffset ToMicroseconds(DateTimeOffset instant) => new(instant.UtcTicks - (instant.UtcTicks % 10), TimeSpan.Zero);

    internal static DateTimeOffset? Instant(JsonElement value) =>
        value.ValueKind == JsonValueKind.String && HasOffset().IsMatch(value.GetString()!) && value.TryGetDateTimeOffset(out var instant)
            ? ToMicroseconds(instant)
            : null;

    [GeneratedRegex(@"T.*(Z|[+-][0-9]{2}:[0-9]{2})\z")]
    private static partial Regex HasOffset();
}
