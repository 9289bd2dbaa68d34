namespace Backstop.ClearingFund.Service;

/// <summary>What runs leave for later ones: charges for the differential, and back-tests for the Coverage Component.</summary>
internal static class MarginHistoryStore
{
    private const int DaysThatRiskIsKept = 31;

    /// <summary>First completes the back-tests that the yields now reach.</summary>
    public static async Task<Func<AccountSet, MarginHistory>> Histories(
        this Db db, MarginRequest request, YieldHistory yields, MarginTerms terms, BusinessCalendar calendar)
    {
        await db.CompleteBacktests(yields, terms);
        var backtests = (await db.Query<(string Account, DateOnly Date, decimal Var, decimal Loss)>(
            """
            select account, date, value_at_risk, loss from (
                select *, row_number() over (partition by account order by date desc) as age
                from margin_backtests where loss is not null) as completed
            where age <= @CoverageBacktests order by date
            """,
            new { terms.CoverageBacktests })).ToLookup(
                row => row.Account, row => new CompletedBacktest(row.Date, Money.Dollars(row.Var), Money.Dollars(row.Loss)));

        // A day that is run again replaces its earlier end-of-day figure. The extra days hold the close from which the oldest
        // rise is measured.
        var charges = (await db.Query<(string Account, DateOnly Date, bool Intraday, decimal Charge)>(
            """
            select account, date, intraday, end_of_day_charge from margin_charges
            where date between @since and @Date and (date < @Date or intraday or @Intraday) order by position
            """,
            new { request.Date, request.Intraday, since = request.Date.AddDays(-(2 * terms.DifferentialDays) - 14) }))
            .ToLookup(row => row.Account, row => new PastCharge(row.Date, row.Intraday, Money.Dollars(row.Charge)));

        var adjustments = (await db.Query<(string Account, MarginComponent Component, decimal Amount, string Reason)>(
            "select account, component, amount, reason from margin_adjustments where until is null or until >= @Date",
            new { request.Date }))
            .ToLookup(row => row.Account, row => new MarginAdjustment(row.Component, Money.Dollars(row.Amount), row.Reason));
        var missed = await db.Query<(string Member, DateOnly Date)>("select member, max(date) from missed_margin_calls group by member");
        var late = missed.Where(call => Differential.CountsAsLate(call.Date, terms, calendar)).Select(call => call.Member).ToHashSet();
        return set => new([.. backtests[set.Id]], [.. charges[set.Id]], late.Contains(set.Member!), [.. adjustments[set.Id]])
        {
            Intraday = request.Intraday,
        };
    }

    /// <summary>Has the next run work out the recent back-tests' losses again.</summary>
    public static Task ReopenBacktests(this Db db) =>
        db.Execute("update margin_backtests set loss = null where risk is not null and loss is not null");

    public static Task<IReadOnlyList<string>> AdjustedAccounts(this Db db, DateOnly day) =>
        db.Query<string>("select distinct account from margin_adjustments where until is null or until >= @day", new { day });

    /// <summary>A renamed set keeps all that it had. Any other that has ended leaves nothing for a later one of that id.</summary>
    public static async Task CarryHistory(this Db db, AccountChange change)
    {
        var renamed = change.Ended.Where(set => set.IsRenamed).ToList();
        foreach (var table in (string[])["margin_backtests", "margin_charges", "margin_adjustments"])
        {
            // By way of a key that no id can be, since two sets may swap ids.
            await db.Execute(
                $"""
                update {table} set account = chr(10) || next from unnest(@ids, @successors) as renamed (id, next) where account = id;
                delete from {table} where account = any(@ended) or account = any(@successors);
                update {table} set account = substr(account, 2) where starts_with(account, chr(10))
                """,
                new
                {
                    ids = renamed.Select(set => set.Id).ToArray(),
                    successors = renamed.Select(set => set.Successors[0]).ToArray(),
                    ended = change.Ended.Select(set => set.Id).ToArray(),
                });
        }
    }

    public static Task NoteMissedCall(UnitOfWork work, Division division, string member) => division == Division.MBSD
        ? work.Db.Execute(
            "insert into missed_margin_calls values (@member, @date) on conflict do nothing",
            new { member, date = NewYork.DayOf(work.SubmittedAt) })
        : Task.CompletedTask;

    public static async Task Remember(this Db db, MarginRequest request, IReadOnlyList<(string Account, AccountMargin Margin)> figures)
    {
        var values = new
        {
            request.Date,
            request.Intraday,
            accounts = figures.Select(figure => figure.Account).ToArray(),
            charges = figures.Select(figure => figure.Margin.EndOfDayCharge.ToDecimal()).ToArray(),
        };
        await db.Execute(
            """
            delete from margin_charges where date = @Date and account = any(@accounts) and not intraday and not @Intraday;
            insert into margin_charges (account, end_of_day_charge, date, intraday)
            select *, @Date, @Intraday from unnest(@accounts, @charges)
            """,
            values);
        if (!request.Intraday)
        {
            await db.Execute(
                """
                insert into margin_backtests select account, @Date, var, risk::jsonb
                from unnest(@accounts, @vars, @risks) as run (account, var, risk)
                on conflict (account, date) do update set value_at_risk = excluded.value_at_risk, risk = excluded.risk, loss = null
                """,
                new
                {
                    request.Date,
                    values.accounts,
                    vars = figures.Select(figure => figure.Margin.ModelVar.ToDecimal()).ToArray(),
                    risks = figures.Select(figure => Db.Json(figure.Margin.Risk)).ToArray(),
                });
        }
    }

    private static async Task CompleteBacktests(this Db db, YieldHistory yields, MarginTerms terms)
    {
        var pending = await db.Documents<Pending>("select to_jsonb(margin_backtests) from margin_backtests where loss is null");
        var completed = (
            from alike in pending.GroupBy(test => string.Join(' ', test.Risk.Tenors))
            let moves = new CurveMoves(yields, alike.First().Risk.Tenors, terms)
            from test in alike
            let loss = CompletedBacktest.LossAfter(test.Date, test.Risk, moves, terms)
            where loss is not null
            select new { test.Account, test.Date, Loss = loss }).ToList();
        await db.Execute(
            """
            update margin_backtests as stored set loss = completed.loss
            from jsonb_populate_recordset(null::margin_backtests, @rows::jsonb) as completed
            where (stored.account, stored.date) = (completed.account, completed.date);
            update margin_backtests set risk = null where date < @old and risk is not null and loss is not null
            """,
            new { rows = Db.Rows(completed), old = terms.AsOf.AddDays(-DaysThatRiskIsKept) });
    }

    private sealed record Pending(string Account, DateOnly Date, RiskProfile Risk);
}
