namespace Backstop.ClearingFund.Service;

/// <summary>The one place where assets go back to a member. Loss-allocation waits meanwhile, so no fact is stale.</summary>
internal sealed class ReleasesConsumer(UnitOfWork work) : IConsumer<DecideRelease>
{
    public async Task Consume(ConsumeContext<DecideRelease> context)
    {
        if (work.DeferUntilCaughtUp(ServiceName.Membership))
        {
            return;
        }

        var (division, member, request) = context.Message.Release;
        var pending = request is { } id ? await ReturnsConsumer.Pending.Find(work.Db, id.ToString()) : null;

        // One that is already in the operator's queue was counted with those ahead of it when it came.
        var ahead = pending is { Decision: null } ? await ReturnsConsumer.Waiting(work.Db, division, member) : [];
        var requests = ahead.Append(pending).OfType<PendingReturn>().Select(asked => asked.Request);
        var fund = await Fund.Open(work, division, null, ReturnsConsumer.Offered(requests));
        var held = context.Message.HeldDefaulters;
        var defaulters = fund.Members.Where(other => fund[other].Default is not null || held.Contains(other));
        var exposure = new LossExposure(
            context.Message.Unpaid,
            [.. context.Message.Periods.Select(period => new PeriodExposure(period.FirstDay, period.Cap, period.FirstDayRfd))],
            [.. defaulters.Where(other => fund.AffiliatesOf(other).Contains(member))])
        {
            HasHeldLoss = held.Contains(member),
        };
        if (request is null)
        {
            await Leavers.Review(fund, member, exposure);
        }
        else if (pending is not null)
        {
            await Decide(fund, pending, ReturnsConsumer.Check(fund, member, pending.Request, ahead), exposure);
        }

        work.Answer(new ReleaseDecided());
    }

    private static string Declining(ReturnRequest declined, FundDecision matter) =>
        $"The Corporation declined {declined.Asked}, in decision {matter.Number}. {matter.Reason} "
        + (matter.Command!.Note?.Trim() is { Length: > 0 } note ? $"The operator's reason: {note.TrimEnd('.')}. " : "")
        + "Ask again later.";

    private async Task Decide(Fund fund, PendingReturn pending, Decision<DepositExchange> exchange, LossExposure exposure)
    {
        List<ReturnHold> holds = exchange.IsRefused ? [] : [.. ReturnHolds.For(exchange.Value, exposure, pending.SubmittedAt)];
        var matter = pending.Decision is { } number ? await DecisionDesk.Find(work.Db, number) : null;
        if (matter?.Command is { Approve: false } declined)
        {
            await DecisionDesk.Record(work, matter, declined);
            await Decline(
                fund, pending, exchange.IsRefused ? Money.Zero : ReturnHolds.CashAboveCap(exchange.Value, exposure, holds), matter);
        }
        else if (exchange.IsRefused && matter is not null)
        {
            await DecisionDesk.Reopen(work, matter, exchange.Refusal);
        }
        else if (exchange.IsRefused)
        {
            await ReturnsConsumer.Pending.Take(work.Db, pending.Id);
            work.Refuse(pending.Command, exchange.Refusal);
        }
        else if (holds.Any(hold => !pending.Holds.Contains(hold.Code)))
        {
            await Refer(pending, exchange.Value, holds, matter);
        }
        else
        {
            await (matter is null ? Task.CompletedTask : DecisionDesk.Record(work, matter, matter.Command!));
            await Pay(fund, pending, exchange.Value);
        }
    }

    /// <summary>An approval covers only the reasons that the operator was given.</summary>
    private async Task Refer(PendingReturn pending, DepositExchange exchange, List<ReturnHold> holds, FundDecision? approved)
    {
        var (division, member) = exchange.Before.Depositor;
        if (approved is not null)
        {
            await DecisionDesk.Reopen(
                work, approved, new("NewReason", $"There is a new reason to hold decision {approved.Number}. Read it, and decide again."));
        }

        var offered = new ReturnRequest { Cash = pending.Request.OfferedCash, Securities = pending.Request.OfferedSecurities };
        var number = await DecisionDesk.Ask(work, new(FundDecisionKind.Return, division, member, pending.Id)
        {
            Question = $"Return {pending.Request.Asked} to {member}{(exchange.ComesIn.IsEmpty ? "" : $", for {offered.Asked}")}?",
            Reason = string.Join(' ', holds.Select(hold => hold.Reason)),
            Rule = exchange.NetWithdrawal.IsPositive ? Citations.ExcessDeposit : Citations.PledgedSecurities,
        });
        await ReturnsConsumer.Pending.Save(
            work.Db, pending.Id, pending with { Decision = number, Holds = [.. holds.Select(hold => hold.Code)] });
    }

    private async Task Decline(Fund fund, PendingReturn pending, Money aboveCap, FundDecision matter)
    {
        if (aboveCap.IsPositive && ReturnsConsumer.Check(fund, matter.Member!, new() { Cash = aboveCap }) is { IsRefused: false } part)
        {
            var rest = pending.Request.Less(aboveCap);
            await Pay(fund, pending, part.Value, rest.Asked.Length == 0 ? null : new()
            {
                Cash = rest.Cash,
                Securities = rest.Securities.Count == 0
                    ? null
                    : [.. rest.Securities.Select(kept => new SecurityPar { Security = kept.Security, Par = kept.Par })],
                Letters = rest.Letters.Count == 0 ? null : rest.Letters,
                Detail = Declining(rest, matter),
            });
            return;
        }

        await ReturnsConsumer.Pending.Take(work.Db, pending.Id);
        work.Refuse(pending.Command, new(DeclinedPart.Reason, Declining(pending.Request, matter), matter.Rule));
    }

    private async Task Pay(Fund fund, PendingReturn pending, DepositExchange exchange, DeclinedPart? declined = null)
    {
        var (division, member) = exchange.Before.Depositor;
        var goesOut = exchange.GoesOut;
        await ReturnsConsumer.Pending.Take(work.Db, pending.Id);
        if (!exchange.ComesIn.IsEmpty)
        {
            await DepositsConsumer.Receive(fund, member, exchange.ComesIn);
        }

        var kind = pending.IsSubstitution ? nameof(CollateralSubstituted) : nameof(ExcessReturned);
        await fund.Post(fund[member].Move(kind, member, Assets.None, goesOut));
        Working[] workings =
        [
            Working.Of("Actual Deposit before", exchange.Before.ActualDeposit),
            Working.Of("Cash returned", goesOut.Cash),
            .. exchange.After.Workings.Select(step => step with { Step = $"Afterwards: {step.Step}" }),
        ];
        work.Issue(pending.IsSubstitution
            ? new CollateralSubstituted
            {
                Division = division,
                Member = member,
                Cash = goesOut.Cash,
                Securities = goesOut.SecurityPars(),
                Letters = goesOut.LetterIds(),
                NetWithdrawal = exchange.NetWithdrawal,
                Request = pending.Command.MessageId,
                Declined = declined,
                Workings = workings,
                Rule = Citations.PledgedSecurities,
            }
            : new ExcessReturned
            {
                Division = division,
                Member = member,
                Cash = goesOut.Cash,
                Securities = goesOut.SecurityPars(),
                Letters = goesOut.LetterIds(),
                Request = pending.Command.MessageId,
                Declined = declined,
                Workings = workings,
                Rule = Citations.ExcessDeposit,
            });
        await work.Accept(pending.Command.MessageId);
    }
}
