namespace Backstop.ClearingFund.Service;

/// <summary>Members pay their debts, or an operator has them met from their deposits.</summary>
internal sealed class DebtsConsumer(UnitOfWork work) : IConsumer<PayFundDebt>, IConsumer<ApplyDepositToDebt>
{
    public async Task Consume(ConsumeContext<PayFundDebt> context)
    {
        var command = context.Message;
        if (!await work.StopsAtUnknownMember(command.Division, command.Member))
        {
            await Pay(await Fund.Open(work, command.Division), command.Member, command.Claim, command.Amount, null);
        }
    }

    public async Task Consume(ConsumeContext<ApplyDepositToDebt> context)
    {
        var (division, member, claim) = (context.Message.Division, context.Message.Member, context.Message.Claim);
        if (work.DeferUntilCaughtUp(ServiceName.Membership) || await work.StopsAtUnknownMember(division, member))
        {
            return;
        }

        var fund = await Fund.Open(work, division);
        if (work.Refuses(FundClaim.UnlessOwed(fund[member], claim)))
        {
            return;
        }

        var applied = await ApplicationsConsumer.Apply(fund, $"debt {claim}", member, fund[member].Owes(claim), DepositUse.Debt);
        if (!work.Refuses(applied.IsZero ? new("NoDeposit", $"{member} has no {division} deposit to apply. It still owes {claim}.") : null))
        {
            await Pay(fund, member, claim, applied, context.Message.By);
            await Calls.Make(fund, member, DepositCallKind.Replenishment);
        }
    }

    private async Task Pay(Fund fund, string member, string id, Money amount, string? by)
    {
        var owed = fund[member].Owes(id);
        var paid = FundClaim.Reduce(fund[member], id, amount, nameof(FundDebtPaid));
        if (work.Refuses(paid.Refusal))
        {
            return;
        }

        var claim = (await ClaimsConsumer.Claims.Find(work.Db, id))!;
        await fund.Post(paid.Value);
        var left = fund[member].Owes(id);
        work.Issue(new FundDebtPaid
        {
            Division = fund.Division,
            Member = member,
            Claim = id,
            Amount = amount,
            Outstanding = left,
            By = by,
            Workings = [Working.Of("Owed before", owed), Working.Of("Less this payment", amount), Working.Of("Still owed", left)],
            Rule = claim.Rule,
        });
        await ClaimsConsumer.Review(fund, claim);
    }
}
