namespace Backstop.ClearingFund.Service;

/// <summary>What a run is for. The reference is that of the command that asked for it, if one did.</summary>
internal sealed record MarginRequest(
    DateOnly Date, bool Intraday, bool IsAskedFor, string? Member = null, bool RaiseDeposit = false, string? Reference = null);

[MessageUrn("backstop:clearing-fund:MarginClosedDay")]
internal sealed record MarginClosedDay(DateOnly Date) : Step;

[MessageUrn("backstop:clearing-fund:FinishMarginRun")]
internal sealed record FinishMarginRun(Guid Run) : Step;

/// <summary>
/// Starts margin runs. Membership keeps the only record of trades, and each run asks it which are open. So a trade that was
/// refused, however late, or has settled, or was ended by a Corporation Default, is never margined.
/// </summary>
internal sealed class MarginRunConsumer(UnitOfWork work)
    : IConsumer<TradingDayClosed>, IConsumer<MarginClosedDay>, IConsumer<RunMargin>, IConsumer<OpenTrades>, IConsumer<FinishMarginRun>
{
    /// <summary>The run takes its place behind any prices and yields that were sent before the day was closed.</summary>
    public Task Consume(ConsumeContext<TradingDayClosed> context)
    {
        work.Refer(new MarginClosedDay(context.Message.Date));
        return Task.CompletedTask;
    }

    public async Task Consume(ConsumeContext<MarginClosedDay> context)
    {
        await work.Db.Execute(
            "update margin_settings set last_closed_day = greatest(last_closed_day, @Date)", new { context.Message.Date });
        await Start(new(context.Message.Date, Intraday: false, IsAskedFor: false));
    }

    public async Task Consume(ConsumeContext<RunMargin> context)
    {
        var command = context.Message;
        if (command.Member is { } member && await work.StopsAtUnknownMember(Division.MBSD, member))
        {
            return;
        }

        var closed = await work.Db.LastClosedDay();
        if (command.Date is { } date && date != closed)
        {
            var advice = closed is { } last ? $"Only {last.Iso()} can be run again." : "Send CloseTradingDay first.";
            _ = work.DeferUntilCaughtUp(ServiceName.Membership)
                || work.Refuses(new("NotTheLastClosedDay", $"{date.Iso()} is not the last closed trading day. {advice}"));
            return;
        }

        var day = command.Date ?? NewYork.DayOf(work.SubmittedAt);
        await Start(new(day, Intraday: command.Date is null, IsAskedFor: true, command.Member, command.RaiseDeposit, command.Reference));
    }

    public async Task Consume(ConsumeContext<OpenTrades> context)
    {
        var page = context.Message;
        await work.Db.Execute(
            "insert into margin_run_pages (run, page) values (@Saga, @page::jsonb)", new { page.Saga, page = Db.Json(page) });
        if (page.IsLast)
        {
            work.Then(new FinishMarginRun(page.Saga));
        }
        else
        {
            AskForTrades(page.Saga, await RequestOf(page.Saga), after: page.Trades[^1].Terms.Trade);
        }
    }

    public async Task Consume(ConsumeContext<FinishMarginRun> context)
    {
        var run = context.Message.Run;
        var request = await RequestOf(run);
        var pages =
            await work.Db.Documents<OpenTrades>("select page from margin_run_pages where run = @run order by position", new { run });
        await work.Db.Execute("delete from margin_runs where id = @run", new { run });
        await new MarginRun(work, request).Finish(pages.SelectMany(page => page.Trades), pages[^1].Members);
    }

    private async Task Start(MarginRequest request)
    {
        var run = Guid.CreateVersion7();
        await work.Db.Execute("insert into margin_runs values (@run, @request::jsonb)", new { run, request = Db.Json(request) });
        AskForTrades(run, request, after: null);
    }

    /// <summary>A day's figure has none of the next day's trades, so it may not lose those that settle then.</summary>
    private void AskForTrades(Guid run, MarginRequest request, string? after) => work.Ask(new AskOpenTrades(request.Date, after)
    {
        Saga = run,
        Before = request.Intraday ? null : NewYork.Opening(work.Rulebook.Ficc.After(request.Date, 1)),
    });

    private async Task<MarginRequest> RequestOf(Guid run) =>
        (await work.Db.Documents<MarginRequest>("select request from margin_runs where id = @run", new { run })).Single();
}
