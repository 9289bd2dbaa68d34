namespace Backstop.LossAllocation.Service;

/// <summary>The one place where members are charged: the notice, its row, its ledger entry and its due date go together.</summary>
internal static class LossAllocationNotices
{
    /// <param name="work">The transaction.</param>
    /// <param name="charges">Charges for one loss.</param>
    /// <param name="notices">One for each charge, in the same order.</param>
    public static async Task Issue(UnitOfWork work, IReadOnlyList<ExplainedCharge> charges, IEnumerable<LossAllocationNotice> notices)
    {
        if (charges is not [{ Charge: var first }, ..])
        {
            return;
        }

        var issued = charges.Zip(notices, (each, notice) => each.Charge with { Id = work.Issue(notice) }).ToList();
        await work.Db.Add(issued);
        await work.Post(new(first.Division, "NoticesIssued", first.Loss,
        [
            LedgerLine.Credit(Accounts.Waiting, first.Loss, issued.Sum(charge => charge.Amount)),
            .. issued.Select(charge => LedgerLine.Debit(Accounts.Receivable, charge.Member, charge.Amount)),
        ]));
        work.ScheduleAtClose(first.OverdueAfter, new PaymentsFellDue(first.Division));
    }
}
