using System.Text.Json;
using Backstop.Bench;
using Backstop.Cli.Commands;

namespace Backstop.Tests.EndToEnd;

public sealed class BenchTests
{
    /// <summary>A benchmark whose results are wrong throws, so each figure stands for a check that passed.</summary>
    [Fact(Explicit = true)]
    public async Task Every_benchmark_gives_a_figure_beside_its_baseline_at_a_small_size()
    {
        var suite = new Suite(Checkout.Path(""), Sizes.Quick, progress: _ => { });

        var lines = await suite.Run(BenchCommand.Names, TestContext.Current.CancellationToken)
            .Select(figure => JsonElement.Parse(figure.ToJson())).ToListAsync(TestContext.Current.CancellationToken);

        Assert.Equal(["intake-single", "intake-batch", "margin", "notices", "growth"], lines.Select(line => $"{line.GetProperty("name")}"));
        Assert.All(lines, line =>
        {
            var (value, baseline) = (line.GetProperty("value").GetDouble(), line.GetProperty("baseline").GetDouble());
            Assert.True(value > 0 && baseline > 0);
            Assert.InRange(
                line.GetProperty("ratio").GetDouble(), (value - 0.1) / (baseline + 0.1) - 0.0001, (value + 0.1) / (baseline - 0.1));
            Assert.NotEmpty(line.GetProperty("peakMegabytes").EnumerateObject());
        });
    }
}
