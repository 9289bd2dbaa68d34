namespace Backstop.Liquidity.Service;

/// <summary>From rows to the rules' terms, and from a study to notices. The calculators and the service both come through here.</summary>
public static class SupplementalNotices
{
    public static IReadOnlyList<NsccMember> NsccMembers(
        this IEnumerable<MemberRow> rows, DateOnly day, IReadOnlySet<string>? gone = null) =>
        [
            .. rows.StandingOn(Division.NSCC, day)
                .Select(row => new NsccMember(row.Member, row.Kind, row.Family, gone?.Contains(row.Member) ?? false, row.Joined <= day)),
        ];

    /// <summary>Each id must name a member or a family in some row of NSCC's, whatever its date.</summary>
    public static Refusal? UnlessNsccParties(this IEnumerable<MemberRow> rows, IEnumerable<string?> ids) => NsccChecks.Parties(
        ids, [.. rows.Where(row => row.Division == Division.NSCC).Select(row => new NsccMember(row.Member, row.Kind, row.Family))]);

    /// <summary>
    /// The tables for one day's members. The ids have passed <see cref="UnlessNsccParties"/>, so one that is not among them is a family
    /// that had no members then. Its needs are left out, and its Commitments count for no party.
    /// </summary>
    public static Decision<NsccHistory> History(
        this IReadOnlyList<NsccMember> members,
        IEnumerable<NsccNeedRow> needs,
        IEnumerable<NsccResourcesRow> resources,
        IEnumerable<CommitmentRow> commitments,
        Rulebook rulebook,
        IReadOnlyList<Holding>? holdings = null)
    {
        var known = members.Select(member => member.Id).Concat(members.Select(member => member.Family)).Append(null).ToHashSet();
        return NsccHistory.Of(
            members,
            needs.Where(row => known.Contains(row.Member)).Terms(),
            resources.Terms(),
            commitments.Select(row => known.Contains(row.Party) ? row : row with { Lender = $"{row.Lender} for {row.Party}", Party = null })
                .Terms(),
            rulebook,
            holdings);
    }

    public static IReadOnlyList<NsccNeed> Terms(this IEnumerable<NsccNeedRow> rows) =>
        [.. rows.Select(row => new NsccNeed(row.Date, row.Member, row.Need))];

    public static IReadOnlyList<NsccResources> Terms(this IEnumerable<NsccResourcesRow> rows) =>
        [
            .. rows.Select(
                row => new NsccResources(row.Date, row.RequiredDeposits, row.RegularPrefund, row.SpecialPrefund, row.OtherResources)),
        ];

    public static IReadOnlyList<Commitment> Terms(this IEnumerable<CommitmentRow> rows) =>
        [.. rows.Select(row => new Commitment(row.Lender, row.Amount, row.Party, row.From))];

    public static SupplementalLiquiditySized Totals(this SupplementalStudy study, Tranche? tranche = null) => new()
    {
        Basis = study.Basis,
        Tranche = tranche,
        AsOf = study.AsOf,
        Obligations = study.Members.Sum(member => member.Obligation),
        Deposits = study.Members.Sum(member => member.Deposit),
        Providers = study.Providers,
        Warnings = study.Warnings,
        Rule = RuleOf(study.Basis, tranche),
        Workings = [.. study.Workings, Working.Of("Sum of the members' deposits", study.Members.Sum(member => member.Deposit))],
    };

    /// <summary>The totals, then a <see cref="SupplementalDepositRequired"/> for each member with an obligation.</summary>
    public static IReadOnlyList<Notice> Notices(this SupplementalStudy study, Tranche? tranche = null) =>
    [
        study.Totals(tranche),
        .. study.Members.Select(member => new SupplementalDepositRequired
        {
            Basis = study.Basis,
            Tranche = tranche,
            AsOf = study.AsOf,
            Member = member.Member,
            Family = member.Family,
            Obligation = member.Obligation,
            Deposit = member.Deposit,
            Rule = RuleOf(study.Basis, tranche),
            Workings = member.Workings,
        }),
    ];

    private static string RuleOf(SupplementalBasis basis, Tranche? tranche) => (basis, tranche) switch
    {
        (SupplementalBasis.Daily, _) => Rule4A.Daily,
        (SupplementalBasis.Special, _) => Rule4A.Sections(20, 23),
        (_, Tranche.Second) => Rule4A.Sections(7, 10),
        (_, Tranche.Interim) => Rule4A.Sections(11, 14),
        _ => Rule4A.Sections(3, 6),
    };
}
