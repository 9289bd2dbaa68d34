namespace Backstop.Contracts;

/// <summary>After a Corporation Default: the result of the member's close-out. A later report replaces it.</summary>
[MessageUrn("backstop:ReportCloseOut"), EntityName("backstop.command.ReportCloseOut"), HandledBy(ServiceName.LossAllocation)]
public sealed record ReportCloseOut : Command
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    /// <summary>Positive when the Corporation owes it to the member.</summary>
    public required Money Result { get; init; }
}

[MessageUrn("backstop:CloseOutReported"), EntityName("backstop.notice.CloseOutReported")]
public sealed record CloseOutReported : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required Money Result { get; init; }
}

/// <summary>The Board's determination of one net amount for each member, once all have reported.</summary>
[MessageUrn("backstop:DetermineNetAmounts"), EntityName("backstop.command.DetermineNetAmounts"), HandledBy(ServiceName.LossAllocation)]
public sealed record DetermineNetAmounts : Command
{
    public required Division Division { get; init; }

    public required DateOnly DueOn { get; init; }
}

[MessageUrn("backstop:NetAmountDetermined"), EntityName("backstop.notice.NetAmountDetermined")]
public sealed record NetAmountDetermined : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    /// <summary>Positive when the member has a claim on the Corporation; negative when it must pay.</summary>
    public required Money Amount { get; init; }

    public required DateOnly DueOn { get; init; }
}

/// <summary>The net amounts were determined, and no member has one.</summary>
[MessageUrn("backstop:NothingToNet"), EntityName("backstop.notice.NothingToNet")]
public sealed record NothingToNet : Notice
{
    public required Division Division { get; init; }
}
