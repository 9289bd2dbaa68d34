namespace Backstop.LossAllocation.Service;

/// <summary>Matches the losses and payments that came from clearing-fund with that service's own books.</summary>
internal sealed class FundAuditor : IAuditor
{
    private const string Received = "FromClearingFund";
    private const string Passed = "FromClearingFundPassedOn";

    /// <summary>A memorandum under the key that both services use. The loss or the recovery has its own entry.</summary>
    public static Task Note(UnitOfWork work, Division division, string key, Money amount) =>
        work.Post(new(division, Received, key, LedgerLine.Debit(Received, key, amount), LedgerLine.Credit(Passed, key, amount)));

    public async Task Examine(Db db, AuditFindings findings)
    {
        foreach (var received in await db.Balances(Received))
        {
            findings.Share(received.Party, received.LastEntry, received.Amount, ServiceName.ClearingFund);
        }
    }
}
