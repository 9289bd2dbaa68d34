namespace Backstop.Contracts;

/// <summary>The Corporation's approval of something that the rules otherwise forbid. A later one of the same kind replaces it.</summary>
[MessageUrn("backstop:GrantApproval"), EntityName("backstop.command.GrantApproval"), HandledBy(ServiceName.Membership)]
public sealed record GrantApproval : Command
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required Approval Approval { get; init; }

    /// <summary>The last day on which it holds.</summary>
    public required DateOnly Until { get; init; }
}

[MessageUrn("backstop:ApprovalGranted"), EntityName("backstop.notice.ApprovalGranted")]
public sealed record ApprovalGranted : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required Approval Approval { get; init; }

    public required DateOnly Until { get; init; }
}

/// <summary>Taking a member off the Watch List lifts its measures.</summary>
[MessageUrn("backstop:SetWatchList"), EntityName("backstop.command.SetWatchList"), HandledBy(ServiceName.Membership)]
public sealed record SetWatchList : Command
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required bool Listed { get; init; }
}

[MessageUrn("backstop:WatchListChanged"), EntityName("backstop.notice.WatchListChanged")]
[HandledBy(ServiceName.ClearingFund)]
public sealed record WatchListChanged : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required bool Listed { get; init; }
}

[MessageUrn("backstop:SetWatchListMeasure"), EntityName("backstop.command.SetWatchListMeasure"), HandledBy(ServiceName.Membership)]
public sealed record SetWatchListMeasure : Command
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required WatchListMeasure Measure { get; init; }

    /// <summary>For more deposit, or a call of intraday VaR.</summary>
    public Money? Amount { get; init; }

    public bool Lifted { get; init; }
}

/// <summary>The settlement systems act on forward-mark credits and GCF collateral; clearing-fund adds more deposit to the RFD.</summary>
[MessageUrn("backstop:WatchListMeasureSet"), EntityName("backstop.notice.WatchListMeasureSet"), HandledBy(ServiceName.ClearingFund)]
public sealed record WatchListMeasureSet : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required WatchListMeasure Measure { get; init; }

    public Money? Amount { get; init; }

    public required bool Lifted { get; init; }
}

[MessageUrn("backstop:AnnounceWindDown"), EntityName("backstop.command.AnnounceWindDown"), HandledBy(ServiceName.Membership)]
public sealed record AnnounceWindDown : Command
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    /// <summary>Whether trades with this member are relieved from loss allocation.</summary>
    public required bool RelievedFromLossAllocation { get; init; }
}

/// <summary>For all members and the SEC.</summary>
[MessageUrn("backstop:WindDownAnnounced"), EntityName("backstop.notice.WindDownAnnounced")]
[ForAllMembers]
public sealed record WindDownAnnounced : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required bool RelievedFromLossAllocation { get; init; }

    public required string Detail { get; init; }
}
