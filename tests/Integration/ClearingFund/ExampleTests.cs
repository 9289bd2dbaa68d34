using Backstop.Tests.Integration.Tool;

namespace Backstop.Tests.Integration.ClearingFund;

public sealed class ExampleTests(TestServers servers)
{
    [Fact]
    public async Task The_example_meets_its_expectations_and_tells_its_story_without_the_daily_statements()
    {
        var run = await ToolRun.Of(servers, "drill", Checkout.Path("examples", "clearing-fund", "scenario.yaml"));

        Assert.True(run.ExitCode == 0, run.Error);
        Assert.Contains("HERON, which has left, gets back the letter of credit LC-1.", run.Output, StringComparison.Ordinal);
        Assert.DoesNotContain("statement", run.Output, StringComparison.Ordinal);
    }
}
