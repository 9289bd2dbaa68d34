using System.Globalization;
using System.Text.Json.Nodes;
using Backstop.Cli.Drills;
using Backstop.Cli.Scenarios;

namespace Backstop.Tests.Integration.Tool;

/// <summary>
/// Each folder of <c>tests/Cases</c> holds the tool's arguments, and for some types of notice exactly those that it must
/// print, in any order. Fields that a case does not name are free.
/// </summary>
public abstract class CaseTests(TestServers servers)
{
    // A class's tests run one after another, so the cases are dealt out to three classes.
    private static TheoryData<string> Third(int which) =>
    [
        .. Directory.GetDirectories(Checkout.Path("tests", "Cases")).Select(folder => Path.GetFileName(folder)).Order()
            .Where((_, index) => index % 3 == which),
    ];

    private async Task Check(string name)
    {
        var folder = Checkout.Path("tests", "Cases", name);
        var given = JsonNode.Parse(File.ReadAllText(Path.Combine(folder, "case.json")))!;
        var tolerance = decimal.Parse((string)given["tolerance"]!, CultureInfo.InvariantCulture);
        var arguments = given["args"]!.AsArray().Select(each => (string)each!)
            .Select(each => each.StartsWith("./", StringComparison.Ordinal) ? Path.Combine(folder, each) : each)
            .Select(each => each.Split('/') is [$"${PublicData.Variable}", var file] ? PublicData.Path(file) : each);

        var notices = arguments.ToArray() is ["drill", var scenario] ? await Play(scenario) : await Run(arguments);

        foreach (var (type, expected) in given["expect"]!.AsObject())
        {
            var left = notices.Where(notice => (string)notice["type"]! == type).ToList();
            foreach (var wanted in expected!.AsArray().Select(each => each!.AsObject()))
            {
                var match = left.Find(notice => wanted.All(field => Same(field.Value, notice[field.Key], tolerance)));
                Assert.True(match is not null && left.Remove(match), $"There is no {type} {wanted.ToJsonString()}");
            }

            Assert.Empty(left);
        }
    }

    private async Task<List<JsonObject>> Run(IEnumerable<string> arguments)
    {
        var run = await ToolRun.Of(servers, [.. arguments, "--json"]);
        Assert.True(run.ExitCode == 0, run.Error);
        return [.. run.Notices];
    }

    /// <summary>In this process, since a new one spends most of a drill compiling. DrillCommandTests run the program.</summary>
    private async Task<List<JsonObject>> Play(string path)
    {
        var (scenario, cancel) = (ScenarioReader.Read(path), TestContext.Current.CancellationToken);
        await using var shared = await servers.BorrowBook(cancel);
        var drill = new Drill(shared.Book.Client, _ => { });
        await drill.Play(scenario, cancel);

        Assert.Empty(Audit.Reconcile(await shared.Book.Client.ReportBooks(cancel)));
        Assert.Empty(Expectations.Unmet(scenario.Expectations, drill.Notices));
        await StoryText.AssertAgrees(shared.Book.Services, drill.Notices);
        shared.IsSound = true;
        return [.. drill.Notices.Select(WithType)];
    }

    private static JsonObject WithType(Notice notice)
    {
        var fields = Wire.ToJson(notice);
        fields["type"] = Wire.NameOf(notice.GetType());
        return fields;
    }

    private static bool Same(JsonNode? wanted, JsonNode? found, decimal tolerance) =>
        Number(wanted) is { } a && Number(found) is { } b ? Math.Abs(a - b) <= tolerance : wanted?.ToString() == found?.ToString();

    private static decimal? Number(JsonNode? value) =>
        decimal.TryParse(value?.ToString(), NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : null;

    public sealed class FirstThird(TestServers servers) : CaseTests(servers)
    {
        public static TheoryData<string> Cases => Third(0);

        [Theory]
        [MemberData(nameof(Cases))]
        public Task The_tool_gives_exactly_the_notices_of_the_case(string name) => Check(name);
    }

    public sealed class SecondThird(TestServers servers) : CaseTests(servers)
    {
        public static TheoryData<string> Cases => Third(1);

        [Theory]
        [MemberData(nameof(Cases))]
        public Task The_tool_gives_exactly_the_notices_of_the_case(string name) => Check(name);
    }

    public sealed class LastThird(TestServers servers) : CaseTests(servers)
    {
        public static TheoryData<string> Cases => Third(2);

        [Theory]
        [MemberData(nameof(Cases))]
        public Task The_tool_gives_exactly_the_notices_of_the_case(string name) => Check(name);
    }
}
