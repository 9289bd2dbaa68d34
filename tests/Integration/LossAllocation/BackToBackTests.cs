using Backstop.Cli.Drills;
using Backstop.Cli.Scenarios;

namespace Backstop.Tests.Integration.LossAllocation;

public sealed class BackToBackTests(TestServers servers) : SharedBookTest(servers)
{
    [Theory]
    [InlineData("first-two-defaults", Explicit = true)]
    [InlineData("loss-withdrawals")]
    [InlineData("loss-generated-1", Explicit = true)]
    [InlineData("membership-termination")]
    public async Task Commands_sent_with_no_pause_give_the_notices_that_a_drill_gives(string name)
    {
        var scenario = ScenarioReader.Read(Checkout.Path("tests", "Cases", name, "scenario.yaml"));
        await using var other = await Servers.BorrowBook(Cancel);
        var drill = new Drill(other.Book.Client, _ => { });
        await drill.Play(scenario, Cancel);
        other.IsSound = true;

        foreach (var table in scenario.Tables)
        {
            await Client.Send(table.Command, scenario.Start, Cancel);
        }

        foreach (var step in scenario.Steps)
        {
            await Client.Send(step.Message, Cancel);
        }

        List<Notice> notices = [.. await Settle()];
        await Client.Send(new MoveClock { To = scenario.End }, null, Cancel);
        notices.AddRange(await Settle());

        // A notice's time of issue is the clock's when its service gets to it, so it alone may differ.
        static IEnumerable<string> Said(IEnumerable<Notice> all) => all
            .Where(notice => notice.Service is ServiceName.Membership or ServiceName.LossAllocation || notice is DepositApplied)
            .Select(notice => Script.Show(notice with { IssuedAt = default }))
            .Order(StringComparer.Ordinal);
        Assert.Equal(Said(drill.Notices), Said(notices));
    }
}
