namespace Backstop.Membership.Rules;

/// <summary>
/// Voluntary termination: GSD Rule 3, Section 13, which MBSD Rule 3, Section 14, GSD Rule 3A, Sections 2(i) and 3(e), and GSD
/// Rule 3B, Section 6 repeat for other kinds of member.
/// </summary>
public static class Termination
{
    /// <summary>First paragraph. It is judged by the open trades that it concerns, and by those that the member still sponsors.</summary>
    public static Decision<Exit> GiveNotice(Member member, Exit notice, DateOnly? lastSettlement, IReadOnlyCollection<string> sponsored)
    {
        // A member that only leaves the Netting System need not wait for its trades.
        var mayPrecede = notice.Ends == TerminationScope.Netting || member.Holds(Approval.EarlyExit, notice.SubmittedAt);
        var refusal = BusinessCalendar.UnlessCovered(notice.DesiredDate)
            ?? member.UnlessCurrent(notice.SubmittedAt)
            ?? CheckScope(member, notice, sponsored, RuleFor(member, notice))
            ?? IfAlreadyGiven(member, notice)
            ?? (mayPrecede ? null : BeforeSettlement(member, notice, lastSettlement));
        return refusal is null ? notice with { MayPrecedeSettlement = mayPrecede } : refusal;
    }

    /// <summary>Second paragraph: one still open at this day's close is accepted then. From Monday 2024-04-01, it is 2024-04-15.</summary>
    public static DateOnly AcceptBy(Division division, Exit notice, Rulebook rulebook)
    {
        var received = NewYork.DayOf(notice.SubmittedAt);
        return rulebook.CalendarOf(division).After(received, rulebook.Value(Parameters.TerminationAcceptanceDays, received));
    }

    public static Decision<Exit> OpenNotice(Member member, TerminationScope? ends) =>
        member.Exits.FirstOrDefault(exit => exit is { AwaitsAcceptance: true, IsVoid: false } && exit.Ends == (ends ?? exit.Ends))
        ?? (Decision<Exit>)new Refusal(
            "NoOpenNotice",
            $"{member.Id} has no termination notice in {member.Division} that awaits acceptance. It must give one first.",
            Citations.VoluntaryTermination);

    /// <summary>The desired date if that has not passed, else the next Business Day, unless the operator names a later one.</summary>
    public static Decision<DateOnly> TerminationDate(Exit notice, DateOnly acceptedOn, DateOnly? named, BusinessCalendar calendar)
    {
        var date = notice.DesiredDate >= acceptedOn ? notice.DesiredDate : calendar.After(acceptedOn, 1);
        return named < date
            ? new Refusal(
                "DateTooEarly",
                $"The Termination Date cannot be before {date.Iso()}. Name that day or a later one.",
                Citations.VoluntaryTermination)
            : BusinessCalendar.UnlessCovered(named ?? date) ?? (Decision<DateOnly>)(named ?? date);
    }

    public static Refusal? BeforeSettlement(Member member, Exit notice, DateOnly? lastSettlement) => notice.DesiredDate < lastSettlement
        ? new(
            "BeforeLastSettlement",
            $"{member.Id} has a trade that settles on {lastSettlement.Value.Iso()}, after {notice.DesiredDate.Iso()}. " +
            "Name that day or a later one, or get the Corporation's approval.",
            RuleFor(member, notice))
        : null;

    public static string RuleFor(Member member, Exit notice) => (notice, member.StatusOn(NewYork.DayOf(notice.SubmittedAt))?.Kind) switch
    {
        ({ Kind: ExitKind.Withdrawal }, _) => Citations.Withdrawal,
        ({ Ends: TerminationScope.Sponsorship }, _) => Citations.SponsorshipTermination,
        (_, MemberKind.Sponsored) => Citations.SponsoredTermination,
        (_, MemberKind.Ccit) => Citations.CcitTermination,
        _ => Citations.VoluntaryTermination,
    };

    private static Refusal? IfAlreadyGiven(Member member, Exit notice) => member.ExitsStandingOn(NewYork.DayOf(notice.SubmittedAt))
        .FirstOrDefault(exit => !exit.HasEnded(notice.SubmittedAt) && Overlap(exit, notice)) is { Date: var date }
        ? new("NoticeAlreadyGiven", $"{member.Id} has already given notice for {date.Iso()}. That notice stands.", RuleFor(member, notice))
        : null;

    private static bool Overlap(Exit earlier, Exit notice) => (earlier.Ends, notice.Ends) switch
    {
        (TerminationScope.Sponsorship, TerminationScope.Sponsorship) => earlier.Sponsored.Intersect(notice.Sponsored).Any(),
        (TerminationScope.Sponsorship, _) or (_, TerminationScope.Sponsorship) => false,
        _ => true,
    };

    private static Refusal? CheckScope(Member member, Exit notice, IReadOnlyCollection<string> sponsored, string rule) =>
        (notice.Ends, member.StatusOn(NewYork.DayOf(notice.SubmittedAt))!.Kind) switch
        {
            (not TerminationScope.Sponsorship, _) when !notice.Sponsored.IsEmpty =>
                new("InvalidField", "Only a notice that ends a Sponsorship names Sponsored Members. Set ends, or remove them.", rule),
            (TerminationScope.Netting, var kind) when member.Division != Division.GSD
                || kind is MemberKind.ComparisonOnly or MemberKind.Sponsored or MemberKind.Ccit =>
                new("NotANettingMember", $"{member.Id} is not a GSD Netting Member. It can only end its whole membership.", rule),
            (TerminationScope.Sponsorship, _) when notice.Sponsored.IsEmpty =>
                new("NotASponsor", $"{member.Id} sponsors nobody in {member.Division}. There is no sponsorship to end.", rule),
            (TerminationScope.Sponsorship, _) when notice.Sponsored.Except(sponsored).FirstOrDefault() is { } stranger =>
                new("NotASponsor", $"{member.Id} does not sponsor {stranger}. Check the id.", rule),
            _ => null,
        };
}
