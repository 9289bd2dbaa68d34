namespace Backstop.Contracts;

/// <summary>A Voluntary Termination Notice.</summary>
[MessageUrn("backstop:GiveTerminationNotice"), EntityName("backstop.command.GiveTerminationNotice"), HandledBy(ServiceName.Membership)]
public sealed record GiveTerminationNotice : Command
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required DateOnly DesiredDate { get; init; }

    /// <summary>The whole membership, unless it says otherwise.</summary>
    public TerminationScope Ends { get; init; }

    /// <summary>When it ends a sponsorship: of these Sponsored Members, or else of all.</summary>
    public IReadOnlyList<string>? Sponsored { get; init; }
}

[MessageUrn("backstop:TerminationNoticeReceived"), EntityName("backstop.notice.TerminationNoticeReceived")]
public sealed record TerminationNoticeReceived : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required TerminationScope Ends { get; init; }

    public required DateOnly DesiredDate { get; init; }

    /// <summary>It is accepted at this day's close unless an operator accepts it sooner.</summary>
    public required DateOnly AcceptBy { get; init; }
}

/// <summary>Accepts the member's earliest open notice.</summary>
[MessageUrn("backstop:AcceptTermination"), EntityName("backstop.command.AcceptTermination"), HandledBy(ServiceName.Membership)]
public sealed record AcceptTermination : Command
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    /// <summary>A date later than the one that the rule gives.</summary>
    public DateOnly? TerminationDate { get; init; }

    /// <summary>Which notice, where the member has several open.</summary>
    public TerminationScope? Ends { get; init; }
}

/// <summary>For all members.</summary>
[MessageUrn("backstop:TerminationAccepted"), EntityName("backstop.notice.TerminationAccepted")]
[ForAllMembers]
public sealed record TerminationAccepted : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required DateOnly TerminationDate { get; init; }

    public required TerminationScope Ends { get; init; }

    public IReadOnlyList<string>? Sponsored { get; init; }
}

[MessageUrn("backstop:TerminationVoided"), EntityName("backstop.notice.TerminationVoided")]
[HandledBy(ServiceName.ClearingFund)]
public sealed record TerminationVoided : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required TerminationScope Ends { get; init; }

    public required string Detail { get; init; }
}

/// <summary>A Termination Date, or a withdrawal's effective date, has come.</summary>
[MessageUrn("backstop:MembershipEnded"), EntityName("backstop.notice.MembershipEnded")]
[HandledBy(ServiceName.ClearingFund, ServiceName.Liquidity)]
public sealed record MembershipEnded : Notice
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
[MessageUrn("backstop:ReadmitMember"), EntityName("backstop.command.ReadmitMember"), HandledBy(ServiceName.Membership)]
public sealed record ReadmitMember : Command
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required DateOnly From { get; init; }
}

[MessageUrn("backstop:MemberReadmitted"), EntityName("backstop.notice.MemberReadmitted")]
[HandledBy(ServiceName.ClearingFund, ServiceName.Liquidity)]
public sealed record MemberReadmitted : Notice
{
    public required Division Division { get; init; }

    public required string Member { get; init; }

    public required DateOnly From { get; init; }
}
