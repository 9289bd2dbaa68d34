namespace Backstop.LossAllocation.Service;

/// <summary>Matches the losses and payments that came from clearing-fund with that service's own records.</summary>
internal sealed class FundAuditor : IAuditor
{
    public async Task Examine(Db db, AuditFindings findings)
    {
        foreach (var received in await db.Balances(Accounts.FromClearingFund))
        {
            findings.Share(received.Party, received.LastEntry, received.Amount, ServiceName.ClearingFund);
        }
    }
}
