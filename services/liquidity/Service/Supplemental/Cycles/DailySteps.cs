namespace Backstop.Liquidity.Service;

/// <summary>The daily rule. A day's first calculation binds by itself; anything more is an intraday call, which is an operator's.</summary>
internal static class DailySteps
{
    public static async Task Review(UnitOfWork work)
    {
        var study = await Study(work);
        if (work.Fails(Division.NSCC, Calculations.Daily, work.Today, study.Refusal))
        {
            return;
        }

        var calls = LiquidityCall.Daily(study.Value, await work.Db.Demands());
        if (await work.Db.Execute("insert into daily_calculations values (@Today) on conflict do nothing", new { work.Today }) == 0)
        {
            work.IssueAll(calls.Select(call => CallsConsumer.Advice(call, work.Today)));
            return;
        }

        work.IssueAll(study.Value.Notices());
        await Make(work, calls);
    }

    /// <returns>Why nothing was done, if nothing could be.</returns>
    public static async Task<Refusal?> CallIntraday(UnitOfWork work, DateOnly day, string? member)
    {
        if (day != work.Today)
        {
            return new("DateInThePast", $"Under the daily rule a call is for the same day. Name {work.Today.Iso()}.", Rule4A.Daily);
        }

        var study = await Study(work);
        if (study.IsRefused)
        {
            return study.Refusal;
        }

        var calls = LiquidityCall.Daily(study.Value, await work.Db.Demands()).FindAll(call => member is null || call.Member == member);
        await Make(work, calls);
        return calls.Count > 0
            ? null
            : new(
                LiquidityCall.NothingToCall,
                $"All that {member ?? "any provider"} owes today has been asked for. Import the new needs first.",
                Rule4A.Daily);
    }

    private static async Task Make(UnitOfWork work, List<LiquidityCall> calls)
    {
        foreach (var call in calls)
        {
            await DepositSteps.Ask(work, call.MadeDaily(Guid.CreateVersion7(), work.Now, work.Rulebook), call.Workings);
        }
    }

    public static async Task<Decision<SupplementalStudy>> Study(UnitOfWork work)
    {
        var resources = await work.Db.Query<(Money Amount, bool ProRata)>(
            """select amount, pro_rata from qualifying_resources where "from" <= @Today order by "from" desc limit 1""",
            new { work.Today });
        if (resources is not [var (amount, proRata)])
        {
            return new Refusal(
                "MissingResources",
                $"There are no Qualifying Liquid Resources for {work.Today.Iso()}. Send SetQualifyingResources.",
                Rule4A.Daily);
        }

        Money? threshold = proRata ? work.Rulebook.Value(Parameters.SldProRataThreshold, work.Today) : null;
        return await work.Calculate(work.Today, history => DailyActivity.Study(history, work.Today, amount, threshold));
    }
}
