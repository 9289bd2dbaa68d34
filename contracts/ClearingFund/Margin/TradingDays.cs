namespace Backstop.Contracts;

/// <summary>
/// Upstream has sent all of a day's MBSD trades. The day is margined once they are all here. Send it again to correct the count.
/// </summary>
/// <remarks>A malformed trade counts too, as does one that reuses an id. Closing a later day gives up on an earlier one that still
/// waits.</remarks>
[HandledBy(ServiceName.Membership), Command(SentBy.Operator, SecondPerson.No, FormPreview.None)]
public sealed partial record CloseTradingDay : Command
{
    public required DateOnly Date { get; init; }

    /// <summary>How many have that trade date. One that is refused counts, and one that is resent counts once.</summary>
    public required int Trades { get; init; }
}

/// <summary>Answers <see cref="CloseTradingDay"/>. The day's margin run waits for trades that have not come.</summary>
[Notice(ReadBy.Staff)]
public sealed partial record TradingDayIncomplete : Notice
{
    public required DateOnly Date { get; init; }

    public required int Expected { get; init; }

    public required int Received { get; init; }
}

/// <summary>All the trades that <see cref="CloseTradingDay"/> counted have come. The day's margin run follows.</summary>
[HandledBy(ServiceName.ClearingFund), Notice(ReadBy.Staff)]
public sealed partial record TradingDayClosed : Notice
{
    public required DateOnly Date { get; init; }

    public required int Expected { get; init; }

    public required int Received { get; init; }

    /// <summary>Those of the received that were not taken.</summary>
    public required int Refused { get; init; }
}

/// <summary>A dealer affirms or DKs its side of a brokered trade.</summary>
[HandledBy(ServiceName.Membership), Command(SentBy.MemberOrOperator, SecondPerson.No, FormPreview.None)]
public sealed partial record SetTradeStatus : Command
{
    public required string Trade { get; init; }

    public required string Member { get; init; }

    public required ComparisonStatus Status { get; init; }
}

/// <summary>One side's Notification of Settlement. It replaces that side's last one, and zero deletes it.</summary>
[HandledBy(ServiceName.Membership), Command(SentBy.MemberOrOperator, SecondPerson.No, FormPreview.Shown)]
public sealed partial record NotifySettlement : Command
{
    public required string Trade { get; init; }

    public required string Member { get; init; }

    /// <summary>All that has settled so far.</summary>
    public required Money Par { get; init; }
}

/// <summary>One side's cancellation of a trade or an option. It takes both.</summary>
[HandledBy(ServiceName.Membership), Command(SentBy.MemberOrOperator, SecondPerson.No, FormPreview.None)]
public sealed partial record CancelTrade : Command
{
    public required string Trade { get; init; }

    public required string Member { get; init; }
}

/// <summary>Where a trade stands after <see cref="SetTradeStatus"/>, <see cref="NotifySettlement"/> or <see cref="CancelTrade"/>.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record TradeUpdated : Notice
{
    public required string Trade { get; init; }

    public required string Member { get; init; }

    public required ComparisonStatus BuyerStatus { get; init; }

    public required ComparisonStatus SellerStatus { get; init; }

    /// <summary>What is still margined. Zero once the trade has ended.</summary>
    public required Money OpenPar { get; init; }
}

/// <summary>
/// Which MBSD trades of this day or earlier are open? The answer comes a page at a time, each after the last one's final id.
/// </summary>
[HandledBy(ServiceName.Membership)]
public sealed partial record AskOpenTrades(DateOnly Day, string? After) : Question
{
    /// <summary>Leaves out the settlements and reports that were submitted at this time or later.</summary>
    public DateTimeOffset? Before { get; init; }
}

/// <summary>An open trade between members, with the accounts that it names. Its par is the unsettled part.</summary>
public sealed record OpenTrade(TradeRow Terms, string? BuyerAccount = null, string? SellerAccount = null, string? BrokerAccount = null);

/// <summary>A page of open trades, with MBSD's current members.</summary>
public sealed partial record OpenTrades(IReadOnlyList<OpenTrade> Trades, bool IsLast, IReadOnlyList<string> Members) : Answer;
