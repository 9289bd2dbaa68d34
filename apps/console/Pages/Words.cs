using System.Globalization;
using System.Text.RegularExpressions;

namespace Backstop.WebConsole;

/// <summary>Names from the code, in plain words.</summary>
public static partial class Words
{
    public const string ActionColumn = "Action";

    private static readonly string[] Initials = ["CCLF", "NSCC", "GSD", "MBSD", "RFD", "CUSIP", "CCIT", "GCF", "DK", "VaR"];

    /// <summary><c>ScheduleCclfResets</c> is "Schedule CCLF resets".</summary>
    public static string Of(string name)
    {
        var words = string.Join(' ', Word().Matches(name).Select(word =>
            Array.Find(Initials, known => known.Equals(word.Value, StringComparison.OrdinalIgnoreCase)) ?? word.Value.ToLowerInvariant()));
        return words.Length == 0 ? name : char.ToUpperInvariant(words[0]) + words[1..];
    }

    public static string Named(string member, string? name) => name is null ? member : $"{name} ({member})";

    /// <summary>Such as "Fri 2026-09-18 17:00".</summary>
    public static string When(DateTimeOffset time) =>
        $"{NewYork.Local(time).ToString("ddd", CultureInfo.InvariantCulture)} {NewYork.Display(time)}";

    /// <summary>Rounded down, so that nobody is told of more time than there is.</summary>
    public static string Until(DateTimeOffset time, DateTimeOffset now) => (time - now) switch
    {
        { TotalMinutes: < 1 } => "now",
        { TotalHours: < 2 } left => $"in {Sentences.Count((int)left.TotalMinutes, "minute")}",
        { TotalDays: < 2 } left => $"in {Sentences.Count((int)left.TotalHours, "hour")}",
        var left => $"in {Sentences.Count((int)left.TotalDays, "day")}",
    };

    /// <summary>For a chart's axis: "$1.5bn".</summary>
    public static string Rounded(double dollars) => Math.Abs(dollars) switch
    {
        >= 1e12 => $"${dollars / 1e12:0.##}tn",
        >= 1e9 => $"${dollars / 1e9:0.##}bn",
        >= 1e6 => $"${dollars / 1e6:0.##}m",
        >= 1e3 => $"${dollars / 1e3:0.##}k",
        _ => $"${dollars:0.##}",
    };

    /// <summary>Green means done, and nothing else does.</summary>
    public static Badge BadgeOf(Outcome outcome) => new(outcome.Label, outcome.Status switch
    {
        _ when outcome.IsSuccess => Tone.Good,
        Standing.Done or Standing.Waiting or Standing.PartlyDone => Tone.Warn,
        _ => Tone.Bad,
    });

    [GeneratedRegex("[A-Z]{2,}(?![a-z])|[A-Z]?[a-z]+|[0-9]+|[A-Z]")]
    private static partial Regex Word();
}
