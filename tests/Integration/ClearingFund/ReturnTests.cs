namespace Backstop.Tests.Integration.ClearingFund;

public sealed class ReturnTests(TestServers servers) : FundTest(servers)
{
    [Fact]
    public async Task Two_requests_for_the_same_excess_pay_once_even_if_both_pass_the_first_check()
    {
        await Members("A=1000000");
        await Deposits("A=1500000");
        await Services.StopAsync(ServiceName.LossAllocation);

        await Publish("2026-01-05 10:00", "RequestExcessReturn: {division: GSD, member: A, cash: 500000}");
        await Publish("2026-01-05 10:00", "RequestExcessReturn: {division: GSD, member: A, cash: 500000}");
        await BothWait();
        await Restart(ServiceName.LossAllocation);
        var notices = await Settle();

        Assert.Equal(("500000", "BelowRequirement"), (notices.One<ExcessReturned>().Cash.Plain(), notices.One<Refused>().Reason));
    }

    [Fact]
    public async Task A_deposit_that_is_on_its_way_to_a_default_or_to_a_notice_is_not_returned()
    {
        await Members("A=1000000 B=1000000");
        await Deposits("A=1500000 B=1500000");
        await Send("2026-01-05 10:00", "SetCapitalRequirement: {quarterEnd: 2025-12-31, amount: 0}");
        await Services.StopAsync(ServiceName.LossAllocation);

        await Publish("2026-01-05 11:00", "DetermineLoss: {event: e, losses: [{division: GSD, amount: 1600000}]}");
        await Publish("2026-01-05 11:00", "RequestExcessReturn: {division: GSD, member: A, cash: 500000}");
        await Publish("2026-01-05 11:01", "RequestExcessReturn: {division: GSD, member: B, cash: 500000}");
        await BothWait();
        await Publish("2026-01-05 10:30", "CeaseToAct: {event: e, member: A, divisions: [GSD]}");
        await Eventually.True(() => InDatabase(ServiceName.Membership, db => db.One<bool>("select exists (select from events)")));
        await Restart(ServiceName.LossAllocation);
        var notices = await Settle();

        Assert.Empty(notices.OfType<ExcessReturned>());
        Assert.Equal(("1500000", "DepositHeldForDefault"), (notices.One<DepositApplied>().Amount.Plain(), notices.One<Refused>().Reason));
        Assert.Equal("B owes $100,000.00 on Loss Allocation Notices.", notices.One<FundDecisionNeeded>().Reason);
    }

    [Fact]
    public async Task A_held_request_is_decided_once_by_a_named_operator_on_the_reasons_that_it_was_given()
    {
        await Members("A=1000000");
        await Deposits("A=1500000");
        await Gsd("01-05 10:00", "SetWatchList", "member: A, listed: true");
        await Gsd("01-05 10:10", "RequestExcessReturn", "member: A, cash: 400000");
        var tooMuch = await Gsd("01-05 10:10", "RequestExcessReturn", "member: A, cash: 100000.01");
        await Gsd("01-05 10:10", "RequestExcessReturn", "member: A, cash: 100000, reference: second");
        await Gsd("01-05 10:20", "FlagMember", "member: A, reason: ActivityChange, flagged: true, by: risk-desk");
        var mislifted = await Gsd("01-05 10:20", "FlagMember", "member: A, reason: OwesPayment, flagged: false, by: risk-desk");
        Assert.Equal("A is not flagged for OwesPayment. There is nothing to lift.", mislifted.One<Refused>().Detail);

        var newReason = await Decide("01-05 10:30", 1);
        var approved = await Decide("01-05 10:40", 1);
        var again = await Decide("01-05 10:50", 1, approve: false);
        await Send("2026-01-05 10:55", "ImportRequiredDeposits: {rows: [{division: GSD, member: A, date: 2026-01-05, amount: 1000001}]}");
        var noLongerThere = await Decide("01-05 11:00", 2);
        await Decide("01-05 11:10", 2, approve: false);
        var waiting = await Send("2026-01-05 11:20", "ListFundDecisions: {}");
        var all = await Send("2026-01-05 11:20", "ListFundDecisions: {all: true}");

        Assert.Equal("BelowRequirement", tooMuch.Reason());
        Assert.Equal(("NewReason", 1), (newReason.One<Refused>().Reason, newReason.One<FundDecisionNeeded>().Decision));
        Assert.Equal(("400000", "risk-desk"), (approved.One<ExcessReturned>().Cash.Plain(), approved.One<FundDecisionMade>().By));
        Assert.Equal(("AlreadyDecided", "BelowRequirement"), (again.Reason(), noLongerThere.Reason()));
        Assert.Equal("Declined", Notices.OfType<Refused>().Single(refused => refused.Reference == "second").Reason);
        Assert.Empty(waiting.One<FundDecisionsListed>().Decisions);
        Assert.Equal(
            [("Approved", "risk-desk"), ("Declined", "risk-desk")],
            all.One<FundDecisionsListed>().Decisions.Select(each => (each.Outcome, each.By)));
        Assert.Equal("UnknownDecision", (await Decide("01-05 11:30", 3)).Reason());
    }

    [Fact]
    public async Task A_cap_above_the_first_day_rfd_is_retained_until_the_period_ends_even_before_its_first_loss()
    {
        await Members("A=1000000 B=2000000");
        await Deposits("A=1000000 B=3000000");
        await Send(Start, "ImportRequiredDeposits: {rows: [{division: GSD, member: B, date: 2026-03-02, amount: 1000000}]}");
        await ADefaults();

        var aboveCap = await Gsd("03-02 11:00", "RequestExcessReturn", "member: B, cash: 400000");
        var intoCap = await Gsd("03-02 11:10", "RequestExcessReturn", "member: B, cash: 1600000");
        await Lose("2026-03-02 11:20", 10);
        var declined = await Decide("03-02 11:30", intoCap.One<FundDecisionNeeded>().Decision, approve: false);
        var afterwards = await Gsd("03-16 10:00", "RequestExcessReturn", "member: B, cash: 1000000");

        Assert.Contains("Loss Allocation Cap of $2,000,000.00", intoCap.One<FundDecisionNeeded>().Reason, StringComparison.Ordinal);
        Assert.Equal(
            ["400000", "600000", "1000000"],
            new[] { aboveCap, declined, afterwards }.Select(each => each.One<ExcessReturned>().Cash.Plain()));
    }

    [Fact]
    public async Task A_leavers_days_begin_when_its_trades_have_settled_and_its_debts_are_paid()
    {
        await Members("A=1000000 B=1000000");
        await Deposits("A=1000000 B=1000000");
        await Gsd(
            "01-05 10:00",
            "TradeSubmitted",
            "trade: t, buyer: A, seller: B, security: T, par: 1, price: 100, tradeDate: 2026-01-05, settlementDate: 2026-01-07");
        await Gsd("01-05 10:10", "RecordReimbursementDue", "claim: r, member: A, amount: 5");
        await Gsd("01-05 10:20", "GrantApproval", "member: A, approval: EarlyExit, until: 2026-01-31");
        await Gsd("01-05 10:30", "GiveTerminationNotice", "member: A, desiredDate: 2026-01-06");
        await Gsd("01-05 10:40", "AcceptTermination", "member: A");

        var waiting = await RunTo("2026-01-08 10:00");
        await Gsd("01-08 10:00", "PayFundDebt", "member: A, claim: r, amount: 5");
        var later = await RunTo("2026-02-28 10:00");
        var readmitted = await Gsd("03-02 10:00", "ReadmitMember", "member: A, from: 2026-03-09");

        Assert.Equal([2, 1], waiting.OfType<DepositReturnWaiting>().Select(each => each.WaitsFor.Count));
        Assert.Equal(Script.Day("2026-01-08"), later.One<DepositReturnScheduled>().CountedFrom);
        Assert.Equal(
            ("1000000", Script.Time("2026-02-06 08:00")),
            (later.One<DepositReturned>().Cash.Plain(), later.One<DepositReturned>().IssuedAt));
        Assert.Equal(DepositCallKind.Initial, readmitted.One<DepositCalled>().Kind);
    }

    [Fact]
    public async Task A_waiting_request_lapses_when_its_member_defaults_or_has_had_its_whole_deposit_back()
    {
        await Members("A=1000000 B=1000000");
        await Deposits("A=1500000 B=1500000");
        foreach (var member in new[] { "A", "B" })
        {
            await Gsd("01-05 10:00", "FlagMember", $"member: {member}, reason: ActivityChange, flagged: true, by: risk-desk");
            await Gsd("01-05 10:00", "RequestExcessReturn", $"member: {member}, cash: 1, reference: of-{member}");
        }

        await Gsd("01-05 10:20", "GrantApproval", "member: B, approval: EarlyExit, until: 2026-01-31");
        await Gsd("01-05 10:30", "GiveTerminationNotice", "member: B, desiredDate: 2026-01-06");
        await Gsd("01-05 10:40", "AcceptTermination", "member: B");
        await RunTo("2026-02-28 10:00");
        await ADefaults();

        Assert.Equal([2, 1], Notices.OfType<FundDecisionLapsed>().Select(each => each.Decision));
        Assert.Equal(
            ["of-B NotHeld", "of-A DepositHeldForDefault"], Notices.OfType<Refused>().Select(each => $"{each.Reference} {each.Reason}"));
    }

    private Task BothWait() =>
        Eventually.True(() => InDatabase(ServiceName.ClearingFund, db => db.One<bool>("select count(*) = 2 from return_requests")));
}
