namespace Backstop.LossAllocation.Service;

/// <summary>The one place where members are charged: the notice, its row, its ledger entry and its due date go together.</summary>
internal static class LossAllocationNotices
{
    /// <summary>The charges are for one loss, with one notice for each, in the same order.</summary>
    public static async Task Issue(UnitOfWork work, IReadOnlyList<ExplainedCharge> charges, IEnumerable<LossAllocationNotice> notices)
    {
        if (charges is not [{ Charge: var first }, ..])
        {
            return;
        }

        var issued = charges.Zip(notices, (explained, notice) => explained.Charge with { Id = work.Issue(notice) }).ToList();
        await work.Db.Add(issued);
        await work.Post(Entries.NoticesIssued(issued));
        work.ScheduleAtClose(first.OverdueAfter, new PaymentsFellDue(first.Division));
    }
}
