using System.Text.RegularExpressions;
using Backstop.Servers;
using Microsoft.Playwright;

namespace Backstop.Tests.EndToEnd.Browser;

/// <summary><c>backstop up --demo</c> on servers of its own, and Chromium with a window for each person who signs in.</summary>
internal sealed partial class DemoSystem : IAsyncDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("backstop-test-");
    private ChildProcess? up;
    private IPlaywright? playwright;
    private IBrowser? browser;

    public string Address { get; } = $"http://127.0.0.1:{FreePort.Next()}";

    /// <summary>Scripts' errors, and requests for anything that is not the console's.</summary>
    public List<string> Faults { get; } = [];

    private string Printed => File.ReadAllText(Path.Combine(folder.FullName, "up.log"));

    public async Task StartAsync(CancellationToken cancel)
    {
        string[] arguments =
        [
            typeof(Cli.Tool).Assembly.Location,
            "up",
            "--demo",
            "--data",
            Path.Combine(folder.FullName, "data"),
            "--port",
            $"{new Uri(Address).Port}",
        ];
        up = ChildProcess.Start(new("dotnet", arguments, Path.Combine(folder.FullName, "up.log"))
        {
            Environment = new Dictionary<string, string?>
            {
                [ServerAddresses.PostgresVariable] = null,
                [ServerAddresses.RabbitMqVariable] = null,
            },
        });
        playwright = await Playwright.CreateAsync();
        browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = Chromium.Program, Args = Chromium.Arguments });
        Assertions.SetDefaultExpectTimeout(Chromium.PatienceInMilliseconds);
        Assert.True(await up.WaitForOutputAsync("Ctrl-C stops it", cancel), up.Log.Tail());
    }

    /// <summary>Follows the link that <c>up</c> printed beside a name.</summary>
    public async Task<IPage> SignIn(string name)
    {
        var window = await browser!.NewContextAsync(new() { BaseURL = Address, ViewportSize = new() { Width = 1440, Height = 900 } });
        window.SetDefaultTimeout(Chromium.PatienceInMilliseconds);
        var page = await window.NewPageAsync();
        page.PageError += (_, error) => Faults.Add(error);
        page.Console += (_, message) =>
            Faults.AddRange(message.Text.Contains("Content Security Policy", StringComparison.Ordinal) ? [message.Text] : []);
        page.Request += (_, request) => Faults.AddRange(request.Url.StartsWith(Address, StringComparison.Ordinal) ? [] : [request.Url]);
        await page.GotoAsync(SignInLink().Matches(Printed).Single(link => link.Groups["name"].Value == name).Groups["link"].Value);
        return page;
    }

    /// <summary>As <c>kill -9</c> does. <c>up</c> then starts it again.</summary>
    public void KillConsole()
    {
        using var console = System.Diagnostics.Process.GetProcessById(int.Parse(ConsoleProcess().Match(Printed).Groups[1].Value, null));
        console.Kill();
    }

    public async ValueTask DisposeAsync()
    {
        await (browser?.DisposeAsync() ?? ValueTask.CompletedTask);
        playwright?.Dispose();
        await (up?.StopAsync(TimeSpan.FromMinutes(1)) ?? Task.CompletedTask);
        await (up?.DisposeAsync() ?? ValueTask.CompletedTask);
        folder.Delete(recursive: true);
    }

    [GeneratedRegex(@"^  (?<name>\S.*?) +(?<link>http\S+/sign-in\S+)$", RegexOptions.Multiline)]
    private static partial Regex SignInLink();

    [GeneratedRegex(@"^  console +([0-9]+) ", RegexOptions.Multiline)]
    private static partial Regex ConsoleProcess();
}
