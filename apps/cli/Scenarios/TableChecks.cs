namespace Backstop.Cli.Scenarios;

/// <summary>What the services would refuse in a scenario's tables, found early and with its line.</summary>
internal static class TableChecks
{
    public static IEnumerable<string> Problems(Scenario scenario)
    {
        var members = scenario.Members.Select(row => (row.Division, row.Member)).ToHashSet();
        var families = scenario.Members.Where(row => row.Family is not null).Select(row => (row.Division, row.Family!)).ToHashSet();
        var strangers =
            from table in scenario.Tables
            from row in table.Rows.Index()
            from named in MembersNamed(row.Item)
            where !members.Contains(named) && !(row.Item is NsccNeedRow or CommitmentRow && families.Contains(named))
            select (Named: named, Place: $"{table.File}:{table.LineOf(row.Index)}");
        return strangers.DistinctBy(each => each.Named)
            .Select(each => $"{each.Place}: {each.Named.Member} is not a {each.Named.Division} member in the members table. Check the id.")
            .Concat((scenario.PayOnTimeExcept ?? new HashSet<string>()).Except(members.Select(each => each.Member))
                .Select(member => $"payOnTime: {member} is not in the members table. Check the id."));
    }

    private static IEnumerable<(Division Division, string Member)> MembersNamed(object row) => row switch
    {
        MemberRow member => (member.Sponsors ?? []).Concat(member.Affiliates ?? []).Select(id => (member.Division, id)),
        RequiredDepositRow deposit => [(deposit.Division, deposit.Member)],
        LiquidityNeedRow need => [(Division.GSD, need.Member)],
        NsccNeedRow need => [(Division.NSCC, need.Member)],
        CommitmentRow { Party: { } party } => [(Division.NSCC, party)],
        _ => [],
    };
}
