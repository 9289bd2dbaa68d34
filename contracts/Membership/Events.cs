namespace Backstop.Contracts;

/// <summary>A Defaulting Member Event. Ends the membership at once, and opens or joins an Event Period in each FICC Division.</summary>
[HandledBy(ServiceName.Membership), Command(SentBy.Operator, SecondPerson.Required, FormPreview.Shown)]
public sealed partial record CeaseToAct : Command
{
    public required string Event { get; init; }

    public required string Member { get; init; }

    public required IReadOnlyList<Division> Divisions { get; init; }
}

/// <summary>Answers <see cref="CeaseToAct"/>.</summary>
[HandledBy(ServiceName.LossAllocation, ServiceName.ClearingFund, ServiceName.Liquidity), Notice(ReadBy.DivisionMembers)]
public sealed partial record CeasedToAct : Notice
{
    public required string Event { get; init; }

    public required string Member { get; init; }

    public required IReadOnlyList<Division> Divisions { get; init; }
}

/// <summary>The Board's declaration of a Declared Non-Default Loss Event.</summary>
[HandledBy(ServiceName.Membership), Command(SentBy.Operator, SecondPerson.Required, FormPreview.Shown)]
public sealed partial record DeclareNonDefaultLoss : Command
{
    public required string Event { get; init; }

    public required IReadOnlyList<Division> Divisions { get; init; }
}

/// <summary>Answers <see cref="DeclareNonDefaultLoss"/>.</summary>
[HandledBy(ServiceName.LossAllocation), Notice(ReadBy.AllMembers)]
public sealed partial record NonDefaultLossDeclared : Notice
{
    public required string Event { get; init; }

    public required IReadOnlyList<Division> Divisions { get; init; }
}

/// <summary>Ends all open trades in a Division, for good.</summary>
[HandledBy(ServiceName.Membership), Command(SentBy.Operator, SecondPerson.Required, FormPreview.Shown)]
public sealed partial record DeclareCorporationDefault : Command
{
    public required Division Division { get; init; }
}

/// <summary>Answers <see cref="DeclareCorporationDefault"/>.</summary>
[HandledBy(ServiceName.LossAllocation, ServiceName.ClearingFund, ServiceName.Liquidity), Notice(ReadBy.AllMembers)]
public sealed partial record CorporationDefaultDeclared : Notice
{
    public required Division Division { get; init; }

    public required int TradesEnded { get; init; }
}

/// <summary>The member's open trades were ended by a Corporation Default: it must close them out and report the result.</summary>
[HandledBy(ServiceName.LossAllocation), Notice(ReadBy.ItsMember)]
public sealed partial record CloseOutRequired : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required int Trades { get; init; }
}
