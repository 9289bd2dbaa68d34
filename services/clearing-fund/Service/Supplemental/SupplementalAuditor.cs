namespace Backstop.ClearingFund.Service;

internal sealed class SupplementalAuditor : IAuditor
{
    public async Task Examine(Db db, AuditFindings findings)
    {
        var recorded = await db.Query<(Division, string, Money)>("select 'NSCC', member, -change from supplemental_movements");
        await findings.Compare(db, SupplementalCash.Account, recorded);
        foreach (var overdrawn in (await db.Balances(SupplementalCash.Account)).Where(balance => balance.Amount.IsPositive))
        {
            findings.Report(
                $"{overdrawn.Party}'s Supplemental Deposit is overdrawn by {overdrawn.Amount.Display()} after entry " +
                $"{overdrawn.LastEntry}.");
        }

        var movements = await db.Query<(string Id, long Entry, Money Amount)>(
            "select subject, entry, amount from ledger_entries join ledger_lines using (entry) where account = @Account",
            new { SupplementalCash.Account });
        foreach (var (id, entry, amount) in movements)
        {
            findings.Share($"supplemental movement {id}", entry, amount, ServiceName.Liquidity);
        }
    }
}
