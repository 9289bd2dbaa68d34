namespace Backstop.LossAllocation.Service;

internal sealed class PaymentsConsumer(UnitOfWork work) : IConsumer<RecordPayment>
{
    /// <param name="work">The transaction.</param>
    /// <param name="parts">Each charge as it now stands, and what it was given.</param>
    /// <param name="depositClaim">The claim on the member's deposit that paid, if cash did not.</param>
    public static async Task Record(UnitOfWork work, IReadOnlyList<(Charge Charge, Money Amount)> parts, string? depositClaim = null)
    {
        await work.Db.Save(parts.Select(part => part.Charge));
        foreach (var (charge, amount) in parts)
        {
            await work.Post(new(
                charge.Division,
                "PaymentRecorded",
                charge.Id.ToString(),
                depositClaim is null
                    ? LedgerLine.Debit(Accounts.Cash, Parties.Corporation, amount)
                    : LedgerLine.Debit(Accounts.DepositsApplied, depositClaim, amount),
                LedgerLine.Credit(Accounts.Receivable, charge.Member, amount)));
            work.Issue(new PaymentRecorded
            {
                Division = charge.Division,
                Member = charge.Member,
                Notice = charge.Id,
                Amount = amount,
                Outstanding = charge.Outstanding,
                FromDeposit = depositClaim is not null,
                Workings =
                [
                    Working.Of("Owed on the notice before", charge.Outstanding + amount),
                    Working.Of("Less this payment", amount),
                    Working.Of("Still owed", charge.Outstanding),
                ],
                Rule = Citations.LossAllocation,
            });
        }
    }

    public async Task Consume(ConsumeContext<RecordPayment> context)
    {
        var command = context.Message;
        if (await work.StopsAtUnknownMember(command.Division, command.Member))
        {
            return;
        }

        var parts =
            Payments.Apply(command.Amount, command.Member, await work.Db.ChargesOf(command.Division, command.Member), command.Notice);
        if (!work.Refuses(parts.Refusal))
        {
            await Record(work, parts.Value);
        }
    }
}
