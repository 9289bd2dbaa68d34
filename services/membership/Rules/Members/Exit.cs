using System.Collections.Immutable;
using System.Text.Json.Serialization;

namespace Backstop.Membership.Rules;

[JsonConverter(typeof(NameJsonConverter<ExitKind>))]
public enum ExitKind
{
    /// <summary>A Voluntary Termination Notice.</summary>
    Termination,

    /// <summary>A Loss Allocation Withdrawal Notice.</summary>
    Withdrawal,

    CeaseToAct,
}

/// <summary>
/// One way out of a membership, from its notice until it takes effect or is voided. Trades are compared with the time it was
/// submitted. For ceasing to act, the desired date is the Business Day on which the event falls.
/// </summary>
public sealed record Exit(Guid Id, ExitKind Kind, DateTimeOffset SubmittedAt, DateOnly DesiredDate)
{
    public TerminationScope Ends { get; init; }

    /// <summary>For the end of a sponsorship: the Former Sponsored Members.</summary>
    public ImmutableList<string> Sponsored { get; init; } = [];

    /// <summary>The Termination Date, once a Voluntary Termination Notice is accepted.</summary>
    public DateOnly? AcceptedDate { get; init; }

    /// <summary>It did not have to wait for the member's last settlement date.</summary>
    public bool MayPrecedeSettlement { get; init; }

    public bool IsVoid { get; init; }

    /// <summary>For a withdrawal: the member has paid what it avoided.</summary>
    public bool MayReapply { get; init; }

    public DateOnly? ReadmittedFrom { get; init; }

    /// <summary>Before acceptance the desired date counts.</summary>
    public DateOnly Date => AcceptedDate ?? DesiredDate;

    public bool AwaitsAcceptance => Kind == ExitKind.Termination && AcceptedDate is null;

    public bool StandsOn(DateOnly day) => !IsVoid && !IsReadmittedBy(day);

    public bool IsReadmittedBy(DateOnly day) => ReadmittedFrom is { } from && from <= day;

    /// <summary>A notice ends a membership from the start of its date; ceasing to act ends it at once.</summary>
    public bool HasEnded(DateTimeOffset at) => SubmittedAt <= at && (Kind == ExitKind.CeaseToAct || HasEnded(NewYork.DayOf(at)));

    public bool HasEnded(DateOnly day) => !AwaitsAcceptance && Date <= day;
}
