namespace Backstop.Tests.EndToEnd;

public sealed class MarginTests(Deployment deployment) : DeploymentTest(deployment)
{
    [Fact]
    public async Task Trades_become_a_margin_call_and_that_requirement_shares_out_a_loss()
    {
        var (a, b, c) = (await Dealer("A", 100_000), await Dealer("B", 1_000_000), await Dealer("C", 450_000));
        var lossEvent = Id("default");
        await Send(0, "08:00", $"SetCapitalRequirement: {{quarterEnd: {Day(0).Year - 1}-12-31, amount: 0}}");
        await Trade("1", buyer: b, seller: a, par: 300_000_000);
        await Trade("2", buyer: c, seller: a, par: 100_000_000);
        await Send(0, "18:00", MarginMarket.Security());
        await Send(0, "18:00", MarginMarket.History(Day(0)));

        var run = await Send(0, "21:00", $"CloseTradingDay: {{date: {Day(0).Iso()}, trades: 2}}");
        await RunTo(1, "09:00");
        var calls = Notices.OfType<DepositCalled>().Where(call => call.Division == Division.MBSD).ToList();
        await Send(2, "10:00", $"CeaseToAct: {{event: {lossEvent}, member: {a}, divisions: [MBSD]}}");
        var loss = await Send(2, "11:00", $"DetermineLoss: {{event: {lossEvent}, losses: [{{division: MBSD, amount: 500000}}]}}");

        Assert.Equal(
            [$"{a}=2000000", $"{b}=1500000", $"{c}=500000"],
            run.OfType<MarginRequirementSet>().Select(set => $"{set.Member}={set.Amount.Plain()}"));

        // C is $50,000 short, which is too little to call.
        Assert.Equal([$"{a}=1900000", $"{b}=500000"], calls.Select(call => $"{call.Member}={call.Amount.Plain()}").Order());
        Assert.All(calls, call => Assert.Equal(Script.Time($"{Day(1).Iso()} 09:30"), call.DueAt));
        Assert.Equal($"{b}=300000 {c}=100000", loss.Charged());
        Assert.Equal(["1500000", "500000"], loss.OfType<LossAllocationNotice>().Select(notice => notice.Cap!.Value.Plain()));
        foreach (var member in new[] { b, c })
        {
            await Send(30, "09:00", $"CeaseToAct: {{event: end-{member}, member: {member}, divisions: [MBSD]}}");
        }
    }

    /// <summary>It joins on the day that it trades, with no requirement until its first margin run.</summary>
    private async Task<string> Dealer(string name, long deposit)
    {
        var (id, joined) = (Id(name), Day(0).Iso());
        await Send(-7, "09:00", $"ImportMembers: {{rows: [{{division: MBSD, member: {id}, kind: Dealer, tier: 1, joined: {joined}}}]}}");
        await Send(-7, "09:00", $"DepositCash: {{division: MBSD, member: {id}, amount: {deposit}}}");
        await Send(-7, "09:00", $"ImportRequiredDeposits: {{rows: [{{division: MBSD, member: {id}, date: {joined}, amount: 0}}]}}");
        return id;
    }

    private Task<IReadOnlyList<Notice>> Trade(string id, string buyer, string seller, long par) => Send(
        0,
        "10:00",
        $"TradeSubmitted: {{trade: {Id(id)}, division: MBSD, buyer: {buyer}, seller: {seller}, security: X, par: {par}, price: 100, " +
        $"tradeDate: {Day(0).Iso()}, settlementDate: {Day(10).Iso()}}}");
}
