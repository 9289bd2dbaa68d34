using System.Globalization;
using System.Text.Json.Nodes;

namespace Backstop.Tests.Integration.Tool;

/// <summary>
/// Each folder of <c>tests/Cases</c> holds the tool's arguments, and for some types of notice exactly those that it must
/// print, in any order. Fields that a case does not name are free.
/// </summary>
public sealed class CaseTests(TestServers servers)
{
    public static TheoryData<string> Cases =>
        [.. Directory.GetDirectories(Checkout.Path("tests", "Cases")).Select(folder => Path.GetFileName(folder)).Order()];

    [Theory]
    [MemberData(nameof(Cases))]
    public async Task The_tool_prints_exactly_the_notices_of_the_case(string name)
    {
        var folder = Checkout.Path("tests", "Cases", name);
        var given = JsonNode.Parse(File.ReadAllText(Path.Combine(folder, "case.json")))!;
        var tolerance = decimal.Parse((string)given["tolerance"]!, CultureInfo.InvariantCulture);
        var arguments = given["args"]!.AsArray().Select(each => (string)each!)
            .Select(each => each.StartsWith("./", StringComparison.Ordinal) ? Path.Combine(folder, each) : each)
            .Select(each => each.Split('/') is [$"${PublicData.Variable}", var file] ? PublicData.Path(file) : each);

        var run = await ToolRun.Of(servers, [.. arguments, "--json"]);

        Assert.True(run.ExitCode == 0, run.Error);
        foreach (var (type, expected) in given["expect"]!.AsObject())
        {
            var left = run.Notices.Where(notice => (string)notice["type"]! == type).ToList();
            foreach (var wanted in expected!.AsArray().Select(each => each!.AsObject()))
            {
                var match = left.Find(notice => wanted.All(field => Same(field.Value, notice[field.Key], tolerance)));
                Assert.True(match is not null && left.Remove(match), $"There is no {type} {wanted.ToJsonString()}");
            }

            Assert.Empty(left);
        }
    }

    private static bool Same(JsonNode? wanted, JsonNode? found, decimal tolerance) =>
        Number(wanted) is { } a && Number(found) is { } b ? Math.Abs(a - b) <= tolerance : wanted?.ToString() == found?.ToString();

    private static decimal? Number(JsonNode? value) =>
        decimal.TryParse(value?.ToString(), NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : null;
}
