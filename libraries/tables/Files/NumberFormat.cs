using System.Globalization;
using System.Text.RegularExpressions;

namespace Backstop.Tables;

/// <summary>The two ways in which a workbook's format changes what a number means: 0.02 shown as 2%, and 42 shown as 0042.</summary>
internal static partial class NumberFormat
{
    public static Cell CellOf(double number, string? format)
    {
        if (Math.Abs(number) >= 1e15)
        {
            return new Cell(number.ToString("0.0##############E+0", CultureInfo.InvariantCulture));
        }

        // The cast keeps the 15 digits that Excel does, so 0.1 + 0.2 is 0.3.
        var (value, shape) = ((decimal)number, format is null or "General" ? "" : Decoration().Replace(format, "").Split(';')[0]);
        if (shape.Contains('%') && Literal().Replace(shape, "").Contains('%'))
        {
            return new Cell($"{Digits(value * 100, leastDigits: 1)}%");
        }

        var id = Zeros().Match(shape).Groups;
        var prefix = value >= 0 ? new string('0', id["prefix"].Value.Count('0')) : "";
        return new Cell(prefix + Digits(value, Math.Max(id["places"].Length, 1)), IsNumber: true);
    }

    private static string Digits(decimal value, int leastDigits) =>
        value.ToString(new string('0', leastDigits) + ".############################", CultureInfo.InvariantCulture);

    // Colours, conditions, locales, padding and fill.
    [GeneratedRegex(@"\[[^\]]*\]|[_*].")]
    private static partial Regex Decoration();

    [GeneratedRegex("""("[^"]*"|\\.)""")]
    private static partial Regex Literal();

    [GeneratedRegex("""\A(?<prefix>("0+"|\\0)*)#*(?<places>0[0#]*)?\z""")]
    private static partial Regex Zeros();
}
