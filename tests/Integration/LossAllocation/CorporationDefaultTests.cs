namespace Backstop.Tests.Integration.LossAllocation;

public sealed class CorporationDefaultTests(TestServers servers) : SharedBookTest(servers)
{
    [Fact]
    public async Task A_Corporation_Default_ends_open_trades_and_gives_each_member_one_net_amount()
    {
        await Members("A=100 B=300 C=200 IDLE=0");
        await Send(Start, "DepositCash: {division: GSD, member: B, amount: 300}");
        await Send("2026-02-02 10:00", Trades.Of("T0", "B", "C", settles: "2026-02-03"));
        await Send("2026-02-02 10:00", Trades.Of("T1", "B", "C", settles: "2026-04-01"));
        await ADefaults();
        await Lose("2026-03-03 10:00", 50);
        const string At = "2026-03-04 10:00";
        const string Determine = "DetermineNetAmounts: {division: GSD, dueOn: 2026-03-09}";
        Assert.Equal("NoCorporationDefault", (await Send(At, Determine)).Reason());

        var declared = await Send(At, "DeclareCorporationDefault: {division: GSD}");
        var trade = await Send(At, Trades.Of("T2", "B", "C", settles: "2026-04-01"));
        await Send(At, "ReportCloseOut: {division: GSD, member: B, result: 1000}");
        var tooSoon = await Send(At, Determine);
        await Send(At, "ReportCloseOut: {division: GSD, member: C, result: -990}");
        var netted = await Send(At, Determine);

        Assert.Equal(1, declared.One<CorporationDefaultDeclared>().TradesEnded);
        Assert.Equal(["B", "C"], declared.OfType<CloseOutRequired>().Select(each => each.Member));
        Assert.Equal(("CorporationDefault", "CloseOutMissing"), (trade.Reason(), tooSoon.Reason()));
        Assert.Equal(["B=1270", "C=-1010"], netted.OfType<NetAmountDetermined>().Select(each => $"{each.Member}={each.Amount.Plain()}"));
        Assert.Equal("AlreadyDetermined", (await Send(At, Determine)).Reason());
        Assert.Empty((await RunTo("2026-03-31 09:00")).OfType<PaymentOverdue>());
    }

    [Fact]
    public async Task An_MBSD_fail_is_an_open_trade_that_must_be_closed_out()
    {
        await Members("B=300 C=200", Division.MBSD);
        await Send("2026-02-02 10:00", Trades.Of("T0", "B", "C", settles: "2026-02-03").Replace("GSD", "MBSD", StringComparison.Ordinal));

        var declared = await Send("2026-03-04 10:00", "DeclareCorporationDefault: {division: MBSD}");

        Assert.Equal(["B", "C"], declared.OfType<CloseOutRequired>().Select(each => each.Member));
    }
}
