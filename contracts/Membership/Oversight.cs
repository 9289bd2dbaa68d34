namespace Backstop.Contracts;

/// <summary>The Corporation's approval of something that the rules otherwise forbid. A later one of the same kind replaces it.</summary>
[HandledBy(ServiceName.Membership), Command(SentBy.Operator, SecondPerson.No, FormPreview.None)]
public sealed partial record GrantApproval : Command
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required Approval Approval { get; init; }

    /// <summary>The last day on which it holds.</summary>
    public required DateOnly Until { get; init; }
}

/// <summary>Answers <see cref="GrantApproval"/>.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record ApprovalGranted : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required Approval Approval { get; init; }

    public required DateOnly Until { get; init; }
}

/// <summary>Puts a member on the Watch List, or takes it off, which lifts its measures.</summary>
[HandledBy(ServiceName.Membership), Command(SentBy.Operator, SecondPerson.No, FormPreview.None)]
public sealed partial record SetWatchList : Command
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required bool Listed { get; init; }
}

/// <summary>Answers <see cref="SetWatchList"/>.</summary>
[HandledBy(ServiceName.ClearingFund), Notice(ReadBy.ItsMember)]
public sealed partial record WatchListChanged : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required bool Listed { get; init; }
}

/// <summary>Imposes a measure on a member that is on the Watch List, or lifts it.</summary>
[HandledBy(ServiceName.Membership), Command(SentBy.Operator, SecondPerson.No, FormPreview.Shown)]
public sealed partial record SetWatchListMeasure : Command
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required WatchListMeasure Measure { get; init; }

    /// <summary>For more deposit, or a call of intraday VaR.</summary>
    public Money? Amount { get; init; }

    public bool Lifted { get; init; }
}

/// <summary>
/// Answers <see cref="SetWatchListMeasure"/>. The settlement systems act on forward-mark credits and GCF collateral; clearing-fund adds
/// more deposit to the RFD.
/// </summary>
[HandledBy(ServiceName.ClearingFund), Notice(ReadBy.ItsMember)]
public sealed partial record WatchListMeasureSet : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required WatchListMeasure Measure { get; init; }

    public Money? Amount { get; init; }

    public required bool Lifted { get; init; }
}

/// <summary>Tells all members that one of them is winding down its business.</summary>
[HandledBy(ServiceName.Membership), Command(SentBy.Operator, SecondPerson.No, FormPreview.None)]
public sealed partial record AnnounceWindDown : Command
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    /// <summary>Whether trades with this member are relieved from loss allocation.</summary>
    public required bool RelievedFromLossAllocation { get; init; }
}

/// <summary>Answers <see cref="AnnounceWindDown"/>. It is for the SEC too.</summary>
[Notice(ReadBy.DivisionMembers)]
public sealed partial record WindDownAnnounced : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required bool RelievedFromLossAllocation { get; init; }

    public required string Detail { get; init; }
}
