using Backstop.Contracts.Views;

namespace Backstop.LossAllocation.Service;

/// <summary>Loss-allocation's part of a member's statement: every line of the ledger in its name, in words.</summary>
internal static class LossMovements
{
    public static async Task<MemberMovements?> Of(UnitOfWork work, string member)
    {
        var notices = await work.Db.Told<LossAllocationNotice>(member);
        var byId = notices.ToDictionary(notice => notice.Id.ToString());

        // An entry says less than its notice. Entries and notices are made in the same order.
        var unmatched = notices.GroupBy(notice => (notice.Loss, notice.Amount))
            .ToDictionary(alike => alike.Key, alike => new Queue<LossAllocationNotice>(alike));
        var payments = new Queue<PaymentRecorded>(await work.Db.Told<PaymentRecorded>(member));
        var lines = await work.Db.Postings(
            member, Accounts.Receivable, Accounts.RecoveryCredits, Accounts.Reapplications, Accounts.NetAmounts);
        var movements = lines.SelectMany<Posting, Movement>(line => (line.Account, line.Kind) switch
        {
            (Accounts.Receivable, "NoticesIssued") => [Charge(line, unmatched[(line.Subject, line.Amount)].Dequeue())],
            (Accounts.Receivable, nameof(PaymentRecorded)) => [Payment(line, byId[line.Subject], payments.Dequeue())],
            (Accounts.Receivable, nameof(NoticeCancelled)) => [],
            (Accounts.Receivable, nameof(UnpaidChargedToDefault)) => [Transfer(line, $"Unpaid, and now its default's loss {line.Subject}")],
            (Accounts.Receivable, _) => [Transfer(line, "Taken into the net amount")],
            (Accounts.RecoveryCredits, _) => [Credit(line)],
            (Accounts.Reapplications, _) => Reapplication(line),
            _ => [NetAmount(line)],
        });
        var cancelled = (await work.Db.Told<NoticeCancelled>(member)).SelectMany(told => Cancellation(told, byId[told.Notice.ToString()]));
        var defaults = (await work.Db.Told<DefaulterDebtRecorded>(member)).GroupBy(debt => (debt.Division, debt.Event));
        return await work.Movements(member, movements.Concat(cancelled).Concat(defaults.SelectMany(OwnDefault)));
    }

    private static string Name(LossAllocationNotice notice) => $"{notice.Event}, {LossDiary.Step(notice.Basis, notice.Round)}";

    private static Movement Charge(Posting line, LossAllocationNotice notice) => line.Owed(
        StatementAccount.LossAllocations, MovementKind.Charge, $"Loss allocation for {Name(notice)}, due {notice.DueOn.Iso()}", notice.Id);

    private static Movement Payment(Posting line, LossAllocationNotice notice, PaymentRecorded payment) => line.Owed(
        StatementAccount.LossAllocations,
        MovementKind.Payment,
        $"Paid{(payment.FromDeposit ? " from its deposit" : "")} on the loss allocation for {Name(notice)}",
        notice.Id);

    /// <summary>Each notice gives all that the defaulter then owes for the event.</summary>
    private static IEnumerable<Movement> OwnDefault(IEnumerable<DefaulterDebtRecorded> debts) =>
        from debt in debts.Zip(debts.Select(told => told.Amount).Prepend(Money.Zero), (told, before) => (Told: told, Before: before))
        let more = debt.Told.Amount - debt.Before
        let kind = more.IsPositive ? MovementKind.Charge : MovementKind.Payment
        let what = $"{(more.IsPositive ? "Loss beyond its own resources" : "Recovered")} on its default, {debt.Told.Event}"
        select new Movement(debt.Told.IssuedAt, debt.Told.Division, StatementAccount.OwnDefault, kind, what, more)
        {
            Notice = debt.Told.Id,
        };

    private static Movement Transfer(Posting line, string what) => line.Owed(StatementAccount.LossAllocations, MovementKind.Transfer, what);

    /// <summary>The ledger has only the difference of the two, which for a notice that was paid is no line at all.</summary>
    private static Movement[] Cancellation(NoticeCancelled cancelled, LossAllocationNotice notice)
    {
        Movement Of(MovementKind kind, string what, Money amount) =>
            new(cancelled.IssuedAt, cancelled.Division, StatementAccount.LossAllocations, kind, what, amount) { Notice = cancelled.Id };

        return
        [
            Of(MovementKind.Cancellation, $"Cancelled: the loss allocation for {Name(notice)}", -cancelled.Amount),
            Of(MovementKind.Refund, $"Returned: what was paid for {Name(notice)}", cancelled.Returned),
        ];
    }

    private static Movement Credit(Posting line) => line.Owed(
        StatementAccount.RecoveryCredits,
        MovementKind.Credit,
        line.Amount.IsPositive ? $"Recovery credit taken back with a cancelled notice for {line.Subject}" : $"Recovery on {line.Subject}");

    /// <summary>It is owed only at the moment that it is paid.</summary>
    private static Movement[] Reapplication(Posting line) =>
    [
        line.Owed(StatementAccount.Reapplications, MovementKind.Charge, "To re-apply after withdrawing") with { Amount = -line.Amount },
        line.Owed(StatementAccount.Reapplications, MovementKind.Payment, "Paid to re-apply"),
    ];

    private static Movement NetAmount(Posting line) => line.Owed(
        StatementAccount.NetAmount,
        line.Amount.IsPositive ? MovementKind.Charge : MovementKind.Credit,
        "Net amount after the Corporation Default");
}
