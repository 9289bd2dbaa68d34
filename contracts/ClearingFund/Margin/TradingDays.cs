namespace Backstop.Contracts;

/// <summary>
/// Upstream has sent all of a day's MBSD trades. The day is margined once they are all here. Send it again to correct the count.
/// </summary>
[MessageUrn("backstop:CloseTradingDay"), EntityName("backstop.command.CloseTradingDay"), HandledBy(ServiceName.Membership)]
public sealed record CloseTradingDay : Command
{
    public required DateOnly Date { get; init; }

    /// <summary>How many have that trade date. One that is refused counts, and one that is resent counts once.</summary>
    public required int Trades { get; init; }
}

/// <summary>The day's margin run waits for trades that have not come.</summary>
[MessageUrn("backstop:TradingDayIncomplete"), EntityName("backstop.notice.TradingDayIncomplete")]
public sealed record TradingDayIncomplete : Notice
{
    public required DateOnly Date { get; init; }

    public required int Expected { get; init; }

    public required int Received { get; init; }
}

[MessageUrn("backstop:TradingDayClosed"), EntityName("backstop.notice.TradingDayClosed"), HandledBy(ServiceName.ClearingFund)]
public sealed record TradingDayClosed : Notice
{
    public required DateOnly Date { get; init; }

    public required int Expected { get; init; }

    public required int Received { get; init; }

    /// <summary>Those of the received that were not taken.</summary>
    public required int Refused { get; init; }
}

/// <summary>A dealer affirms or DKs its side of a brokered trade.</summary>
[MessageUrn("backstop:SetTradeStatus"), EntityName("backstop.command.SetTradeStatus"), HandledBy(ServiceName.Membership)]
public sealed record SetTradeStatus : Command
{
    public required string Trade { get; init; }

    public required string Member { get; init; }

    public required ComparisonStatus Status { get; init; }
}

/// <summary>One side's Notification of Settlement. It replaces that side's last one, and zero deletes it.</summary>
[MessageUrn("backstop:NotifySettlement"), EntityName("backstop.command.NotifySettlement"), HandledBy(ServiceName.Membership)]
public sealed record NotifySettlement : Command
{
    public required string Trade { get; init; }

    public required string Member { get; init; }

    /// <summary>All that has settled so far.</summary>
    public required Money Par { get; init; }
}

/// <summary>One side's cancellation of a trade or an option. It takes both.</summary>
[MessageUrn("backstop:CancelTrade"), EntityName("backstop.command.CancelTrade"), HandledBy(ServiceName.Membership)]
public sealed record CancelTrade : Command
{
    public required string Trade { get; init; }

    public required string Member { get; init; }
}

/// <summary>Where a trade stands after one side's report.</summary>
[MessageUrn("backstop:TradeUpdated"), EntityName("backstop.notice.TradeUpdated")]
public sealed record TradeUpdated : Notice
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
[MessageUrn("backstop:AskOpenTrades"), HandledBy(ServiceName.Membership)]
public sealed record AskOpenTrades(DateOnly Day, string? After) : Question
{
    /// <summary>Leaves out the settlements and reports that were submitted at this time or later.</summary>
    public DateTimeOffset? Before { get; init; }
}

/// <summary>An open trade between members, with the accounts that it names. Its par is the unsettled part.</summary>
public sealed record OpenTrade(TradeRow Terms, string? BuyerAccount = null, string? SellerAccount = null, string? BrokerAccount = null);

/// <summary>A page of open trades, with MBSD's current members.</summary>
[MessageUrn("backstop:OpenTrades")]
public sealed record OpenTrades(IReadOnlyList<OpenTrade> Trades, bool IsLast, IReadOnlyList<string> Members) : Answer;
