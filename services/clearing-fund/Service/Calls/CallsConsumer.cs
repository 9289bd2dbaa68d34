namespace Backstop.ClearingFund.Service;

[MessageUrn("backstop:clearing-fund:IntradayVarSet")]
internal sealed record IntradayVarSet(Division Division, string Member, Money Amount) : Step;

/// <summary>A missed call is reported. Calls during the day, and more time, are an operator's to give.</summary>
internal sealed class CallsConsumer(UnitOfWork work)
    : IConsumer<CallsFellDue>, IConsumer<CallDepositIntraday>, IConsumer<ExtendDepositDeadline>, IConsumer<IntradayVarSet>
{
    public static Refusal? UnlessShort(Fund fund, string member) =>
        fund.IsClosedOut || DepositCalls.Uncalled(fund.Standing(member), DepositCallKind.Intraday).IsNone
            ? new(
                "NothingToCall", $"{member} has no deficit that can be called and has not been. See its statement.", Citations.DepositCalls)
            : null;

    public async Task Consume(ConsumeContext<CallsFellDue> context)
    {
        var (division, member) = context.Message;
        var fund = await Fund.Open(work, division, member);
        await Calls.Reduce(fund, member);
        foreach (var call in fund[member].Calls.Where(call => !fund.IsClosedOut && !call.IsMissed && call.MissedAfter < work.SubmittedAt))
        {
            await fund.Save(fund[member] with { Calls = fund[member].Calls.Replace(call, call with { IsMissed = true }) });
            await MarginHistoryStore.NoteMissedCall(work, division, member);
            work.Issue(new DepositCallMissed
            {
                Division = division,
                Member = member,
                Call = call.Number,
                Amount = call.Outstanding.ToPay,
                DueAt = NewYork.Local(call.DueAt),
                Workings = [.. fund.Standing(member).Workings, Working.Of("Still to deposit on this call", call.Outstanding.ToPay)],
                Rule = Citations.DepositCalls,
            });
        }
    }

    public async Task Consume(ConsumeContext<CallDepositIntraday> context)
    {
        var (division, member, dueAt) = (context.Message.Division, context.Message.Member, context.Message.DueAt);
        if (await Fund.Current(work, division, member) is { } fund && !work.Refuses(UnlessAhead(dueAt) ?? UnlessShort(fund, member)))
        {
            work.Issue(new IntradayCallOrdered
            {
                Division = division,
                Member = member,
                By = context.Message.By,
                Rule = Citations.DepositCalls,
            });
            await Calls.Make(fund, member, DepositCallKind.Intraday, dueAt);
        }
    }

    public async Task Consume(ConsumeContext<ExtendDepositDeadline> context)
    {
        var command = context.Message;
        if ((command.Member is { } only && await work.StopsAtUnknownMember(command.Division, only))
            || work.Refuses(UnlessAhead(command.To)))
        {
            return;
        }

        var fund = await Fund.Open(work, command.Division, command.Member);
        var calls = fund.Members.SelectMany(member => fund[member].Calls.Select(call => (Member: member, Call: call)))
            .Where(open => !open.Call.IsMissed && open.Call.MissedAfter < command.To).ToList();
        work.Refuses(calls.Count > 0 ? null : new(
            "NoOpenCall", $"No call is open, not yet missed, and due before {NewYork.Display(command.To)}. There is nothing to extend."));
        foreach (var (member, call) in calls)
        {
            var extended = call with { DueAt = command.To, MissedAfter = command.To };
            await fund.Save(fund[member] with { Calls = fund[member].Calls.Replace(call, extended) });
            Calls.Watch(fund, member, extended);
            work.Issue(new DepositDeadlineExtended
            {
                Division = command.Division,
                Member = member,
                Call = call.Number,
                DueAt = NewYork.Local(command.To),
                By = command.By,
                Rule = Citations.DepositCalls,
            });
        }
    }

    public async Task Consume(ConsumeContext<IntradayVarSet> context)
    {
        var (division, member, amount) = context.Message;
        var fund = await Fund.Open(work, division, member);
        await fund.Save(fund[member] with { IntradayVar = amount, IntradayVarOn = work.Today });
        await (amount.IsPositive ? Calls.Make(fund, member, DepositCallKind.IntradayVar) : Calls.Reduce(fund, member));
        await Mornings.SetNext(work, division);
    }

    private Refusal? UnlessAhead(DateTimeOffset? time) => time is not { } named ? null
        : named <= work.Now ? new("DateTooEarly", $"That time has passed. Name one after {NewYork.Display(work.Now)}.")
        : BusinessCalendar.UnlessCovered(DateOnly.FromDateTime(named.UtcDateTime));
}
