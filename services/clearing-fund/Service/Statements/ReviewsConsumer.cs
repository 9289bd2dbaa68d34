namespace Backstop.ClearingFund.Service;

/// <summary>These members' requirements, or the values of their deposits, have changed.</summary>
[MessageUrn("backstop:clearing-fund:StandingsChanged")]
internal sealed record StandingsChanged(Division Division, IReadOnlyList<string> Members) : Step;

/// <summary>Sets deposits against requirements: each morning, and when either changes during the day.</summary>
internal sealed class ReviewsConsumer(UnitOfWork work, ServiceSettings settings)
    : IConsumer<MorningCame>, IConsumer<StandingsChanged>, IConsumer<RequestFundStatement>
{
    public async Task Consume(ConsumeContext<MorningCame> context)
    {
        var division = context.Message.Division;
        if (work.DeferUntilCaughtUp(ServiceName.Membership) || await Fund.Open(work, division) is not { IsClosedOut: false } fund)
        {
            return;
        }

        if (Mornings.PutOff(work, division))
        {
            return;
        }

        if (!await Mornings.Hold(work, division))
        {
            await Mornings.SetNext(work, division);
            return;
        }

        ReportStalePrices(fund);
        var stated = fund.Members.Where(member => fund.Standing(member).IsDueAStatement).ToList();
        var waiting = await WaitingReturns.In(fund);
        foreach (var member in stated)
        {
            await Calls.Make(fund, member, DepositCallKind.Daily);
            work.Issue(Statements.For(fund, member, waiting.GetValueOrDefault(member)));
        }

        await DecisionDesk.Lapse(work, FundDecisionKind.IntradayCall, division);
        await DefaultsConsumer.AskToEnd(fund);
        Leavers.Check(fund);
        if (await NextMorning([.. stated.Select(member => fund[member])], division) is { } day)
        {
            await Mornings.Set(work, division, day);
        }
    }

    public async Task Consume(ConsumeContext<StandingsChanged> context)
    {
        var (division, members) = context.Message;
        if (work.DeferUntilCaughtUp(ServiceName.Membership))
        {
            return;
        }

        var fund = await Fund.Open(work, division, members is [var only] ? only : null);
        var isOpen = work.Rulebook.CalendarOf(division).IsBusinessDay(work.Today)
            && work.Now >= Mornings.TimeOf(work, work.Today)
            && work.Now < NewYork.Close(work.Today)
            && await Mornings.HaveBegun(work, division);
        var beforeDeadline = work.Now < NewYork.At(work.Today, work.Rulebook.Value(Parameters.FundDepositDeadline, work.Today));
        foreach (var member in members.Order(StringComparer.Ordinal))
        {
            await Calls.Reduce(fund, member);
            if (fund.Joins(member) > work.Today)
            {
                await Calls.Make(fund, member, DepositCallKind.Initial);
            }
            else if (isOpen && beforeDeadline)
            {
                await CallAndRestate(fund, member);
            }
            else if (isOpen && CallsConsumer.UnlessShort(fund, member) is null)
            {
                await AskToCall(fund, member);
            }
        }

        await Mornings.SetNext(work, division);
    }

    public async Task Consume(ConsumeContext<RequestFundStatement> context)
    {
        if (await Fund.Current(work, context.Message.Division, context.Message.Member) is { } fund)
        {
            work.Issue(await Statements.For(fund, context.Message.Member));
        }
    }

    /// <summary>Each morning costs a drill time, so it has one only when a current member's deposit or its RFD may have changed.</summary>
    private async Task<DateOnly?> NextMorning(List<Depositor> stated, Division division)
    {
        var holders = stated.FindAll(owner => owner.IsCurrent && !owner.Assets.IsEmpty);
        var isDaily = settings.Clock == ClockMode.Live ? stated.Count > 0 : holders.Exists(holder => !holder.Assets.Securities.IsEmpty);
        return isDaily ? work.Today : await work.Db.One<DateOnly?>(
            "select min(date) from required_deposits where division = @division and member = any(@members) and date > @Today",
            new { division, members = holders.Select(holder => holder.Member).ToArray(), work.Today });
    }

    private async Task CallAndRestate(Fund fund, string member)
    {
        if (await Calls.Make(fund, member, DepositCallKind.Daily))
        {
            work.Issue(await Statements.For(fund, member));
        }
    }

    private Task<int> AskToCall(Fund fund, string member) => DecisionDesk.Ask(
        work,
        new(FundDecisionKind.IntradayCall, fund.Division, member, member)
        {
            Question = $"Call {member}'s deficit today, and not tomorrow morning?",
            Reason =
                $"Since the deadline it has become " +
                $"{DepositCalls.Uncalled(fund.Standing(member), DepositCallKind.Intraday).ToPay.Display()} short.",
            Rule = Citations.DepositCalls,
        });

    private void ReportStalePrices(Fund fund)
    {
        foreach (var security in fund.Schedule.Securities.Values.Where(fund.Schedule.IsStale)
            .OrderBy(stale => stale.Id, StringComparer.Ordinal))
        {
            work.Issue(new CollateralPriceStale
            {
                Division = fund.Division,
                Security = security.Id,
                PricedOn = security.PricedOn!.Value,
                Price = security.Price!.Value,
                Rule = Citations.PledgedSecurities,
            });
        }
    }
}
