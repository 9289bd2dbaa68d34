namespace Backstop.ClearingFund.Service;

/// <summary>Loads margin's tables. A row for something that already has one corrects it.</summary>
internal sealed class MarginDataConsumer(Work work)
    : IConsumer<ImportSecurities>, IConsumer<ImportYields>, IConsumer<ImportPriceIndexes>, IConsumer<ImportAccounts>
{
    public async Task Consume(ConsumeContext<ImportSecurities> context)
    {
        var rows = context.Message.Rows;
        if (Refuses(rows, row => row.Security, row => MarketChecks.Check(MarginInputs.SecurityOf(row))))
        {
            return;
        }

        var changed = await work.Db.Execute(
            """
            insert into margin_securities as stored select data ->> 'security', data, @today from jsonb_array_elements(@rows::jsonb) as data
            on conflict (security) do update set data = excluded.data where stored.data <> excluded.data
            """,
            new { rows = Db.Json(rows), today = NewYork.DayOf(work.SubmittedAt) });
        await work.Db.Execute(
            "update margin_securities set imported_on = @today where security = any(@ids) and imported_on < @today",
            new { ids = rows.Select(row => row.Security).ToArray(), today = NewYork.DayOf(work.SubmittedAt) });
        Imported("securities", rows.Count, changed);
    }

    public async Task Consume(ConsumeContext<ImportYields> context)
    {
        var rows = context.Message.Rows;
        if (!Refuses(rows, row => row.Date.Iso(), row => MarketChecks.Check(new YieldCurve(row.Date, row.Percents))))
        {
            Imported("yields", rows.Count, await work.Db.Execute(
                """
                insert into yields as stored select * from jsonb_populate_recordset(null::yields, @rows::jsonb)
                on conflict (date) do update set percents = excluded.percents where stored.percents <> excluded.percents
                """,
                new { rows = Db.Rows(rows) }));
        }
    }

    public async Task Consume(ConsumeContext<ImportPriceIndexes> context)
    {
        var rows = context.Message.Rows;
        if (
            !Refuses(
                rows, row => $"{row.Index} on {row.Date.Iso()}", row => MarketChecks.Check(new IndexLevel(row.Index, row.Date, row.Level))))
        {
            Imported("price-indexes", rows.Count, await work.Db.Execute(
                """
                insert into price_indexes as stored select * from jsonb_populate_recordset(null::price_indexes, @rows::jsonb)
                on conflict (index, date) do update set level = excluded.level where stored.level <> excluded.level
                """,
                new { rows = Db.Rows(rows) }));
        }
    }

    public async Task Consume(ConsumeContext<ImportAccounts> context)
    {
        var rows = context.Message.Rows;
        if (Refuses(rows, row => row.Account, row => Refusal.IfNegative(row.SpecialCharge, $"special charge of {row.Account}"))
            || await work.StopsAtUnknownMember(rows.Select(row => (Division.MBSD, row.Member))))
        {
            return;
        }

        var stored = (await work.Db.RegisteredAccounts()).ToDictionary(account => account.Id);
        if (rows.FirstOrDefault(row => stored.TryGetValue(row.Account, out var known) && known.Member != row.Member) is { } taken)
        {
            work.Refuse(
                new("AccountTaken", $"{taken.Account} is {stored[taken.Account].Member}'s account. Give {taken.Member}'s another id."));
        }
        else if (!work.Refuses(AccountSet.Check([.. rows.Select(MarginInputs.AccountOf).UnionBy(stored.Values, account => account.Id)])))
        {
            Imported("accounts", rows.Count, await work.Db.Execute(
                """
                insert into margin_accounts as stored select * from jsonb_populate_recordset(null::margin_accounts, @rows::jsonb)
                on conflict (account) do update set kind = excluded.kind, aggregate = excluded.aggregate,
                    cash_obligation = excluded.cash_obligation, special_charge = excluded.special_charge
                where stored is distinct from excluded
                """,
                new { rows = Db.Rows(rows) }));
        }
    }

    private bool Refuses<T>(IReadOnlyList<T> rows, Func<T, string> key, Func<T, Refusal?> check) =>
        work.Refuses(MarketChecks.UnlessDistinct(rows.Select(key)) ?? rows.Select(check).FirstOrDefault(refusal => refusal is not null));

    private void Imported(string table, int rows, int changed) =>
        work.Issue(new TableImported { Table = table, Rows = rows, Changed = changed, Rule = Citations.Margin });
}
