namespace Backstop.ClearingFund.Service;

/// <summary>Loads the accounts table. A row for an account that already has one corrects it.</summary>
internal sealed class AccountsConsumer(UnitOfWork work) : IConsumer<ImportAccounts>
{
    public async Task Consume(ConsumeContext<ImportAccounts> context)
    {
        var rows = context.Message.Rows;
        var negative = rows.Select(row => Refusal.IfNegative(row.SpecialCharge, $"special charge of {row.Account}")).OfType<Refusal>();
        if (work.Refuses(Duplicates.AmongRows(rows.Select(row => row.Account)) ?? negative.FirstOrDefault())
            || await work.StopsAtUnknownMember(rows.Select(row => (Division.MBSD, row.Member))))
        {
            return;
        }

        var change = AccountChange.Of(
            await work.Db.KnownAccounts(),
            await work.Db.RegisteredAccounts(),
            [.. rows.Select(MarginInputs.AccountOf)],
            await work.Db.AdjustedAccounts(NewYork.DayOf(work.SubmittedAt)));
        if (work.Refuses(change.Refusal))
        {
            return;
        }

        var changed = await work.Db.Execute(
            """
            insert into margin_accounts as stored select * from jsonb_populate_recordset(null::margin_accounts, @rows::jsonb)
            on conflict (account) do update set kind = excluded.kind, aggregate = excluded.aggregate,
                cash_obligation = excluded.cash_obligation, special_charge = excluded.special_charge
            where stored is distinct from excluded
            """,
            new { rows = Db.Rows(rows) });
        await work.Db.CarryHistory(change.Value);
        work.Issue(new TableImported
        {
            Table = "accounts",
            Rows = rows.Count,
            Changed = changed,
            Rule = Citations.Margin,
            Workings = change.Value.Ended.Count == 0 ? null : [.. change.Value.Ended.Select(set => set.Working)],
        });
    }
}
