namespace Backstop.Tests.Integration.LossAllocation;

public sealed class RoundTests(TestServers servers) : SharedBookTest(servers)
{
    [Fact]
    public async Task A_rounds_first_notice_says_in_words_that_it_begins_the_round_and_until_when_the_member_may_withdraw()
    {
        await Members("A=100 B=300 C=200");
        await ADefaults();

        var first = (await Lose("2026-03-03 10:00", 50)).OfType<LossAllocationNotice>().First();
        var later = (await Lose("2026-03-05 10:00", 50)).OfType<LossAllocationNotice>().First();

        Assert.Equal((true, "300", "500"), (first.OpensRound, first.Cap?.Plain(), first.RoundCap?.Plain()));
        Assert.Matches("This notice begins round 1.*may withdraw.*by 17:00 on 2026-03-10", first.Statement);
        Assert.Equal((false, first.WithdrawBy), (later.OpensRound, later.WithdrawBy));
        Assert.DoesNotContain("begins", later.Statement, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_member_that_withdraws_in_time_has_its_notice_from_an_early_round_cancelled_repaid_and_spread_over_the_rest()
    {
        await FillRoundOne();
        var early = await Send("2026-03-04 10:00", "OpenRoundEarly: {division: GSD}");
        var notice = early.OfType<LossAllocationNotice>().Single(each => each.Member == "C");
        await Send("2026-03-04 12:00", $"RecordPayment: {{division: GSD, member: C, amount: 15, notice: {notice.Id}}}");

        var withdrawal = await Send("2026-03-10 17:00", Withdraw("C"));
        var overdueByThen = Notices.OfType<PaymentOverdue>().Select(each => each.Amount.Plain()).ToList();
        var afterwards = await RunTo("2026-03-11 10:00");

        Assert.Equal("B=60 C=40 D=20", early.Charged());
        var cancelled = withdrawal.One<NoticeCancelled>();
        Assert.Equal((1, notice.Id, "15"), (withdrawal.One<WithdrawalRecorded>().Round, cancelled.Notice, cancelled.Returned.Plain()));
        Assert.Equal("B=30 D=10", withdrawal.Charged());

        // Round 2's notices were due on the 6th, but are not overdue while round 1's window is open.
        Assert.Equal(["300", "200", "100"], overdueByThen);
        Assert.Equal(["60", "20"], afterwards.OfType<PaymentOverdue>().Select(each => each.Amount.Plain()));
        Assert.Equal("", afterwards.Charged());
    }

    [Fact]
    public async Task A_withdrawal_submitted_in_time_is_honoured_even_if_it_reaches_the_queue_after_the_next_round_has_opened()
    {
        await FillRoundOne();
        Assert.Equal("B=60 C=40 D=20", (await RunTo("2026-03-11 09:00")).Charged());

        var late = await Send("2026-03-10 16:59:59", Withdraw("C"));

        Assert.Equal((1, "40"), (late.One<WithdrawalRecorded>().Round, late.One<NoticeCancelled>().Amount.Plain()));
        Assert.Equal("B=30 D=10", late.Charged());
    }

    [Fact]
    public async Task A_window_does_not_close_while_membership_has_yet_to_check_a_withdrawal()
    {
        await FillRoundOne();
        await Services.StopAsync(ServiceName.Membership);
        await Publish("2026-03-10 16:59:59", Withdraw("C"));
        await Publish("2026-03-10 16:59:59", "MoveClock: {to: 2026-03-12 09:00}");
        await Eventually.True(
            () => InDatabase(ServiceName.LossAllocation, db => db.One<bool>("select count(*) = 2 from agenda where kind = 'Parked'")));

        await Restart(ServiceName.Membership);
        var notices = await Settle();

        Assert.Equal(1, notices.One<WithdrawalWindowClosed>().NoticesGiven);
        Assert.Equal("B=90 D=30", notices.Charged());
    }

    [Fact]
    public async Task Only_a_member_with_a_part_in_the_round_may_withdraw_and_only_once()
    {
        await FillRoundOne();
        await Send("2026-03-04 09:00", "ImportMembers: {rows: [{division: GSD, member: NEW, kind: Dealer, tier: 1, joined: 2026-03-03}]}");

        Assert.Equal("NotInRound", (await Send("2026-03-04 10:00", Withdraw("NEW"))).Reason());
        Assert.Equal("NotInRound", (await Send("2026-03-04 10:00", Withdraw("A"))).Reason());
        Assert.Equal("DateTooEarly", (await Send("2026-03-04 10:00", Withdraw("C", "2026-03-03"))).Reason());
        Assert.Equal("200", (await Send("2026-03-04 10:00", Withdraw("C"))).One<WithdrawalRecorded>().Cap.Plain());
        Assert.Equal("AlreadyWithdrawn", (await Send("2026-03-04 11:00", Withdraw("C"))).Reason());
    }

    [Fact]
    public async Task A_member_that_withdrew_is_readmitted_only_after_paying_what_it_avoided_with_interest()
    {
        await FillRoundOne();
        await Send("2026-03-04 10:00", Withdraw("C"));
        const string At = "2026-04-01 10:00";
        const string Readmit = "ReadmitMember: {division: GSD, member: C, from: 2026-04-02}";
        var rates = Enumerable.Range(0, 30)
            .Select(day => new FederalFundsRow { Date = new DateOnly(2026, 3, 2).AddDays(day), Percent = day < 15 ? 4 : 6 });

        Assert.Equal("ReapplicationUnpaid", (await Send(At, Readmit)).Reason());
        Assert.Equal("RateMissing", (await Send(At, "QuoteReapplication: {division: GSD, member: C}")).Reason());
        await Send(At, new ImportFederalFunds { Rows = [.. rates] });
        var quote = (await Send(At, "QuoteReapplication: {division: GSD, member: C}")).One<ReapplicationQuoted>();
        Assert.Equal("NoticesUnpaid", (await Send(At, "PayToReapply: {division: GSD, member: C, amount: 40.20}")).Reason());
        await Send(At, "RecordPayment: {division: GSD, member: C, amount: 200}");
        Assert.Equal("WrongAmount", (await Send(At, "PayToReapply: {division: GSD, member: C, amount: 40}")).Reason());
        (await Send(At, "PayToReapply: {division: GSD, member: C, amount: 40.20}")).One<ReapplicationAllowed>();
        (await Send(At, Readmit)).One<MemberReadmitted>();
        await Send("2026-04-06 10:00", "CeaseToAct: {event: d, member: D, divisions: [GSD]}");
        await Send("2026-04-06 10:00", "SetCapitalRequirement: {quarterEnd: 2026-03-31, amount: 0}");

        // Its share of round 2 would have been 40. Thirty days at an average of 5 percent, plus 1, on a year of 360.
        Assert.Equal(("40", "0.2"), (quote.Avoided.Plain(), quote.Interest.Plain()));
        Assert.Equal("B=30 C=20", (await Lose("2026-04-06 11:00", 50, "d")).Charged());
    }

    [Theory]
    [InlineData(720, "200", "")]
    [InlineData(360, "100", "B=15 D=5")]
    public async Task A_cancelled_notice_takes_its_share_of_a_recovery_with_it(int recovered, string creditLeft, string respread)
    {
        await FillRoundOne();
        await Send("2026-03-04 10:00", "OpenRoundEarly: {division: GSD}");
        await Send("2026-03-05 10:00", $"RecordRecovery: {{event: e, division: GSD, amount: {recovered}}}");

        var withdrawal = await Send("2026-03-06 10:00", Withdraw("C"));

        var credits = await InDatabase(ServiceName.LossAllocation, db => db.Balances("RecoveryCredits"));
        Assert.Equal(creditLeft, (-credits.Single(each => each.Party == "C").Amount).Plain());
        Assert.Equal(respread, withdrawal.Charged());
    }

    [Fact]
    public async Task A_withdrawal_stamped_before_the_first_round_is_premature_however_late_it_comes()
    {
        await FillRoundOne();

        Assert.Equal("NoWindowOpen", (await Send("2026-03-03 09:59:59", Withdraw("C"))).Reason());
        (await Send("2026-03-03 10:00", Withdraw("C"))).One<WithdrawalRecorded>();
    }

    [Fact]
    public async Task The_round_after_an_early_one_is_announced_once()
    {
        await Members("A=100 B=100");
        await ADefaults();
        await Lose("2026-03-03 10:00", 250);
        await Send("2026-03-04 10:00", "OpenRoundEarly: {division: GSD}");

        var later = await RunTo("2026-03-12 09:00");

        Assert.Equal([2, 3], Notices.OfType<NextRoundScheduled>().Select(each => each.Round));
        Assert.Equal("B=50", later.Charged());
    }

    private static string Withdraw(string member, string date = "2026-03-31") =>
        $"WithdrawFromLossAllocation: {{division: GSD, member: {member}, effectiveDate: {date}}}";

    /// <summary>Leaves 120 waiting. Round 1's window ends on 2026-03-10.</summary>
    private async Task FillRoundOne()
    {
        await Members("A=100 B=300 C=200 D=100");
        await ADefaults();
        Assert.Equal("B=300 C=200 D=100", (await Lose("2026-03-03 10:00", 720)).Charged());
    }
}
