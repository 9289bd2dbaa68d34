namespace Backstop.Contracts;

[MessageUrn("backstop:DepositCalled"), EntityName("backstop.notice.DepositCalled")]
public sealed record DepositCalled : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    /// <summary>Counts the member's calls from 1.</summary>
    public required int Call { get; init; }

    public required DepositCallKind Kind { get; init; }

    public required Money Amount { get; init; }

    /// <summary>The part of the amount that must be cash or Treasuries.</summary>
    public required Money InCashOrTreasuries { get; init; }

    /// <summary>The part of that which must be cash.</summary>
    public required Money InCash { get; init; }

    public required DateTimeOffset DueAt { get; init; }
}

/// <summary>Nothing is left to pay on the call.</summary>
[MessageUrn("backstop:DepositCallMet"), EntityName("backstop.notice.DepositCallMet")]
public sealed record DepositCallMet : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required int Call { get; init; }

    public required bool Late { get; init; }
}

/// <summary>The call stays open. Backstop does nothing more about it.</summary>
[MessageUrn("backstop:DepositCallMissed"), EntityName("backstop.notice.DepositCallMissed")]
public sealed record DepositCallMissed : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required int Call { get; init; }

    public required Money Amount { get; init; }

    public required DateTimeOffset DueAt { get; init; }
}

/// <summary>Calls whatever the member is short now and has not been called for.</summary>
[MessageUrn("backstop:CallDepositIntraday"), EntityName("backstop.command.CallDepositIntraday"), HandledBy(ServiceName.ClearingFund)]
public sealed record CallDepositIntraday : Command
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    /// <summary>If not an hour from now.</summary>
    public DateTimeOffset? DueAt { get; init; }

    public required string By { get; init; }
}

[MessageUrn("backstop:IntradayCallOrdered"), EntityName("backstop.notice.IntradayCallOrdered")]
public sealed record IntradayCallOrdered : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required string By { get; init; }
}

/// <summary>Gives more time for the open calls that have not been missed.</summary>
[MessageUrn("backstop:ExtendDepositDeadline"), EntityName("backstop.command.ExtendDepositDeadline"), HandledBy(ServiceName.ClearingFund)]
public sealed record ExtendDepositDeadline : Command
{
    public required Division Division { get; init; }

    /// <summary>If not every member.</summary>
    public string? Member { get; init; }

    public required DateTimeOffset To { get; init; }

    public required string By { get; init; }
}

[MessageUrn("backstop:DepositDeadlineExtended"), EntityName("backstop.notice.DepositDeadlineExtended")]
public sealed record DepositDeadlineExtended : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required int Call { get; init; }

    public required DateTimeOffset DueAt { get; init; }

    public required string By { get; init; }
}

/// <summary>Sets other proportions for a member, for Legal Risk. One that is left out goes back to the rule's.</summary>
[MessageUrn("backstop:SetDepositForm"), EntityName("backstop.command.SetDepositForm"), HandledBy(ServiceName.ClearingFund)]
public sealed record SetDepositForm : Command
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public decimal? CashPercent { get; init; }

    public decimal? CashAndTreasuriesPercent { get; init; }

    public required string By { get; init; }
}

[MessageUrn("backstop:DepositFormSet"), EntityName("backstop.notice.DepositFormSet")]
public sealed record DepositFormSet : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public decimal? CashPercent { get; init; }

    public decimal? CashAndTreasuriesPercent { get; init; }

    public required string By { get; init; }
}
