namespace Backstop.Tests.Integration.ClearingFund;

public sealed class UseAndClaimTests(TestServers servers) : FundTest(servers)
{
    [Fact]
    public async Task An_unpaid_use_joins_the_event_that_it_names_and_its_own_id_is_kept_from_other_events()
    {
        await Members("A=1000000 B=1000000");
        await Deposits("A=1000000 B=1000000");
        await ADefaults();

        var unknown = await Gsd("03-02 11:00", "UseFundForLiquidity", "use: u, amount: 1, event: x");
        var taken = await Gsd("03-02 11:00", "UseFundForLiquidity", "use: e, amount: 1");
        var pledged = await Gsd("03-02 11:00", "UseFundForLiquidity", "use: u, amount: 1200000, event: e, lender: BANK");
        var repeated = await Gsd("03-02 11:00", "UseFundForLiquidity", "use: u, amount: 1200000, event: e, lender: BANK");
        var changed = await Gsd("03-02 11:00", "UseFundForLiquidity", "use: u, amount: 5");
        await Gsd("03-02 11:00", "UseFundForLiquidity", "use: own, amount: 5");
        var colliding = await Send("2026-03-02 12:00", "DeclareNonDefaultLoss: {event: own, divisions: [GSD]}");
        await Send("2026-04-01 17:00", "RepayFundUse: {use: own, amount: 5}");
        var lost = await RunTo("2026-04-02 09:00");
        var late = await Send("2026-04-02 10:00", "RepayFundUse: {use: u, amount: 1}");
        var restored = await Send("2026-04-02 10:00", "RestoreFundUse: {use: u, amount: 150000}");

        Assert.Equal(
            ["UnknownEvent", "EventIdReused", "UseIdReused", "EventIdReused", "AlreadyALoss"],
            new[] { unknown, taken, changed, colliding, late }.Select(each => each.Reason()));
        Assert.Equal(("1200000", 0), (pledged.One<FundUsed>().Borrowed.Plain(), repeated.Count));
        Assert.Equal(
            ("e", "1000000", "B=200000"), (lost.One<FundLossDeclared>().Event, lost.One<DepositApplied>().Amount.Plain(), lost.Charged()));
        Assert.Equal(Script.Day("2026-03-02"), lost.One<WaterfallApplied>().EventPeriod);
        Assert.Equal(["200000", "50000"], new[] { lost, restored }.Select(each => each.One<FundUseRepaid>().Outstanding.Plain()));
    }

    [Fact]
    public async Task What_a_defaulters_deposit_meets_of_a_lost_use_is_no_longer_in_use()
    {
        await Members("A=1000000 B=1000000");
        await Deposits("A=6000000 B=4000000");
        await ADefaults();
        await Gsd("03-02 11:00", "UseFundForLiquidity", "use: u, amount: 5000000, event: e");

        var otherLoss = await Lose("2026-03-02 12:00", 100);
        var repaid = (await RunTo("2026-04-02 09:00")).One<FundUseRepaid>();
        var next = await Gsd("04-02 10:00", "UseFundForLiquidity", "use: next, amount: 4999900");

        Assert.Empty(otherLoss.OfType<FundUseRepaid>());
        Assert.Equal(("5000000", "0", true), (repaid.Amount.Plain(), repaid.Outstanding.Plain(), repaid.AfterLoss));
        Assert.Equal("4999900", next.One<FundUsed>().FromCash.Plain());
    }

    [Fact]
    public async Task A_use_can_name_the_event_that_an_earlier_use_became()
    {
        await Members("A=1000000 B=1000000");
        await Deposits("A=1000000 B=1000000");
        await Send("2026-03-02 09:00", "SetCapitalRequirement: {quarterEnd: 2026-03-31, amount: 0}");
        await Gsd("03-02 11:00", "UseFundForLiquidity", "use: first, amount: 100");

        var early = await Gsd("03-02 12:00", "UseFundForLiquidity", "use: second, amount: 50, event: first");
        await RunTo("2026-04-02 09:00");
        var used = await Gsd("04-02 10:00", "UseFundForLiquidity", "use: second, amount: 50, event: first");
        var lost = await RunTo("2026-05-05 09:00");

        Assert.Equal(("UnknownEvent", "second"), (early.Reason(), used.One<FundUsed>().Use));
        Assert.Equal("first", lost.One<FundLossDeclared>().Event);
    }

    [Fact]
    public async Task A_payment_applied_at_once_needs_repayment_deposits_and_what_they_cannot_repay_is_a_loss()
    {
        await Members("A=1000000 B=3000000 C=1000000");
        await Deposits("B=3000000 C=1000000");
        await ADefaults(capitalRequirement: 400);
        await Gsd("03-02 10:30", "RecordCrossPayment", "payment: p, event: e, agreement: CrossGuaranty, amount: 1500");
        var tooSoon = await Decide("03-02 10:40", 1);
        await Lose("2026-03-02 11:00", 1000);

        var applied = await Decide("03-02 12:00", 1);
        var morning = await RunTo("2026-03-03 09:00");
        var repaid = await Send("2026-03-03 09:10", "RepayCrossPayment: {payment: p, amount: 1500, by: treasury}");

        var parts = repaid.One<CrossPaymentRepaid>();
        Assert.Equal(("NoLoss", "1000"), (tooSoon.Reason(), applied.One<RecoveryRecorded>().Amount.Plain()));
        Assert.Equal(["B=600", "C=200"], applied.OfType<RepaymentDepositSet>().Select(each => $"{each.Member}={each.Amount.Plain()}"));
        Assert.Equal(["B=600", "C=200"], morning.OfType<DepositCalled>().Select(each => $"{each.Member}={each.Amount.Plain()}"));
        Assert.Equal(("500", "800", "200"), (parts.FromHeld.Plain(), parts.FromDeposits.Plain(), parts.Shortfall.Plain()));
        Assert.Equal("B=150 C=50", repaid.Charged());
    }

    [Fact]
    public async Task A_release_makes_a_held_payment_a_recovery_and_frees_the_deposits_for_one_that_spared_a_round()
    {
        await Members("A=1000 B=300 C=100");
        await ADefaults();
        await Lose("2026-03-02 11:00", 480);
        await Gsd("03-02 11:10", "RecordCrossPayment", "payment: now, event: e, agreement: CrossMargining, amount: 80");
        await Gsd("03-02 11:10", "RecordCrossPayment", "payment: held, event: e, agreement: CrossGuaranty, amount: 40");

        var applied = await Decide("03-02 12:00", 1);
        var held = await Decide("03-02 12:00", 2, approve: false);
        var freed = await Send("2026-03-02 13:00", "ReleaseCrossPayment: {payment: now, by: legal}");
        var recovered = await Send("2026-03-02 13:00", "ReleaseCrossPayment: {payment: held, by: legal}");
        var again = await Send("2026-03-02 14:00", "RepayCrossPayment: {payment: held, amount: 1, by: legal}");

        Assert.Equal(["60", "20", "0", "0"], applied.Concat(freed).OfType<RepaymentDepositSet>().Select(each => each.Amount.Plain()));
        Assert.IsType<FundDecisionMade>(Assert.Single(held));
        Assert.Equal(["B=30", "C=10"], recovered.OfType<RecoveryCredited>().Select(each => $"{each.Party}={each.Amount.Plain()}"));
        Assert.Equal("AlreadyReleased", again.Reason());
    }

    [Fact]
    public async Task What_members_leave_of_an_indemnity_claim_or_a_reimbursement_is_a_loss_only_when_an_operator_says_so()
    {
        await Members("A=1000000 B=1000000 R=2000000:RepoBroker");
        await Deposits("R=2000000");
        await Send(Start, "SetCapitalRequirement: {quarterEnd: 2025-12-31, amount: 0}");

        var charged = await Gsd(
            "01-05 10:00",
            "RecordIndemnityClaim",
            "claim: frb, bank: BANK, amount: 1000, settlements: [{member: A, amount: -30}, {member: R, amount: 10}]");
        await Gsd("01-05 10:10", "PayFundDebt", "member: A, claim: frb, amount: 350");
        var fromDeposit = await Gsd("01-05 10:20", "ApplyDepositToDebt", "member: R, claim: frb, by: risk-desk");
        var none = await Gsd("01-05 10:20", "ApplyDepositToDebt", "member: A, claim: frb, by: risk-desk");
        await Gsd("01-05 10:30", "RecordReimbursementDue", "claim: cme, member: B, amount: 40");
        await Gsd("01-05 10:40", "SecureBrokerLoan", "claim: loan, member: R, amount: 9, by: treasury");
        Assert.Empty(Notices.OfType<FundLossDeclared>());
        var (indemnity, reimbursement) = (await Decide("01-05 11:00", 1), await Decide("01-05 11:10", 2));

        Assert.Equal(["A=750", "R=250"], charged.OfType<FundDebtCharged>().Select(each => $"{each.Member}={each.Amount.Plain()}"));
        Assert.Equal(("250", "NoDeposit"), (fromDeposit.One<DepositCalled>().Amount.Plain(), none.Reason()));
        Assert.Equal((false, "A=100 B=100 R=200"), (indemnity.One<FundLossDeclared>().IsDefault, indemnity.Charged()));
        Assert.Equal((true, "A=10 B=10 R=20"), (reimbursement.One<FundLossDeclared>().IsDefault, reimbursement.Charged()));
        Assert.Equal(["250", "9"], (await Statement("01-05 11:15", "R")).Due.Select(due => due.Amount.Plain()));
    }
}
