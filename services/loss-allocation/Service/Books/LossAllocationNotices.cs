namespace Backstop.LossAllocation.Service;

/// <summary>The one place where members are charged: the notice, its row, its ledger entry and its due date go together.</summary>
internal static class LossAllocationNotices
{
    /// <param name="work">The transaction.</param>
    /// <param name="charges">Charges for one loss.</param>
    /// <param name="complete">Adds what only a Tier One notice says.</param>
    public static async Task Issue(
        Work work, IReadOnlyList<ExplainedCharge> charges, Func<LossAllocationNotice, LossAllocationNotice>? complete = null)
    {
        if (charges is not [{ Charge: var first }, ..])
        {
            return;
        }

        var issued = charges.Select(each => each.Charge with { Id = work.Issue(complete?.Invoke(Notice(each)) ?? Notice(each)) }).ToList();
        await work.Db.Add(issued);
        await work.Post(new(first.Division, "NoticesIssued", first.Loss,
        [
            LedgerLine.Credit(Accounts.Waiting, first.Loss, issued.Sum(charge => charge.Amount)),
            .. issued.Select(charge => LedgerLine.Debit(Accounts.Receivable, charge.Member, charge.Amount)),
        ]));
        work.ScheduleAtClose(first.OverdueAfter, new PaymentsFellDue(first.Division));
    }

    private static LossAllocationNotice Notice(ExplainedCharge explained)
    {
        var charge = explained.Charge;
        var what = charge.Basis switch
        {
            AllocationBasis.OffMarket => "the loss on its Off-the-Market Transactions in",
            AllocationBasis.TierTwo => "its Tier Two share of the loss from",
            _ => "its Tier One share of the loss from",
        };
        return new()
        {
            Division = charge.Division,
            EventPeriod = charge.Period,
            Event = charge.Event,
            Loss = charge.Loss,
            Basis = charge.Basis,
            Member = charge.Member,
            Amount = charge.Amount,
            IssuedOn = NewYork.DayOf(charge.IssuedAt),
            DueOn = charge.DueOn,
            Statement = $"{charge.Member} must pay {charge.Amount.Display()} by {charge.DueOn.Iso()}: {what} {charge.Event}, " +
                $"in {charge.Division}'s Event Period from {charge.Period.Iso()}.",
            Workings = explained.Workings,
            Rule = Citations.LossAllocation,
        };
    }
}
