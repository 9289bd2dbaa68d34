namespace Backstop.Contracts;

/// <summary>Uses the Clearing Fund's cash, or pledges the fund, to meet a need for liquidity.</summary>
/// <remarks>It earmarks no member's assets, and returns go on meanwhile, as Section 11 requires. So the ledger's cash can be negative: the
/// Corporation has financed the difference. Once a use has become an event, a later use in its Division can name it.</remarks>
[HandledBy(ServiceName.ClearingFund), Command(SentBy.Operator, SecondPerson.No, FormPreview.Shown)]
public sealed partial record UseFundForLiquidity : Command
{
    public required Division Division { get; init; }

    /// <summary>The use's id. If it names no event and becomes a loss, this is the event's id too.</summary>
    public required string Use { get; init; }

    public required Money Amount { get; init; }

    /// <summary>The event that it joins if it becomes a loss.</summary>
    public string? Event { get; init; }

    /// <summary>Pledges the fund to this lender for the whole amount, and takes none of its cash.</summary>
    public string? Lender { get; init; }

    public string? By { get; init; }
}

/// <summary>Answers <see cref="UseFundForLiquidity"/>.</summary>
[Notice(ReadBy.Staff)]
public sealed partial record FundUsed : Notice
{
    public required Division Division { get; init; }

    public required string Use { get; init; }

    public required Money Amount { get; init; }

    public required Money FromCash { get; init; }

    /// <summary>Raised by pledging the fund.</summary>
    public required Money Borrowed { get; init; }

    public string? Lender { get; init; }

    /// <summary>What is unpaid at this day's close is a loss.</summary>
    public required DateOnly RepayBy { get; init; }

    public string? By { get; init; }
}

/// <summary>Repays some or all of a use of the fund.</summary>
[HandledBy(ServiceName.ClearingFund), Command(SentBy.Operator, SecondPerson.No, FormPreview.Shown)]
public sealed partial record RepayFundUse : Command
{
    public required string Use { get; init; }

    public required Money Amount { get; init; }
}

/// <summary>Puts what was collected for a use that became a loss back in the fund.</summary>
/// <remarks>What members pay in loss allocations reaches the fund only in this way. Leave out what the defaulter's deposit and its
/// affiliates' met, which is restored at once.</remarks>
[HandledBy(ServiceName.ClearingFund), Command(SentBy.Operator, SecondPerson.No, FormPreview.Shown)]
public sealed partial record RestoreFundUse : Command
{
    public required string Use { get; init; }

    public required Money Amount { get; init; }
}

/// <summary>Follows <see cref="RepayFundUse"/>, <see cref="RestoreFundUse"/>, or a defaulter's deposit meeting a use.</summary>
[Notice(ReadBy.Staff)]
public sealed partial record FundUseRepaid : Notice
{
    public required Division Division { get; init; }

    public required string Use { get; init; }

    public required Money Amount { get; init; }

    public required Money Outstanding { get; init; }

    public required bool AfterLoss { get; init; }
}

/// <summary>A loss that arose in the Clearing Fund, which goes down the waterfall at once.</summary>
[HandledBy(ServiceName.LossAllocation), Notice(ReadBy.AllMembers)]
public sealed partial record FundLossDeclared : Notice
{
    public required Division Division { get; init; }

    public required string Event { get; init; }

    /// <summary>False for what is left of an indemnity claim. It matters only if the event is new.</summary>
    public required bool IsDefault { get; init; }

    /// <summary>Such as <c>the use draw-1</c>.</summary>
    public required string Source { get; init; }

    public required Money Amount { get; init; }
}

/// <summary>The id that a declared loss was given. Its claim on a defaulter's deposit follows, with the same id.</summary>
[HandledBy(ServiceName.ClearingFund)]
public sealed partial record FundLossRecorded(string Source, string Loss) : Fact;
