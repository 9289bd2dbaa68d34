namespace Backstop.Contracts;

/// <summary>The rules leave something to the Corporation, and it waits for <see cref="DecideFundMatter"/>.</summary>
[MessageUrn("backstop:FundDecisionNeeded"), EntityName("backstop.notice.FundDecisionNeeded")]
[ForStaffOnly]
public sealed record FundDecisionNeeded : Notice
{
    public required int Decision { get; init; }

    public required Division Division { get; init; }

    public string? Member { get; init; }

    public required FundDecisionKind Kind { get; init; }

    public required string Question { get; init; }

    public required string Reason { get; init; }
}

[MessageUrn("backstop:DecideFundMatter"), EntityName("backstop.command.DecideFundMatter"), HandledBy(ServiceName.ClearingFund)]
public sealed record DecideFundMatter : Command
{
    public required int Decision { get; init; }

    public required bool Approve { get; init; }

    /// <summary>Who decides. It is recorded as given.</summary>
    public required string By { get; init; }

    /// <summary>The reason. If a member's request is declined, that member is told it.</summary>
    public string? Note { get; init; }
}

[MessageUrn("backstop:FundDecisionMade"), EntityName("backstop.notice.FundDecisionMade")]
[ForStaffOnly]
public sealed record FundDecisionMade : Notice
{
    public required int Decision { get; init; }

    public required Division Division { get; init; }

    public string? Member { get; init; }

    public required bool Approved { get; init; }

    public required string By { get; init; }

    public string? Note { get; init; }
}

/// <summary>There is no longer anything to decide.</summary>
[MessageUrn("backstop:FundDecisionLapsed"), EntityName("backstop.notice.FundDecisionLapsed")]
[ForStaffOnly]
public sealed record FundDecisionLapsed : Notice
{
    public required int Decision { get; init; }

    public required Division Division { get; init; }

    public string? Member { get; init; }
}

/// <summary>Asks for the queue. It changes nothing.</summary>
[MessageUrn("backstop:ListFundDecisions"), EntityName("backstop.command.ListFundDecisions"), HandledBy(ServiceName.ClearingFund)]
public sealed record ListFundDecisions : Command
{
    public Division? Division { get; init; }

    /// <summary>Those that have been made or have lapsed, too.</summary>
    public bool All { get; init; }
}

[MessageUrn("backstop:FundDecisionsListed"), EntityName("backstop.notice.FundDecisionsListed")]
public sealed record FundDecisionsListed : Notice
{
    /// <summary>Oldest first.</summary>
    public required IReadOnlyList<ListedDecision> Decisions { get; init; }
}

public sealed record ListedDecision
{
    public required int Decision { get; init; }

    public required Division Division { get; init; }

    public string? Member { get; init; }

    public required FundDecisionKind Kind { get; init; }

    public required string Question { get; init; }

    public required string Reason { get; init; }

    public required DateTimeOffset Since { get; init; }

    /// <summary>Waiting, Approved, Declined or Lapsed.</summary>
    public required string Outcome { get; init; }

    public string? By { get; init; }

    public DateTimeOffset? DecidedAt { get; init; }

    public string? Note { get; init; }
}
