namespace Backstop.LossAllocation.Service;

internal sealed class ReapplicationsConsumer(UnitOfWork work)
    : IConsumer<ImportFederalFunds>, IConsumer<QuoteReapplication>, IConsumer<PayToReapply>
{
    public async Task Consume(ConsumeContext<ImportFederalFunds> context)
    {
        var rows = context.Message.Rows;
        if (work.Refuses(Reapplication.CheckRates(rows.Select(row => (row.Date, row.Percent)))))
        {
            return;
        }

        var changed = await work.Db.Execute(
            """
            insert into federal_funds select * from jsonb_populate_recordset(null::federal_funds, @rows::jsonb)
            on conflict (date) do update set percent = excluded.percent where federal_funds.percent <> excluded.percent
            """,
            new { rows = Db.Rows(rows) });
        work.Issue(new TableImported { Table = "federal-funds", Rows = rows.Count, Changed = changed, Rule = Citations.Reapplication });
    }

    public async Task Consume(ConsumeContext<QuoteReapplication> context)
    {
        if (await Quote(context.Message.Division, context.Message.Member) is var (withdrawal, quote))
        {
            work.Issue(new ReapplicationQuoted
            {
                Division = context.Message.Division,
                Member = withdrawal.Member,
                Avoided = quote.Avoided,
                Interest = quote.Interest,
                Amount = quote.Amount,
                Workings = quote.Workings,
                Rule = Citations.Reapplication,
            });
        }
    }

    public async Task Consume(ConsumeContext<PayToReapply> context)
    {
        var command = context.Message;
        if (work.Refuses(Refusal.IfNegative(command.Amount, "payment"))
            || await Quote(command.Division, command.Member) is not var (withdrawal, quote)
            || work.Refuses(quote.CheckPayment(command.Amount, await work.Db.ChargesOf(command.Division, command.Member))))
        {
            return;
        }

        await work.Db.Save(command.Division, withdrawal with { PaidToReapply = true });
        await work.Post(Entries.ReapplicationPaid(command.Division, command.Member, command.Amount));
        work.Issue(new ReapplicationAllowed
        {
            Division = command.Division,
            Member = command.Member,
            Withdrawal = withdrawal.Id,
            Amount = command.Amount,
            Workings = quote.Workings,
            Rule = Citations.Reapplication,
        });
    }

    /// <summary>Null if the handler must return.</summary>
    private async Task<(Withdrawal, Reapplication)?> Quote(Division division, string member)
    {
        if (work.DeferUntilCaughtUp(ServiceName.Membership) || await work.StopsAtUnknownMember(division, member))
        {
            return null;
        }

        var withdrawals = await work.Db.Withdrawals(division);
        var withdrawal = Reapplication.ToPayFor(division, member, withdrawals);
        if (work.Refuses(withdrawal.Refusal))
        {
            return null;
        }

        var charges = (await work.Db.Charges(division)).Where(charge => charge is { Basis: AllocationBasis.TierOne, Cancelled: false });
        var rates = (await work.Db.Query<(DateOnly, decimal)>("select date, percent from federal_funds")).ToDictionary();
        var record = new DivisionRecord(await work.Db.Figures(division), await work.Db.Losses(division), [.. charges], withdrawals);
        var quote = Reapplication.Quote(withdrawal.Value, record, rates, NewYork.DayOf(work.SubmittedAt), work.Rulebook);
        return work.Refuses(quote.Refusal) ? null : (withdrawal.Value, quote.Value);
    }
}
