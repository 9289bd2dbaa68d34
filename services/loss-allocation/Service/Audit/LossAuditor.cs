namespace Backstop.LossAllocation.Service;

/// <summary>Proves that each loss equals what bore it and what still waits: in the records, in the ledger and in the notices.</summary>
internal sealed class LossAuditor : IAuditor
{
    public async Task Examine(Db db, AuditFindings findings)
    {
        List<Loss> losses = [.. await db.Losses(Division.GSD), .. await db.Losses(Division.MBSD)];
        List<Charge> charges = [.. await db.Charges(Division.GSD), .. await db.Charges(Division.MBSD)];
        var charged = charges.Where(charge => !charge.Cancelled).ToLookup(charge => charge.Loss);
        foreach (var loss in losses)
        {
            if (loss.NotCharged + charged[loss.Id].Sum(charge => charge.Amount) is var borne && borne != loss.Amount)
            {
                findings.Report(
                    $"the loss {loss.Id} is {loss.Amount.Display()}, but what bore it and what waits come to {borne.Display()}.");
            }
        }

        (string Account, Func<Loss, Money> Part)[] parts =
        [
            (Accounts.Losses, loss => -loss.Amount),
            (Accounts.Held, loss => loss.IsHeld ? loss.Amount : Money.Zero),
            (Accounts.OtherResources, loss => loss.FromOtherResources),
            (Accounts.CorporateContribution, loss => loss.Contribution),
            (Accounts.VoluntaryContribution, loss => loss.Voluntary),
            (Accounts.Waiting, loss => loss.Waiting),
            (Accounts.Unallocated, loss => loss.Unallocated),
        ];
        foreach (var (account, part) in parts)
        {
            await findings.Compare(db, account, losses.Select(loss => (loss.Division, loss.Id, part(loss))));
        }

        await findings.Compare(db, Accounts.Receivable, charges.Select(charge => (charge.Division, charge.Member, charge.Outstanding)));
        await findings.Compare(
            db,
            Accounts.RecoveryCredits,
            (await db.Events()).SelectMany(known => known.Credited.Select(credit => (known.Division, credit.Key, -credit.Value))));
        await ExamineContributions(db, losses, findings);
        await ExamineNotices(db, findings);
        foreach (var balance in await db.Balances(Accounts.DepositsApplied, Accounts.FromClearingFund))
        {
            var key = balance.Account == Accounts.DepositsApplied ? $"deposit applied to {balance.Party}" : balance.Party;
            findings.Share(key, balance.LastEntry, balance.Amount, ServiceName.ClearingFund);
        }
    }

    private static async Task ExamineContributions(Db db, List<Loss> losses, AuditFindings findings)
    {
        var drawn = (await db.DrawnContributions()).Sum(contribution => contribution.Used);
        var applied = losses.Sum(loss => loss.Contribution);
        if (drawn != applied)
        {
            findings.Report($"{drawn.Display()} of Corporate Contribution was drawn, but losses took {applied.Display()}.");
        }
    }

    private static async Task ExamineNotices(Db db, AuditFindings findings)
    {
        var differing = await db.Query<Guid>(
            """
            select id from charges full join (select id, notice from notices where type = 'LossAllocationNotice') as issued using (id)
            where (member, amount) is distinct from (notice ->> 'member', (notice ->> 'amount')::numeric) order by id
            """);
        foreach (var id in differing)
        {
            findings.Report($"the notice {id} is not what was charged.");
        }
    }
}
