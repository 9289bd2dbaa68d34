using System.Collections.Immutable;

namespace Backstop.Kernel;

/// <summary>The calendars and parameters in force: the filings' own, with an operator's changes.</summary>
public sealed record Rulebook
{
    private Rulebook()
    {
    }

    public static Rulebook AsFiled { get; } = new();

    public BusinessCalendar Ficc { get; private init; } = BusinessCalendar.Ficc;

    public BusinessCalendar Nscc { get; private init; } = BusinessCalendar.Nscc;

    public BusinessCalendar NsccSettlement { get; private init; } = BusinessCalendar.NsccSettlement;

    private ImmutableList<Change> Changes { get; init; } = [];

    public BusinessCalendar CalendarOf(Division division) => division == Division.NSCC ? Nscc : Ficc;

    /// <summary>A value stands from its date until the next one. Of two for one date, the later given stands.</summary>
    public T Value<T>(Parameter<T> parameter, DateOnly on) => parameter.Typed(LatestChange(parameter.Name, on)?.Value ?? parameter.Default);

    public Decision<Rulebook> WithParameter(string name, DateOnly from, decimal value)
    {
        if (Parameters.All.FirstOrDefault(each => each.Name == name) is not { } parameter)
        {
            var names = string.Join(", ", Parameters.All.Select(each => each.Name));
            return new Refusal("UnknownParameter", $"There is no parameter named {name}. Choose one of: {names}.");
        }

        return parameter.Check(value) is { } refusal ? refusal : this with { Changes = Changes.Add(new(name, from, value)) };
    }

    /// <summary>Adds or lifts a closure. Every Settlement Day is a Business Day, so a change to NSCC's changes both.</summary>
    public Decision<Rulebook> WithClosure(CalendarName calendar, DateOnly day, bool closed)
    {
        if (BusinessCalendar.UnlessCovered(day) is { } outOfRange)
        {
            return outOfRange;
        }

        if (BusinessCalendar.IsWeekend(day))
        {
            return new Refusal("NotAWeekday", $"{day.Iso()} is a {day.DayOfWeek}, which is always closed. Name a weekday.");
        }

        var settles = !closed && !Holidays.BanksOnly(day.Year).Contains(day);
        return calendar switch
        {
            CalendarName.Ficc => this with { Ficc = Ficc.With(day, closed) },
            CalendarName.Nscc when Nscc.IsBusinessDay(day) != closed => this,
            CalendarName.Nscc => this with { Nscc = Nscc.With(day, closed), NsccSettlement = NsccSettlement.With(day, !settles) },
            _ when closed || Nscc.IsBusinessDay(day) => this with { NsccSettlement = NsccSettlement.With(day, closed) },
            _ => new Refusal("NotABusinessDay", $"{day.Iso()} is not an NSCC Business Day. Lift that closure first."),
        };
    }

    private Change? LatestChange(string name, DateOnly on) =>
        Changes.IsEmpty ? null : Changes.Where(each => each.Name == name && each.From <= on).OrderBy(each => each.From).LastOrDefault();

    private sealed record Change(string Name, DateOnly From, decimal Value);
}
