using Microsoft.Playwright;

namespace Backstop.Tests.Integration.WebConsole;

/// <summary>One Chromium for all the tests, started when the first needs it.</summary>
public sealed class SharedBrowser : IAsyncDisposable
{
    private readonly Lazy<Task<(IPlaywright Driver, IBrowser Browser)>> started = new(Start);

    /// <summary>A window with cookies of its own, at the narrowest width that the console is made for.</summary>
    public async Task<IBrowserContext> NewWindow(Uri address)
    {
        var window = await (await started.Value).Browser.NewContextAsync(
            new() { BaseURL = address.ToString(), ViewportSize = new() { Width = 1280, Height = 900 } });
        window.SetDefaultTimeout(Chromium.PatienceInMilliseconds);
        return window;
    }

    public async ValueTask DisposeAsync()
    {
        if (started is { IsValueCreated: true, Value.IsCompletedSuccessfully: true })
        {
            var (driver, browser) = await started.Value;
            await browser.DisposeAsync();
            driver.Dispose();
        }
    }

    private static async Task<(IPlaywright, IBrowser)> Start()
    {
        Assertions.SetDefaultExpectTimeout(Chromium.PatienceInMilliseconds);
        var driver = await Playwright.CreateAsync();
        return (driver, await driver.Chromium.LaunchAsync(new() { ExecutablePath = Chromium.Program, Args = Chromium.Arguments }));
    }
}
