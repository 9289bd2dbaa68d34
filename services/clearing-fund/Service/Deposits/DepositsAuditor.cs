namespace Backstop.ClearingFund.Service;

internal sealed class DepositsAuditor : IAuditor
{
    public async Task Examine(Db db, AuditFindings findings)
    {
        foreach (var overdrawn in (await db.Balances(FundAccounts.CashDeposit)).Where(balance => balance.Amount.IsPositive))
        {
            findings.Report(
                $"{overdrawn.Party}'s {overdrawn.Division} deposit is overdrawn by {overdrawn.Amount.Display()} after entry " +
                $"{overdrawn.LastEntry}.");
        }

        // What members were told that they deposited and had applied must be what the ledger holds.
        var told = await db.Query<(Division, string, Money)>(
            """
            select notice ->> 'division', notice ->> 'member',
                (notice ->> 'amount')::numeric * case type when 'CashDeposited' then -1 else 1 end
            from notices where type in ('CashDeposited', 'DepositApplied')
            """);
        await findings.Compare(db, FundAccounts.CashDeposit, told);

        var applied = await db.Query<(string Claim, long Entry, Money Amount)>(
            "select subject, entry, amount from ledger_entries join ledger_lines using (entry) where kind = @kind and account = @account",
            new { kind = CashDeposits.Applied, account = FundAccounts.CashDeposit });
        foreach (var (claim, entry, amount) in applied)
        {
            findings.Share($"deposit applied to {claim}", entry, amount, ServiceName.LossAllocation);
        }
    }
}
