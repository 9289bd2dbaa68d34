namespace Backstop.Kernel;

public enum Unit
{
    Dollars,
    Observations,
    Percent,
    BusinessDays,
    Months,
    CalendarDays,
    Minutes,
    Count,

    /// <summary>New York time as hours and minutes: 930 is 09:30.</summary>
    ClockTime,
}

/// <summary>A figure in the rules, with the value that the filing gives it and the place where it does.</summary>
public abstract record Parameter(string Name, Unit Unit, decimal Default, string Source)
{
    public Refusal? Check(decimal value) => Unit switch
    {
        Unit.Dollars when value <= 0 || value > Money.Limit.ToDecimal() || decimal.Round(value, 2) != value =>
            Invalid(value, "an amount above zero, in whole cents"),
        Unit.Observations when value is < 1 or > 20_000 || !decimal.IsInteger(value) => Invalid(value, "a whole number from 1 to 20000"),
        Unit.Percent when value is < 0 or > 100 || decimal.Round(value, 6) != value =>
            Invalid(value, "a percentage from 0 to 100, with at most six decimal places"),
        Unit.BusinessDays when value is < 1 or > 1000 || !decimal.IsInteger(value) =>
            Invalid(value, "a whole number of Business Days from 1 to 1000"),
        Unit.Months when value is < 1 or > 120 || !decimal.IsInteger(value) => Invalid(value, "a whole number of months from 1 to 120"),
        Unit.CalendarDays or Unit.Minutes or Unit.Count when value is < 1 or > 10_000 || !decimal.IsInteger(value) =>
            Invalid(value, "a whole number from 1 to 10000"),
        Unit.ClockTime when value is < 0 or > 2359 || value % 100 > 59 || !decimal.IsInteger(value) =>
            Invalid(value, "a time as hours and minutes, such as 930 for 09:30"),
        _ => null,
    };

    private Refusal Invalid(decimal value, string wanted) => new("InvalidParameterValue", $"{Name} cannot be {value}. Give {wanted}.");
}

public sealed record Parameter<T>(string Name, Unit Unit, decimal Default, string Source, Func<decimal, T> Typed)
    : Parameter(Name, Unit, Default, Source);
