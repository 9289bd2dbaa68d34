using Backstop.Tests.Unit.Compatibility;
using static Backstop.Tests.Unit.Reference.Markdown;
using Units = Backstop.Kernel.Unit;

namespace Backstop.Tests.Unit.Reference;

internal static class ParameterPage
{
    public static string Generate() => Page(
        "Parameters",
        "These are all the figures that the rules use. [`SetParameter`](commands.md#setparameter) gives one another value from a "
            + "date, and a calculator takes `--parameter NAME=VALUE`. \"Ours\" marks a default that the filings do not give. "
            + "A time is New York's, and is set as hours and minutes: 930 is 09:30.",
        Table(
            ["Parameter", "Default", "Meaning", "Source"],
            from field in typeof(Parameters).GetFields()
            let parameter = (Parameter)field.GetValue(null)!
            let meaning = Comments.InFull(field) ?? throw new InvalidDataException($"Give {field.Name} a summary.")
            orderby parameter.Name
            select new[] { $"`{parameter.Name}`", Default(parameter), meaning, parameter.Source }));

    private static string Default(Parameter parameter) => parameter.Unit switch
    {
        Units.Dollars => $"${parameter.Default:N0}",
        Units.Percent => $"{parameter.Default} percent",
        Units.BusinessDays => Counted(parameter.Default, "Business Day"),
        Units.CalendarDays => Counted(parameter.Default, "calendar day"),
        Units.Months => Counted(parameter.Default, "month"),
        Units.Minutes => Counted(parameter.Default, "minute"),
        Units.ClockTime => $"{parameter.Default:00:00}",
        _ => $"{parameter.Default:N0}",
    };

    private static string Counted(decimal value, string unit) => $"{value} {unit}{(value == 1 ? "" : "s")}";
}
