namespace Backstop.Tests.Integration.Liquidity;

public sealed class SupplementalTests(TestServers servers) : SharedBookTest(servers)
{
    private const string Early = "2025-01-06 09:00";

    [Fact]
    public async Task April_2025s_Special_cycle_turns_on_the_Thursday_before_Good_Friday_and_a_failed_calculation_can_be_made_later()
    {
        await Tables("2025-01-03 A=60 B=40");
        await Send("2025-03-31 09:00", "SetCreditFacility: {effectiveDate: 2025-04-01, maturityDate: 2025-04-30}");

        var failed = await RunTo("2025-04-11 09:00");
        await Needs("2025-04-11 10:00", "2024-04-19 A=50");
        var required = await Send("2025-04-11 11:00", "RecalculateSupplementalDeposits: {basis: Special}");
        var again = await Send("2025-04-11 12:00", "RecalculateSupplementalDeposits: {basis: Special}");
        await Send(
            "2025-04-15 17:00", $"PaySupplementalDeposit: {{member: A, amount: 50, notice: {required.One<SupplementalDepositDue>().Id}}}");
        var early = await Send("2025-05-01 17:00", "WithdrawSupplementalDeposit: {member: A, amount: 50}");
        var later = await RunTo("2025-05-02 09:00");

        Assert.Equal(
            (Script.Day("2025-04-17"), Script.Day("2025-04-23")),
            (failed.One<ExpirationPeriodAnnounced>().FirstDay, failed.One<ExpirationPeriodAnnounced>().LastDay));
        Assert.Equal("EmptyLookBack", failed.One<LiquidityCalculationFailed>().Reason);
        Assert.Equal("A=50 by 2025-04-15 17:00", Due(required));
        Assert.Equal("AlreadyRequired", again.Reason());
        Assert.DoesNotContain(Notices, notice => notice is SupplementalDepositOverdue { Basis: SupplementalBasis.Special });
        Assert.Equal("NotReturnable", early.Reason());
        Assert.Equal(
            ("-50", "0"),
            (later.One<SupplementalBalanceChanged>().Change.Plain(), later.One<SupplementalBalanceChanged>().Balance.Plain()));
    }

    [Fact]
    public async Task A_renewal_keeps_what_is_still_required_and_returns_only_the_rest()
    {
        await Tables("2024-11-01 A=60 B=40", "2025-01-29 B=80");
        await Send(Early, "SetCreditFacility: {effectiveDate: 2025-01-07, maturityDate: 2025-04-01}");
        await Send("2025-01-15 10:00", "PaySupplementalDeposit: {member: A, amount: 36}");
        await Send("2025-01-15 10:00", "PaySupplementalDeposit: {member: B, amount: 24}");
        await Send("2025-01-15 11:00", "ImportCommitments: {rows: [{lender: L, party: A, amount: 20, from: 2025-04-01}]}");
        await Send("2025-01-15 12:00", "SetCreditFacility: {effectiveDate: 2025-03-25, maturityDate: 2025-06-30}");
        await Send("2025-01-15 13:00", "SetCreditFacility: {effectiveDate: 2025-04-01, maturityDate: 2025-06-30}");

        var renewed = await RunTo("2025-04-30 09:00");

        Assert.Equal("B=21.71 by 2025-04-09 17:00", Due(renewed));
        Assert.Equal(2, renewed.OfType<SupplementalObligationEstimated>().Count());
        var returned = renewed.One<SupplementalDepositReturned>();
        Assert.Equal(("A", "21.71", Script.Time("2025-04-15 09:00")), (returned.Member, returned.Amount.Plain(), returned.IssuedAt));
        Assert.Equal(
            ["14.29", "24"], (await RunTo("2025-07-15 09:00")).OfType<SupplementalDepositReturned>().Select(each => each.Amount.Plain()));
    }

    [Fact]
    public async Task A_late_start_gives_30_days_notice_and_a_leaver_brings_an_interim_calculation()
    {
        await Tables("2025-01-03 A=60 B=40");
        await Send(Early, "SetParameter: {name: sld.interim-threshold, from: 2025-01-02, value: 10}");

        var started = await Send(Early, "SetCreditFacility: {effectiveDate: 2024-12-02, maturityDate: 2025-12-01}");
        await Send("2025-01-13 10:00", "GiveTerminationNotice: {division: NSCC, member: B, desiredDate: 2025-01-15}");
        await Send("2025-01-13 11:00", "AcceptTermination: {division: NSCC, member: B}");
        var interim = await RunTo("2025-01-22 09:00");

        Assert.Equal("A=36 by 2025-02-05 17:00, B=24 by 2025-02-05 17:00", Due(started));
        Assert.Equal(Script.Day("2025-01-21"), interim.One<InterimCalculationScheduled>().CalculationDate);
        Assert.Equal("A=24 by 2025-02-05 17:00", Due(interim));
        Assert.Equal(
            ("B", "24"), (interim.One<SupplementalDemandReduced>().Member, interim.One<SupplementalDemandReduced>().Amount.Plain()));
        Assert.Equal(
            "NotAProvider", (await Send("2025-01-22 10:00", "DepositPrefund: {member: B, basis: RegularPrefund, amount: 1}")).Reason());
    }

    [Fact]
    public async Task The_Reset_Dates_commitments_correct_the_second_tranche()
    {
        await Tables("2025-01-03 A=60 B=40");
        await Send("2025-01-07 09:00", "SetCreditFacility: {effectiveDate: 2024-09-16, maturityDate: 2025-09-15}");
        await Send("2025-01-20 10:00", "PaySupplementalDeposit: {member: A, amount: 36}");
        await Send("2025-02-03 10:00", "ImportCommitments: {rows: [{lender: L, amount: 10, from: 2025-03-14}]}");

        var reset = await RunTo("2025-03-17 09:00");

        Assert.Equal("50", reset.OfType<SupplementalLiquiditySized>().Single(sized => sized.Tranche == Tranche.Second).Deposits.Plain());
        Assert.Equal(("B", "4"), (reset.One<SupplementalDemandReduced>().Member, reset.One<SupplementalDemandReduced>().Amount.Plain()));
        Assert.Equal(
            ("6", Script.Day("2025-03-28")),
            reset.OfType<SupplementalReturnScheduled>().Select(part => (part.Amount.Plain(), part.ReturnOn)).First());
    }

    [Fact]
    public async Task Announcing_the_second_tranche_does_not_cancel_an_interim_calculation()
    {
        await Tables("2025-01-03 A=60 B=40");
        await Send(Early, "SetParameter: {name: sld.interim-threshold, from: 2025-01-02, value: 10}");
        await Send("2025-01-07 09:00", "SetCreditFacility: {effectiveDate: 2024-09-16, maturityDate: 2025-09-15}");
        await Send("2025-01-16 10:00", "CeaseToAct: {event: b, member: B, divisions: [NSCC]}");

        var later = await RunTo("2025-01-23 09:00");

        Assert.Equal([Tranche.Second, Tranche.Interim], later.OfType<SupplementalLiquiditySized>().Select(sized => sized.Tranche));
        Assert.Equal("A=24 by 2025-03-21 17:00, A=24 by 2025-02-06 17:00", Due(later));
    }

    [Fact]
    public async Task The_check_after_the_Reset_Date_keeps_a_later_interim_calculations_look_back()
    {
        await Tables("2025-01-03 A=60 B=40", "2025-02-03 A=160");
        await Send("2025-01-07 09:00", "SetCreditFacility: {effectiveDate: 2024-09-16, maturityDate: 2025-09-15}");
        await Send("2025-02-04 10:00", "RecalculateSupplementalDeposits: {basis: Regular}");
        await Send("2025-02-04 11:00", "ImportCommitments: {rows: [{lender: L, amount: 10, from: 2025-03-14}]}");

        var reset = (await RunTo("2025-03-17 09:00")).OfType<SupplementalLiquiditySized>().Single(sized => sized.Tranche == Tranche.Second);

        Assert.Equal((Script.Day("2025-02-04"), "150"), (reset.AsOf, reset.Deposits.Plain()));
    }

    [Fact]
    public async Task Nothing_is_taken_for_a_Period_in_the_transition_or_from_a_member_that_has_yet_to_join()
    {
        await Tables("2024-01-19 A=50", "2025-01-03 A=60 B=40");
        await Send(Early, "ImportMembers: {rows: [{member: C, division: NSCC, kind: Dealer, tier: 1, joined: 2025-06-02}]}");
        await Send(Early, "SetCreditFacility: {effectiveDate: 2024-12-02, maturityDate: 2025-12-01}");

        Assert.Equal("OutsideSpecialCycle", (await Send("2025-01-13 10:00", "RecalculateSupplementalDeposits: {basis: Special}")).Reason());
        Assert.Equal(
            "NotAProvider", (await Send("2025-01-13 11:00", "DepositPrefund: {member: C, basis: RegularPrefund, amount: 1}")).Reason());
    }

    [Fact]
    public async Task A_facility_submitted_by_its_Effective_Date_is_not_made_late_by_an_outage()
    {
        await Tables("2024-11-01 A=60 B=40");
        await RunTo("2025-01-08 10:00");

        await Publish("2025-01-07 16:00", "SetCreditFacility: {effectiveDate: 2025-01-07, maturityDate: 2025-04-01}");

        Assert.Equal("A=36 by 2025-01-16 17:00, B=24 by 2025-01-16 17:00", Due(await Settle()));
    }

    [Fact]
    public async Task Under_the_daily_rule_a_deposit_is_due_in_an_hour_and_more_takes_an_intraday_call()
    {
        await Tables("2025-01-07 A=160 B=90", "2025-01-08 A=160 B=90", "2025-01-10 A=160 B=120");
        await Send(Early, "ChooseSupplementalEdition: {edition: Daily, from: 2025-01-08}");
        await Send(Early, "SetParameter: {name: sld.pro-rata-threshold, from: 2025-01-02, value: 10}");
        await Send(Early, "SetQualifyingResources: {from: 2025-01-02, amount: 100, proRata: true}");

        var morning = await RunTo("2025-01-08 09:30");
        await Send("2025-01-08 10:00", "PaySupplementalDeposit: {member: A, amount: 60}");
        var advised = await Needs("2025-01-08 12:00", "2025-01-08 A=175");
        var called = await Send("2025-01-08 12:30", "MakeLiquidityCall: {date: 2025-01-08}");
        var twice = await Send("2025-01-08 12:45", "MakeLiquidityCall: {date: 2025-01-08}");
        await Send("2025-01-08 13:31", "DebitSupplementalDeposit: {member: A}");
        var next = await RunTo("2025-01-10 09:00");

        Assert.Equal("A=60 by 2025-01-08 10:00", Due(morning));
        Assert.Equal(("15", ""), (advised.One<LiquidityCallAdvised>().Amount.Plain(), Due(advised)));
        Assert.Equal("A=15 by 2025-01-08 13:30", Due(called));
        Assert.Equal("NothingToCall", twice.Reason());
        Assert.Equal("15", Notices.One<SupplementalDepositOverdue>().Amount.Plain());
        Assert.Equal(["60", "15"], next.OfType<SupplementalDepositReturned>().Select(each => each.Amount.Plain()));
        Assert.Equal("A=45 by 2025-01-10 10:00, B=15 by 2025-01-10 10:00", Due(next));
    }

    [Fact]
    public async Task Bad_rows_are_refused_whole_and_the_audit_finds_a_lost_movement()
    {
        await Tables("2025-01-03 A=60");
        Assert.Equal("UnknownMember", (await Needs(Early, "2025-01-03 A=1 Z=1")).Reason());
        Assert.Equal("DuplicateRow", (await Needs(Early, "2025-01-03 A=1 A=2")).Reason());
        Assert.Equal(0, (await Needs(Early, "2025-01-03 A=60")).One<TableImported>().Changed);
        await Send(Early, "ImportCommitments: {rows: [{lender: L, amount: 1}]}");
        Assert.Equal(0, (await Send(Early, "ImportCommitments: {rows: [{lender: L, amount: 1}]}")).One<TableImported>().Changed);
        Assert.Equal("NoCreditFacility", (await Send(Early, "MakeLiquidityCall: {date: 2025-01-03}")).Reason());
        await Send(Early, "DepositPrefund: {member: A, basis: RegularPrefund, amount: 5}");
        Assert.Empty(Audit.Reconcile(await Client.ReportBooks(Cancel)));

        SkipAudit = true;
        await InDatabase(ServiceName.ClearingFund, db => db.Execute("delete from supplemental_movements"));

        Assert.Contains("SupplementalDeposit for A", Assert.Single(Audit.Reconcile(await Client.ReportBooks(Cancel))));
    }

    private static string Due(IEnumerable<Notice> notices) => string.Join(
        ", ", notices.OfType<SupplementalDepositDue>().Select(due => $"{due.Member}={due.Amount.Plain()} by {NewYork.Display(due.DueAt)}"));

    /// <summary>Each day is written <c>2025-01-03 A=60 B=40</c>.</summary>
    private Task<IReadOnlyList<Notice>> Needs(string at, params string[] days) => Send(at, new ImportNsccNeeds
    {
        Rows =
        [
            .. from words in days.Select(day => day.Split(' '))
               from need in words.Skip(1).Select(word => word.Split('='))
               select new NsccNeedRow { Date = Script.Day(words[0]), Member = need[0], Need = Money.Parse(need[1]).Value },
        ],
    });

    /// <summary>Members A and B, and no resources at all.</summary>
    private async Task Tables(params string[] needs)
    {
        const string Dealer = "division: NSCC, kind: Dealer, tier: 1, joined: 2020-01-02";
        await Send(Early, $"ImportMembers: {{rows: [{{member: A, {Dealer}}}, {{member: B, {Dealer}}}]}}");
        await Send(
            Early,
            "ImportNsccResources: {rows: [{date: 2020-01-02, requiredDeposits: 0, regularPrefund: 0, specialPrefund: 0, " +
            "otherResources: 0}]}");
        (await Needs(Early, needs)).One<TableImported>();
    }
}
