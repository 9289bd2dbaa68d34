using System.Globalization;
using System.Text.RegularExpressions;

namespace Backstop.Tables;

/// <summary>Reads numbers that are not dollars: prices, durations, yields and convexities.</summary>
internal static partial class Figures
{
    public const decimal Largest = 1e12m;
    public const decimal HighestPrice = 1_000;
    public const decimal LongestDuration = 100;
    public const decimal HighestYield = 30;
    public const decimal LowestYield = -5;

    private const string Unreadable = "is not a number. Write plain digits, such as 99.5.";

    public static Decision<decimal> Read(Cell cell, Conventions file)
    {
        var plain = Tiny().IsMatch(cell.Text) ? cell.Text.Replace(',', '.') : Amounts.Digits(cell, file, Unreadable);
        return plain.IsRefused ? plain.Refusal : Parse(plain.Value) is { } number ? number : CellType.Bad(Unreadable);
    }

    public static Decision<decimal> Price(string text) => (InThirtySeconds(text) ?? Small(text)) switch
    {
        null => CellType.Bad("is not a price. Write it per 100 of par, such as 99.5 or 99-16."),
        < 0 or >= HighestPrice => CellType.Bad("is not a price per 100 of par. Check the units."),
        { } price => price,
    };

    public static Decision<decimal?> Duration(string text) => Small(text) switch
    {
        null => CellType.Bad(Unreadable),
        < -LongestDuration or > LongestDuration => CellType.Bad("is not a duration in years. Check the units."),
        var years => years,
    };

    public static Decision<decimal?> Yield(string text) => Small(text.TrimEnd('%').TrimEnd()) switch
    {
        null when text.ToUpperInvariant() is "ND" or "NA" or "N/A" or "#N/A" or "." => (decimal?)null,
        null => CellType.Bad("is not a yield. Write percent, such as 4.33."),
        < LowestYield or > HighestYield => CellType.Bad("is not a yield in percent. If the file is in basis points, divide by 100."),
        var percent => percent,
    };

    /// <summary>A figure that is never in the thousands, so the one mark in 1.945 or 1,945 is its decimal mark.</summary>
    private static decimal? Small(string text)
    {
        // Programs write a very small duration as 1.5e-05, with no digit lost.
        if (Tiny().IsMatch(text))
        {
            return Parse(text.Replace(',', '.'));
        }

        var (point, comma) = Amounts.Readings(text);
        return (point is not null && (comma is null || point.Contains('.')) ? point : comma) is { } plain ? Parse(plain) : null;
    }

    // Fourteen places are the most that a message carries, and beyond them a spreadsheet's digits are noise.
    private static decimal? Parse(string plain) =>
        decimal.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && Math.Abs(number) < Largest
            ? decimal.Round(number, 14)
            : null;

    /// <summary>99-16 is 99.5. A plus adds half a 32nd, and a third digit is eighths of one.</summary>
    private static decimal? InThirtySeconds(string text)
    {
        if (ThirtySeconds().Match(text) is not { Success: true, Groups: var parts })
        {
            return null;
        }

        var eighths = parts["eighths"].Value switch { "" => 0, "+" => 4, var digit => digit[0] - '0' };
        return Parse(parts["whole"].Value) + (((Parse(parts["ticks"].Value) * 8) + eighths) / 256);
    }

    [GeneratedRegex(@"\A(?<whole>[0-9]{1,3})-(?<ticks>[0-2][0-9]|3[01])(?<eighths>[0-7+])?\z")]
    private static partial Regex ThirtySeconds();

    [GeneratedRegex(@"\A-?[0-9]([.,][0-9]+)?[eE]-[0-9]{1,2}\z")]
    private static partial Regex Tiny();
}
