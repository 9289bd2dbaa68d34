namespace Backstop.Contracts;

/// <summary>The rules leave something to the Corporation, and it waits for <see cref="DecideFundMatter"/>.</summary>
[Notice(ReadBy.Staff)]
public sealed partial record FundDecisionNeeded : Notice
{
    public required int Decision { get; init; }

    public required Division Division { get; init; }

    public string? Member { get; init; }

    public required FundDecisionKind Kind { get; init; }

    public required string Question { get; init; }

    public required string Reason { get; init; }
}

/// <summary>Approves or declines a matter that waits for an operator.</summary>
/// <remarks>An approval is refused, and the matter waits again, if it can no longer be carried out, or if a new kind of reason has arisen
/// since the operator was told.</remarks>
[HandledBy(ServiceName.ClearingFund), Command(SentBy.Operator, SecondPerson.IfItDeclaresALoss, FormPreview.Shown)]
public sealed partial record DecideFundMatter : Command
{
    public required int Decision { get; init; }

    public required bool Approve { get; init; }

    /// <summary>Who decides. It is recorded as given.</summary>
    public required string By { get; init; }

    /// <summary>The reason. If a member's request is declined, that member is told it.</summary>
    public string? Note { get; init; }
}

/// <summary>Answers <see cref="DecideFundMatter"/>.</summary>
[Notice(ReadBy.Staff)]
public sealed partial record FundDecisionMade : Notice
{
    public required int Decision { get; init; }

    public required Division Division { get; init; }

    public string? Member { get; init; }

    public required bool Approved { get; init; }

    public required string By { get; init; }

    public string? Note { get; init; }
}

/// <summary>There is no longer anything to decide.</summary>
[Notice(ReadBy.Staff)]
public sealed partial record FundDecisionLapsed : Notice
{
    public required int Decision { get; init; }

    public required Division Division { get; init; }

    public string? Member { get; init; }
}

/// <summary>Asks for the queue. It changes nothing.</summary>
[HandledBy(ServiceName.ClearingFund), Command(SentBy.Operator, SecondPerson.No, FormPreview.None)]
public sealed partial record ListFundDecisions : Command
{
    public Division? Division { get; init; }

    /// <summary>Those that have been made or have lapsed, too.</summary>
    public bool All { get; init; }
}

/// <summary>Answers <see cref="ListFundDecisions"/>.</summary>
[Notice(ReadBy.Staff)]
public sealed partial record FundDecisionsListed : Notice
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
