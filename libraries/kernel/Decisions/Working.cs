using System.Globalization;

namespace Backstop.Kernel;

/// <summary>One line of the arithmetic behind an amount: what it is, and either an amount or another value.</summary>
public sealed record Working(string Step, Money? Amount = null, string? Value = null)
{
    public static Working Of(string step, Money amount) => new(step, amount);

    public static Working Of(string step, decimal number) => new(step, Value: number.ToString(CultureInfo.InvariantCulture));

    public static Working Of(string step, DateOnly date) => new(step, Value: date.Iso());

    public static Working Of(string step, string text) => new(step, Value: text);
}
