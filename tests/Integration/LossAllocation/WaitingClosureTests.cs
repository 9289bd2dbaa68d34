namespace Backstop.Tests.Integration.LossAllocation;

public sealed class WaitingClosureTests(TestServers servers) : SharedBookTest(servers)
{
    [Fact]
    public async Task An_event_period_counts_a_closure_that_came_first_and_waits_behind_a_loss()
    {
        const string At = "2026-04-06 10:00";
        await Members("A=100 B=100");
        await ADefaults();
        await RunTo(At);

        // With the fund down, the loss is in progress for as long as the test needs.
        await Services.StopAsync(ServiceName.ClearingFund);
        await Publish(At, "DetermineLoss: {event: e, losses: [{division: GSD, amount: 50}]}");
        await Publish(At, "SetClosure: {calendar: Ficc, date: 2026-04-11, closed: true}");
        await Publish(At, "SetClosure: {calendar: Ficc, date: 2026-04-08, closed: true}");
        await Publish(At, "DeclareNonDefaultLoss: {event: fraud, divisions: [GSD]}");
        await Eventually.True(() => InDatabase(ServiceName.LossAllocation, db => db.One<bool>("select count(*) = 2 from event_periods")));
        await Restart(ServiceName.ClearingFund);

        // Ten Business Days from Monday the 6th end on Friday the 17th, or without the 8th on Monday the 20th.
        var notices = await Settle();
        Assert.Equal("NotAWeekday", notices.One<Refused>().Reason);
        Assert.Equal("2026-04-20", notices.One<EventPeriodOpened>().LastDay.Iso());
    }
}
