namespace Backstop.Contracts;

/// <summary>A member's Deliver Obligation in securities that were destined for the defaulter.</summary>
public sealed record CclfDelivery
{
    public required string Member { get; init; }

    public required string Security { get; init; }

    public required FinancedClass Class { get; init; }

    public required Money Par { get; init; }

    /// <summary>The cash that FICC owes for them.</summary>
    public required Money Amount { get; init; }
}

[MessageUrn("backstop:DeclareCclfEvent"), EntityName("backstop.command.DeclareCclfEvent"), HandledBy(ServiceName.Liquidity)]
public sealed record DeclareCclfEvent : Command
{
    /// <summary>The id given in <see cref="CeaseToAct"/>.</summary>
    public required string Event { get; init; }

    /// <summary>The repos' Pricing Rate, in percent a year.</summary>
    public required decimal Rate { get; init; }

    public required IReadOnlyList<CclfDelivery> Deliveries { get; init; }
}

/// <summary>Finances further deliveries, and whatever could not be financed before.</summary>
[MessageUrn("backstop:FinanceCclfDeliveries"), EntityName("backstop.command.FinanceCclfDeliveries"), HandledBy(ServiceName.Liquidity)]
public sealed record FinanceCclfDeliveries : Command
{
    public required string Event { get; init; }

    /// <summary>If absent, the rate last given.</summary>
    public decimal? Rate { get; init; }

    public IReadOnlyList<CclfDelivery>? Deliveries { get; init; }
}

/// <summary>The Important Notice to all Netting Members.</summary>
[MessageUrn("backstop:CclfEventDeclared"), EntityName("backstop.notice.CclfEventDeclared")]
[ForAllMembers]
public sealed record CclfEventDeclared : Notice
{
    public required string Event { get; init; }

    public required string Defaulter { get; init; }

    public required string Statement { get; init; }
}

/// <summary>To a Direct Affected Member, for each of its deliveries.</summary>
[MessageUrn("backstop:CclfFinancingRequired"), EntityName("backstop.notice.CclfFinancingRequired")]
public sealed record CclfFinancingRequired : Notice
{
    public required string Event { get; init; }

    public required string Member { get; init; }

    public required string Security { get; init; }

    public required Money Par { get; init; }

    /// <summary>This part of its Financing Amount.</summary>
    public required Money Amount { get; init; }

    /// <summary>What it keeps as the buyer under its own repo.</summary>
    public required Money ParKept { get; init; }

    /// <summary>What it must deliver to FICC, since other members finance it.</summary>
    public required Money ParToDeliver { get; init; }
}

/// <summary>To each member that takes part of the Remaining Financing Amount.</summary>
[MessageUrn("backstop:CclfFinancingIntended"), EntityName("backstop.notice.CclfFinancingIntended")]
public sealed record CclfFinancingIntended : Notice
{
    public required string Event { get; init; }

    public required string Member { get; init; }

    public required Money Amount { get; init; }
}

/// <summary>A repo in which FICC is the seller.</summary>
[MessageUrn("backstop:CclfTransactionOpened"), EntityName("backstop.notice.CclfTransactionOpened")]
public sealed record CclfTransactionOpened : Notice
{
    public required string Event { get; init; }

    public required string Transaction { get; init; }

    /// <summary>The buyer.</summary>
    public required string Member { get; init; }

    /// <summary>True if it finances its own delivery.</summary>
    public required bool Direct { get; init; }

    public required string Security { get; init; }

    public required Money Par { get; init; }

    public required Money PurchasePrice { get; init; }

    public required decimal Rate { get; init; }

    public required DateOnly PurchaseDate { get; init; }

    public required DateOnly TerminationDate { get; init; }
}

/// <summary>The financed part of a Deliver Obligation is satisfied, and its settlement is final.</summary>
[MessageUrn("backstop:CclfDeliverySettled"), EntityName("backstop.notice.CclfDeliverySettled")]
public sealed record CclfDeliverySettled : Notice
{
    public required string Event { get; init; }

    public required string Member { get; init; }

    public required string Security { get; init; }

    public required Money Par { get; init; }

    public required Money Amount { get; init; }
}

/// <summary>For an operator: every member is at its Individual Total Amount, and this is still not financed.</summary>
[MessageUrn("backstop:CclfShortfall"), EntityName("backstop.notice.CclfShortfall")]
public sealed record CclfShortfall : Notice
{
    public required string Event { get; init; }

    public required Money Amount { get; init; }
}

/// <summary>FICC has sold Financed Securities. Their repos end, in whole or part, on the settlement date.</summary>
[MessageUrn("backstop:RecordLiquidatingTrade"), EntityName("backstop.command.RecordLiquidatingTrade"), HandledBy(ServiceName.Liquidity)]
public sealed record RecordLiquidatingTrade : Command
{
    public required string Event { get; init; }

    public required string Security { get; init; }

    public required Money Par { get; init; }

    public required DateOnly SettlementDate { get; init; }
}

[MessageUrn("backstop:LiquidatingTradeRecorded"), EntityName("backstop.notice.LiquidatingTradeRecorded")]
public sealed record LiquidatingTradeRecorded : Notice
{
    public required string Event { get; init; }

    public required string Security { get; init; }

    public required Money Par { get; init; }

    public required DateOnly SettlementDate { get; init; }

    /// <summary>What is left of the event's shortfall.</summary>
    public required Money Unfinanced { get; init; }
}

/// <summary>FICC ends a repo on demand.</summary>
[MessageUrn("backstop:TerminateCclfTransaction"), EntityName("backstop.command.TerminateCclfTransaction"), HandledBy(ServiceName.Liquidity)]
public sealed record TerminateCclfTransaction : Command
{
    public required string Transaction { get; init; }

    /// <summary>If absent, all that is left.</summary>
    public Money? Par { get; init; }

    /// <summary>If absent, today, or the next Business Day.</summary>
    public DateOnly? RepurchaseDate { get; init; }
}

/// <summary>The buyer must deliver these securities to FICC on the Repurchase Date.</summary>
[MessageUrn("backstop:CclfTerminationNotice"), EntityName("backstop.notice.CclfTerminationNotice")]
public sealed record CclfTerminationNotice : Notice
{
    public required string Event { get; init; }

    public required string Transaction { get; init; }

    public required string Member { get; init; }

    public required string Security { get; init; }

    public required Money Par { get; init; }

    public required DateOnly RepurchaseDate { get; init; }

    public required Money RepurchasePrice { get; init; }
}

[MessageUrn("backstop:CclfRepurchased"), EntityName("backstop.notice.CclfRepurchased")]
public sealed record CclfRepurchased : Notice
{
    public required string Event { get; init; }

    public required string Transaction { get; init; }

    public required string Member { get; init; }

    public required Money Par { get; init; }

    public required Money PurchasePrice { get; init; }

    public required Money PriceDifferential { get; init; }

    public required Money RepurchasePrice { get; init; }

    /// <summary>The Purchase Price that is still open.</summary>
    public required Money Outstanding { get; init; }
}

/// <summary>An Event of Default of the buyer: FICC has ceased to act for it.</summary>
[MessageUrn("backstop:CclfBuyerDefaulted"), EntityName("backstop.notice.CclfBuyerDefaulted")]
public sealed record CclfBuyerDefaulted : Notice
{
    public required string Event { get; init; }

    public required string Transaction { get; init; }

    public required string Member { get; init; }

    public required Money Outstanding { get; init; }
}

/// <summary>The buyer has the rights of a nondefaulting party.</summary>
[MessageUrn("backstop:CclfCloseOutAllowed"), EntityName("backstop.notice.CclfCloseOutAllowed")]
public sealed record CclfCloseOutAllowed : Notice
{
    public required string Event { get; init; }

    public required string Transaction { get; init; }

    public required string Member { get; init; }

    public required Money Outstanding { get; init; }

    /// <summary>False if the Termination Date has passed.</summary>
    public required bool CorporationDefault { get; init; }
}

/// <summary>Records that the buyer has used that right.</summary>
[MessageUrn("backstop:CloseOutCclfTransaction"), EntityName("backstop.command.CloseOutCclfTransaction"), HandledBy(ServiceName.Liquidity)]
public sealed record CloseOutCclfTransaction : Command
{
    public required string Transaction { get; init; }
}

[MessageUrn("backstop:CclfTransactionClosedOut"), EntityName("backstop.notice.CclfTransactionClosedOut")]
public sealed record CclfTransactionClosedOut : Notice
{
    public required string Event { get; init; }

    public required string Transaction { get; init; }

    public required string Member { get; init; }

    public required Money PurchasePrice { get; init; }

    /// <summary>What FICC owes, against which the buyer sets the securities.</summary>
    public required Money RepurchasePrice { get; init; }
}

/// <summary>No repo of the event is open, and nothing waits to be financed.</summary>
[MessageUrn("backstop:CclfEventEnded"), EntityName("backstop.notice.CclfEventEnded")]
public sealed record CclfEventEnded : Notice
{
    public required string Event { get; init; }
}
