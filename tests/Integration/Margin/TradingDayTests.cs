namespace Backstop.Tests.Integration.Margin;

public sealed class TradingDayTests(TestServers servers) : MarginBookTest(servers)
{
    [Fact]
    public async Task The_run_waits_for_the_days_count_in_which_a_refused_trade_counts_and_a_resent_one_counts_once()
    {
        await OpenMarket();
        string[] sent =
        [
            Trade("taken"), Trade("taken"), Trade("taken", par: 5), Trade("stranger", buyer: "Z"), Trade("stranger", buyer: "Z"),
            Trade("invalid", seller: "A"),
        ];
        foreach (var trade in sent)
        {
            await Send($"{Monday} 10:00", trade);
        }

        var malformed = Script.Command($"{Monday} 10:00", Trade("malformed"));
        var refused = await Send(
            malformed with { Message = System.Text.Json.JsonElement.Parse(malformed.Message.GetRawText().Replace("\"par\"", "\"size\"")) });
        var early = await Close(trades: 6);
        var late = await Send($"{Monday} 21:05", Trade("late", buyer: "C", par: 20_000_000));

        Assert.Equal("MissingField", refused.Reason());
        Assert.Equal((6, 5), (early.One<TradingDayIncomplete>().Expected, early.One<TradingDayIncomplete>().Received));
        Assert.Empty(early.OfType<MarginCalculated>());
        Assert.Equal(4, late.One<TradingDayClosed>().Refused);
        Assert.Equal("A=500000 B=600000 C=100000", Required(late));
        Assert.All(late.OfType<MarginRequirementSet>(), set => Assert.Equal(Script.Day("2026-01-06"), set.From));
        Assert.Equal("DayAlreadyClosed", (await Send($"{Monday} 21:10", $"CloseTradingDay: {{date: {Monday}, trades: 6}}")).Reason());
        Assert.Equal("DayNotBegun", (await Send($"{Monday} 21:10", "CloseTradingDay: {date: 2026-01-06, trades: 0}")).Reason());
    }

    [Fact]
    public async Task A_close_that_overtakes_more_than_a_page_of_trades_margins_them_all_once()
    {
        await OpenMarket();
        var one = (TradeSubmitted)Script.Command(Start, Trade("t", par: 20_000)).Read(typeof(TradeSubmitted));

        await Publish($"{Monday} 21:00", $"CloseTradingDay: {{date: {Monday}, trades: 6000}}");
        foreach (var part in Enumerable.Range(0, 6_000).Chunk(1_500))
        {
            await Client.Send(
                new TradesSubmitted { Trades = [.. part.Select(n => one with { Trade = $"t{n}" })] },
                Script.Time($"{Monday} 20:00"),
                Cancel);
        }

        var notices = await Settle();
        Assert.Equal("A=600000 B=600000", Figures(notices));
        Assert.Equal(
            [5_000, 1_000],
            notices.OfType<OpenCommitmentReport>().Where(report => report.Account == "A").Select(report => report.Lines.Count));
    }

    [Fact]
    public async Task A_trade_that_is_refused_after_it_was_taken_is_not_margined_and_nothing_is_after_a_Corporation_Default()
    {
        await OpenMarket();
        await Send($"{Monday} 10:00", Trade("kept"));
        Assert.Empty(await Send($"{Monday} 12:00", Trade("undone", buyer: "C")));
        Assert.Empty(await Send($"{Monday} 12:00", Trade("brokered", more: ", broker: C")));
        await Publish($"{Monday} 11:00", "CeaseToAct: {event: e, member: C, divisions: [MBSD]}");
        await Settle();

        var closed = await Close(trades: 3);
        await Send("2026-01-06 08:00", "DeclareCorporationDefault: {division: MBSD}");

        Assert.Equal((2, "A=500000 B=500000"), (closed.One<TradingDayClosed>().Refused, Figures(closed)));
        Assert.Equal("NothingToMargin", (await Send("2026-01-06 08:30", "RunMargin: {}")).Reason());
    }

    [Fact]
    public async Task A_position_stays_past_its_date_until_both_sides_settle_it_or_cancel_it_and_a_DK_passes_it_to_the_broker()
    {
        await OpenMarket();
        await Send($"{Monday} 10:00", Trade("fail"));
        await Send($"{Monday} 10:00", Trade("put", "C", "A", more: $", type: Put, strike: 50, expiry: {Monday}"));
        await Send($"{Monday} 10:00", Trade("brokered", "C", "B", 10_000_000, ", broker: K, buyerStatus: Uncompared"));
        var monday = await Close(trades: 3);
        async Task<string> After(params string[] commands)
        {
            foreach (var command in commands)
            {
                Assert.Empty((await Send("2026-01-06 10:00", command)).OfType<Refused>());
            }

            return Figures(await Send("2026-01-06 10:00", "RunMargin: {}"), each => new(each.GrossPositions.Cents / 1_000_000));
        }

        Assert.Equal("brokered", monday.One<UnmatchedMarginReport>().Lines.Single().Trade);
        Assert.Equal(
            "A=200 B=110 C=110 K:broker=0",
            await After("NotifySettlement: {trade: fail, member: A, par: 60000000}", "CancelTrade: {trade: put, member: A}"));
        Assert.Equal(
            "A=60 B=70 C=10 K:broker=0",
            await After("NotifySettlement: {trade: fail, member: B, par: 40000000}", "CancelTrade: {trade: put, member: C}"));
        Assert.Equal(
            "A=0 B=10 C=0 K:broker=10",
            await After("TradeSettled: {trade: fail}", "SetTradeStatus: {trade: brokered, member: C, status: Dk}"));
        Assert.Equal("TradeEnded", (await Send("2026-01-06 11:00", "CancelTrade: {trade: put, member: C}")).Reason());
        Assert.Equal("UnknownTrade", (await Send("2026-01-06 11:00", "CancelTrade: {trade: none, member: C}")).Reason());
    }
}
