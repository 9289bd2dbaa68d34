using System.Text.Json;

namespace Backstop.Membership.Service;

/// <summary>Keeps what the dealers say of their MBSD trades, and tells a margin run which trades are open.</summary>
internal sealed class TradeReportsConsumer(UnitOfWork work)
    : IConsumer<SetTradeStatus>, IConsumer<NotifySettlement>, IConsumer<CancelTrade>, IConsumer<AskOpenTrades>
{
    private const int TradesInAPage = 5_000;

    /// <summary>Each trade with its reports as they stood before a time, or if that is null as they stand.</summary>
    private const string WithReports = """
        select to_jsonb(trades),
            coalesce(
                (select reports from earlier_trade_reports where trade = id and replaced_at >= @before::timestamptz
                 order by position limit 1),
                reports),
            closed_at is not null
        from trades left join trade_reports on trade = id where division = 'MBSD' and not referred
        """;

    public Task Consume(ConsumeContext<SetTradeStatus> context) => Report(
        context.Message.Trade,
        context.Message.Member,
        (trade, reports) => reports.WithStatus(trade, context.Message.Member, context.Message.Status));

    public Task Consume(ConsumeContext<NotifySettlement> context) => Report(
        context.Message.Trade,
        context.Message.Member,
        (trade, reports) => reports.WithSettlement(trade, context.Message.Member, context.Message.Par));

    public Task Consume(ConsumeContext<CancelTrade> context) => Report(
        context.Message.Trade, context.Message.Member, (trade, reports) => reports.WithCancellation(trade, context.Message.Member));

    /// <summary>A trade that is past its settlement date is a fail, and stays. A Corporation Default ends even those.</summary>
    public async Task Consume(ConsumeContext<AskOpenTrades> context)
    {
        var (question, at) = (context.Message, work.SubmittedAt);
        if (question.After is null && work.DeferUntilTradesAreIn())
        {
            return;
        }

        if ((await work.Db.CorporationDefaults()).Contains(Division.MBSD))
        {
            work.Answer(new OpenTrades([], IsLast: true, Members: []));
            return;
        }

        var page = await Select(
            """
            trade_date <= @Day and (closed_at is null or closed_at > @at or closed_at >= @before::timestamptz) and id > @after
            order by id limit @TradesInAPage
            """,
            new { question.Day, at, before = question.Before, after = question.After ?? "", TradesInAPage });
        var members = (await work.Db.Members(Division.MBSD)).Where(member => member.UnlessTrading(at) is null);
        work.Answer(new OpenTrades(
            [.. page.Select(row => Open(row.Trade, row.Reports))], page.Count < TradesInAPage, [.. members.Select(member => member.Id)]));
    }

    private static OpenTrade Open(Trade trade, TradeReports reports) => new(
        new()
        {
            Trade = trade.Id,
            Buyer = trade.Buyer,
            Seller = trade.Seller,
            Security = trade.Security,
            Par = reports.OpenPar(trade),
            Price = trade.Price,
            Broker = trade.Margin?.Broker,
            Type = trade.Margin?.Type ?? TradeType.Outright,
            Strike = trade.Margin?.Strike,
            Expiry = trade.Margin?.Expiry,
            BuyerStatus = reports.Buyer.Status,
            SellerStatus = reports.Seller.Status,
        },
        trade.Margin?.BuyerAccount,
        trade.Margin?.SellerAccount,
        trade.Margin?.BrokerAccount);

    private async Task Report(string id, string member, Func<Trade, TradeReports, Decision<TradeReports>> change)
    {
        if (await Select("id = @id", new { id, before = (DateTimeOffset?)null }) is not [var (trade, before, isClosed)])
        {
            _ = work.DeferUntilTradesAreIn() || work.Refuses(new("UnknownTrade", $"No trade {id} has been taken in MBSD. Check the id."));
            return;
        }

        var after = isClosed || before.OpenPar(trade).IsZero
            ? new Refusal("TradeEnded", $"Trade {id} has already ended. There is nothing to do.")
            : change(trade, before);
        if (work.Refuses(after.Refusal))
        {
            return;
        }

        var (reports, open) = (after.Value, after.Value.OpenPar(trade));
        await work.Db.Execute(
            """
            insert into earlier_trade_reports (trade, replaced_at, reports) values (@id, @SubmittedAt, @earlier::jsonb);
            insert into trade_reports values (@id, @reports::jsonb) on conflict (trade) do update set reports = excluded.reports
            """,
            new { id, work.SubmittedAt, earlier = Db.Json(before), reports = Db.Json(reports) });
        if (open.IsZero)
        {
            await work.Db.Settle(id, work.SubmittedAt);
        }

        work.Issue(new TradeUpdated
        {
            Trade = id,
            Member = member,
            BuyerStatus = reports.Buyer.Status,
            SellerStatus = reports.Seller.Status,
            OpenPar = open,
            Rule = Citations.ReportingOfClearance,
            Workings = reports.Workings(trade),
        });
    }

    private async Task<List<(Trade Trade, TradeReports Reports, bool IsClosed)>> Select(string where, object values) =>
    [
        .. from row in await work.Db.Query<(string Terms, string? Reports, bool IsClosed)>($"{WithReports} and {where}", values)
           let trade = JsonSerializer.Deserialize<Trade>(row.Terms, Db.Columns)!
           select (trade, row.Reports is null ? TradeReports.AsSubmitted(trade) : Db.FromJson<TradeReports>(row.Reports), row.IsClosed),
    ];
}
