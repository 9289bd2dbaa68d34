namespace Backstop.Tests.Integration.Membership;

/// <summary>Each pair of messages is handled in both orders, for a member of its own each time. Only their stamps may matter.</summary>
public sealed class RaceTests(TestServers servers) : SharedBookTest(servers)
{
    private const string Earlier = "2026-03-04 10:00:00";
    private const string Later = "2026-03-04 10:00:01";

    [Fact]
    public async Task A_trade_submitted_after_a_termination_notice_voids_it_in_either_order_of_handling()
    {
        await Members("P=1 Q=1 OTHER=1");

        await InBothOrders(Earlier, Notice, Later, Trade);

        Assert.Equal(["P", "Q"], Notices.OfType<TerminationVoided>().Select(each => each.Member));
        Assert.DoesNotContain(Notices, notice => notice is Refused or TerminationAccepted);
    }

    [Fact]
    public async Task A_trade_submitted_before_a_termination_notice_has_it_refused_in_either_order_of_handling()
    {
        await Members("P=1 Q=1 OTHER=1");

        await InBothOrders(Earlier, Trade, Later, Notice);

        Assert.Equal(
            ["P GiveTerminationNotice BeforeLastSettlement", "Q GiveTerminationNotice BeforeLastSettlement"],
            Notices.OfType<Refused>().Select(each => $"{each.Member} {each.Command} {each.Reason}"));
        Assert.DoesNotContain(Notices, notice => notice is TerminationVoided or TerminationAccepted);
    }

    [Fact]
    public async Task A_trade_submitted_after_ceasing_to_act_is_refused_in_either_order_of_handling()
    {
        await Members("P=1 Q=1 OTHER=1");

        await InBothOrders(Earlier, member => $"CeaseToAct: {{event: {member}, member: {member}, divisions: [GSD]}}", Later, Trade);

        Assert.Equal(
            ["TradeSubmitted NotAMember", "TradeSubmitted NotAMember"],
            Notices.OfType<Refused>().Select(each => $"{each.Command} {each.Reason}"));
        Assert.Equal(0, await InDatabase(ServiceName.Membership, db => db.One<long>("select count(*) from trades")));
    }

    [Fact]
    public async Task A_trade_submitted_after_a_withdrawal_voids_it_in_either_order_of_handling()
    {
        await Members("A=100 P=100 Q=100 OTHER=100");
        await ADefaults();
        await Lose("2026-03-03 10:00", 330);

        await InBothOrders(
            Earlier, member => $"WithdrawFromLossAllocation: {{division: GSD, member: {member}, effectiveDate: 2026-04-01}}", Later, Trade);

        Assert.Equal(["P", "Q"], Notices.OfType<WithdrawalVoided>().Select(each => each.Member));
        Assert.Equal("OTHER=100 P=100 Q=100 OTHER=10 P=10 Q=10", Notices.Charged());
    }

    [Fact]
    public async Task A_round_opens_only_after_the_trades_that_were_already_queued()
    {
        await Members("A=100 P=100 Q=100 OTHER=100");
        await ADefaults();
        await Lose("2026-03-03 10:00", 330);
        await Send(Earlier, "WithdrawFromLossAllocation: {division: GSD, member: P, effectiveDate: 2026-04-01}");
        await Services.StopAsync(ServiceName.Membership);
        for (var number = 0; number < 600; number++)
        {
            await Publish(Later, Trades.Of($"T{number}", "Q", "OTHER", settles: "2026-03-05"));
        }

        await Publish(Later, Trade("P"));
        await Publish(Later, "MoveClock: {to: 2026-03-11 09:00}");
        await Restart(ServiceName.Membership);

        Assert.Equal("OTHER=10 P=10 Q=10", (await Settle()).Charged());
    }

    private static string Notice(string member) => $"GiveTerminationNotice: {{division: GSD, member: {member}, desiredDate: 2026-04-01}}";

    private static string Trade(string member) => Trades.Of($"T-{member}", member, "OTHER", settles: "2026-04-02");

    private async Task InBothOrders(string firstAt, Func<string, string> first, string secondAt, Func<string, string> second)
    {
        await Send(firstAt, first("P"));
        await Send(secondAt, second("P"));
        await Send(secondAt, second("Q"));
        await Send(firstAt, first("Q"));
        await RunTo("2026-04-30 09:00");
    }
}
