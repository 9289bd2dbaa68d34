namespace Backstop.ClearingFund.Service;

/// <summary>Loads market data. A row for something that already has one corrects it.</summary>
internal sealed class MarginDataConsumer(UnitOfWork work)
    : IConsumer<ImportSecurities>, IConsumer<ImportYields>, IConsumer<ImportPriceIndexes>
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

    /// <summary>A file may hold only some tenors, as one of FRED's series does, so it never takes a yield away.</summary>
    public async Task Consume(ConsumeContext<ImportYields> context)
    {
        var rows = context.Message.Rows;
        if (Refuses(rows, row => row.Date.Iso(), row => MarketChecks.Check(new YieldCurve(row.Date, row.Percents))))
        {
            return;
        }

        var stored = (await work.Db.Documents<YieldRow>(
            "select to_jsonb(yields) from yields where date >= @first", new { first = rows.Min(row => (DateOnly?)row.Date) }))
            .ToDictionary(row => row.Date, row => row.Percents);
        List<YieldRow> changed =
        [
            .. from row in rows
               let before = stored.GetValueOrDefault(row.Date)
               where before is null || row.Percents.Except(before).Any()
               select row with { Percents = [.. row.Percents.UnionBy(before ?? [], tenor => tenor.Months).OrderBy(tenor => tenor.Months)] },
        ];
        await work.Db.Execute(
            """
            insert into yields select * from jsonb_populate_recordset(null::yields, @rows::jsonb)
            on conflict (date) do update set percents = excluded.percents
            """,
            new { rows = Db.Rows(changed) });
        var lastStored = stored.Keys.DefaultIfEmpty().Max();
        if (changed.Exists(row => row.Date <= lastStored))
        {
            await work.Db.ReopenBacktests();
        }

        Imported("yields", rows.Count, changed.Count);
    }

    public async Task Consume(ConsumeContext<ImportPriceIndexes> context)
    {
        var rows = context.Message.Rows;
        if (!Refuses(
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

    private bool Refuses<T>(IReadOnlyList<T> rows, Func<T, string> key, Func<T, Refusal?> check) =>
        work.Refuses(Duplicates.AmongRows(rows.Select(key)) ?? rows.Select(check).FirstOrDefault(refusal => refusal is not null));

    private void Imported(string table, int rows, int changed) =>
        work.Issue(new TableImported { Table = table, Rows = rows, Changed = changed, Rule = Citations.Margin });
}
