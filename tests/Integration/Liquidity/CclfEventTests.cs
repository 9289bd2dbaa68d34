namespace Backstop.Tests.Integration.Liquidity;

public sealed class CclfEventTests(TestServers servers) : CclfTest(servers)
{
    [Fact]
    public async Task Two_events_share_each_limit_and_a_repurchase_makes_room_for_a_shortfall()
    {
        await StartFacility();

        var first = await Declare("2026-03-03 10:00", "D", Delivery("B", 560));
        var second = await Declare("2026-03-04 10:00", "C", Delivery("B", 500, "MBS", "MortgageBacked"));
        var sold = await Send(
            "2026-03-05 10:00", "RecordLiquidatingTrade: {event: D-default, security: UST, par: 280, settlementDate: 2026-03-13}");
        var tooSoon = await Send("2026-03-12 10:00", "FinanceCclfDeliveries: {event: C-default}");
        var repaid = await RunTo("2026-03-13 09:00");
        var retried = await Send("2026-03-13 10:00", "FinanceCclfDeliveries: {event: C-default}");

        Assert.Equal(
            "CclfEventDeclared CclfFinancingRequired CclfFinancingIntended CclfTransactionOpened CclfDeliverySettled",
            string.Join(' ', first.Select(notice => notice.GetType().Name).Distinct()));
        Assert.Equal("B=300 A=200 C=60", Buyers(first));
        Assert.Equal(
            ["Financed by the member itself", "Financed by other members"],
            first.One<CclfDeliverySettled>().Workings!.Select(working => working.Step));
        Assert.Equal(
            ("300", "260"), (first.One<CclfFinancingRequired>().ParKept.Plain(), first.One<CclfFinancingRequired>().ParToDeliver.Plain()));
        Assert.Equal(("C", "60"), (Notices.One<CclfBuyerDefaulted>().Member, Notices.One<CclfBuyerDefaulted>().Outstanding.Plain()));
        Assert.Equal(("A=400", "100"), (Buyers(second), second.One<CclfShortfall>().Amount.Plain()));
        Assert.Equal(["150.15", "100.1", "30.03"], sold.OfType<CclfTerminationNotice>().Select(notice => notice.RepurchasePrice.Plain()));
        Assert.Equal("100", Assert.IsType<CclfShortfall>(Assert.Single(tooSoon)).Amount.Plain());
        Assert.Equal(["150", "100", "30"], repaid.OfType<CclfRepurchased>().Select(notice => notice.Outstanding.Plain()));
        Assert.Equal("B=100", Buyers(retried));
        Assert.Equal("NothingToFinance", (await Send("2026-03-13 11:00", "FinanceCclfDeliveries: {event: C-default}")).Reason());
    }

    [Fact]
    public async Task A_buyer_may_close_out_after_30_or_60_days_and_the_event_ends_with_its_last_repo()
    {
        await StartFacility();
        await Declare("2026-03-03 10:00", "D", Delivery("A", 100), Delivery("B", 200, "MBS", "MortgageBacked"));
        Assert.Equal("NoRightToCloseOut", (await Send("2026-04-02 23:59", "CloseOutCclfTransaction: {transaction: D-default/1}")).Reason());

        await RunTo("2026-05-04 09:00");
        var closed = await Send("2026-05-04 10:00", "CloseOutCclfTransaction: {transaction: D-default/1}");
        var ended = await Send("2026-05-04 11:00", "TerminateCclfTransaction: {transaction: D-default/2}");

        Assert.Equal(
            [("A", Script.Time("2026-04-03 00:00")), ("B", Script.Time("2026-05-03 00:00"))],
            Notices.OfType<CclfCloseOutAllowed>().Select(notice => (notice.Member, notice.IssuedAt)));
        Assert.Equal("100.62", Assert.IsType<CclfTransactionClosedOut>(Assert.Single(closed)).RepurchasePrice.Plain());
        Assert.Equal("201.24", ended.One<CclfRepurchased>().RepurchasePrice.Plain());
        Assert.Equal("D-default", ended.One<CclfEventEnded>().Event);
    }

    [Fact]
    public async Task Repos_end_on_the_day_that_the_command_was_submitted_however_late_it_is_handled()
    {
        await StartFacility();
        await Declare("2026-03-03 10:00", "D", Delivery("A", 100), Delivery("B", 200, "MBS", "MortgageBacked"));
        await RunTo("2026-05-05 10:00");

        await Publish(
            "2026-05-04 10:00", "RecordLiquidatingTrade: {event: D-default, security: MBS, par: 100, settlementDate: 2026-05-04}");
        await Publish("2026-05-04 11:00", "TerminateCclfTransaction: {transaction: D-default/2}");
        await Publish("2026-05-04 12:00", "CloseOutCclfTransaction: {transaction: D-default/1}");
        var ended = await Settle();

        Assert.Equal(["100.62", "100.62"], ended.OfType<CclfRepurchased>().Select(notice => notice.RepurchasePrice.Plain()));
        Assert.Equal("100.62", ended.One<CclfTransactionClosedOut>().RepurchasePrice.Plain());
    }

    [Fact]
    public async Task An_event_is_declared_once_after_a_default_and_a_Corporation_Default_frees_the_buyers()
    {
        await StartFacility();
        var declaration = $"DeclareCclfEvent: {{event: d, rate: 4, deliveries: [{Delivery("A", 100)}]}}";
        Assert.Equal("UnknownEvent", (await Send("2026-03-03 09:00", declaration)).Reason());

        // Sent back to back, so the declaration can reach liquidity before the default does.
        await Publish("2026-03-03 10:00", "CeaseToAct: {event: d, member: D, divisions: [GSD]}");
        Assert.Equal("A=100", Buyers(await Send("2026-03-03 10:00", declaration)));
        Assert.Empty(await Send("2026-03-03 11:00", declaration));
        Assert.Equal("AlreadyDeclared", (await Send("2026-03-03 11:00", "DeclareCclfEvent: {event: d, rate: 4, deliveries: []}")).Reason());
        Assert.Equal(
            "UnknownMember",
            (await Send("2026-03-03 11:00", $"FinanceCclfDeliveries: {{event: d, deliveries: [{Delivery("Z", 1)}]}}")).Reason());

        Assert.True(
            (await Send("2026-03-04 10:00", "DeclareCorporationDefault: {division: GSD}")).One<CclfCloseOutAllowed>().CorporationDefault);
        Assert.Equal(
            "CorporationDefault",
            (await Send("2026-03-04 11:00", $"FinanceCclfDeliveries: {{event: d, deliveries: [{Delivery("B", 1)}]}}")).Reason());
        Assert.Equal("d", (await Send("2026-03-04 12:00", "CloseOutCclfTransaction: {transaction: d/1}")).One<CclfEventEnded>().Event);
    }
}
