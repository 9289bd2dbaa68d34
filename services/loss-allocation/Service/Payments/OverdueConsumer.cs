namespace Backstop.LossAllocation.Service;

[MessageUrn("backstop:loss-allocation:PaymentsFellDue")]
internal sealed record PaymentsFellDue(Division Division) : Step;

[MessageUrn("backstop:loss-allocation:OverdueDepositApplied")]
internal sealed record OverdueDepositApplied(DepositClaim Claim) : Step;

/// <summary>An overdue payment is reported. Each further step waits for an operator's command.</summary>
internal sealed class OverdueConsumer(UnitOfWork work)
    : IConsumer<PaymentsFellDue>, IConsumer<ApplyDepositToOverdue>, IConsumer<OverdueDepositApplied>, IConsumer<ChargeUnpaidToDefault>
{
    public async Task Consume(ConsumeContext<PaymentsFellDue> context)
    {
        var overdue = await work.Db.ChargesFallingOverdue(context.Message.Division, NewYork.DayOf(work.SubmittedAt));
        await work.Db.Save(overdue.Select(charge => charge with { ReportedOverdue = true }));
        foreach (var charge in overdue)
        {
            work.Issue(new PaymentOverdue
            {
                Division = charge.Division,
                Member = charge.Member,
                Notice = charge.Id,
                Event = charge.Event,
                DueOn = charge.DueOn,
                Amount = charge.Outstanding,
                Workings =
                [
                    Working.Of("The notice's amount", charge.Amount),
                    Working.Of("Less paid", charge.Paid),
                    Working.Of("Overdue", charge.Outstanding),
                ],
                Rule = Citations.LossAllocation,
            });
        }
    }

    public async Task Consume(ConsumeContext<ApplyDepositToOverdue> context)
    {
        var (division, member) = (context.Message.Division, context.Message.Member);
        if (!await work.StopsAtUnknownMember(division, member) && await OverdueOrRefuse(division, member) is { } overdue)
        {
            work.Ask(
                new ApplyDeposits(
                    DepositUse.OverduePayment, [new($"overdue/{work.CausedBy}", division, member, overdue.Sum(each => each.Outstanding))]));
        }
    }

    public async Task Consume(ConsumeContext<OverdueDepositApplied> context)
    {
        var (id, division, member, amount) = context.Message.Claim;
        if (amount.IsZero)
        {
            work.Refuse(
                new(nameof(ApplyDepositToOverdue), division, member, null),
                new(
                    "NoDeposit",
                    $"{member} has no {division} deposit to apply. The Corporation may cease to act for it.",
                    Citations.LossAllocation));
            return;
        }

        var overdue = Payments.Overdue(member, await work.Db.ChargesOf(division, member), work.SubmittedAt).Value;
        await PaymentsConsumer.Record(work, Payments.Spread(amount, overdue), id);
    }

    public async Task Consume(ConsumeContext<ChargeUnpaidToDefault> context)
    {
        if (await work.EventOrRefuse(context.Message.Event, context.Message.Division) is not { } lossEvent)
        {
            return;
        }

        if (lossEvent.Defaulter is not { } member)
        {
            work.Refuse(new("NotADefault", $"{lossEvent.Id} has no defaulter. Cease to act for the member, and name that event."));
        }
        else if (await OverdueOrRefuse(lossEvent.Division, member) is { } overdue)
        {
            await ChargeToDefault(lossEvent, member, overdue);
        }
    }

    private async Task ChargeToDefault(LossEvent lossEvent, string member, IReadOnlyList<Charge> overdue)
    {
        var (division, unpaid) = (lossEvent.Division, overdue.Sum(charge => charge.Outstanding));
        var loss = (await DeterminationsConsumer.Determine(work, [(lossEvent, new(division, unpaid))])).Single();
        await work.Db.Save(overdue.Select(charge => charge with { Defaulted = charge.Defaulted + charge.Outstanding }));
        await work.Post(new(
            division,
            "UnpaidChargedToDefault",
            loss.Id,
            LedgerLine.Debit(Accounts.ChargedToDefault, loss.Id, unpaid),
            LedgerLine.Credit(Accounts.Receivable, member, unpaid)));
        work.Issue(new UnpaidChargedToDefault
        {
            Division = division,
            Member = member,
            Event = lossEvent.Id,
            Loss = loss.Id,
            Amount = unpaid,
            Workings =
            [
                .. overdue.Select(
                    charge => Working.Of($"Unpaid on the notice for {charge.Loss}, due {charge.DueOn.Iso()}", charge.Outstanding)),
            ],
            Rule = Citations.LossAllocation,
        });
    }

    private async Task<IReadOnlyList<Charge>?> OverdueOrRefuse(Division division, string member)
    {
        var overdue = Payments.Overdue(member, await work.Db.ChargesOf(division, member), work.SubmittedAt);
        return work.Refuses(overdue.Refusal) ? null : overdue.Value;
    }
}
