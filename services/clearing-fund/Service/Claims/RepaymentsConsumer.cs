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

        var fund = await Fund.Open(work, payment.Division);
        var deposits = fund.Members.Where(member => fund[member].RepaymentDeposits.ContainsKey(id))
            .ToDictionary(member => member, member => fund[member].RepaymentDeposits[id]);
        var plan = payment.Repay(amount, deposits);
        if (work.Refuses(plan.Refusal))
        {
            return;
        }

        var repayment = plan.Value with { Collected = await Collect(fund, payment, plan.Value) };
        var after = payment.After(repayment);
        await CrossPaymentsConsumer.Save(work, payment, after, nameof(CrossPaymentRepaid));
        await (after.Held.IsZero ? DecisionDesk.Lapse(work, FundDecisionKind.CrossPayment, payment.Division, id) : Task.CompletedTask);
        work.Issue(new CrossPaymentRepaid
        {
            Division = payment.Division,
            Payment = id,
            Amount = amount,
            FromHeld = repayment.FromHeld,
            FromDeposits = repayment.Collected,
            Shortfall = repayment.Shortfall,
            By = context.Message.By,
            Workings = repayment.Workings,
            Rule = payment.Rule,
        });
        await (repayment.Shortfall.IsZero ? Task.CompletedTask : FundLosses.Declare(work, new()
        {
            Division = payment.Division,
            Event = payment.Event,
            IsDefault = true,
            Source = FundLosses.SourceOf(payment),
            Amount = repayment.Shortfall,
            Workings = repayment.Workings,
            Rule = payment.Rule,
        }));
    }

    private static async Task<Money> Collect(Fund fund, CrossPayment payment, CrossRepayment plan)
    {
        var collected = Money.Zero;
        foreach (var (member, share) in plan.FromMembers.Where(share => share.Value.IsPositive))
        {
            collected += await ApplicationsConsumer.Apply(fund, $"repayment {payment.Id}", member, share, DepositUse.Repayment);
            Working[] workings = [Working.Of("Before", plan.RepaymentDeposits[member]), Working.Of("Less your share", share)];
            await CrossPaymentsConsumer.SetRepaymentDeposit(fund, member, payment, plan.RepaymentDepositLeft(member), workings);
            await Calls.Make(fund, member, DepositCallKind.Replenishment);
        }

        return collected;
    }
}
