namespace Backstop.ClearingFund.Service;

internal static class RequirementStore
{
    private const string Standing = """
        with wanted as not materialized (
            select * from required_deposits where division = @Division and member = coalesce(@member::text, member))
        select * from wanted where date > @From and date <= @To
        union all
        (select distinct on (member, account) * from wanted where date <= @From order by member, account, date desc)
        """;

    /// <summary>The one way in for Required Fund Deposits. A row for an account and date that already has one corrects it.</summary>
    /// <returns>How many were new or different.</returns>
    public static async Task<int> Record(UnitOfWork work, IReadOnlyList<RequiredFundDeposit> rows)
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

    /// <summary>The same as <see cref="History"/> for all members, as series. The few with Watch List add-ons stay rows.</summary>
    public static async Task<RequiredDepositHistory> HistoryAsSeries(Db db, IEnumerable<DaySpan> spans)
    {
        var (rows, series) = (new List<RequiredDepositRow>(), new List<RequiredDepositSeries>());
        foreach (var span in spans)
        {
            var watched = await db.Query<string>(
                "select distinct member from watch_list_add_ons where division = @Division order by member", new { span.Division });
            foreach (var member in watched)
            {
                rows.AddRange(await History(db, [span], member));
            }

            var accounts = await db.Query<(string Member, FundAccount Account, int[] Days, long[] Cents)>(
                $"""
                select member, account, array_agg(date - date '0001-01-01'), array_agg(((amount - legal_risk) * 100)::bigint)
                from ({Standing}) as standing where member <> all(@watched) group by member, account
                """,
                new { span.Division, span.From, span.To, member = (string?)null, watched = watched.ToArray() });
            foreach (var (member, account, days, cents) in accounts)
            {
                Array.Sort(days, cents);
                series.Add(new(span.Division, member, account, days, cents));
            }
        }

        return new(rows) { Series = series };
    }

    /// <summary>Every requirement that stood in some spans of days, with its Watch List add-on: all members', or one's.</summary>
    public static async Task<List<RequiredDepositRow>> History(Db db, IEnumerable<DaySpan> spans, string? member = null)
    {
        var history = new List<RequiredFundDeposit>();
        foreach (var span in spans)
        {
            var supplied = await db.Query<RequiredFundDeposit>(Standing, new { span.Division, span.From, span.To, member });
            var addOns = await db.Query<WatchListAddOn>(
                "select member, date, amount from watch_list_add_ons where division = @Division and date <= @To",
                new { span.Division, span.To });
            history.AddRange(RequiredFundDeposits.WithAddOns(supplied, addOns));
        }

        return [.. history.Select(row => new RequiredDepositRow
        {
            Division = row.Division,
            Member = row.Member,
            Account = row.Account,
            Date = row.Date,
            Amount = row.Amount,
            LegalRisk = row.LegalRisk,
        })];
    }
}
