namespace Backstop.ClearingFund.Service;

/// <summary>Loads the operator's tables. Whoever has pledged what they change is looked at again.</summary>
internal sealed class CollateralConsumer(UnitOfWork work)
    : IConsumer<ImportCollateral>, IConsumer<ImportHaircuts>, IConsumer<ImportConcentrationLimits>, IConsumer<SetCollateralRefusal>
{
    public async Task Consume(ConsumeContext<ImportCollateral> context)
    {
        var rows = context.Message.Rows
            .Select(row => new EligibleSecurity(row.Security, row.Class, row.Issuer, row.Maturity, row.Price, row.Date ?? work.Today))
            .ToList();
        if (work.Refuses(CollateralTables.Check(rows) ?? await UnlessStillValued(rows)))
        {
            return;
        }

        var changed = await work.Db.One<int>(
            """
            with given as (
                select * from jsonb_to_recordset(@rows::jsonb)
                    as given (id text, class text, issuer text, maturity date, price numeric, priced_on date)),
            described as (
                insert into collateral as stored select distinct id, class, issuer, maturity from given
                on conflict (security) do update set class = excluded.class, issuer = excluded.issuer, maturity = excluded.maturity
                where stored <> excluded returning security),
            priced as (
                insert into collateral_prices as stored select id, priced_on, price from given where price is not null
                on conflict (security, date) do update set price = excluded.price
                where stored.price <> excluded.price returning security, date)
            select count(*) from given where id in (select security from described) or (id, priced_on) in (select * from priced)
            """,
            new { rows = Db.Rows(rows) });
        await Announce("collateral", rows.Count, changed);
        foreach (var row in rows.Where(row => row.Price is null))
        {
            work.Issue(new CollateralPriceMissing { Security = row.Id, Date = row.PricedOn!.Value, Rule = Citations.PledgedSecurities });
        }
    }

    public async Task Consume(ConsumeContext<ImportHaircuts> context)
    {
        var rows =
            context.Message.Rows.Select(row => new HaircutBand(row.Class, row.From ?? work.Today, row.FromYears, row.Percent)).ToList();
        if (work.Refuses(CollateralTables.Check(rows)))
        {
            return;
        }

        var replaced = await work.Db.Query<HaircutBand>(
            """
            delete from haircuts where (class, "from") in (select class, "from" from jsonb_populate_recordset(null::haircuts, @rows::jsonb))
            returning *
            """,
            new { rows = Db.Rows(rows) });
        await work.Db.Execute(
            "insert into haircuts select * from jsonb_populate_recordset(null::haircuts, @rows::jsonb)", new { rows = Db.Rows(rows) });
        await Announce("haircuts", rows.Count, rows.Except(replaced).Count(), replaced.Except(rows).Any());
    }

    public async Task Consume(ConsumeContext<ImportConcentrationLimits> context)
    {
        var rows =
            context.Message.Rows.Select(row => new ConcentrationLimit(row.Class, row.Issuer, row.From ?? work.Today, row.Percent)).ToList();
        if (!work.Refuses(CollateralTables.Check(rows)))
        {
            var changed = await work.Db.Execute(
                """
                insert into concentration_limits as stored select * from jsonb_populate_recordset(null::concentration_limits, @rows::jsonb)
                on conflict (class, upper(coalesce(issuer, '')), "from") do update set percent = excluded.percent
                where stored.percent is distinct from excluded.percent
                """,
                new { rows = Db.Rows(rows) });
            await Announce("concentration-limits", rows.Count, changed);
        }
    }

    public async Task Consume(ConsumeContext<SetCollateralRefusal> context)
    {
        var command = context.Message;
        var changed = await work.Db.Execute(
            """
            delete from refused_collateral
            where division = @Division and class = @Class and upper(issuer) is not distinct from upper(@Issuer::text);
            insert into refused_collateral select @Division, @Class, @Issuer::text where @Refused
            """,
            new { command.Division, command.Class, command.Issuer, command.Refused });
        if (work.Refuses(changed > 0 ? null : new("NoChange", "No refusal has that class and issuer. There is nothing to lift.")))
        {
            return;
        }

        work.Issue(new CollateralRefusalSet
        {
            Division = command.Division,
            Class = command.Class,
            Issuer = command.Issuer,
            Refused = command.Refused,
            By = command.By,
            Rule = Citations.PledgedSecurities,
        });
    }

    /// <summary>A pledged security may not move to a class that has no haircut.</summary>
    private async Task<Refusal?> UnlessStillValued(List<EligibleSecurity> rows)
    {
        var pledged = (await work.Db.Pledges()).Select(pledge => pledge.Security).ToHashSet();
        var schedule = await CollateralStore.Schedule(work, Division.GSD, pledged);
        return rows.Find(row => pledged.Contains(row.Id) && schedule.Bands(row.Class).Count == 0) is { } moved
            ? new("NoHaircut", $"{moved.Id} is pledged, and no haircut is in force for {moved.Class} securities. Import one first.")
            : null;
    }

    private async Task Announce(string table, int rows, int changed, bool removedSome = false)
    {
        work.Issue(new TableImported { Table = table, Rows = rows, Changed = changed, Rule = Citations.PledgedSecurities });
        foreach (var division in changed > 0 || removedSome ? (await work.Db.Pledges()).GroupBy(pledge => pledge.Division) : [])
        {
            work.Then(new StandingsChanged(division.Key, [.. division.Select(pledge => pledge.Member).Distinct()]));
        }
    }
}
