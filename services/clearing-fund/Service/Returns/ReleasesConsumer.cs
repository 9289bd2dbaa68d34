namespace Backstop.ClearingFund.Service;

/// <summary>
/// The one place where assets go back to a member. Loss-allocation waits meanwhile, so neither service's facts are stale.
/// </summary>
internal sealed class ReleasesConsumer(Work work) : IConsumer<DecideRelease>
{
    public async Task Consume(ConsumeContext<DecideRelease> context)
    {
        if (work.WaitsFor(ServiceName.Membership))
        {
            return;
        }

        var (division, member, request) = context.Message.Release;
        var pending = request is { } id ? await ReturnsConsumer.Pending.Find(work.Db, id.ToString()) : null;
        var book = await FundBook.Open(work, division, null, (pending?.Request.OfferedSecurities ?? []).Select(each => each.Security));
        var held = context.Message.HeldDefaulters;
        var defaulters = book.Members.Where(other => book[other].Default is not null || held.Contains(other));
        var exposure = new LossExposure(
            context.Message.Unpaid,
            [.. context.Message.Periods.Select(period => new PeriodExposure(period.FirstDay, period.Cap, period.FirstDayRfd))],
            [.. defaulters.Where(other => book.AffiliatesOf(other).Contains(member))])
        {
            HasHeldLoss = held.Contains(member),
        };
        if (request is null)
        {
            await Leavers.Review(book, member, exposure);
        }
        else if (pending is not null)
        {
            await Decide(book, member, pending, exposure);
        }

        work.Answer(new ReleaseDecided());
    }

    private static string Describe(Assets assets) => string.Join(" and ",
    [
        .. assets.Cash.IsZero ? [] : new[] { $"{assets.Cash.Display()} in cash" },
        .. (assets.SecurityPars() ?? []).Select(each => $"{each.Par.Display()} par of {each.Security}"),
        .. assets.Letters.Select(letter => $"the letter of credit {letter.Id}"),
    ]);

    private async Task Decide(FundBook book, string member, PendingReturn pending, LossExposure exposure)
    {
        var exchange = ReturnsConsumer.Check(book, member, pending.Request);
        List<ReturnHold> holds = exchange.IsRefused ? [] : [.. ReturnHolds.For(exchange.Value, exposure, pending.SubmittedAt)];
        var matter = pending.Decision is { } number ? await DecisionDesk.Find(work.Db, number) : null;
        if (matter?.Command is { Approve: false } declined)
        {
            await DecisionDesk.Record(work, matter, declined);
            await Decline(
                book, pending, exchange.IsRefused ? Money.Zero : ReturnHolds.CashAboveCap(exchange.Value, exposure, holds), matter);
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
            await Pay(book, pending, exchange.Value);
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

        var number = await DecisionDesk.Ask(work, new(FundDecisionKind.Return, division, member, pending.Id)
        {
            Question =
                $"Return {Describe(exchange.GoesOut)} to " +
                $"{member}{(exchange.ComesIn.IsEmpty ? "" : $", for {Describe(exchange.ComesIn)}")}?",
            Reason = string.Join(' ', holds.Select(hold => hold.Reason)),
            Rule = exchange.NetWithdrawal.IsPositive ? Citations.ExcessDeposit : Citations.PledgedSecurities,
        });
        await ReturnsConsumer.Pending.Save(
            work.Db, pending.Id, pending with { Decision = number, Holds = [.. holds.Select(hold => hold.Code)] });
    }

    private async Task Decline(FundBook book, PendingReturn pending, Money aboveCap, FundDecision matter)
    {
        if (aboveCap.IsPositive && ReturnsConsumer.Check(book, matter.Member!, new() { Cash = aboveCap }) is { IsRefused: false } part)
        {
            await Pay(book, pending, part.Value);
            return;
        }

        await ReturnsConsumer.Pending.Take(work.Db, pending.Id);
        work.Refuse(
            pending.Command,
            new("Declined", $"The Corporation declined it, in decision {matter.Number}. {matter.Reason} Ask again later.", matter.Rule));
    }

    private async Task Pay(FundBook book, PendingReturn pending, DepositExchange exchange)
    {
        var (division, member) = exchange.Before.Depositor;
        var goesOut = exchange.GoesOut;
        await ReturnsConsumer.Pending.Take(work.Db, pending.Id);
        await work.Accept(pending.Command.MessageId);
        if (!exchange.ComesIn.IsEmpty)
        {
            await DepositsConsumer.Receive(book, member, exchange.ComesIn);
        }

        await book.Post(
            book[member].Move(
                pending.IsSubstitution ? nameof(CollateralSubstituted) : nameof(ExcessReturned), member, Assets.None, goesOut));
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
                Workings = workings,
                Rule = Citations.ExcessDeposit,
            });
    }
}
