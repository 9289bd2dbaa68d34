namespace Backstop.Tests.Integration.LossAllocation;

/// <summary>The questions that a loss asks, as loss-allocation's journal records their answers.</summary>
public sealed class LossPathTests(TestServers servers) : BookTest(servers)
{
    private const string WithFigures = "Rosters RequiredDepositHistory DepositsApplied WithdrawalsConfirmed";
    private const string Without = "DepositsApplied WithdrawalsConfirmed";

    [Fact]
    public async Task Only_a_Periods_first_loss_asks_for_rosters_and_RFDs()
    {
        await Members("A=100 B=100");
        await ADefaults();

        var first = await Lose("2026-03-03 10:00", 10);
        var second = await Lose("2026-03-03 11:00", 20);

        Assert.Equal(("B=10", WithFigures), (first.Charged(), await AnswersFor(first)));
        Assert.Equal(("B=20", Without), (second.Charged(), await AnswersFor(second)));
    }

    [Fact]
    public async Task A_loss_held_behind_the_one_that_fixes_the_figures_does_not_ask_for_them_again()
    {
        await Members("A=100 B=100");
        await Send("2026-03-02 10:00", "CeaseToAct: {event: e, member: A, divisions: [GSD]}");
        await Lose("2026-03-03 10:00", 10);
        await Lose("2026-03-03 11:00", 20);

        var released = await Send("2026-03-03 12:00", "SetCapitalRequirement: {quarterEnd: 2025-12-31, amount: 0}");

        Assert.Equal(("B=10 B=20", $"{WithFigures} {Without}"), (released.Charged(), await AnswersFor(released)));
    }

    [Fact]
    public async Task A_held_loss_whose_figures_are_fixed_still_waits_for_what_membership_has_yet_to_say()
    {
        await Members("A=100 B=100 F=100:Dealer:2");
        await ADefaults();
        await Lose("2026-03-03 10:00", 10);

        // A contribution that nothing has drawn on has no row, so without its capital requirement the next loss is held.
        await InDatabase(ServiceName.LossAllocation, db => db.Execute("delete from capital_requirements"));
        const string Loss = "DetermineLoss: {event: e, losses: [{division: GSD, amount: 20, bilateral: [{member: F, result: -20}]}]}";
        (await Send("2026-03-03 11:00", Loss)).One<LossHeld>();
        await Services.StopAsync(ServiceName.Membership);
        await Publish("2026-03-03 12:00", "ImportMembers: {rows: [{division: GSD, member: F, kind: Dealer, tier: 1, joined: 2020-01-02}]}");
        await Publish("2026-03-03 13:00", "SetCapitalRequirement: {quarterEnd: 2025-12-31, amount: 0}");
        await Eventually.True(() => InDatabase(
            ServiceName.LossAllocation, db => db.One<bool>("select exists (select from open_questions where type = 'CatchUp')")));
        await Restart(ServiceName.Membership);

        // On the stale copy, F would have been Tier Two and paid it all.
        Assert.Equal("B=20", (await Settle()).Charged());
    }

    private async Task<string> AnswersFor(IReadOnlyList<Notice> notices) => string.Join(' ', await InDatabase(
        ServiceName.LossAllocation,
        db => db.Query<string>(
            "select type from journal where caused_by = @CausedBy and kind = 'Answer' order by position", new { notices[0].CausedBy })));
}
