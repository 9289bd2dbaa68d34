namespace Backstop.Tests.Integration.Membership;

public sealed class MembershipTests(TestServers servers) : SharedBookTest(servers)
{
    private const string At = "2026-03-02 10:00";

    [Fact]
    public async Task A_notice_dated_before_a_settlement_needs_approval_unless_the_trade_has_settled_or_it_only_leaves_netting()
    {
        await Members("APPROVED=1 SETTLED=1 NETTING=1 OTHER=1");
        foreach (var member in new[] { "APPROVED", "SETTLED", "NETTING" })
        {
            await Send(At, Trades.Of(member, member, "OTHER", settles: "2026-05-01"));
            Assert.Equal("BeforeLastSettlement", (await Send(At, Notice(member))).Reason());
        }

        (await Send(At, "GrantApproval: {division: GSD, member: APPROVED, approval: EarlyExit, until: 2026-03-02}")).One<ApprovalGranted>();
        Assert.Empty(await Send(At, "TradeSettled: {trade: SETTLED}"));

        Assert.Equal("UnknownTrade", (await Send(At, "TradeSettled: {trade: T404}")).Reason());
        Assert.Equal("APPROVED", (await Send(At, Notice("APPROVED"))).One<TerminationNoticeReceived>().Member);
        Assert.Equal("SETTLED", (await Send(At, Notice("SETTLED"))).One<TerminationNoticeReceived>().Member);
        Assert.Equal(
            TerminationScope.Netting, (await Send(At, Notice("NETTING", ", ends: Netting"))).One<TerminationNoticeReceived>().Ends);
    }

    [Fact]
    public async Task From_the_Termination_Date_trades_are_refused_unless_the_Board_allows_an_orderly_liquidation()
    {
        await Members("CASH=0:Ccit OTHER=1");
        await Send(At, Notice("CASH"));
        var accepted = await Send(At, "AcceptTermination: {division: GSD, member: CASH, terminationDate: 2026-04-06}");

        var refused = await Send("2026-04-06 00:00", Trades.Of("T1", "OTHER", "CASH", settles: "2026-04-07"));
        await Send("2026-04-06 09:00", "GrantApproval: {division: GSD, member: CASH, approval: OrderlyLiquidation, until: 2026-04-06}");
        var allowed = await Send("2026-04-06 10:00", Trades.Of("T1", "OTHER", "CASH", settles: "2026-04-07"));
        var lapsed = await Send("2026-04-07 10:00", Trades.Of("T2", "OTHER", "CASH", settles: "2026-04-08"));

        Assert.Equal(
            ("2026-04-06", Citations.CcitTermination),
            (accepted.One<TerminationAccepted>().TerminationDate.Iso(), accepted.One<TerminationAccepted>().Rule));
        Assert.Equal("2026-04-06", Notices.One<MembershipEnded>().Date.Iso());
        Assert.Equal(("NotAMember", 0, "NotAMember"), (refused.Reason(), allowed.Count, lapsed.Reason()));
    }

    [Fact]
    public async Task When_a_sponsorship_ends_a_Sponsored_Member_with_another_sponsor_stays_and_one_without_does_not()
    {
        await Members("S1=1:Sponsoring S2=1:Sponsoring OTHER=1");
        const string Sponsored = "division: GSD, kind: Sponsored, tier: 2, joined: 2020-01-02";
        await Send(
            Start,
            $"ImportMembers: {{rows: [{{member: BOTH, sponsors: [S1, S2], {Sponsored}}}, {{member: ONE, sponsors: [S1], {Sponsored}}}]}}");
        Assert.Equal("SponsorNotNamed", (await Send(At, Trades.Of("T0", "BOTH", "OTHER", settles: "2026-05-01"))).Reason());
        Assert.Empty(await Send(At, Trades.Of("T0", "BOTH", "OTHER", settles: "2026-05-01", ", buyerSponsor: S2")));
        Assert.Empty(await Send(At, Trades.Of("own", "S1", "OTHER", settles: "2026-05-01")));

        await Send(At, Notice("S1", ", ends: Sponsorship"));
        var accepted = (await RunTo("2026-04-01 09:00")).One<TerminationAccepted>();

        Assert.Equal(["BOTH", "ONE"], accepted.Sponsored);
        Assert.Equal(["S1 Sponsorship", "ONE Membership"], Notices.OfType<MembershipEnded>().Select(each => $"{each.Member} {each.Ends}"));
        Assert.Empty(await Send("2026-04-01 10:00", Trades.Of("T1", "BOTH", "S1", settles: "2026-04-02")));
        Assert.Equal("NotAMember", (await Send("2026-04-01 10:00", Trades.Of("T2", "ONE", "OTHER", settles: "2026-04-02"))).Reason());
    }

    [Fact]
    public async Task In_a_message_of_many_trades_each_is_taken_or_refused_by_itself()
    {
        await Members("A=1 B=1");
        string[] trades =
        [
            Trades.Fields("T1", "A", "B", "2026-03-03"),
            Trades.Fields("T2", "A", "NOBODY", "2026-03-03"),
            Trades.Fields("T3", "A", "A", "2026-03-03"),
            Trades.Fields("T1", "A", "B", "2026-03-03"),
            Trades.Fields("T1", "B", "A", "2026-03-03"),
            Trades.Fields("T4", "B", "A", "2026-03-03"),
        ];

        var notices = await Send(At, $"TradesSubmitted: {{trades: [{string.Join(", ", trades)}]}}");

        Assert.Equal(
            ["InvalidTrade", "TradeIdReused", "UnknownMember"], notices.Select(each => Assert.IsType<Refused>(each).Reason).Order());
        Assert.Equal(["T1", "T4"], await InDatabase(ServiceName.Membership, db => db.Query<string>("select id from trades order by 1")));
    }

    [Fact]
    public async Task More_deposit_from_a_Watch_List_member_is_part_of_its_RFD_until_it_is_taken_off_the_list()
    {
        await Members("A=100 B=100 C=100");
        const string More = "SetWatchListMeasure: {division: GSD, member: B, measure: MoreDeposit, amount: 700}";
        Assert.Equal("NotOnWatchList", (await Send("2026-02-18 10:00", More)).Reason());
        await Send("2026-02-18 10:00", "SetWatchList: {division: GSD, member: B, listed: true}");
        await Send("2026-02-18 10:00", More);
        await Send("2026-02-18 10:00", "SetWatchListMeasure: {division: GSD, member: B, measure: HoldGcfCollateral}");
        var off = await Send("2026-02-23 10:00", "SetWatchList: {division: GSD, member: B, listed: false}");
        await ADefaults();

        // Three of the 70 days at 800 make B's average 130.
        Assert.Equal("B=130 C=100", (await Lose("2026-03-03 10:00", 230)).Charged());
        Assert.Equal(
            [WatchListMeasure.MoreDeposit, WatchListMeasure.HoldGcfCollateral],
            off.OfType<WatchListMeasureSet>().Where(each => each.Lifted).Select(each => each.Measure));
    }

    [Fact]
    public async Task A_wind_down_is_announced_to_members_and_the_SEC_with_whether_trades_are_relieved()
    {
        await Members("A=1");

        var notices = await Send(At, "AnnounceWindDown: {division: GSD, member: A, relievedFromLossAllocation: false}");

        Assert.Matches("all members and the SEC.*not relieved from loss allocation", notices.One<WindDownAnnounced>().Detail);
    }

    private static string Notice(string member, string more = "") =>
        $"GiveTerminationNotice: {{division: GSD, member: {member}, desiredDate: 2026-04-01{more}}}";
}
