using System.Text.RegularExpressions;

namespace Backstop.Tables;

/// <summary>What a column holds.</summary>
internal abstract class CellType
{
    /// <summary>Says what is wrong with a value, in words that follow it: <c>"x" is not a date.</c></summary>
    public static Refusal Bad(string why) => new("InvalidCell", why);

    public abstract QuickColumn QuickColumn(string name, int position, Conventions conventions);
}

/// <summary>Reads a type's commonest form straight from the file's bytes. False leaves the cell to the type's full reading.</summary>
internal delegate bool PlainReader<T>(ReadOnlySpan<byte> text, Conventions file, out T value);

internal sealed class CellType<T>(Func<Cell, Conventions, Decision<T>> read, PlainReader<T>? plain = null) : CellType
{
    public Decision<T> Read(Cell cell, Conventions conventions) => read(cell, conventions);

    public override QuickColumn QuickColumn(string name, int position, Conventions conventions) =>
        new QuickColumn<T>(name, position, this, plain, conventions);
}

internal static partial class CellTypes
{
    private static readonly HashSet<string> Placeholders = ["", "na", "nan", "nil", "none", "null"];

    public static CellType<Money> Amount { get; } = new(Amounts.Read, PlainCells.Amount);

    public static CellType<DateOnly> Date { get; } = new(Dates.Read, PlainCells.Date);

    /// <summary>A day of a published series, whose year may have two digits.</summary>
    public static CellType<DateOnly> SeriesDate { get; } =
        new((cell, file) => Dates.Read(cell with { Text = Dates.WithCentury(cell.Text) }, file), PlainCells.Date);

    /// <summary>A figure that may be in the thousands, so that its marks are read as an amount's are.</summary>
    public static CellType<decimal> Figure { get; } = new(Figures.Read, PlainCells.Figure);

    /// <summary>Per 100 of par, in decimals or in 32nds.</summary>
    public static CellType<decimal> PricePer100 { get; } = new((cell, _) => Figures.Price(cell.Text), PlainCells.Price);

    /// <summary>In years.</summary>
    public static CellType<decimal?> Duration { get; } = new((cell, _) => Figures.Duration(cell.Text), PlainCells.Duration);

    /// <summary>In percent; null where the publisher marks a day without one.</summary>
    public static CellType<decimal?> Yield { get; } = new((cell, _) => Figures.Yield(cell.Text), PlainCells.Yield);

    /// <summary>Free text. A line break in a name is only layout.</summary>
    public static CellType<string> Text { get; } = new((cell, _) => PlainSpaces(cell.Text).ReplaceLineEndings(" ").Replace('\t', ' ') switch
    {
        var text when text.Any(char.IsControl) => CellType.Bad("has a control character. Remove it."),
        var text when SpreadsheetError().IsMatch(text) => CellType.Bad("is a spreadsheet's error. Mend the formula."),
        var text => text,
    });

    /// <summary>Always text, so 007 is not 7.</summary>
    public static CellType<string> Id { get; } = new((cell, _) => ReadId(cell.Text), PlainCells.Id);

    /// <summary>The id of a group. Were "N/A" taken for one, it would join every row that is in none.</summary>
    public static CellType<string> GroupId { get; } = new((cell, _) => Placeholders.Contains(Spelling.Plain(cell.Text))
        ? CellType.Bad("looks like a way to say there is none. Leave the cell empty.")
        : ReadId(cell.Text));

    /// <summary>Several ids in one cell, with a semicolon or a bar between them.</summary>
    public static CellType<IReadOnlyList<string>> Ids { get; } = new((cell, file) =>
    {
        var ids = cell.Text.Split([';', '|'], StringSplitOptions.TrimEntries).Select(id => GroupId.Read(new Cell(id), file)).ToList();
        return ids.Find(id => id.IsRefused)?.Refusal ?? (Decision<IReadOnlyList<string>>)ids.ConvertAll(id => id.Value);
    });

    /// <summary>A rate is never in the thousands, so a comma in one is a decimal mark.</summary>
    public static CellType<decimal> Percent { get; } = new((cell, _) => PlainPercent().Match(cell.Text) is { Success: true } rate
        ? decimal.Parse(rate.Groups["rate"].Value.Replace(',', '.'), System.Globalization.CultureInfo.InvariantCulture)
        : CellType.Bad("is not a rate. Write percent, such as 4.33."));

    public static CellType<int> Tier { get; } = new((cell, _) => OneOrTwo().IsMatch(cell.Text)
        ? cell.Text[0] - '0'
        : CellType.Bad("is not a tier. Write 1 or 2."));

    /// <summary>One of a set of names, in any case or spacing.</summary>
    public static CellType<T> Choice<T>()
        where T : struct, Enum => Choices<T>.Type;

    private static Decision<string> ReadId(string text) => text switch
    {
        // Exports write ="007" to stop a spreadsheet from dropping the zeros.
        ['=', '"', .. var inner, '"'] when inner.Trim().Length > 0 => ReadId(inner.Trim()),
        { Length: > Limits.IdCharacters } => CellType.Bad($"is over the limit of {Limits.IdCharacters} characters for an id."),
        _ when text.Any(Problems.IsInvisible) => CellType.Bad("has a control or invisible character. Remove it."),

        // It would look the same as another id, and be a second account.
        _ when text.AsSpan().ContainsAnyInRange('\u0300', '\u036F') => CellType.Bad("has an accent apart from its letter. Type it again."),
        _ when SpreadsheetError().IsMatch(text) => CellType.Bad("is a spreadsheet's error. Mend the formula."),
        _ when Amounts.HasExponent(text) => CellType.Bad("is an id that a spreadsheet has rounded. Format the column as text."),
        _ => PlainSpaces(text),
    };

    private static string? NameLike(string text, string[] names) => Array.Find(names, name => Spelling.Plain(name) == Spelling.Plain(text));

    // Text pasted from a web page has no-break spaces, which would make two ids of what looks like one.
    private static string PlainSpaces(string text) => text.Replace('\u00A0', ' ').Replace('\u202F', ' ');

    [GeneratedRegex(@"\A(?<rate>-?([0-9]{1,4}([.,][0-9]{1,10})?|[.,][0-9]{1,10}))\s*%?\z")]
    private static partial Regex PlainPercent();

    [GeneratedRegex(@"\A[12]([.,]0+)?\z")]
    private static partial Regex OneOrTwo();

    [GeneratedRegex(@"\A#(N/A|[A-Z_/0]+[!?])\z")]
    private static partial Regex SpreadsheetError();

    private static class Choices<T>
        where T : struct, Enum
    {
        public static CellType<T> Type { get; } = new((cell, _) => NameLike(cell.Text, Enum.GetNames<T>()) is { } name
            ? Enum.Parse<T>(name)
            : CellType.Bad($"is not one of {string.Join(", ", Enum.GetNames<T>())}."));
    }
}
