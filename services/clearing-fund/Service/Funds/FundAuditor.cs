namespace Backstop.ClearingFund.Service;

/// <summary>Proves that what members hold and owe is the same in the records, in the ledger and in the notices.</summary>
internal sealed class FundAuditor : IAuditor
{
    public async Task Examine(Db db, AuditFindings findings)
    {
        var holdings = await db.Balances(FundAccounts.CashDeposit, FundAccounts.PledgedPar, FundAccounts.LetterDeposit);
        foreach (var overdrawn in holdings.Where(balance => balance.Amount.IsPositive))
        {
            findings.Report(
                $"{overdrawn.Party}'s {overdrawn.Division} deposit is overdrawn by {overdrawn.Amount.Display()} after entry " +
                $"{overdrawn.LastEntry}.");
        }

        var depositors = await db.Documents<Depositor>("select depositor from depositors");
        var lines = depositors.SelectMany(owner => owner.Assets.LinesIn(owner.Member).Select(line => (owner.Division, Line: line)))
            .ToLookup(posted => posted.Line.Account, posted => (posted.Division, posted.Line.Party, posted.Line.Amount));
        string[] accounts =
        [
            FundAccounts.CashDeposit, FundAccounts.WithheldIncome, FundAccounts.PledgedPar, FundAccounts.SecuritiesHeld,
            FundAccounts.LetterDeposit, FundAccounts.LettersHeld,
        ];
        foreach (var account in accounts)
        {
            await findings.Compare(db, account, lines[account]);
        }

        await findings.Compare(
            db,
            FundAccounts.Debts,
            depositors.SelectMany(debtor => debtor.Debts.Select(debt => (debtor.Division, debtor.Member, debt.Outstanding))));
        await findings.Compare(
            db,
            CallAccounts.Called,
            depositors.SelectMany(called => called.Calls.Select(call => (called.Division, called.Member, call.Outstanding.ToPay))));
        await ExamineNotices(db, depositors, findings);
        await ExamineUsesAndClaims(db, findings);

        var claims = (await db.Query<string>("select id from deposit_claims")).ToHashSet();
        foreach (var applied in (await db.Balances(FundAccounts.DepositsApplied)).Where(balance => claims.Contains(balance.Party)))
        {
            findings.Share($"deposit applied to {applied.Party}", applied.LastEntry, applied.Amount, ServiceName.LossAllocation);
        }
    }

    /// <summary>What members were told came in and went out must be the cash that they have.</summary>
    private static async Task ExamineNotices(Db db, IEnumerable<Depositor> depositors, AuditFindings findings)
    {
        var told = (await db.Query<(Division Division, string Member, Money Cash)>(
            """
            select notice ->> 'division', notice ->> 'member', sum(case
                when type = 'CashDeposited' then (notice ->> 'amount')::numeric
                when type in ('FundIncomeCredited', 'DefaultersDepositReleased') then (notice ->> 'cash')::numeric
                else -(notice ->> 'cash')::numeric end)
            from notices
            where type in ('CashDeposited', 'FundIncomeCredited', 'DefaultersDepositReleased', 'DepositApplied', 'ExcessReturned',
                'CollateralSubstituted', 'DepositReturned')
            group by 1, 2
            """)).ToDictionary(row => (row.Division, row.Member), row => row.Cash);
        var held = depositors.ToDictionary(owner => (owner.Division, owner.Member), owner => owner.Assets.Cash);
        foreach (var key in held.Keys.Union(told.Keys).Where(key => held.GetValueOrDefault(key) != told.GetValueOrDefault(key)).Order())
        {
            findings.Report(
                $"{key.Member}'s {key.Division} cash is {held.GetValueOrDefault(key).Display()}, but its notices give " +
                $"{told.GetValueOrDefault(key).Display()}.");
        }
    }

    private static async Task ExamineUsesAndClaims(Db db, AuditFindings findings)
    {
        var (uses, claims, payments) =
            (await UsesConsumer.Uses.All(db), await ClaimsConsumer.Claims.All(db), await CrossPaymentsConsumer.Payments.All(db));
        await findings.Compare(db, FundAccounts.UsedForLiquidity, uses.Select(use => (use.Division, use.Id, use.Outstanding)));
        await findings.Compare(db, FundAccounts.Borrowed, uses.Select(use => (use.Division, use.Id, -use.Borrowed)));
        await findings.Compare(db, FundAccounts.CrossPaymentsHeld, payments.Select(paid => (paid.Division, paid.Id, -paid.Held)));
        await findings.Compare(db, FundAccounts.LossesDeclared,
        [
            .. uses.Select(use => (use.Division, FundLosses.SourceOf(use), -use.Lost)),
            .. claims.Select(claim => (claim.Division, FundLosses.SourceOf(claim), -claim.Lost)),
            .. payments.Select(payment => (payment.Division, FundLosses.SourceOf(payment), -payment.Lost)),
        ]);
        foreach (var loss in await db.Balances(FundAccounts.LossesDeclared))
        {
            findings.Share($"loss from {loss.Party}", loss.LastEntry, -loss.Amount, ServiceName.LossAllocation);
        }

        var entries = (await db.Balances(FundAccounts.CrossPaymentsHeld)).ToDictionary(held => held.Party, held => held.LastEntry);
        foreach (var payment in payments.Where(paid => paid.Applied.IsPositive))
        {
            findings.Share(
                $"cross payment {payment.Id}", entries.GetValueOrDefault(payment.Id), payment.Applied, ServiceName.LossAllocation);
        }
    }
}
