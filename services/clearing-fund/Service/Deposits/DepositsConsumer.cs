namespace Backstop.ClearingFund.Service;

internal sealed class DepositsConsumer(Work work) : IConsumer<DepositCash>, IConsumer<ApplyDeposits>
{
    public async Task Consume(ConsumeContext<DepositCash> context)
    {
        var (division, member, amount) = (context.Message.Division, context.Message.Member, context.Message.Amount);
        if (await work.StopsAtUnknownMember(division, member))
        {
            return;
        }

        var before = -await work.Db.Balance(division, FundAccounts.CashDeposit, member);
        var entry = CashDeposits.Deposit(division, member, amount, before);
        if (!work.Refuses(entry.Refusal))
        {
            await work.Post(entry.Value);
            work.Issue(new CashDeposited
            {
                Division = division,
                Member = member,
                Amount = amount,
                Balance = before + amount,
                Workings =
                [
                    Working.Of("Cash on deposit before", before),
                    Working.Of("Plus this deposit", amount),
                    Working.Of("Cash on deposit", before + amount),
                ],
                Rule = Citations.FormOfDeposit,
            });
        }
    }

    public async Task Consume(ConsumeContext<ApplyDeposits> context)
    {
        var applied = new List<DepositClaim>();
        foreach (var claim in context.Message.Claims)
        {
            var earlier = await work.Db.OneOrNone<Money?>("select amount from deposit_claims where id = @Id", new { claim.Id });
            applied.Add(claim with { Amount = earlier ?? await Apply(claim, context.Message.Use) });
        }

        work.Answer(new DepositsApplied(context.Message.Use, applied));
    }

    private async Task<Money> Apply(DepositClaim claim, DepositUse use)
    {
        var balance = -await work.Db.Balance(claim.Division, FundAccounts.CashDeposit, claim.Member);

        // The claim came by way of another service, so a deposit submitted after it may have got here first.
        var later = await work.Db.One<Money>(
            """
            select coalesce(-sum(amount), 0) from ledger_lines join ledger_entries using (entry)
            where division = @Division and account = @account and party = @Member and amount < 0 and submitted_at > @SubmittedAt
            """,
            new { claim.Division, account = FundAccounts.CashDeposit, claim.Member, work.SubmittedAt });
        var (amount, entry) = CashDeposits.Apply(claim.Division, claim.Member, claim.Id, claim.Amount, balance - later);
        await work.Post(entry);
        await work.Db.Execute("insert into deposit_claims values (@Id, @Division, @Member, @Amount)", claim with { Amount = amount });
        if (amount.IsPositive)
        {
            work.Issue(new DepositApplied
            {
                Division = claim.Division,
                Member = claim.Member,
                Use = use,
                Claim = claim.Id,
                Amount = amount,
                Balance = balance - amount,
                Workings = use == DepositUse.CorporationDefault
                    ? [Working.Of("Cash on deposit, all of which goes into the net amount", amount)]
                    :
                    [
                        Working.Of("To be met", claim.Amount),
                        Working.Of("Cash on deposit", balance - later),
                        Working.Of("Applied: the lesser", amount),
                    ],
                Rule = use == DepositUse.CorporationDefault ? Citations.CorporationDefault : Citations.DefaulterResources,
            });
        }

        return amount;
    }
}
