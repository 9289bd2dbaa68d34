using Backstop.Cli.Drills;
using Backstop.Cli.Scenarios;

namespace Backstop.Tests.Integration.Liquidity;

public sealed class NsccYearTests(TestServers servers) : SharedBookTest(servers)
{
    [Fact]
    public async Task The_NSCC_year_issues_exactly_the_notices_that_it_expects()
    {
        var scenario = ScenarioReader.Read(Checkout.Path("examples", "nscc-year", "scenario.yaml"));
        var drill = new Drill(Client, _ => { });

        await drill.Play(scenario, Cancel);

        var notices = drill.Notices;
        Assert.Empty(Expectations.Unmet(scenario.Expectations, notices));
        Assert.All(scenario.Expectations.CountBy(expected => expected.Type), type =>
            Assert.Equal(type, new(type.Key, notices.Count(notice => notice.GetType().Name == type.Key))));
        await Tool.StoryText.AssertAgrees(Services, notices);
        Assert.DoesNotContain(notices, notice => notice is Refused or LiquidityCalculationFailed);
        Assert.Equal(Money.Zero, notices.OfType<SupplementalBalanceChanged>().Sum(notice => notice.Change));
        Assert.Equal(
            Enumerable.Range(0, 13).Select(Script.Day("2025-07-01").AddMonths),
            notices.OfType<SupplementalLiquidityReport>().Where(report => report.Member == "ALDER").Select(report => report.Month));
    }
}
