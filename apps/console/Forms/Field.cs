using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Backstop.WebConsole;

public enum FieldKind
{
    /// <summary>One value.</summary>
    One,

    /// <summary>A list of values: boxes to tick, or one on each line.</summary>
    Several,

    /// <summary>A list of records, each with fields of its own.</summary>
    Rows,
}

/// <summary>One field of a form, with what has been typed in it.</summary>
/// <param name="Path">Its name in the form, such as <c>losses.0.amount</c>.</param>
/// <param name="Kind">How many values it takes.</param>
/// <param name="Type">The type of one value or row.</param>
/// <param name="IsRequired">It may not be left empty.</param>
public sealed partial record Field(string Path, FieldKind Kind, Type Type, bool IsRequired)
{
    public string? Hint { get; init; }

    public IReadOnlyList<string> Values { get; init; } = [];

    public IReadOnlyList<IReadOnlyList<Field>> Rows { get; init; } = [];

    public string Name => Path.Split('.')[^1];

    public string Label => Words.Of(Name);

    public bool IsBlank => Values.Count == 0 && Rows.All(row => row.All(each => each.IsBlank));

    public IReadOnlyList<(string Value, string Label)> Choices =>
        Type == typeof(bool) ? [("true", "Yes"), ("false", "No")]
        : Type.IsEnum ? [.. Enum.GetNames(Type).Select(name => (name, Words.Of(name)))]
        : [];

    /// <summary>One typed value as JSON. What does not convert is left as text, for the check of the whole to explain.</summary>
    public JsonNode ToJson(string text) => Type switch
    {
        _ when Type == typeof(bool) && bool.TryParse(text, out var flag) => flag,
        _ when Type == typeof(Money) && Dollars().IsMatch(text) => string.Concat(text.Where(letter => letter is not ('$' or ','))),
        _ when Type == typeof(DateTimeOffset) && InNewYork(text) is { } time => time,
        _ => text,
    };

    private static DateTimeOffset? InNewYork(string text) =>
        DateTime.TryParseExact(
            text.Replace('T', ' '), ["yyyy-MM-dd HH:mm", "yyyy-MM-dd HH:mm:ss"], CultureInfo.InvariantCulture, default, out var local)
        && BusinessCalendar.Covers(DateOnly.FromDateTime(local)) && NewYork.Exists(local)
            ? NewYork.Local(NewYork.At(DateOnly.FromDateTime(local), TimeOnly.FromDateTime(local)))
            : null;

    // Commas only in threes, so that 1,50 is never read as 150.
    [GeneratedRegex(@"\A-?\$?([0-9]+|[1-9][0-9]{0,2}(,[0-9]{3})+)(\.[0-9]+)?\z")]
    private static partial Regex Dollars();
}
