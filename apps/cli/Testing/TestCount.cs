using System.Xml;
using System.Xml.Linq;

namespace Backstop.Cli.Testing;

public sealed record TestCount(int Passed, int Failed, int Skipped)
{
    public static TestCount None { get; } = new(0, 0, 0);

    /// <summary>How a broken build or a crash is counted, so that the last line never says "0 failed" of a run that failed.</summary>
    public static TestCount OneFailure { get; } = new(0, 1, 0);

    public bool IsSuccess => Failed == 0 && Passed > 0;

    public static TestCount operator +(TestCount left, TestCount right) =>
        new(left.Passed + right.Passed, left.Failed + right.Failed, left.Skipped + right.Skipped);

    /// <summary>Reads xunit's XML report. An error outside any test, such as in a fixture's clean-up, counts as a failure.</summary>
    /// <returns>Null if the report is missing or cut short.</returns>
    public static TestCount? Read(string reportFile)
    {
        try
        {
            var assemblies = XDocument.Load(reportFile).Descendants("assembly").ToList();
            int Sum(string name) => assemblies.Sum(assembly => (int?)assembly.Attribute(name) ?? 0);
            return new TestCount(Sum("passed"), Sum("failed") + Sum("errors"), Sum("skipped"));
        }
        catch (Exception failure) when (failure is IOException or XmlException)
        {
            return null;
        }
    }

    public override string ToString() => $"{Passed} passed, {Failed} failed" + (Skipped > 0 ? $", {Skipped} skipped" : "");
}
