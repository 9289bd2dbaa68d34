namespace Backstop.Liquidity.Service;

internal sealed class LiquidityAuditor : IAuditor
{
    public async Task Examine(Db db, AuditFindings findings)
    {
        var repos = (await db.CclfEvents()).SelectMany(cclfEvent => cclfEvent.Repos).ToList();
        await findings.Compare(db, LiquidityAccounts.CclfRepo, repos.Select(repo => (Division.GSD, repo.Buyer, -repo.Outstanding)));
        await findings.Compare(
            db,
            LiquidityAccounts.CclfRepaid,
            repos.Select(repo => (Division.GSD, repo.Buyer, -repo.Repurchases.Where(part => part.IsSettled).Sum(part => part.Price))));

        var holdings = await db.Holdings();
        await findings.Compare(
            db, LiquidityAccounts.SupplementalDeposit, holdings.Select(held => (Division.NSCC, held.Member, -held.Held)));

        var deposited = holdings.Where(held => !held.IsPrefund).ToLookup(held => held.Member, held => held.Amount);
        foreach (var demands in (await db.Demands()).GroupBy(demand => demand.Member))
        {
            if (demands.Sum(demand => demand.Paid) is var paid && paid != deposited[demands.Key].Sum())
            {
                findings.Report(
                    $"{demands.Key} has paid {paid.Display()} on its notices, but deposited {deposited[demands.Key].Sum().Display()}.");
            }
        }

        var movements = await db.Query<(string Id, long Entry, Money Amount)>(
            "select subject, entry, amount from ledger_lines join ledger_entries using (entry) where account = @SupplementalDeposit",
            new { LiquidityAccounts.SupplementalDeposit });
        foreach (var (id, entry, amount) in movements)
        {
            findings.Share($"supplemental movement {id}", entry, amount, ServiceName.ClearingFund);
        }
    }
}
