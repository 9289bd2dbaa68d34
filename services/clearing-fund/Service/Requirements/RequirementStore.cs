namespace Backstop.ClearingFund.Service;

internal static class RequirementStore
{
    /// <summary>The one way in for Required Fund Deposits. A row for an account and date that already has one corrects it.</summary>
    /// <returns>How many were new or different.</returns>
    public static async Task<int> Record(Work work, IReadOnlyList<RequiredFundDeposit> rows)
    {
        var changed = await work.Db.Execute(
            """
            insert into required_deposits as stored select * from jsonb_populate_recordset(null::required_deposits, @rows::jsonb)
            on conflict (division, member, account, date) do update set amount = excluded.amount, legal_risk = excluded.legal_risk
            where (stored.amount, stored.legal_risk) <> (excluded.amount, excluded.legal_risk)
            """,
            new { rows = Db.Rows(rows) });
        work.Tell(new RequiredDepositsChanged());
        foreach (var division in rows.Where(_ => changed > 0).GroupBy(row => row.Division))
        {
            work.Then(new StandingsChanged(division.Key, [.. division.Select(row => row.Member).Distinct()]));
        }

        return changed;
    }
}
