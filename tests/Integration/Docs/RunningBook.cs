using System.Text.RegularExpressions;
using Backstop.Servers;

namespace Backstop.Tests.Integration.Docs;

/// <summary>The <c>backstop up</c> that pages ask for in another terminal.</summary>
internal sealed partial class RunningBook : IAsyncDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("backstop-docs-");
    private readonly ServiceSettings? shared;
    private readonly ChildProcess up;

    /// <param name="demoOn">The servers for <c>up --demo</c>. Null for a plain <c>up</c>, whose accounts need servers of its own.</param>
    public RunningBook(ServerAddresses? demoOn)
    {
        shared = demoOn is null ? null : new(demoOn, Book.Throwaway(), ClockMode.Drill);
        Command = demoOn is null ? "up" : "up --demo";
        up = ChildProcess.Start(new("dotnet", [Tool.ToolRun.Program, .. Command.Split(' '), "--port", "0"], $"{folder.FullName}/up.log")
        {
            WorkingDirectory = folder.FullName,
            Environment = Execution.Variables(shared?.ToEnvironment().Select(each => (each.Key, (string?)each.Value)) ?? []),
        });
    }

    public string Command { get; }

    public string Data => Path.Combine(folder.FullName, ".backstop");

    public string Output => File.ReadAllText(up.Log.Path);

    /// <summary>As <c>up</c> printed it, such as <c>127.0.0.1:40123</c>.</summary>
    public string AddressOf(string program) =>
        Readiness().Matches(Output).Single(row => row.Groups["program"].Value == program).Groups["address"].Value;

    public async Task Ready() =>
        Assert.True(await up.WaitForOutputAsync("backstop watch", TestContext.Current.CancellationToken), up.Log.Tail());

    public async ValueTask DisposeAsync()
    {
        await up.StopAsync(TimeSpan.FromMinutes(1));
        await up.DisposeAsync();
        folder.Delete(recursive: true);
        if (shared is not null)
        {
            var book = new Book($"{shared.Book.Name}_demo");
            await Task.WhenAll(BrokerTools.Delete(shared.Servers.RabbitMq, book), Databases.Drop(shared.Servers, book));
        }
    }

    [GeneratedRegex(@"^  (?<program>\S+) +\d+ +http://(?<address>[^/]+)/readyz", RegexOptions.Multiline)]
    private static partial Regex Readiness();
}
