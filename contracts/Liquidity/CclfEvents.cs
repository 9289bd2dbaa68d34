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

/// <summary>Declares a CCLF Event, and has members finance what was on its way to the defaulter.</summary>
[HandledBy(ServiceName.Liquidity), Command(SentBy.Operator, SecondPerson.No, FormPreview.Shown)]
public sealed partial record DeclareCclfEvent : Command
{
    /// <summary>The id given in <see cref="CeaseToAct"/>.</summary>
    public required string Event { get; init; }

    /// <summary>The repos' Pricing Rate, in percent a year.</summary>
    public required decimal Rate { get; init; }

    public required IReadOnlyList<CclfDelivery> Deliveries { get; init; }
}

/// <summary>Finances further deliveries, and whatever could not be financed before.</summary>
[HandledBy(ServiceName.Liquidity), Command(SentBy.Operator, SecondPerson.No, FormPreview.Shown)]
public sealed partial record FinanceCclfDeliveries : Command
{
    public required string Event { get; init; }

    /// <summary>If absent, the rate last given.</summary>
    public decimal? Rate { get; init; }

    public IReadOnlyList<CclfDelivery>? Deliveries { get; init; }
}

/// <summary>Answers <see cref="DeclareCclfEvent"/>. The Important Notice to all Netting Members.</summary>
[Notice(ReadBy.DivisionMembers)]
public sealed partial record CclfEventDeclared : Notice
{
    public required string Event { get; init; }

    public required string Defaulter { get; init; }

    public required string Statement { get; init; }
}

/// <summary>To a Direct Affected Member, for each of its deliveries.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record CclfFinancingRequired : Notice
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
[Notice(ReadBy.ItsMember)]
public sealed partial record CclfFinancingIntended : Notice
{
    public required string Event { get; init; }

    public required string Member { get; init; }

    public required Money Amount { get; init; }
}

/// <summary>A repo in which FICC is the seller, after <see cref="DeclareCclfEvent"/> or <see cref="FinanceCclfDeliveries"/>.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record CclfTransactionOpened : Notice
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
[Notice(ReadBy.ItsMember)]
public sealed partial record CclfDeliverySettled : Notice
{
    public required string Event { get; init; }

    public required string Member { get; init; }

    public required string Security { get; init; }

    public required Money Par { get; init; }

    public required Money Amount { get; init; }
}

/// <summary>For an operator: every member is at its Individual Total Amount, and this is still not financed.</summary>
[Notice(ReadBy.Staff)]
public sealed partial record CclfShortfall : Notice
{
    public required string Event { get; init; }

    public required Money Amount { get; init; }
}

/// <summary>FICC has sold Financed Securities. Their repos end, in whole or part, on the settlement date.</summary>
[HandledBy(ServiceName.Liquidity), Command(SentBy.Operator, SecondPerson.No, FormPreview.Shown)]
public sealed partial record RecordLiquidatingTrade : Command
{
    public required string Event { get; init; }

    public required string Security { get; init; }

    public required Money Par { get; init; }

    public required DateOnly SettlementDate { get; init; }
}

/// <summary>Answers <see cref="RecordLiquidatingTrade"/>.</summary>
[Notice(ReadBy.Staff)]
public sealed partial record LiquidatingTradeRecorded : Notice
{
    public required string Event { get; init; }

    public required string Security { get; init; }

    public required Money Par { get; init; }

    public required DateOnly SettlementDate { get; init; }

    /// <summary>What is left of the event's shortfall.</summary>
    public required Money Unfinanced { get; init; }
}

/// <summary>FICC ends a repo on demand.</summary>
[HandledBy(ServiceName.Liquidity), Command(SentBy.Operator, SecondPerson.No, FormPreview.Shown)]
public sealed partial record TerminateCclfTransaction : Command
{
    public required string Transaction { get; init; }

    /// <summary>If absent, all that is left.</summary>
    public Money? Par { get; init; }

    /// <summary>If absent, today, or the next Business Day.</summary>
    public DateOnly? RepurchaseDate { get; init; }
}

/// <summary>The buyer must deliver these securities to FICC on the Repurchase Date.</summary>
/// <remarks>It follows <see cref="RecordLiquidatingTrade"/> or <see cref="TerminateCclfTransaction"/>. Either is judged and priced by the
/// day that it was submitted, even if an outage delays it.</remarks>
[Notice(ReadBy.ItsMember)]
public sealed partial record CclfTerminationNotice : Notice
{
    public required string Event { get; init; }

    public required string Transaction { get; init; }

    public required string Member { get; init; }

    public required string Security { get; init; }

    public required Money Par { get; init; }

    public required DateOnly RepurchaseDate { get; init; }

    public required Money RepurchasePrice { get; init; }
}

/// <summary>A repo has ended, in whole or part.</summary>
/// <remarks>Backstop gets no confirmation of settlement, so a repurchase counts as made at 09:00 on its date, or at once if that has
/// passed.</remarks>
[Notice(ReadBy.ItsMember)]
public sealed partial record CclfRepurchased : Notice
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
[Notice(ReadBy.ItsMember)]
public sealed partial record CclfBuyerDefaulted : Notice
{
    public required string Event { get; init; }

    public required string Transaction { get; init; }

    public required string Member { get; init; }

    public required Money Outstanding { get; init; }
}

/// <summary>The buyer has the rights of a nondefaulting party.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record CclfCloseOutAllowed : Notice
{
    public required string Event { get; init; }

    public required string Transaction { get; init; }

    public required string Member { get; init; }

    public required Money Outstanding { get; init; }

    /// <summary>False if the Termination Date has passed.</summary>
    public required bool CorporationDefault { get; init; }
}

/// <summary>Records that the buyer has used that right.</summary>
[HandledBy(ServiceName.Liquidity), Command(SentBy.Operator, SecondPerson.No, FormPreview.Shown)]
public sealed partial record CloseOutCclfTransaction : Command
{
    public required string Transaction { get; init; }
}

/// <summary>Answers <see cref="CloseOutCclfTransaction"/>.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record CclfTransactionClosedOut : Notice
{
    public required string Event { get; init; }

    public required string Transaction { get; init; }

    public required string Member { get; init; }

    public required Money PurchasePrice { get; init; }

    /// <summary>What FICC owes, against which the buyer sets the securities.</summary>
    public required Money RepurchasePrice { get; init; }
}

/// <summary>No repo of the event is open, and nothing waits to be financed.</summary>
[Notice(ReadBy.Staff)]
public sealed partial record CclfEventEnded : Notice
{
    public required string Event { get; init; }
}
