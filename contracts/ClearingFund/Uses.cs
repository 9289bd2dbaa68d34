namespace Backstop.Contracts;

[MessageUrn("backstop:UseFundForLiquidity"), EntityName("backstop.command.UseFundForLiquidity"), HandledBy(ServiceName.ClearingFund)]
public sealed record UseFundForLiquidity : Command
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

[MessageUrn("backstop:FundUsed"), EntityName("backstop.notice.FundUsed")]
public sealed record FundUsed : Notice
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

[MessageUrn("backstop:RepayFundUse"), EntityName("backstop.command.RepayFundUse"), HandledBy(ServiceName.ClearingFund)]
public sealed record RepayFundUse : Command
{
    public required string Use { get; init; }

    public required Money Amount { get; init; }
}

/// <summary>Puts what was collected for a use that became a loss back in the fund.</summary>
[MessageUrn("backstop:RestoreFundUse"), EntityName("backstop.command.RestoreFundUse"), HandledBy(ServiceName.ClearingFund)]
public sealed record RestoreFundUse : Command
{
    public required string Use { get; init; }

    public required Money Amount { get; init; }
}

[MessageUrn("backstop:FundUseRepaid"), EntityName("backstop.notice.FundUseRepaid")]
public sealed record FundUseRepaid : Notice
{
    public required Division Division { get; init; }

    public required string Use { get; init; }

    public required Money Amount { get; init; }

    public required Money Outstanding { get; init; }

    public required bool AfterLoss { get; init; }
}

/// <summary>For all members: a loss that arose in the Clearing Fund, which goes down the waterfall at once.</summary>
[MessageUrn("backstop:FundLossDeclared"), EntityName("backstop.notice.FundLossDeclared"), HandledBy(ServiceName.LossAllocation)]
[ForAllMembers]
public sealed record FundLossDeclared : Notice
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
[MessageUrn("backstop:FundLossRecorded"), HandledBy(ServiceName.ClearingFund)]
public sealed record FundLossRecorded(string Source, string Loss) : Fact;
