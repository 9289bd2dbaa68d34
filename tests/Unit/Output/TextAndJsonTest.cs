using Backstop.Cli;
using Backstop.Contracts;
using Backstop.Tests.Support;

namespace Backstop.Tests.Unit.Output;

/// <summary>Runs a calculator on made-up tables twice: for people, and with <c>--json</c>.</summary>
public abstract class TextAndJsonTest : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 12)];

    public void Dispose()
    {
        scratch.Dispose();
        GC.SuppressFinalize(this);
    }

    protected static async Task<string> Run(params string[] arguments)
    {
        using StringWriter output = new(), error = new();
        Assert.True(await Tool.RunAsync(arguments, output, error, TestContext.Current.CancellationToken) == ExitCode.Ran, $"{error}");
        return output.ToString();
    }

    protected static async Task<(Printed Text, List<Notice> Notices)> RunBoth(params string[] arguments)
    {
        string[] dated = [.. arguments, "--as-of", MadeUpTables.AsOf.Iso()];
        var notices = Printed.NoticesIn(await Run([.. dated, "--json"]));
        Assert.Distinct(notices.Select(notice => notice.Id));
        return (new(await Run(dated)), notices);
    }

    /// <summary>A new type of notice fails this until its test reads the text for it.</summary>
    protected static void AssertOnly(IEnumerable<Notice> notices, params Type[] types) =>
        Assert.Empty(notices.Select(notice => notice.GetType()).Except(types));

    protected static void AssertWarns(Printed text, IEnumerable<string> warnings) =>
        Assert.All(warnings, warning => text.AssertSays($"Warning: {warning}"));

    protected string Write(string name, string text) => scratch.Write(name, text);

    protected string[] Files(MadeUpTables tables, params string[] names) =>
        [.. names.SelectMany(name => new[] { $"--{name}", Write($"{name}.csv", tables.Of(name)) })];
}
