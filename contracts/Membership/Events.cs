namespace Backstop.Contracts;

/// <summary>A Defaulting Member Event.</summary>
[MessageUrn("backstop:CeaseToAct"), EntityName("backstop.command.CeaseToAct"), HandledBy(ServiceName.Membership)]
public sealed record CeaseToAct : Command
{
    public required string Event { get; init; }

    public required string Member { get; init; }

    public required IReadOnlyList<Division> Divisions { get; init; }
}

/// <summary>For all members.</summary>
[MessageUrn("backstop:CeasedToAct"), EntityName("backstop.notice.CeasedToAct")]
[HandledBy(ServiceName.LossAllocation, ServiceName.ClearingFund, ServiceName.Liquidity)]
[ForAllMembers]
public sealed record CeasedToAct : Notice
{
    public required string Event { get; init; }

    public required string Member { get; init; }

    public required IReadOnlyList<Division> Divisions { get; init; }
}

/// <summary>The Board's declaration of a Declared Non-Default Loss Event.</summary>
[MessageUrn("backstop:DeclareNonDefaultLoss"), EntityName("backstop.command.DeclareNonDefaultLoss"), HandledBy(ServiceName.Membership)]
public sealed record DeclareNonDefaultLoss : Command
{
    public required string Event { get; init; }

    public required IReadOnlyList<Division> Divisions { get; init; }
}

/// <summary>For all members.</summary>
[MessageUrn("backstop:NonDefaultLossDeclared"), EntityName("backstop.notice.NonDefaultLossDeclared"), HandledBy(ServiceName.LossAllocation)]
[ForAllMembers]
public sealed record NonDefaultLossDeclared : Notice
{
    public required string Event { get; init; }

    public required IReadOnlyList<Division> Divisions { get; init; }
}

/// <summary>Ends all open trades in a Division, for good.</summary>
[MessageUrn("backstop:DeclareCorporationDefault"), EntityName("backstop.command.DeclareCorporationDefault")]
[HandledBy(ServiceName.Membership)]
public sealed record DeclareCorporationDefault : Command
{
    public required Division Division { get; init; }
}

/// <summary>For all members.</summary>
[MessageUrn("backstop:CorporationDefaultDeclared"), EntityName("backstop.notice.CorporationDefaultDeclared")]
[HandledBy(ServiceName.LossAllocation, ServiceName.ClearingFund, ServiceName.Liquidity)]
[ForAllMembers]
public sealed record CorporationDefaultDeclared : Notice
{
    public required Division Division { get; init; }

    public required int TradesEnded { get; init; }
}

/// <summary>The member's open trades were ended by a Corporation Default: it must close them out and report the result.</summary>
[MessageUrn("backstop:CloseOutRequired"), EntityName("backstop.notice.CloseOutRequired"), HandledBy(ServiceName.LossAllocation)]
public sealed record CloseOutRequired : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required int Trades { get; init; }
}
