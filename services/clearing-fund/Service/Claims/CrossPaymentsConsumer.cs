namespace Backstop.ClearingFund.Service;

[MessageUrn("backstop:clearing-fund:CrossPaymentChecked")]
internal sealed record CrossPaymentChecked(CrossPayment Payment, string? Reference) : Step;

/// <summary>Why a payment is with loss-allocation: a decision to apply it, or its release.</summary>
internal sealed record CrossPaymentOffer(int? Decision = null, ReleaseCrossPayment? Release = null);

/// <summary>A cross-guaranty or cross-margining payment, from its receipt until it is applied or released.</summary>
internal sealed class CrossPaymentsConsumer(UnitOfWork work)
    : IConsumer<RecordCrossPayment>, IConsumer<CrossPaymentChecked>, IConsumer<ReleaseCrossPayment>, IConsumer<CrossPaymentTaken>
{
    private static readonly Records<CrossPaymentOffer> Offers = new("cross_payment_offers");

    public static Records<CrossPayment> Payments { get; } = new("cross_payments");

    /// <returns>Null once the command has been refused.</returns>
    public static async Task<CrossPayment?> RepayableOrRefuse(UnitOfWork work, string id)
    {
        var payment = await Payments.Find(work.Db, id);
        var refusal = payment is null ? new("UnknownPayment", $"No payment {id} has been recorded. Check the id.")
            : await Offers.Find(work.Db, id) is not null ? new("PaymentBusy", $"{id} is being applied. Send this again once it has been.")
            : payment.UnlessRepayable();
        return work.Refuses(refusal) ? null : payment;
    }

    public static async Task Decide(UnitOfWork work, FundDecision matter, DecideFundMatter command)
    {
        if (!command.Approve)
        {
            await DecisionDesk.Record(work, matter, command);
        }
        else if (await RepayableOrRefuse(work, matter.Subject) is { } payment)
        {
            await DecisionDesk.Save(work.Db, matter with { Command = command });
            await Offer(work, payment, new(Decision: matter.Number));
        }
    }

    public static async Task Save(UnitOfWork work, CrossPayment before, CrossPayment after, string kind)
    {
        await Payments.Save(work.Db, after.Id, after);
        await work.Post(after.EntrySince(before, kind));
    }

    public static async Task SetRepaymentDeposit(Fund fund, string member, CrossPayment payment, Money amount, params Working[] workings)
    {
        var deposits = fund[member].RepaymentDeposits;
        await fund.Save(
            fund[member] with { RepaymentDeposits = amount.IsZero ? deposits.Remove(payment.Id) : deposits.SetItem(payment.Id, amount) });
        fund.Work.Issue(new RepaymentDepositSet
        {
            Division = fund.Division,
            Member = member,
            Payment = payment.Id,
            Amount = amount,
            Workings = [.. workings, Working.Of("Repayment deposit", amount)],
            Rule = payment.Rule,
        });
        await Calls.Reduce(fund, member);
        await Mornings.SetNext(fund.Work, fund.Division);
    }

    public async Task Consume(ConsumeContext<RecordCrossPayment> context)
    {
        var command = context.Message;
        var payment = new CrossPayment(command.Payment, command.Division, command.Event, command.Agreement, command.Amount);
        if (await Payments.Find(work.Db, payment.Id) is { } earlier)
        {
            work.Refuses(earlier.Repeats(payment) ? null : new(
                "PaymentIdReused", $"{payment.Id} was already recorded with other terms. Give this a new id."));
        }
        else if (!work.Refuses(payment.Check()))
        {
            FundLosses.CheckEvent(
                work, new(command.Division, command.Event, Reserve: false), new CrossPaymentChecked(payment, command.Reference));
        }
    }

    public async Task Consume(ConsumeContext<CrossPaymentChecked> context)
    {
        var (payment, reference) = context.Message;
        var command = new RefusedCommand(nameof(RecordCrossPayment), payment.Division, null, reference);
        if (await FundLosses.EventOrRefuse(work, command) is not { } lossEvent)
        {
            return;
        }

        if (lossEvent.Defaulter is null)
        {
            work.Refuse(command, new("NotADefault", $"{payment.Event} has no defaulter. Name the default that the payment is for."));
            return;
        }

        await Save(work, payment, payment with { Held = payment.Amount }, nameof(CrossPaymentReceived));
        work.Issue(new CrossPaymentReceived
        {
            Division = payment.Division,
            Payment = payment.Id,
            Event = payment.Event,
            Agreement = payment.Agreement,
            Amount = payment.Amount,
            Workings = [Working.Of($"Received on account of {lossEvent.Defaulter}", payment.Amount)],
            Rule = payment.Rule,
        });
        await DecisionDesk.Ask(work, new(FundDecisionKind.CrossPayment, payment.Division, null, payment.Id)
        {
            Question = $"Apply {payment.Id} to {payment.Event} now, against repayment deposits? If not, it is held until it is released.",
            Reason = $"{payment.Amount.Display()} has been received, and may have to be repaid.",
            Rule = payment.Rule,
        });
    }

    public async Task Consume(ConsumeContext<ReleaseCrossPayment> context)
    {
        if (await RepayableOrRefuse(work, context.Message.Payment) is { } payment)
        {
            await (payment.Held.IsZero ? Release(payment, context.Message.By) : Offer(work, payment, new(Release: context.Message)));
        }
    }

    public async Task Consume(ConsumeContext<CrossPaymentTaken> context)
    {
        var (id, amount, benefits, refusal) = context.Message;
        var (offer, payment) = ((await Offers.Take(work.Db, id))!, (await Payments.Find(work.Db, id))!);
        var matter = offer.Decision is { } number ? await DecisionDesk.Find(work.Db, number) : null;
        if (refusal is not null && matter is not null)
        {
            await DecisionDesk.Reopen(work, matter, refusal);
        }
        else if (refusal is not null)
        {
            work.Refuse(new(nameof(ReleaseCrossPayment), payment.Division, null, offer.Release!.Reference), refusal);
        }
        else if (matter is null)
        {
            await Release(payment, offer.Release!.By);
            await work.Accept(work.CausedBy);
        }
        else
        {
            await DecisionDesk.Record(work, matter, matter.Command!);
            await Apply(payment, amount, benefits);
        }
    }

    private static async Task Offer(UnitOfWork work, CrossPayment payment, CrossPaymentOffer offer)
    {
        work.Tell(new CrossPaymentOffered(payment.Id, payment.Division, payment.Event, payment.Held, MayBeRepaid: offer.Release is null));
        await work.DecideLater();
        await Offers.Save(work.Db, payment.Id, offer);
    }

    private async Task Apply(CrossPayment payment, Money amount, IReadOnlyList<MemberBenefit> benefits)
    {
        await Save(work, payment, payment.Apply(amount), "CrossPaymentApplied");
        var fund = await Fund.Open(work, payment.Division);
        foreach (var (member, credited, spared) in benefits)
        {
            await SetRepaymentDeposit(
                fund,
                member,
                payment,
                credited + spared,
                Working.Of("Credited to you", credited),
                Working.Of("Your share, by Average RFD, of what no longer waits for a round", spared));
        }
    }

    private async Task Release(CrossPayment payment, string by)
    {
        await Save(work, payment, payment.Release(), nameof(CrossPaymentReleased));
        await DecisionDesk.Lapse(work, FundDecisionKind.CrossPayment, payment.Division, payment.Id);
        work.Issue(new CrossPaymentReleased
        {
            Division = payment.Division,
            Payment = payment.Id,
            Recovered = payment.Held,
            By = by,
            Workings = [Working.Of("Held until now", payment.Held)],
            Rule = payment.Rule,
        });
        var fund = await Fund.Open(work, payment.Division);
        foreach (var member in fund.Members.Where(member => fund[member].RepaymentDeposits.ContainsKey(payment.Id)))
        {
            await SetRepaymentDeposit(fund, member, payment, Money.Zero);
        }
    }
}
