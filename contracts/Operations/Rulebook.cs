namespace Backstop.Contracts;

/// <summary>Adds a closure to a calendar, or lifts one. Dates already given in notices stand.</summary>
[MessageUrn("backstop:SetClosure"), EntityName("backstop.command.SetClosure"), HandledByAll]
public sealed record SetClosure : Command
{
    public required CalendarName Calendar { get; init; }

    public required DateOnly Date { get; init; }

    public required bool Closed { get; init; }
}

[MessageUrn("backstop:ClosureSet"), EntityName("backstop.notice.ClosureSet")]
public sealed record ClosureSet : Notice
{
    public required CalendarName Calendar { get; init; }

    public required DateOnly Date { get; init; }

    public required bool Closed { get; init; }
}

/// <summary>Gives one of the rules' figures another value from a date.</summary>
[MessageUrn("backstop:SetParameter"), EntityName("backstop.command.SetParameter"), HandledByAll]
public sealed record SetParameter : Command
{
    public required string Name { get; init; }

    public required DateOnly From { get; init; }

    public required decimal Value { get; init; }
}

[MessageUrn("backstop:ParameterSet"), EntityName("backstop.notice.ParameterSet")]
public sealed record ParameterSet : Notice
{
    public required string Name { get; init; }

    public required DateOnly From { get; init; }

    public required decimal Value { get; init; }
}
