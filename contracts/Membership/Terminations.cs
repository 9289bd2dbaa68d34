namespace Backstop.Contracts;

/// <summary>A Voluntary Termination Notice.</summary>
[HandledBy(ServiceName.Membership), Command(SentBy.MemberOrOperator, SecondPerson.No, FormPreview.Shown)]
public sealed partial record GiveTerminationNotice : Command
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required DateOnly DesiredDate { get; init; }

    /// <summary>The whole membership, unless it says otherwise.</summary>
    public TerminationScope Ends { get; init; }

    /// <summary>When it ends a sponsorship: of these Sponsored Members, or else of all.</summary>
    public IReadOnlyList<string>? Sponsored { get; init; }
}

/// <summary>Answers <see cref="GiveTerminationNotice"/>.</summary>
[Notice(ReadBy.ItsMember)]
public sealed partial record TerminationNoticeReceived : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required TerminationScope Ends { get; init; }

    public required DateOnly DesiredDate { get; init; }

    /// <summary>It is accepted at this day's close unless an operator accepts it sooner.</summary>
    public required DateOnly AcceptBy { get; init; }
}

/// <summary>Accepts the member's earliest open notice.</summary>
[HandledBy(ServiceName.Membership), Command(SentBy.Operator, SecondPerson.No, FormPreview.Shown)]
public sealed partial record AcceptTermination : Command
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    /// <summary>A date later than the one that the rule gives.</summary>
    public DateOnly? TerminationDate { get; init; }

    /// <summary>Which notice, where the member has several open.</summary>
    public TerminationScope? Ends { get; init; }
}

/// <summary>Follows <see cref="AcceptTermination"/>, or the last day for acceptance.</summary>
[Notice(ReadBy.DivisionMembers)]
public sealed partial record TerminationAccepted : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required DateOnly TerminationDate { get; init; }

    public required TerminationScope Ends { get; init; }

    public IReadOnlyList<string>? Sponsored { get; init; }
}

/// <summary>A trade or a withdrawal has undone a Voluntary Termination Notice.</summary>
[HandledBy(ServiceName.ClearingFund), Notice(ReadBy.ItsMember)]
public sealed partial record TerminationVoided : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required TerminationScope Ends { get; init; }

    public required string Detail { get; init; }
}

/// <summary>A Termination Date, or a withdrawal's effective date, has come.</summary>
[HandledBy(ServiceName.ClearingFund, ServiceName.Liquidity), Notice(ReadBy.ItsMember)]
public sealed partial record MembershipEnded : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required DateOnly Date { get; init; }

    public required TerminationScope Ends { get; init; }

    public required string Detail { get; init; }
}

/// <summary>
/// Admits a former member again. One that withdrew from a loss allocation first needs <see cref="ReapplicationAllowed"/>.
/// </summary>
[HandledBy(ServiceName.Membership), Command(SentBy.Operator, SecondPerson.No, FormPreview.None)]
public sealed partial record ReadmitMember : Command
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required DateOnly From { get; init; }
}

/// <summary>Answers <see cref="ReadmitMember"/>.</summary>
[HandledBy(ServiceName.ClearingFund, ServiceName.Liquidity), Notice(ReadBy.ItsMember)]
public sealed partial record MemberReadmitted : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required DateOnly From { get; init; }
}
