namespace Backstop.Contracts;

/// <summary>A member must add to its deposit by a set time.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record DepositCalled : Notice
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
[Notice(ReadBy.ItsMember)]
public sealed partial record DepositCallMet : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required int Call { get; init; }

    public required bool Late { get; init; }
}

/// <summary>The call stays open. Backstop does nothing more about it.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record DepositCallMissed : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required int Call { get; init; }

    public required Money Amount { get; init; }

    public required DateTimeOffset DueAt { get; init; }
}

/// <summary>Calls whatever the member is short now and has not been called for.</summary>
[HandledBy(ServiceName.ClearingFund), Command(SentBy.Operator, SecondPerson.No, FormPreview.Shown)]
public sealed partial record CallDepositIntraday : Command
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    /// <summary>If not an hour from now.</summary>
    public DateTimeOffset? DueAt { get; init; }

    public required string By { get; init; }
}

/// <summary>Answers <see cref="CallDepositIntraday"/>.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record IntradayCallOrdered : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required string By { get; init; }
}

/// <summary>Gives more time for the open calls that have not been missed.</summary>
[HandledBy(ServiceName.ClearingFund), Command(SentBy.Operator, SecondPerson.No, FormPreview.None)]
public sealed partial record ExtendDepositDeadline : Command
{
    public required Division Division { get; init; }

    /// <summary>If not every member.</summary>
    public string? Member { get; init; }

    public required DateTimeOffset To { get; init; }

    public required string By { get; init; }
}

/// <summary>Answers <see cref="ExtendDepositDeadline"/>, once for each call.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record DepositDeadlineExtended : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required int Call { get; init; }

    public required DateTimeOffset DueAt { get; init; }

    public required string By { get; init; }
}

/// <summary>Sets other proportions for a member, for Legal Risk. One that is left out goes back to the rule's.</summary>
[HandledBy(ServiceName.ClearingFund), Command(SentBy.Operator, SecondPerson.No, FormPreview.None)]
public sealed partial record SetDepositForm : Command
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public decimal? CashPercent { get; init; }

    public decimal? CashAndTreasuriesPercent { get; init; }

    public required string By { get; init; }
}

/// <summary>Answers <see cref="SetDepositForm"/>.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record DepositFormSet : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public decimal? CashPercent { get; init; }

    public decimal? CashAndTreasuriesPercent { get; init; }

    public required string By { get; init; }
}
