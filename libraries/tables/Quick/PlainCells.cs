using System.Runtime.CompilerServices;
using System.Text;

namespace Backstop.Tables;

/// <summary>The forms that programs write. Each gives just what the type's full reading would, or declines.</summary>
internal static class PlainCells
{
    private const int MostDigits = 13;

    public static bool Id(ReadOnlySpan<byte> text, Conventions _, out string id)
    {
        id = IsId(text) ? Encoding.ASCII.GetString(text) : "";
        return id.Length > 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool IsId(ReadOnlySpan<byte> text)
    {
        // 1E-5 is what a spreadsheet makes of some ids.
        if (text.Length > Limits.IdCharacters || text is [] or [(byte)'-', ..] or [_, (byte)'e' or (byte)'E', (byte)'-', ..])
        {
            return false;
        }

        foreach (char letter in text)
        {
            if (!char.IsAsciiDigit(letter) && !char.IsAsciiLetter(letter) && letter is not ('_' or '-' or ':' or '/'))
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool Amount(ReadOnlySpan<byte> text, Conventions file, out Money amount)
    {
        var isPlain = Number(text, out var digits, out var places)
            && (places == 0 || (places <= 2 && file.DecimalMark?.Value == DecimalMark.Point));
        amount = isPlain ? new(digits * (places switch { 0 => 100, 1 => 10, _ => 1 })) : default;
        return isPlain;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool Price(ReadOnlySpan<byte> text, Conventions _, out decimal price) =>
        Number(text, out price) && !decimal.IsNegative(price) && price < Figures.HighestPrice;

    /// <summary>Declines 1.500, which in some files is fifteen hundred.</summary>
    public static bool Figure(ReadOnlySpan<byte> text, Conventions file, out decimal figure) =>
        Number(text, out figure) && figure != 0 && Math.Abs(figure) < Figures.Largest
        && (figure.Scale == 0 || file.DecimalMark?.Value == DecimalMark.Point);

    public static bool Duration(ReadOnlySpan<byte> text, Conventions _, out decimal? years) =>
        Within(text, -Figures.LongestDuration, Figures.LongestDuration, out years);

    public static bool Yield(ReadOnlySpan<byte> text, Conventions _, out decimal? percent) =>
        Within(text, Figures.LowestYield, Figures.HighestYield, out percent);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool Date(ReadOnlySpan<byte> text, Conventions _, out DateOnly date)
    {
        date = default;
        if (text is not [_, _, _, _, (byte)'-', _, _, (byte)'-', _, _])
        {
            return false;
        }

        var (year, month, day) = (Whole(text[..4]), Whole(text[5..7]), Whole(text[8..]));
        if (year is < 1900 or > 2199 || month is < 1 or > 12 || day < 1 || day > DateTime.DaysInMonth(year, month))
        {
            return false;
        }

        date = new(year, month, day);
        return true;
    }

    private static int Whole(ReadOnlySpan<byte> text) => Number(text, out var digits, out var places) && places == 0 ? (int)digits : -1;

    private static bool Within(ReadOnlySpan<byte> text, decimal least, decimal most, out decimal? figure)
    {
        figure = Number(text, out var number) && number >= least && number <= most ? number : null;
        return figure is not null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Number(ReadOnlySpan<byte> text, out decimal number)
    {
        var isPlain = Number(text, out var digits, out var places);
        var size = Math.Abs(digits);
        number = isPlain ? new decimal(unchecked((int)size), (int)(size >> 32), 0, digits < 0, (byte)places) : 0;
        return isPlain;
    }

    /// <summary>Digits, perhaps with a minus before them and one point among them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool Number(ReadOnlySpan<byte> text, out long digits, out int places)
    {
        var isNegative = text is [(byte)'-', ..];
        text = isNegative ? text[1..] : text;
        (digits, places) = (0, 0);
        if (text.Length is 0 or > MostDigits)
        {
            return false;
        }

        var value = 0L;
        for (var at = 0; at < text.Length; at++)
        {
            if (char.IsAsciiDigit((char)text[at]))
            {
                value = unchecked((value * 10) + (text[at] - '0'));
            }
            else if (text[at] == '.' && places == 0 && at > 0 && at < text.Length - 1)
            {
                places = text.Length - at - 1;
            }
            else
            {
                return false;
            }
        }

        digits = isNegative ? -value : value;
        return true;
    }
}
