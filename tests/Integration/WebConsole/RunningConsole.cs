using Backstop.WebConsole;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Playwright;

namespace Backstop.Tests.Integration.WebConsole;

/// <summary>The console inside the test's process, on a loopback port of its own.</summary>
public sealed class RunningConsole(WebApplication host, ConsoleSettings settings) : IAsyncDisposable
{
    private readonly List<Caller> callers = [];
    private readonly List<IBrowserContext> windows = [];

    public Uri Address { get; } = new(host.Urls.First());

    public SignInKeys Keys => new(settings.Secret!);

    public IEnumerable<RouteEndpoint> Routes => host.Services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>();

    public static async Task<RunningConsole> StartAsync(ConsoleSettings settings)
    {
        var host = await ConsoleHost.Build(settings, _ => { }, TestContext.Current.CancellationToken);
        await host.StartAsync(TestContext.Current.CancellationToken);
        return new(host, settings);
    }

    public Caller Anonymous() => WithToken(null);

    public Caller WithToken(string? token)
    {
        callers.Add(new(Address, token));
        return callers[^1];
    }

    /// <summary>A program, which shows its key as a bearer token.</summary>
    public Caller Api(Role role, string name) => WithToken(Keys.For(role, name));

    /// <summary>A person, who has followed a sign-in link and now has a cookie.</summary>
    public async Task<Caller> SignIn(Role role, string name)
    {
        var browser = Anonymous();
        Assert.Equal(302, (await browser.Get(Keys.Link(Address.ToString(), role, name))).Status);
        return browser;
    }

    /// <summary>The same person in a real browser, at Today.</summary>
    public Task<IPage> Browse(Role role, string name) => Browse(Keys.Link(Address.ToString(), role, name));

    public async Task<IPage> Browse(string address)
    {
        windows.Add(await (await TestContext.Current.GetFixture<SharedBrowser>())!.NewWindow(Address));
        var page = await windows[^1].NewPageAsync();
        await page.GotoAsync(address);
        return page;
    }

    /// <summary>Returns once the console has every notice so far, and knows the services' state.</summary>
    public Task CatchUp() => host.Services.GetRequiredService<Pulse>().CatchUp(TestContext.Current.CancellationToken);

    public async ValueTask DisposeAsync()
    {
        callers.ForEach(caller => caller.Dispose());
        await Task.WhenAll(windows.Select(window => window.CloseAsync()));
        await host.StopAsync();
        await host.DisposeAsync();
    }
}
