using System.Xml.Linq;

namespace Backstop.Cli.Testing;

/// <summary>How long each test of a run took.</summary>
public sealed class TestTimes
{
    private const int Shown = 10;

    private readonly List<(double Seconds, string Name)> times = [];

    private IEnumerable<(double Seconds, string Name)> SlowestFirst => times.OrderByDescending(test => test.Seconds);

    /// <param name="reportFile">xunit's XML report, whole.</param>
    public void Add(string reportFile)
    {
        var tests = XDocument.Load(reportFile).Descendants("test").Where(test => (string?)test.Attribute("result") is "Pass" or "Fail");
        lock (times)
        {
            times.AddRange(tests.Select(test => ((double)test.Attribute("time")!, (string)test.Attribute("name")!)));
        }
    }

    /// <summary>Writes them all to a file, and the slowest for people.</summary>
    public void Report(string file, TextWriter output)
    {
        File.WriteAllLines(file, SlowestFirst.Select(test => $"{test.Seconds:0.00}\t{test.Name}"));
        if (times.Count > 1)
        {
            output.WriteLine($"The slowest tests, of those in {file}:");
            foreach (var (seconds, name) in SlowestFirst.Take(Shown))
            {
                output.WriteLine($"{seconds,6:0.0} s  {name.Replace("Backstop.Tests.", "", StringComparison.Ordinal)}");
            }
        }
    }
}
