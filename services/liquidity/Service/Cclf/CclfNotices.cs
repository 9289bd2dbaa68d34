namespace Backstop.Liquidity.Service;

/// <summary>From rows to notices. The calculator and the service both come through here, so they give the same figures.</summary>
public static class CclfNotices
{
    /// <summary>A <see cref="CclfSized"/>, then a <see cref="CclfAmountSet"/> for each member. Only GSD's rows count.</summary>
    public static Decision<IReadOnlyList<Notice>> Size(
        SizeCclf command, IEnumerable<MemberRow> members, IEnumerable<LiquidityNeedRow> needs, Rulebook rulebook)
    {
        var study = CclfSizing.Study(
            command.AsOf,
            [.. members.StandingOn(Division.GSD, command.AsOf)
                .Select(row => new GsdMember(row.Member, row.Kind, row.Joined, row.Family))],
            [.. needs.Select(row => new Observation(row.Date, row.Member, row.Receive, row.Deliver, row.FundsOnly))],
            rulebook,
            command.LiquidityPercentage,
            command.TierCounting ?? TierCounting.Reached);
        return study.IsRefused ? study.Refusal : NoticesOf(study.Value, command.AsOf);
    }

    private static List<Notice> NoticesOf(CclfStudy study, DateOnly asOf) =>
    [
        new CclfSized
        {
            AsOf = asOf,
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
            Member = member.Member,
            Regular = member.Regular,
            Supplemental = member.Supplemental,
            Total = member.Total,
            Rule = CclfRules.IndividualAmounts,
            Workings = member.Workings,
        }),
    ];
}
