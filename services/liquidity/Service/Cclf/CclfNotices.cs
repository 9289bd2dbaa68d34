namespace Backstop.Liquidity.Service;

/// <summary>From rows to notices. The calculator and the service both come through here, so they give the same figures.</summary>
public static class CclfNotices
{
    /// <summary>A <see cref="CclfSized"/>, then a <see cref="CclfAmountSet"/> for each member. Only GSD's rows count.</summary>
    public static Decision<IReadOnlyList<Notice>> Size(
        SizeCclf command, IEnumerable<MemberRow> members, IEnumerable<LiquidityNeedRow> needs, Rulebook rulebook)
    {
        var study = Study(command, members.GsdMembers(command.AsOf), needs, rulebook);
        return study.IsRefused ? study.Refusal : Of(study.Value, command.AsOf);
    }

    internal static IReadOnlyList<GsdMember> GsdMembers(
        this IEnumerable<MemberRow> rows, DateOnly day, IReadOnlySet<string>? gone = null) =>
    [
        .. rows.StandingOn(Division.GSD, day)
            .Select(row => new GsdMember(row.Member, row.Kind, row.Joined, row.Family, gone?.Contains(row.Member) ?? false)),
    ];

    internal static IReadOnlyList<Observation> Observations(this IEnumerable<LiquidityNeedRow> needs) =>
        [.. needs.Select(row => new Observation(row.Date, row.Member, row.Receive, row.Deliver, row.FundsOnly))];

    internal static Decision<CclfStudy> Study(
        SizeCclf size, IReadOnlyList<GsdMember> members, IEnumerable<LiquidityNeedRow> needs, Rulebook rulebook, Money atLeast = default) =>
        CclfSizing.Study(
            size.AsOf, members, needs.Observations(), rulebook, size.LiquidityPercentage, size.Counting(), atLeast);

    internal static TierCounting Counting(this SizeCclf size) => size.TierCounting ?? TierCounting.Reached;

    internal static List<Notice> Of(CclfStudy study, DateOnly asOf, DateOnly? effectiveOn = null) =>
    [
        new CclfSized
        {
            AsOf = asOf,
            EffectiveOn = effectiveOn,
            Cover1 = study.Aggregate.Cover1,
            Buffer = study.Aggregate.Buffer,
            Total = study.Aggregate.Total,
            Regular = study.Aggregate.Regular,
            Supplemental = study.Aggregate.Supplemental,
            Warnings = study.Warnings,
            Rule = CclfRules.Study,
            Workings = study.Aggregate.Workings,
        },
        .. study.Members.Select(member => new CclfAmountSet
        {
            AsOf = asOf,
            EffectiveOn = effectiveOn,
            Member = member.Member,
            Regular = member.Regular,
            Supplemental = member.Supplemental,
            Total = member.Total,
            Rule = CclfRules.IndividualAmounts,
            Workings = member.Workings,
        }),
    ];
}
