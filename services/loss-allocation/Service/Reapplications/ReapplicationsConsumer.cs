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
        work.Issue(new TableImported { Table = "federal-funds", Rows = rows.Count, Changed = changed, Rule = Citations.LossAllocation });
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
                Rule = Citations.LossAllocation,
            });
        }
    }

    public async Task Consume(ConsumeContext<PayToReapply> context)
    {
        var (division, member, paid) = (context.Message.Division, context.Message.Member, context.Message.Amount);
        if (work.Refuses(Refusal.IfNegative(paid, "payment"))
            || await Quote(division, member) is not var (withdrawal, quote)
            || work.Refuses(quote.CheckPayment(paid, await work.Db.ChargesOf(division, member))))
        {
            return;
        }

        await work.Db.Save(division, withdrawal with { PaidToReapply = true });
        await work.Post(new(
            division,
            "ReapplicationPaid",
            member,
            LedgerLine.Debit(Accounts.Cash, Parties.Corporation, paid),
            LedgerLine.Credit(Accounts.Reapplications, member, paid)));
        work.Issue(new ReapplicationAllowed
        {
            Division = division,
            Member = member,
            Withdrawal = withdrawal.Id,
            Amount = paid,
            Workings = quote.Workings,
            Rule = Citations.LossAllocation,
        });
    }

    /// <summary>Null if the handler must return.</summary>
    private async Task<(Withdrawal, Reapplication)?> Quote(Division division, string member)
    {
        var db = work.Db;
        if (work.DeferUntilCaughtUp(ServiceName.Membership) || await work.StopsAtUnknownMember(division, member))
        {
            return null;
        }

        var withdrawals = await db.Withdrawals(division);
        if (
            withdrawals.LastOrDefault(
                each => each.Member == member && each is { VoidedAt: null, PaidToReapply: false }) is not { } withdrawal)
        {
            work.Refuse(new("NotWithdrawn", $"{member} has no {division} withdrawal that it has yet to pay for. There is nothing to pay."));
            return null;
        }

        var losses = await db.Losses(division);
        var figures = new Dictionary<DateOnly, IReadOnlyList<LiableMember>>();
        foreach (var period in losses.Select(loss => loss.Period).Distinct())
        {
            figures[period] = await db.Figures(division, period) ?? [];
        }

        var charges = (await db.Charges(division)).Where(charge => charge is { Basis: AllocationBasis.TierOne, Cancelled: false });
        var rates = (await db.Query<(DateOnly, decimal)>("select date, percent from federal_funds")).ToDictionary();
        var quote = Reapplication.Quote(
            withdrawal, new(figures, losses, [.. charges], withdrawals), rates, NewYork.DayOf(work.SubmittedAt), work.Rulebook);
        return work.Refuses(quote.Refusal) ? null : (withdrawal, quote.Value);
    }
}
