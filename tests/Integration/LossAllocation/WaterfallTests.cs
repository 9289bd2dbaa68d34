namespace Backstop.Tests.Integration.LossAllocation;

public sealed class WaterfallTests(TestServers servers) : SharedBookTest(servers)
{
    [Fact]
    public async Task Bad_commands_each_get_one_refusal_with_a_stable_code_and_change_nothing()
    {
        await Members("A=100 B=100");
        await Send(Start, "DepositCash: {division: GSD, member: A, amount: 10}");
        await ADefaults();
        (string Command, string Reason)[] cases =
        [
            ("CeaseToAct: {event: x, member: NOBODY, divisions: [GSD]}", "UnknownMember"),
            ("CeaseToAct: {event: x, member: B, divisions: [GSD, MBSD]}", "UnknownMember"),
            ("CeaseToAct: {event: x, member: A, divisions: [GSD]}", "AlreadyCeased"),
            ("CeaseToAct: {event: x, member: B, divisions: []}", "NoDivision"),
            ("DepositCash: {division: GSD, member: NOBODY, amount: 5}", "UnknownMember"),
            ("WithdrawFromLossAllocation: {division: GSD, member: NOBODY, effectiveDate: 2026-04-01}", "UnknownMember"),
            ("WithdrawFromLossAllocation: {division: GSD, member: B, effectiveDate: 2026-04-01}", "NoWindowOpen"),
            ("GiveTerminationNotice: {division: GSD, member: B, desiredDate: 2200-01-01}", "DateOutOfRange"),
            ("DetermineLoss: {event: x, losses: [{division: GSD, amount: 5}]}", "UnknownEvent"),
            ("DetermineLoss: {event: e, losses: [{division: GSD, amount: 5}, {division: MBSD, amount: 5}]}", "EventNotInDivision"),
            ("DetermineLoss: {event: e, losses: [{division: GSD, amount: -5}]}", "NegativeAmount"),
            ("DetermineLoss: {event: e, losses: [{division: GSD, amount: 5.001}]}", "SubCentAmount"),
            (
                "DetermineLoss: {event: e, losses: [{division: GSD, amount: 5, offMarket: [{member: B, amount: 5.01}]}]}",
                "OffMarketAboveLoss"),
            ("DetermineLoss: {event: e, losses: [{division: GSD, amount: 5, bilateral: [{member: Z, result: -1}]}]}", "UnknownMember"),
            ("RecordRecovery: {event: x, division: GSD, amount: 5}", "UnknownEvent"),
            ("RecordRecovery: {event: e, division: GSD, amount: 5}", "NoLoss"),
            ("SetCapitalRequirement: {quarterEnd: 2025-12-30, amount: 5}", "NotAQuarterEnd"),
            ("SetParameter: {name: loss.nonsense, from: 2026-01-01, value: 5}", "UnknownParameter"),
            ("OpenRoundEarly: {division: GSD}", "NothingWaiting"),
        ];

        foreach (var (command, reason) in cases)
        {
            Assert.Equal((command, reason), (command, (await Send("2026-03-03 10:00", command)).Reason()));
        }

        var notices = await Lose("2026-03-03 11:00", 30);
        Assert.Equal(("e/GSD/1", "B=20"), (notices.One<WaterfallApplied>().Loss, notices.Charged()));
    }

    [Fact]
    public async Task Amounts_from_zero_up_to_the_limit_are_allocated_to_the_cent()
    {
        await Members("A=1 B=10000000000000 C=9999999999999.99");
        await ADefaults();

        Assert.DoesNotContain(await Lose("2026-03-03 10:00", 0), notice => notice is Refused or LossAllocationNotice or RoundOpened);
        Assert.Equal("B=5000000000000 C=4999999999999.99", (await Lose("2026-03-03 10:00", 9_999_999_999_999.99m)).Charged());
        Assert.Equal("AmountTooLarge", (await Lose("2026-03-03 10:00", 10_000_000_000_000.01m)).Reason());
    }

    [Fact]
    public async Task A_loss_is_held_with_what_is_missing_named_and_later_losses_wait_behind_it_until_that_arrives()
    {
        await Members("A=100 B=100");
        await Send(Start, "ImportMembers: {rows: [{division: GSD, member: C, kind: Bank, tier: 1, joined: 2026-02-02}]}");
        await Send(Start, "DepositCash: {division: GSD, member: A, amount: 10}");
        await Send("2026-03-02 10:00", "CeaseToAct: {event: e, member: A, divisions: [GSD]}");

        var first = await Lose("2026-03-02 11:00", 60);
        var second = await Lose("2026-03-02 12:00", 8);
        var capital = await Send("2026-03-03 09:00", "SetCapitalRequirement: {quarterEnd: 2025-12-31, amount: 20}");
        var released =
            await Send("2026-03-04 09:00", "ImportRequiredDeposits: {rows: [{division: GSD, member: C, date: 2026-02-02, amount: 300}]}");

        const string MissingRfd = "C's GSD Required Fund Deposit for 2026-02-02";
        Assert.Equal(["the capital requirement at 2025-12-31", MissingRfd], Assert.IsType<LossHeld>(Assert.Single(first)).Missing);
        Assert.Equal(["the allocation of the earlier loss e/GSD/1"], second.One<LossHeld>().Missing);
        Assert.Equal([MissingRfd], capital.One<LossHeld>().Missing);
        Assert.Equal("B=10 C=30 B=2 C=6", released.Charged());
        Assert.All(released.OfType<LossAllocationNotice>(), notice => Assert.Equal("2026-03-06", notice.DueOn.Iso()));
    }

    [Fact]
    public async Task A_held_loss_goes_on_once_the_member_without_an_RFD_turns_out_to_have_joined_later()
    {
        static string Joined(string day) =>
            $"ImportMembers: {{rows: [{{division: GSD, member: Z, kind: Dealer, tier: 1, joined: {day}}}]}}";
        await Members("A=100 B=100");
        await Send(Start, Joined("2026-01-02"));
        await ADefaults();
        (await Lose("2026-03-03 10:00", 50)).One<LossHeld>();

        Assert.Equal("B=50", (await Send("2026-03-03 11:00", Joined("2026-06-01"))).Charged());
    }

    [Fact]
    public async Task Figures_are_fixed_at_the_first_allocation_and_never_before_the_first_day_opens()
    {
        await Members("A=100 B=100 C=100");
        await Send(Start, "SetCapitalRequirement: {quarterEnd: 2025-12-31, amount: 0}");
        await Send("2026-02-28 10:00", "CeaseToAct: {event: e, member: A, divisions: [GSD]}");
        (await Lose("2026-02-28 11:00", 250)).One<LossHeld>();
        await Send("2026-03-02 08:59", "ImportRequiredDeposits: {rows: [{division: GSD, member: B, date: 2026-03-02, amount: 400}]}");

        var atOpening = await RunTo("2026-03-02 09:00");
        await Send("2026-03-02 10:00", "ImportRequiredDeposits: {rows: [{division: GSD, member: C, date: 2026-03-02, amount: 900}]}");
        var afterCorrection = await Lose("2026-03-02 11:00", 10);

        Assert.Equal("B=150 C=100", atOpening.Charged());
        Assert.Equal("B=10", afterCorrection.Charged());
    }

    [Fact]
    public async Task A_defaulters_resources_are_used_once_what_is_unused_waits_and_its_debt_stays_on_record()
    {
        await Members("A=100 B=1000");
        await Members("A=100 B=1000", Division.MBSD);
        await Send(Start, "DepositCash: {division: GSD, member: A, amount: 100}");
        await Send(Start, "DepositCash: {division: MBSD, member: A, amount: 500}");
        await ADefaults(capitalRequirement: 20);

        var first = await Send("2026-03-03 10:00", "DetermineLoss: {event: e, losses: [{division: GSD, amount: 70, otherResources: 50}]}");
        var second = await Lose("2026-03-04 10:00", 200);
        var recovery = await Send("2026-03-05 10:00", "RecordRecovery: {event: e, division: GSD, amount: 65, costs: 5}");

        Assert.Equal(("", "0"), (first.Charged(), first.One<DefaulterDebtRecorded>().Amount.Plain()));
        Assert.Equal(("80", "B=110"), (second.One<WaterfallApplied>().DefaulterResources.Plain(), second.Charged()));
        Assert.Equal("120", second.One<DefaulterDebtRecorded>().Amount.Plain());
        Assert.Equal(["B=55", "CORPORATION=5"], recovery.OfType<RecoveryCredited>().Select(each => $"{each.Party}={each.Amount.Plain()}"));
        Assert.Equal("60", recovery.One<DefaulterDebtRecorded>().Amount.Plain());
    }

    [Fact]
    public async Task Overlapping_Periods_share_one_contribution_which_the_earlier_governs_and_members_are_told_of_its_reduction()
    {
        await Members("A=100 B=200 C=300");
        await Members("B=100 C=100", Division.MBSD);
        await Send(Start, "SetCapitalRequirement: {quarterEnd: 2025-12-31, amount: 80}");
        await Send(Start, "SetCapitalRequirement: {quarterEnd: 2026-03-31, amount: 8000}");
        await Send("2026-03-30 10:00", "CeaseToAct: {event: a, member: A, divisions: [GSD]}");
        var joined = await Send("2026-04-02 10:00", "DeclareNonDefaultLoss: {event: outage, divisions: [GSD, MBSD]}");

        var notices = await Send(
            "2026-04-06 10:00", "DetermineLoss: {event: outage, losses: [{division: MBSD, amount: 30}, {division: GSD, amount: 90}]}");

        Assert.Equal(
            (Division.MBSD, "2026-04-02"), (joined.One<EventPeriodOpened>().Division, joined.One<EventPeriodOpened>().FirstDay.Iso()));
        Assert.Equal(
            ["GSD=30", "MBSD=10"], notices.OfType<CorporateContributionApplied>().Select(each => $"{each.Division}={each.Amount.Plain()}"));
        Assert.Equal("A=10 B=20 C=30 B=10 C=10", notices.Charged());
        var reduced = notices.One<CorporateContributionReduced>();
        Assert.Equal((Money.Zero, BusinessCalendar.Ficc.After(Script.Day("2026-04-06"), 250)), (reduced.Remaining, reduced.Until));
    }

    [Fact]
    public async Task A_voluntary_contribution_meets_what_waits_and_the_rest_meets_the_events_next_loss()
    {
        await Members("A=100 B=100");
        await ADefaults();
        await Lose("2026-03-03 10:00", 130);

        var made = await Send("2026-03-04 10:00", "MakeVoluntaryContribution: {event: e, division: GSD, amount: 50}");
        var noSecondRound = await RunTo("2026-03-20 09:00");
        var next = await Lose("2026-03-20 10:00", 25);

        Assert.Equal("30", made.One<VoluntaryContributionMade>().Applied.Plain());
        Assert.Equal("", noSecondRound.Charged());
        Assert.Equal(
            ("20", "B=5", 2), (next.One<WaterfallApplied>().VoluntaryContribution.Plain(), next.Charged(), next.One<RoundOpened>().Round));
    }

    [Fact]
    public async Task Every_kind_of_member_is_charged_as_its_kind_requires()
    {
        const string Member = "division: GSD, tier: 1, joined: 2020-01-02";
        await Members("A=10000000 SPONSOR=10000000:Sponsoring REPO=10000000:RepoBroker CLIENT=1:Sponsored CASH=0:Ccit CASH2=0:Ccit");
        await Send(Start, $"ImportMembers: {{rows: [{{member: LOOKS, kind: ComparisonOnly, {Member}}}]}}");
        await Send(Start, """
            ImportRequiredDeposits: {rows: [
              {division: GSD, member: SPONSOR, account: Omnibus, date: 2020-01-02, amount: 20000000},
              {division: GSD, member: REPO, account: SegregatedRepo, date: 2020-01-02, amount: 20000000}]}
            """);
        await ADefaults();

        var notices = await Send("2026-03-03 10:00", """
            DetermineLoss: {event: e, losses: [{division: GSD, amount: 30000000,
              bilateral: [{member: CLIENT, result: -29999000}, {member: JOINT, result: -1000, genericCusip: G1}],
              jointAccounts: [{account: JOINT, shares: [{member: CASH, amount: 3}, {member: CASH2, amount: 1}]}]}]}
            """);

        // The Segregated Repo Account stops at $5 million; the rest goes 1 to 3 between REPO's own account and SPONSOR's two.
        Assert.Equal("CASH=750 CASH2=250 REPO=11249750 SPONSOR=18749250", notices.Charged());
        Assert.Equal(["30000000", "30000000"], notices.OfType<LossAllocationNotice>().Select(each => each.Cap?.Plain()).OfType<string>());
    }

    [Fact]
    public async Task A_Watch_List_add_on_counts_in_the_Average_RFD_from_its_day_and_in_the_cap()
    {
        await Members("A=100 B=100 C=100");
        await Send(Start, "SetWatchList: {division: GSD, member: B, listed: true}");
        await Send(Start, "SetWatchListMeasure: {division: GSD, member: B, measure: MoreDeposit, amount: 70}");
        await ADefaults();

        var notices = await Lose("2026-03-03 10:00", 119);

        // The add-on stood on 38 of the 70 Business Days, so the averages are 138 and 100.
        Assert.Equal("B=69 C=50", notices.Charged());
        Assert.Equal(["170", "100"], notices.OfType<LossAllocationNotice>().Select(each => each.Cap?.Plain()));
    }

    [Fact]
    public async Task An_operators_closure_and_parameter_reach_every_service_and_are_each_confirmed_once()
    {
        await Members("A=100 B=100");
        (await Send(Start, "SetClosure: {calendar: Ficc, date: 2026-03-04, closed: true}")).One<ClosureSet>();
        (await Send(Start, "SetParameter: {name: loss.withdrawal-days, from: 2026-03-01, value: 3}")).One<ParameterSet>();
        await ADefaults();

        var notice = (await Lose("2026-03-03 10:00", 5)).One<LossAllocationNotice>();
        var leaving = await Send("2026-03-03 11:00", "GiveTerminationNotice: {division: GSD, member: B, desiredDate: 2026-05-01}");

        Assert.Equal(("2026-03-06", "2026-03-09"), (notice.DueOn.Iso(), notice.WithdrawBy?.Iso()));
        Assert.Equal("2026-03-18", leaving.One<TerminationNoticeReceived>().AcceptBy.Iso());
    }
}
