using Backstop.Cli.Testing;

namespace Backstop.Tests.Integration.Servers;

public sealed class TestCountTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("passed='3' failed='0' skipped='0' errors='0'", "3 passed, 0 failed", true)]
    [InlineData("passed='3' failed='1' skipped='2' errors='0'", "3 passed, 1 failed, 2 skipped", false)]
    [InlineData("passed='3' failed='0' skipped='0' errors='1'", "3 passed, 1 failed", false)]
    [InlineData("passed='0' failed='0' skipped='2' errors='0'", "0 passed, 0 failed, 2 skipped", false)]
    public void A_run_succeeds_only_if_some_test_passed_and_nothing_failed(string attributes, string line, bool succeeds)
    {
        File.WriteAllText(scratch.Path("report.xml"), $"<assemblies><assembly {attributes}/></assemblies>");

        var count = TestCount.Read(scratch.Path("report.xml"));

        Assert.Equal((line, succeeds), (count?.ToString(), count?.IsSuccess));
    }

    [Fact]
    public void A_report_that_is_missing_or_cut_short_gives_no_count()
    {
        File.WriteAllText(scratch.Path("short.xml"), "<assemblies><assembly passed='3'");

        Assert.Null(TestCount.Read(scratch.Path("short.xml")));
        Assert.Null(TestCount.Read(scratch.Path("absent.xml")));
    }

    [Fact]
    public void Each_test_that_ran_has_its_time_kept_and_the_slowest_is_printed_first()
    {
        File.WriteAllText(scratch.Path("report.xml"), """
            <assemblies>
              <test name='Backstop.Tests.Quick' time='0.25' result='Pass'/><test name='Backstop.Tests.Slow' time='12' result='Fail'/>
              <test name='Backstop.Tests.Left' time='0' result='NotRun'/>
            </assemblies>
            """);
        using var output = new StringWriter();
        var times = new TestTimes();

        times.Add(scratch.Path("report.xml"));
        times.Report(scratch.Path("times.tsv"), output);

        Assert.Equal(["12.00\tBackstop.Tests.Slow", "0.25\tBackstop.Tests.Quick"], File.ReadAllLines(scratch.Path("times.tsv")));
        Assert.Matches(@"times.tsv:\n +12.0 s  Slow\n +0.\d s  Quick\n$", output.ToString());
    }
}
