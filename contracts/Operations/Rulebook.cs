namespace Backstop.Contracts;

/// <summary>Adds a closure to a calendar, or lifts one. Dates already given in notices stand.</summary>
/// <remarks>It must be a weekday. Closing NSCC also stops its settlement, since only its Business Days can be Settlement Days.</remarks>
[HandledByAll, Command(SentBy.Operator, SecondPerson.No, FormPreview.None)]
public sealed partial record SetClosure : Command
{
    public required CalendarName Calendar { get; init; }

    public required DateOnly Date { get; init; }

    public required bool Closed { get; init; }
}

/// <summary>Answers <see cref="SetClosure"/>.</summary>
[Notice(ReadBy.Staff)]
public sealed partial record ClosureSet : Notice
{
    public required CalendarName Calendar { get; init; }

    public required DateOnly Date { get; init; }

    public required bool Closed { get; init; }
}

/// <summary>Gives one of the rules' figures another value from a date.</summary>
[HandledByAll, Command(SentBy.Operator, SecondPerson.No, FormPreview.None)]
public sealed partial record SetParameter : Command
{
    public required string Name { get; init; }

    public required DateOnly From { get; init; }

    public required decimal Value { get; init; }
}

/// <summary>Answers <see cref="SetParameter"/>.</summary>
[Notice(ReadBy.Staff)]
public sealed partial record ParameterSet : Notice
{
    public required string Name { get; init; }

    public required DateOnly From { get; init; }

    public required decimal Value { get; init; }
}
