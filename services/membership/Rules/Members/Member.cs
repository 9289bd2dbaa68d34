using System.Collections.Immutable;

namespace Backstop.Membership.Rules;

/// <summary>A member's kind and tier from a date.</summary>
public sealed record MemberStatus(DateOnly From, MemberKind Kind, int Tier)
{
    /// <summary>
    /// Sponsored Members are never liable (GSD Rule 3A, Section 12), CCIT Members are Tier Two (GSD Rule 3B, Section 7), and
    /// Comparison-Only Members are not in the Netting System.
    /// </summary>
    public bool IsTierOne => Tier == 1 && Kind is not (MemberKind.Sponsored or MemberKind.Ccit or MemberKind.ComparisonOnly);
}

public sealed record GrantedApproval(Approval Approval, DateTimeOffset GrantedAt, DateOnly Until);

/// <summary>A firm's membership of one Division, with its whole history, so that any question can be asked as of a time.</summary>
public sealed record Member(Division Division, string Id)
{
    /// <summary>Earliest first.</summary>
    public ImmutableList<MemberStatus> Statuses { get; init; } = [];

    public ImmutableList<string> Sponsors { get; init; } = [];

    public ImmutableList<Exit> Exits { get; init; } = [];

    public ImmutableList<GrantedApproval> Approvals { get; init; } = [];

    public bool OnWatchList { get; init; }

    public ImmutableList<WatchListMeasure> Measures { get; init; } = [];

    /// <summary>The exits that are neither void nor undone by readmission.</summary>
    public IEnumerable<Exit> ExitsStandingOn(DateOnly day) => Exits.Where(exit => exit.StandsOn(day));

    /// <summary>Null before it joined. One that has left the Netting System is a Comparison-Only Member.</summary>
    public MemberStatus? StatusOn(DateOnly day)
    {
        var status = Statuses.LastOrDefault(dated => dated.From <= day);
        var leftNetting = ExitsStandingOn(day).Any(exit => exit.Ends == TerminationScope.Netting && exit.HasEnded(day));
        return status is not null && leftNetting ? status with { Kind = MemberKind.ComparisonOnly } : status;
    }

    /// <summary>What had ended its membership by then, if anything had. Ceasing to act comes before the others.</summary>
    public Exit? EndedBy(DateTimeOffset at) => ExitsStandingOn(NewYork.DayOf(at))
        .Where(exit => exit.Ends == TerminationScope.Membership && exit.HasEnded(at))
        .OrderByDescending(exit => exit.Kind == ExitKind.CeaseToAct)
        .FirstOrDefault();

    public Refusal? UnlessJoined(DateTimeOffset at) => StatusOn(NewYork.DayOf(at)) is null
        ? new("NotAMember", $"{Id} does not join {Division} until {Statuses[0].From.Iso()}. Wait until then.", Citations.Membership)
        : null;

    public Refusal? UnlessCurrent(DateTimeOffset at) => UnlessJoined(at) ?? EndedBy(at) switch
    {
        null => null,
        { Kind: ExitKind.CeaseToAct } exit => new(
            "NotAMember",
            $"The Corporation ceased to act for {Id} in {Division} on {NewYork.DayOf(exit.SubmittedAt).Iso()}. " +
            "It must be readmitted first.",
            Citations.Membership),
        var exit => new(
            "NotAMember", $"{Id} left {Division} on {exit.Date.Iso()}. It must be readmitted first.", Citations.VoluntaryTermination),
    };

    /// <summary>One that has left may trade on only if the Board allows an orderly liquidation (GSD Rule 3, Section 13).</summary>
    public Refusal? UnlessTrading(DateTimeOffset at) =>
        EndedBy(at) is { Kind: not ExitKind.CeaseToAct } && Holds(Approval.OrderlyLiquidation, at) ? null : UnlessCurrent(at);

    public bool Holds(Approval approval, DateTimeOffset at) =>
        Approvals.LastOrDefault(grant => grant.Approval == approval && grant.GrantedAt <= at) is { } latest
            && latest.Until >= NewYork.DayOf(at);

    /// <summary>Whether its deposit is to go back (Rule 4, Section 8): it has left, only compares, or has lost its last sponsor.</summary>
    public bool HasStoppedClearing(IReadOnlyDictionary<string, Member> members, DateTimeOffset at) =>
        EndedBy(at) is not null || StatusOn(NewYork.DayOf(at))?.Kind switch
        {
            MemberKind.ComparisonOnly => true,
            MemberKind.Sponsored => !HasSponsor(members, at),
            _ => false,
        };

    /// <summary>A Sponsored Member with another sponsor stays (GSD Rule 3A, Section 2(i)).</summary>
    public bool HasSponsor(IReadOnlyDictionary<string, Member> members, DateTimeOffset at) =>
        Sponsors.Any(sponsor => members[sponsor].StillSponsors(Id, at));

    /// <summary>Whether this Sponsoring Member still sponsors one of its Sponsored Members.</summary>
    public bool StillSponsors(string sponsored, DateTimeOffset at) =>
        UnlessCurrent(at) is null
            && !ExitsStandingOn(NewYork.DayOf(at)).Any(exit => exit.Sponsored.Contains(sponsored) && exit.HasEnded(at));

    public Exit Exit(Guid id) => Exits.Single(exit => exit.Id == id);

    public Member With(Exit exit) => this with
    {
        Exits = Exits.FindIndex(held => held.Id == exit.Id) is >= 0 and var index ? Exits.SetItem(index, exit) : Exits.Add(exit),
    };
}
