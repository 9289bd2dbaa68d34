namespace Backstop.ClearingFund.Service;

/// <summary>Repays a cross-guaranty or cross-margining payment. A shortfall is a loss of the defaulter's event.</summary>
internal sealed class RepaymentsConsumer(UnitOfWork work) : IConsumer<RepayCrossPayment>
{
    public async Task Consume(ConsumeContext<RepayCrossPayment> context)
    {
        var (id, amount) = (context.Message.Payment, context.Message.Amount);
        if (work.DeferUntilCaughtUp(ServiceName.Membership) || await CrossPaymentsConsumer.RepayableOrRefuse(work, id) is not { } payment)
        {
            return;
        }

        var book = await FundBook.Open(work, payment.Division);
        var deposits = book.Members.Where(member => book[member].RepaymentDeposits.ContainsKey(id))
            .ToDictionary(member => member, member => book[member].RepaymentDeposits[id]);
        var plan = payment.Repay(amount, deposits);
        if (work.Refuses(plan.Refusal))
        {
            return;
        }

        var (fromHeld, fromDeposits) = (plan.Value.FromHeld, Money.Zero);
        foreach (var (member, share) in plan.Value.FromMembers.Where(each => each.Value.IsPositive))
        {
            fromDeposits += await ApplicationsConsumer.Apply(
                book, new($"repayment {id}", book.Division, member, share), DepositUse.Repayment);
            await CrossPaymentsConsumer.SetRepaymentDeposit(
                book,
                member,
                payment,
                deposits[member] - share,
                Working.Of("Before", deposits[member]),
                Working.Of("Less your share", share));
            await Calls.Make(book, member, DepositCallKind.Replenishment);
        }

        var shortfall = amount - fromHeld - fromDeposits;
        var after = payment with { Held = payment.Held - fromHeld, Repaid = payment.Repaid + amount, Lost = payment.Lost + shortfall };
        await CrossPaymentsConsumer.Save(work, payment, after, nameof(CrossPaymentRepaid));
        await (after.Held.IsZero ? DecisionDesk.Lapse(work, FundDecisionKind.CrossPayment, payment.Division, id) : Task.CompletedTask);
        await Announce(new()
        {
            Division = payment.Division,
            Payment = id,
            Amount = amount,
            FromHeld = fromHeld,
            FromDeposits = fromDeposits,
            Shortfall = shortfall,
            By = context.Message.By,
            Workings =
            [
                Working.Of("To be repaid", amount),
                Working.Of("Less what was still held", fromHeld),
                Working.Of("Less what the repayment deposits gave", fromDeposits),
                Working.Of("Shortfall", shortfall),
            ],
            Rule = payment.Rule,
        }, payment);
    }

    private Task Announce(CrossPaymentRepaid repaid, CrossPayment payment)
    {
        work.Issue(repaid);
        return repaid.Shortfall.IsZero ? Task.CompletedTask : FundLosses.Declare(work, new()
        {
            Division = payment.Division,
            Event = payment.Event,
            IsDefault = true,
            Source = FundLosses.SourceOf(payment),
            Amount = repaid.Shortfall,
            Workings = repaid.Workings,
            Rule = payment.Rule,
        });
    }
}
