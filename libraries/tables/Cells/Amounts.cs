using System.Text.RegularExpressions;

namespace Backstop.Tables;

/// <summary>Reads dollars as people write them: 1234.5, $1,234.50, (1,234.50), 1.234,50. Nothing is rounded.</summary>
internal static partial class Amounts
{
    public static Decision<Money> Read(Cell cell, Conventions file)
    {
        var plain = Digits(cell, file, "is not an amount. Write dollars, such as 1234.50 or $1,234.50.");
        return plain.IsRefused ? plain.Refusal : Exact(plain.Value);
    }

    /// <summary>The cell as plain digits, by the file's decimal mark.</summary>
    public static Decision<string> Digits(Cell cell, Conventions file, string unreadable)
    {
        var (point, comma) = Readings(cell.Text);
        if (point is null && comma is null)
        {
            return CellType.Bad(HasExponent(cell.Text)
                ? "has an exponent, so digits may be lost. Save the column with all its digits."
                : unreadable);
        }

        if (point == comma || cell.IsNumber)
        {
            return point!;
        }

        // Where commas separate the cells a point is the rule, and one slip such as "10,00" must not turn "1,500" into 1.50.
        var mark = file.DecimalMark;
        var doubtful = file.IsCommaSeparated
            ? mark is { Value: DecimalMark.Comma, IsStated: false } && comma is not null && (point is not null || Places(comma) > 2)
            : mark is null;
        if (doubtful)
        {
            return CellType.Bad("could have a decimal mark or a thousands separator. " + (mark?.Because == Conventions.DecimalOption
                ? "--decimal may be meant for another file. Write it with no separator, or with two decimal places."
                : "Add --decimal point or --decimal comma."));
        }

        var usesComma = mark?.Value == DecimalMark.Comma;
        return (usesComma ? comma : point) is { } plain
            ? plain
            : CellType.Bad($"does not fit the decimal {(usesComma ? "comma" : "point")} of {mark?.Because}. Write all amounts one way.");
    }

    public static DecimalMark? MarkShownBy(string text) => Readings(text) switch
    {
        (not null, null) => DecimalMark.Point,
        (null, not null) => DecimalMark.Comma,
        _ => null,
    };

    public static bool HasExponent(string text) => Exponent().IsMatch(text);

    private static int Places(string plain) => plain.Length - plain.IndexOf('.') - 1;

    private static Decision<Money> Exact(string plain) => Money.Parse(plain) switch
    {
        { IsRefused: false } amount => amount,
        { Refusal.Reason: "SubCentAmount" } => CellType.Bad("is not a whole number of cents. Give at most two decimal places."),
        _ => CellType.Bad($"is beyond the limit of {Money.Limit.Display()}. Check the units: amounts are dollars."),
    };

    /// <summary>The text as plain digits if its decimal mark is a point, and if it is a comma.</summary>
    public static (string? Point, string? Comma) Readings(string text)
    {
        // The accounting format shows zero as a dash beside the dollar sign.
        if (text is ['$', .. var rest] && rest.Trim() == "-")
        {
            return ("0", "0");
        }

        var match = Signed().Match(text.Replace('\u2212', '-'));
        if (!match.Success || match.Groups["sign"].Captures.Count > 1 || text.Contains('(') != text.Contains(')'))
        {
            return (null, null);
        }

        var sign = match.Groups["sign"].Value is "-" or "(" ? "-" : "";
        var digits = match.Groups["digits"].Value;
        return (Plain(sign, WithPoint().Match(digits)), Plain(sign, WithComma().Match(digits)));
    }

    private static string? Plain(string sign, Match number) => number.Success
        ? $"{sign}0{string.Concat(number.Groups["whole"].Value.Where(char.IsAsciiDigit))}"
            + (number.Groups["fraction"].Success ? $".{number.Groups["fraction"].Value}" : "")
        : null;

    [GeneratedRegex(@"\A((?<sign>[-+(])\s*)?((US)?\$\s*|USD\s*)?((?<sign>[-+(])\s*)?"
        + @"(?<digits>[0-9.,]([0-9.,'\u2019\s]*[0-9])?)(\s*(\$|USD))?(\s*(\)|(?<sign>-)))?\z")]
    private static partial Regex Signed();

    [GeneratedRegex(@"\A(?<whole>[0-9]*|[1-9][0-9]{0,2}(?<by>[,'\u2019\p{Zs}])[0-9]{3}(\k<by>[0-9]{3})*)(\.(?<fraction>[0-9]+))?\z")]
    private static partial Regex WithPoint();

    [GeneratedRegex(@"\A(?<whole>[0-9]*|[1-9][0-9]{0,2}(?<by>[.'\u2019\p{Zs}])[0-9]{3}(\k<by>[0-9]{3})*)(,(?<fraction>[0-9]+))?\z")]
    private static partial Regex WithComma();

    [GeneratedRegex(@"\A-?[0-9]([.,][0-9]+)?[eE][-+][0-9]+\z")]
    private static partial Regex Exponent();
}
