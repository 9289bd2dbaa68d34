namespace Backstop.LossAllocation.Service;

internal sealed class PaymentsConsumer(UnitOfWork work) : IConsumer<RecordPayment>
{
    /// <summary>They were made in cash, unless a claim on the member's deposit is named.</summary>
    public static async Task Record(UnitOfWork work, IReadOnlyList<Payment> payments, string? depositClaim = null)
    {
        await work.Db.Save(payments.Select(payment => payment.Charge));
        foreach (var payment in payments)
        {
            await work.Post(Entries.PaymentRecorded(payment.Charge, payment.Amount, depositClaim));
            work.Issue(new PaymentRecorded
            {
                Division = payment.Charge.Division,
                Member = payment.Charge.Member,
                Notice = payment.Charge.Id,
                Amount = payment.Amount,
                Outstanding = payment.Charge.Outstanding,
                FromDeposit = depositClaim is not null,
                Workings = payment.Workings,
                Rule = depositClaim is null ? Citations.Payment : Citations.FailureToPay,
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

        var charges = await work.Db.ChargesOf(command.Division, command.Member);
        var parts = Payments.Apply(command.Amount, command.Member, charges, command.Notice);
        if (!work.Refuses(parts.Refusal))
        {
            await Record(work, parts.Value);
        }
    }
}
