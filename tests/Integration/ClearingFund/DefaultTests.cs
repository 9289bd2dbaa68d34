namespace Backstop.Tests.Integration.ClearingFund;

public sealed class DefaultTests(TestServers servers) : FundTest(servers)
{
    [Fact]
    public async Task A_default_takes_the_whole_deposit_and_other_resources_before_affiliates_who_must_replenish()
    {
        await Members("A=1000000 F=300000 G=100000");
        await Send(
            Start, "ImportMembers: {rows: [{division: GSD, member: A, kind: Dealer, tier: 1, joined: 2020-01-02, affiliates: [F, G]}]}");
        await Deposits("A=500000 F=300000 G=100000");
        await PriceT("03-02 08:30");
        await Gsd("03-02 08:30", "PledgeSecurity", "member: A, security: T, par: 100000");
        await Gsd("03-02 08:30", "DepositLetterOfCredit", "member: A, letter: L, issuer: BANK, amount: 400000, expires: 2026-12-31");
        await ADefaults();
        var coupon = await Send("2026-03-02 10:30", "RecordCoupon: {security: T, date: 2026-03-02, coupon: 2}");

        var first = await Lose("2026-03-02 11:00", 551_000);
        var second =
            await Send("2026-03-02 12:00", "DetermineLoss: {event: e, losses: [{division: GSD, amount: 499000, otherResources: 10000}]}");

        var applied = first.One<DepositApplied>();
        Assert.Equal("2000", coupon.One<FundIncomeCredited>().Withheld.Plain());
        Assert.Equal(
            ("500000", "50000", "449000"), (applied.Cash.Plain(), applied.Securities!.Single().Par.Plain(), applied.Balance.Plain()));
        Assert.Equal(
            ["A=449000", "F=30000", "G=10000"], second.OfType<DepositApplied>().Select(each => $"{each.Member}={each.Amount.Plain()}"));
        Assert.Equal(("499000", ""), (second.One<WaterfallApplied>().DefaulterResources.Plain(), second.Charged()));
        Assert.Equal(
            [("F", "30000", DepositCallKind.Replenishment), ("G", "10000", DepositCallKind.Replenishment)],
            second.OfType<DepositCalled>().Select(call => (call.Member, call.Amount.Plain(), call.Kind)));
    }

    [Fact]
    public async Task What_a_default_does_not_need_goes_back_with_its_withheld_interest_once_an_operator_ends_it()
    {
        await Members("A=1000000 B=3000000");
        await Deposits("A=1000000 B=3000000");
        await ADefaults();
        var interest = await Gsd("03-02 10:30", "RecordFundInterest", "from: 2026-02-01, to: 2026-02-28, amount: 400");
        var repeated = await Gsd("03-02 10:31", "RecordFundInterest", "from: 2026-02-01, to: 2026-02-28, amount: 400");
        var overlapping = await Gsd("03-02 10:32", "RecordFundInterest", "from: 2026-02-28, to: 2026-03-01, amount: 1");
        await Lose("2026-03-02 11:00", 60);

        var asked = (await RunTo("2026-03-20 09:00")).One<FundDecisionNeeded>();
        var declined = await Decide("03-20 09:30", asked.Decision, approve: false);
        await Decide("03-20 10:00", asked.Decision);
        var returned = (await RunTo("2026-04-30 09:00")).One<DepositReturned>();

        Assert.Equal(
            [("0", "100"), ("300", "0")], interest.OfType<FundIncomeCredited>().Select(each => (each.Cash.Plain(), each.Withheld.Plain())));
        Assert.Equal((0, "PeriodAlreadyPaid", "CannotDecline"), (repeated.Count, overlapping.Reason(), declined.Reason()));
        Assert.Equal(("1000040", Script.Time("2026-04-17 08:00")), (returned.Cash.Plain(), returned.IssuedAt));
    }

    [Fact]
    public async Task A_corporation_default_nets_the_whole_deposit_and_stops_returns()
    {
        await Members("A=100000");
        await Deposits("A=200000");
        await PriceT("01-05 10:00");
        await Gsd("01-05 10:00", "PledgeSecurity", "member: A, security: T, par: 200");
        await Send("2026-01-05 10:00", "RecordCoupon: {security: T, date: 2026-01-05, coupon: 1, principal: 50}");
        await Gsd("01-05 10:00", "DepositLetterOfCredit", "member: A, letter: L, issuer: BANK, amount: 1000, expires: 2026-12-31");
        await Gsd("01-05 10:10", "SetWatchList", "member: A, listed: true");
        var waiting = (await Gsd("01-05 10:20", "RequestExcessReturn", "member: A, cash: 2")).One<FundDecisionNeeded>();
        var declared = await Send("2026-01-05 11:00", "DeclareCorporationDefault: {division: GSD}");
        Assert.Equal(waiting.Decision, declared.One<FundDecisionLapsed>().Decision);
        Assert.Equal(waiting.CausedBy, Notices.OfType<Refused>().Single(each => each.Reason == "CorporationDefault").CausedBy);
        Assert.EndsWith("Nothing is called or returned.", Assert.Single((await Statement("01-05 11:05", "A")).Warnings));

        var request = await Gsd("01-05 11:10", "RequestExcessReturn", "member: A, cash: 1");
        var netted = await Gsd("01-05 12:00", "DetermineNetAmounts", "dueOn: 2026-01-09");

        Assert.Equal(("CorporationDefault", "201200"), (request.Reason(), netted.One<NetAmountDetermined>().Amount.Plain()));
        Assert.Empty(Notices.Concat(await RunTo("2026-01-09 10:00")).OfType<DepositCalled>());
    }

    [Fact]
    public async Task Nothing_is_deposited_or_used_after_a_corporation_default()
    {
        await Members("A=100000");
        await Deposits("A=200000");
        await PriceT("01-05 10:00");
        await Send("2026-01-05 11:00", "DeclareCorporationDefault: {division: GSD}");

        var use = await Gsd("01-05 11:10", "UseFundForLiquidity", "use: u, amount: 1");
        await Gsd("01-05 12:00", "DetermineNetAmounts", "dueOn: 2026-01-09");
        var cash = await Gsd("01-05 13:00", "DepositCash", "member: A, amount: 1");
        var pledge = await Gsd("01-05 13:00", "PledgeSecurity", "member: A, security: T, par: 200");
        var letter = await Gsd("01-05 13:00", "DepositLetterOfCredit", "member: A, letter: L, issuer: B, amount: 1, expires: 2026-12-31");

        Assert.All([use, cash, pledge, letter], each => Assert.Equal("CorporationDefault", each.Reason()));
    }

    [Fact]
    public async Task Ending_a_default_frees_no_deposit_that_a_held_loss_has_yet_to_claim()
    {
        await Members("A=1000000 F=300000");
        await Send(
            Start, "ImportMembers: {rows: [{division: GSD, member: A, kind: Dealer, tier: 1, joined: 2020-01-02, affiliates: [F]}]}");
        await Deposits("A=1000000 F=500000");
        await Send("2026-03-02 10:00", "CeaseToAct: {event: e, member: A, divisions: [GSD]}");
        (await Lose("2026-03-02 11:00", 1_500_000)).One<LossHeld>();
        var asked = (await RunTo("2026-03-03 09:00")).One<FundDecisionNeeded>();

        var ended = await Decide("03-03 10:00", asked.Decision);
        var request = await Gsd("03-03 11:00", "RequestExcessReturn", "member: F, cash: 200000");
        var met = await Send("2026-03-03 12:00", "SetCapitalRequirement: {quarterEnd: 2025-12-31, amount: 0}");

        Assert.Contains(
            "A loss from A's default is held, and has yet to be met from its deposit.", ended.One<DepositReturnWaiting>().WaitsFor);
        Assert.Equal("F's deposit stands behind the default of its affiliate A.", request.One<FundDecisionNeeded>().Reason);
        Assert.Equal(["A=1000000", "F=500000"], met.OfType<DepositApplied>().Select(each => $"{each.Member}={each.Amount.Plain()}"));
    }

    [Fact]
    public async Task A_released_defaulter_does_not_wait_for_a_period_that_began_after_its_default()
    {
        await Members("A=1000000 B=3000000");
        await Deposits("A=1000000 B=3000000");
        await ADefaults();
        var asked = (await RunTo("2026-03-18 09:00")).One<FundDecisionNeeded>();
        (await Send("2026-03-18 10:00", "DeclareNonDefaultLoss: {event: later, divisions: [GSD]}")).One<EventPeriodOpened>();

        var ended = await Decide("03-20 10:00", asked.Decision);

        Assert.Equal(Script.Day("2026-03-20"), ended.One<DepositReturnScheduled>().CountedFrom);
    }

    [Fact]
    public async Task Losses_that_take_a_security_in_parts_get_its_value_to_the_cent()
    {
        await Members("A=1000000 B=1000000");
        await PriceT("03-02 08:30", "104.5");
        await Gsd("03-02 08:30", "PledgeSecurity", "member: A, security: T, par: 10000000");
        await ADefaults();

        await Lose("2026-03-02 11:00", 8_000_000);
        await Lose("2026-03-02 12:00", 3_000_000);

        Assert.Equal(["8000000", "2241000"], Notices.OfType<DepositApplied>().Select(each => each.Amount.Plain()));
    }

    [Fact]
    public async Task The_audit_finds_a_holding_that_the_ledger_and_the_notices_do_not_bear_out()
    {
        SkipAudit = true;
        await Members("A=100000");
        await Deposits("A=200000");
        await InDatabase(
            ServiceName.ClearingFund,
            db => db.Execute("""update depositors set depositor['assets'] = '{"cash": "1", "securities": {"T": "5"}}'"""));

        var problems = Audit.Reconcile(await Client.ReportBooks(Cancel));

        Assert.Contains("clearing-fund: GSD PledgedPar for T of A has no entry, but the records give -$5.00.", problems);
        Assert.Contains("clearing-fund: A's GSD cash is $1.00, but its notices give $200,000.00.", problems);
        Assert.Contains(
            problems, problem => problem.Contains("CashDeposit for A stands at -$200,000.00 after entry 1", StringComparison.Ordinal));
    }
}
