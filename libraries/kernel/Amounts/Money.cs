using System.Globalization;
using System.Numerics;
using System.Text.Json.Serialization;

namespace Backstop.Kernel;

/// <summary>US dollars, exact to the cent. Arithmetic that overflows throws.</summary>
[JsonConverter(typeof(MoneyJsonConverter))]
public readonly record struct Money(long Cents) : IComparable<Money>
{
    /// <summary>The largest amount that is read from outside: ten trillion dollars.</summary>
    public static Money Limit { get; } = Dollars(10_000_000_000_000m);

    public static Money Zero => default;

    public bool IsZero => Cents == 0;

    public bool IsPositive => Cents > 0;

    public bool IsNegative => Cents < 0;

    /// <summary>An amount that is already in whole cents; anything finer is a mistake, not something to round.</summary>
    public static Money Dollars(decimal dollars) => decimal.Round(dollars, 2) == dollars
        ? new((long)(dollars * 100))
        : throw new ArgumentException($"{dollars} is not a whole number of cents.", nameof(dollars));

    /// <summary>Reads plain decimal text such as <c>-1234.50</c>: no commas, spaces, signs of currency or exponents.</summary>
    public static Decision<Money> Parse(string text) => Parse(text, Limit);

    internal static Decision<Money> Parse(string text, Money limit)
    {
        var digits = text.AsSpan(text.StartsWith('-') ? 1 : 0);
        var point = digits.IndexOf('.');
        var whole = point < 0 ? digits : digits[..point];
        var fraction = point < 0 ? "0" : digits[(point + 1)..];
        if (!IsDigits(whole) || !IsDigits(fraction))
        {
            return new Refusal("InvalidAmount", $"\"{text}\" is not an amount. Write dollars as plain digits, such as 1234.50.");
        }

        fraction = fraction.TrimEnd('0');
        if (fraction.Length > 2)
        {
            return new Refusal("SubCentAmount", $"{text} is not a whole number of cents. Give at most two decimal places.");
        }

        var inCents = string.Concat(whole, fraction, "00".AsSpan(fraction.Length));
        if (!long.TryParse(inCents, NumberStyles.None, CultureInfo.InvariantCulture, out var cents) || cents > limit.Cents)
        {
            return new Refusal("AmountTooLarge", $"{text} is beyond the limit of {limit.Display()}. Check the units: amounts are dollars.");
        }

        return new Money(text[0] == '-' ? -cents : cents);
    }

    public static Money Min(Money a, Money b) => a <= b ? a : b;

    public static Money Max(Money a, Money b) => a >= b ? a : b;

    public Money Abs() => new(Math.Abs(Cents));

    public Money AtLeastZero() => Max(this, Zero);

    /// <summary>This amount times a fraction, rounded half away from zero, once.</summary>
    public Money Times(BigInteger numerator, BigInteger denominator)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(denominator);
        var exact = Cents * numerator;
        return new((long)(exact.Sign * ((2 * BigInteger.Abs(exact) + denominator) / (2 * denominator))));
    }

    /// <summary>So many percent of this amount, rounded half away from zero, once.</summary>
    public Money Percent(decimal percent)
    {
        var scale = BigInteger.Pow(10, percent.Scale);
        return Times(new BigInteger(percent * (decimal)scale), scale * 100);
    }

    public decimal ToDecimal() => Cents * 0.01m;

    /// <summary>For people: <c>$1,234.50</c>.</summary>
    public string Display() => ToDecimal().ToString("$#,##0.00;-$#,##0.00", CultureInfo.InvariantCulture);

    /// <summary>For machines: <c>1234.50</c>.</summary>
    public override string ToString() => ToDecimal().ToString("F2", CultureInfo.InvariantCulture);

    public int CompareTo(Money other) => Cents.CompareTo(other.Cents);

    public static Money operator +(Money a, Money b) => new(a.Cents + b.Cents);

    public static Money operator -(Money a, Money b) => new(a.Cents - b.Cents);

    public static Money operator -(Money a) => new(-a.Cents);

    public static bool operator <(Money a, Money b) => a.Cents < b.Cents;

    public static bool operator >(Money a, Money b) => a.Cents > b.Cents;

    public static bool operator <=(Money a, Money b) => a.Cents <= b.Cents;

    public static bool operator >=(Money a, Money b) => a.Cents >= b.Cents;

    private static bool IsDigits(ReadOnlySpan<char> text) => !text.IsEmpty && !text.ContainsAnyExceptInRange('0', '9');
}

public static class MoneySums
{
    public static Money Sum(this IEnumerable<Money> amounts) => amounts.Aggregate(Money.Zero, (sum, amount) => sum + amount);

    public static Money Sum<T>(this IEnumerable<T> items, Func<T, Money> amount) => items.Select(amount).Sum();
}
