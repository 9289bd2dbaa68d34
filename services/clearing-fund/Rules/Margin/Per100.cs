using System.Runtime.CompilerServices;

namespace Backstop.ClearingFund.Rules;

/// <summary>A price per 100 of par, exact to 14 places. Whole numbers are several times quicker to work with than decimals.</summary>
public readonly record struct Per100(long Units)
{
    private const int Places = 14;

    /// <summary>A cent of par at one unit of price is worth this fraction of a cent.</summary>
    private const long PartsOfACent = 10_000_000_000_000_000;

    private static readonly long[] PowersOfTen = [.. Enumerable.Range(0, Places + 1).Select(power => (long)Math.Pow(10, power))];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Per100 Of(decimal price)
    {
        price = price.Scale > Places ? decimal.Round(price, Places) : price;
        Span<int> bits = [0, 0, 0, 0];
        decimal.GetBits(price, bits);
        var digits = bits[2] == 0 ? ((long)bits[1] << 32) | unchecked((uint)bits[0]) : throw new OverflowException();
        return new((decimal.IsNegative(price) ? -digits : digits) * PowersOfTen[Places - price.Scale]);
    }

    /// <summary>A sum of <see cref="ExactValueOf"/>, in cents.</summary>
    public static decimal InCents(Int128 exact) => (decimal)(exact / PartsOfACent) + ((decimal)(exact % PartsOfACent) / PartsOfACent);

    public static Per100 operator -(Per100 a, Per100 b) => new(a.Units - b.Units);

    public Per100 AtLeastZero() => new(Math.Max(Units, 0));

    /// <summary>Not rounded, so that such values can be added up first.</summary>
    public Int128 ExactValueOf(Money par) => Math.BigMul(par.Cents, Units);

    /// <summary>Rounded half away from zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Money ValueOf(Money par)
    {
        // Dividing 128 bits is slow. Doubles come within 500 cents, so what they leave over fits in 64 bits, and corrects them exactly.
        var cents = Math.Abs(par.Cents);
        var units = Math.Abs(Units);
        var estimate = (double)cents * units / PartsOfACent;
        var size = estimate < 1e18 ? (long)estimate : throw new OverflowException();
        var left = unchecked((cents * units) - (size * PartsOfACent)) + (PartsOfACent / 2);
        size += (left >= 0 ? left : left - PartsOfACent + 1) / PartsOfACent;
        return new((par.Cents < 0) == (Units < 0) ? size : -size);
    }
}
