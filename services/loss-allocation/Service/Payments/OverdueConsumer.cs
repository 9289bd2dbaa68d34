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
                Rule = Citations.FailureToPay,
            });
        }
    }

    public async Task Consume(ConsumeContext<ApplyDepositToOverdue> context)
    {
        var command = context.Message;
        if (!await work.StopsAtUnknownMember(command.Division, command.Member)
            && await OverdueOrRefuse(command.Division, command.Member) is { } overdue)
        {
            var owed = overdue.Sum(charge => charge.Outstanding);
            var claim = new DepositClaim($"overdue/{work.CausedBy}", command.Division, command.Member, owed);
            work.Ask(new ApplyDeposits(DepositUse.OverduePayment, [claim]));
        }
    }

    public async Task Consume(ConsumeContext<OverdueDepositApplied> context)
    {
        var (id, division, member, amount) = context.Message.Claim;
        var payments = FailureToPay.FromDeposit(amount, division, member, await work.Db.ChargesOf(division, member), work.SubmittedAt);
        if (payments.IsRefused)
        {
            work.Refuse(new(nameof(ApplyDepositToOverdue), division, member, null), payments.Refusal);
            return;
        }

        await PaymentsConsumer.Record(work, payments.Value, id);
    }

    public async Task Consume(ConsumeContext<ChargeUnpaidToDefault> context)
    {
        if (await work.EventOrRefuse(context.Message.Event, context.Message.Division) is not { } lossEvent)
        {
            return;
        }

        var defaulter = FailureToPay.DefaulterIn(lossEvent);
        if (!work.Refuses(defaulter.Refusal)
            && await OverdueOrRefuse(lossEvent.Division, defaulter.Value) is { } overdue
            && !work.DeferUntilCaughtUp(ServiceName.Membership))
        {
            await ChargeToDefault(lossEvent, defaulter.Value, overdue);
        }
    }

    private async Task ChargeToDefault(LossEvent lossEvent, string member, IReadOnlyList<Charge> overdue)
    {
        var unpaid = overdue.Sum(charge => charge.Outstanding);
        var loss = (await DeterminationsConsumer.Determine(work, [(lossEvent, new(lossEvent.Division, unpaid))])).Single();
        await work.Db.Save(overdue.Select(FailureToPay.ChargeToDefault));
        await work.Post(Entries.UnpaidChargedToDefault(loss));
        work.Issue(new UnpaidChargedToDefault
        {
            Division = loss.Division,
            Member = member,
            Event = lossEvent.Id,
            Loss = loss.Id,
            Amount = unpaid,
            Workings =
                [.. overdue.Select(due => Working.Of($"Unpaid on the notice for {due.Loss}, due {due.DueOn.Iso()}", due.Outstanding))],
            Rule = Citations.FailureToPay,
        });
    }

    private async Task<IReadOnlyList<Charge>?> OverdueOrRefuse(Division division, string member)
    {
        var overdue = FailureToPay.Overdue(member, await work.Db.ChargesOf(division, member), work.SubmittedAt);
        return work.Refuses(overdue.Refusal) ? null : overdue.Value;
    }
}
