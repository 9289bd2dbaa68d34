namespace Backstop.Tests.Integration.Liquidity;

public sealed class CclfCycleTests(TestServers servers) : CclfTest(servers)
{
    [Fact]
    public async Task A_reviews_increase_waits_for_the_next_reset_whose_total_it_holds_up()
    {
        Assert.Equal("1200", (await StartFacility()).One<CclfSized>().Total.Plain());
        await Needs("2026-03-03 08:00", "2026-01-06", times: 2);
        await Needs("2026-03-03 08:00", "2026-08-03");

        var review = await RunTo("2026-09-02 08:59");
        var reset = await RunTo("2026-09-02 09:00");

        Assert.Equal(("2400", "1200"), (review.One<CclfReviewed>().Total.Plain(), review.One<CclfReviewed>().InForce.Plain()));
        Assert.Equal(Script.Time("2026-06-02 09:00"), review.One<CclfReviewed>().IssuedAt);
        Assert.Equal(("A", "1900"), (review.One<CclfAmountReviewed>().Member, review.One<CclfAmountReviewed>().Total.Plain()));
        Assert.Empty(review.OfType<CclfAmountSet>());
        Assert.Equal(("1000", "2400"), (reset.One<CclfSized>().Cover1.Plain(), reset.One<CclfSized>().Total.Plain()));
        Assert.Equal(Script.Day("2027-03-02"), reset.One<CclfResetScheduled>().ResetOn);

        var failed = await RunTo("2027-03-02 09:00");
        Assert.Equal("EmptyLookBack", failed.One<LiquidityCalculationFailed>().Reason);
    }

    [Fact]
    public async Task A_schedule_says_what_was_scheduled_and_for_when()
    {
        var ahead = await Send(Start, "ScheduleCclfResets: {firstReset: 2026-03-02, attest: true}");
        var past = await Send("2026-01-06 11:30", "ScheduleCclfResets: {firstReset: 2025-06-02}");

        Assert.Equal(
            "The CCLF is to be reset every 6 months from 2026-03-02, with attestations. " +
            "That begins with a reset at 2026-03-02 09:00, on the needs up to 2026-03-01.",
            Wording.Sentences.Of(ahead[0]));
        Assert.EndsWith("at 2026-01-06 11:30, on the needs up to 2025-12-01.", Wording.Sentences.Of(past[0]), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Daily_reports_show_an_increase_from_the_tenth_Business_Day_and_pause_when_needs_stop()
    {
        await StartFacility(needsOn: "2026-02-27");
        var announced = await Send("2026-03-02 12:00", "IncreaseCclf: {total: 1500}");
        Assert.Equal("NotAnIncrease", (await Send("2026-03-02 13:00", "IncreaseCclf: {total: 1500}")).Reason());
        Assert.Equal(Script.Time("2026-03-09 09:00"), (await RunTo("2026-03-12 17:00")).One<CclfReportsPaused>().IssuedAt);
        await Needs("2026-03-13 08:00", "2026-03-12", times: 2);
        var resumed = await RunTo("2026-03-16 10:00");

        Assert.Equal(Script.Day("2026-03-16"), announced.One<CclfIncreaseAnnounced>().EffectiveOn);

        // Every member reads it, so it may not say whose need is the largest.
        Assert.Equal(
            ["Aggregate Regular Amount", "Aggregate Supplemental Amount"],
            announced.One<CclfIncreaseAnnounced>().Workings!.Select(working => working.Step));
        Assert.Equal(
            "2=600/1000 3=600/1000 4=600/1000 5=600/1000 6=600/1000 13=600/2000 16=750/2000",
            string.Join(' ', Notices.OfType<CclfFundingReport>().Where(report => report.Member == "A")
                .Select(report => $"{report.Date.Day}={report.Total.Plain()}/{report.Coverage.Plain()}")));
        Assert.Equal(["2400", "2400"], resumed.OfType<CclfIncreaseAdvised>().Select(advice => advice.Total.Plain()));
    }

    [Fact]
    public async Task A_reset_that_is_made_again_follows_mended_rows_but_keeps_an_increase()
    {
        const string Schedule = "ScheduleCclfResets: {firstReset: 2026-03-02}";
        await StartFacility();
        await Needs("2026-03-02 10:00", "2026-01-05", times: 2);
        Assert.Equal("2400", (await Send("2026-03-02 10:00", Schedule)).One<CclfSized>().Total.Plain());
        await Needs("2026-03-02 11:00", "2026-01-05");
        Assert.Equal("1200", (await Send("2026-03-02 11:00", Schedule)).One<CclfSized>().Total.Plain());

        await Send("2026-03-02 12:00", "IncreaseCclf: {total: 1500}");

        Assert.Equal("1500", (await Send("2026-03-17 10:00", Schedule)).One<CclfSized>().Total.Plain());
        Assert.Equal("1500", (await Send("2026-03-18 10:00", Schedule)).One<CclfSized>().Total.Plain());
    }

    [Fact]
    public async Task An_increase_that_takes_effect_after_a_reset_is_shared_on_the_new_look_back()
    {
        await StartFacility();
        await Send(
            "2026-08-04 10:00", "ImportLiquidityNeeds: {rows: [{date: 2026-08-03, member: B, receive: 1000, deliver: 1, fundsOnly: 0}]}");
        await Send("2026-08-26 10:00", "IncreaseCclf: {total: 1500}");

        var before = await Send("2026-09-09 10:00", "RequestCclfAttestation: {member: B}");
        var after = await Send("2026-09-10 10:00", "RequestCclfAttestation: {member: B}");

        Assert.Equal(
            ("1200", "1500"), (before.One<CclfAttestationRequested>().Total.Plain(), after.One<CclfAttestationRequested>().Total.Plain()));
    }

    [Fact]
    public async Task Those_who_have_not_attested_by_the_close_are_reported()
    {
        Assert.Equal(
            4,
            (await StartFacility(attest: true)).OfType<CclfAttestationRequested>().Count(asked => asked.DueOn == Script.Day("2026-03-16")));
        Task<IReadOnlyList<Notice>> Attest(string at, string member, string officers = "R. Roe, P. Poe") =>
            Send(at, $"AttestCclf: {{member: {member}, officers: [{officers}], certifications: [1, 2, 3, 4, 5]}}");

        Assert.Equal("TwoOfficersRequired", (await Attest("2026-03-03 10:00", "B", "R. Roe")).Reason());
        await Send("2026-03-03 11:00", "AcceptCclfAttestation: {member: B, form: a letter from its only officer}");
        await Send("2026-03-03 12:00", "CeaseToAct: {event: d, member: D, divisions: [GSD]}");
        Assert.False((await Attest("2026-03-16 17:00", "A")).One<CclfAttested>().Late);

        Assert.Equal("C", (await RunTo("2026-03-17 09:00")).One<CclfAttestationOverdue>().Member);
        Assert.True((await Attest("2026-03-17 10:00", "C")).One<CclfAttested>().Late);
        Assert.Equal("NoAttestationDue", (await Attest("2026-03-17 11:00", "C")).Reason());
        Assert.Equal("NotANettingMember", (await Send("2026-03-17 12:00", "RequestCclfAttestation: {member: D}")).Reason());
    }
}
