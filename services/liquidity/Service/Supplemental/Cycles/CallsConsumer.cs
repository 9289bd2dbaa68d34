namespace Backstop.Liquidity.Service;

[MessageUrn("backstop:liquidity:NeedsCame")]
internal sealed record NeedsCame(DateOnly Date) : Step;

/// <summary>Each day's needs are reviewed when they take effect. A call is advised, and made only when an operator says so.</summary>
internal sealed class CallsConsumer(UnitOfWork work) : IConsumer<NeedsCame>, IConsumer<MakeLiquidityCall>
{
    /// <summary>Needs from before the last Business Day are history, and call for nothing.</summary>
    public static async Task ScheduleReviews(UnitOfWork work, IEnumerable<DateOnly> days)
    {
        var since = work.Today > BusinessCalendar.First.AddMonths(1) ? work.Rulebook.Nscc.DaysBefore(work.Today, 1)[0] : work.Today;
        foreach (var day in days.Distinct().Where(day => day >= since && BusinessCalendar.Covers(day)).Order())
        {
            if (await work.Db.Execute("insert into days_to_review values (@day) on conflict do nothing", new { day }) > 0)
            {
                work.ScheduleAtOpening(day, new NeedsCame(day));
            }
        }
    }

    public async Task Consume(ConsumeContext<NeedsCame> context)
    {
        var day = context.Message.Date;
        var isDaily = await work.Db.IsDaily(day);
        var applies =
            work.Rulebook.Nscc.IsBusinessDay(day) && (isDaily ? day == work.Today : await work.Db.PeriodicFacility(day) is not null);
        if (applies && work.DeferUntilCaughtUp(ServiceName.Membership))
        {
            return;
        }

        await work.Db.Execute("delete from days_to_review where date = @day", new { day });
        if (applies)
        {
            await (isDaily ? DailySteps.Review(work) : Review(day));
        }
    }

    public async Task Consume(ConsumeContext<MakeLiquidityCall> context)
    {
        var (day, member) = (context.Message.Date, context.Message.Member);
        if (work.DeferUntilCaughtUp(ServiceName.Membership)
            || (member is not null && await work.StopsAtUnknownMember(Division.NSCC, member)))
        {
            return;
        }

        work.Refuses(
            BusinessCalendar.UnlessCovered(day)
            ?? (day > work.Today ? new Refusal("DateInTheFuture", $"{day.Iso()} has not come. Name today or an earlier day.") : null)
            ?? (member is null ? null : await DepositsConsumer.UnlessCurrent(work, member))
            ?? await (await work.Db.IsDaily(work.Today) ? DailySteps.CallIntraday(work, day, member) : Call(day, member)));
    }

    public static LiquidityCallAdvised Advice(LiquidityCall call, DateOnly day) => new()
    {
        Basis = call.Basis,
        Date = day,
        Member = call.Member,
        Amount = call.Amount,
        Workings = call.Workings,
        Rule = SupplementalRules.ForPayment(call.Basis),
    };

    public static async Task<Decision<LiquidityCall>> Assess(UnitOfWork work, DateOnly day)
    {
        var demands = await work.Db.Demands();
        return await work.Calculate(day, history => LiquidityCall.For(history, day, demands, work.Today));
    }

    private async Task Review(DateOnly day)
    {
        var call = await Assess(work, day);
        if (call.Refusal?.Reason != LiquidityCall.NothingToCall
            && !work.Fails(Division.NSCC, Calculations.ReviewOfNeeds, day, call.Refusal))
        {
            work.Issue(Advice(call.Value, day));
        }
    }

    private async Task<Refusal?> Call(DateOnly day, string? member)
    {
        if (await work.Db.PeriodicFacility(day) is null)
        {
            return SupplementalStore.NoPeriodicFacility(day);
        }

        if (await work.Db.PeriodicFacility(work.Today) is not { } facility)
        {
            return SupplementalStore.NoPeriodicFacility(work.Today);
        }

        var assessed = await Assess(work, day);
        if (!assessed.IsRefused)
        {
            var call = assessed.Value with { Member = member ?? assessed.Value.Member };
            await DepositSteps.Ask(work, call.Made(Guid.CreateVersion7(), day, work.Now, facility, work.Rulebook), call.Workings);
        }

        return assessed.Refusal;
    }
}
