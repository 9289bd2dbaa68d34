using System.Security.Cryptography;
using Backstop.WebConsole;

namespace Backstop.Tests.Integration.WebConsole;

public sealed class OpenIdTests(TestServers servers) : ConsoleTest(servers)
{
    [Fact]
    public async Task With_OpenID_Connect_only_the_providers_own_current_tokens_count_and_their_claims_give_the_role()
    {
        await using var provider = new StandInProvider();
        await provider.StartAsync();
        await using var console =
            await StartConsole(settings => settings with { OpenId = new(new(provider.Address), StandInProvider.ClientId) });
        Dictionary<string, object> person = new()
        {
            ["sub"] = "17",
            ["preferred_username"] = "first",
            ["roles"] = new[] { "x", "operator" },
        };
        async Task<string> Me(string token) => await console.WithToken(token).Get("/api/v1/me") is var me && me.Status == 200
            ? $"{me.Json["name"]} {me.Json["role"]} {me.Json["member"]}".Trim()
            : $"{me.Status}";

        using var anothers = RSA.Create(2048);
        Assert.Equal("first Operator", await Me(provider.Token(person)));
        Assert.Equal("9 Member B", await Me(provider.Token(new() { ["sub"] = "9", ["roles"] = "member", ["member"] = "B" })));
        Assert.Equal("403", await Me(provider.Token(new() { ["sub"] = "9", ["roles"] = "member" })));
        Assert.Equal("403", await Me(provider.Token(new() { ["sub"] = "9", ["backstop:role"] = "Operator" })));
        Assert.Equal("401", await Me(provider.Token(person, audience: "another")));
        Assert.Equal("401", await Me(provider.Token(person, minutes: -30)));
        Assert.Equal("401", await Me(provider.Token(person, signer: anothers)));
        Assert.Equal(401, (await console.Api(Role.Operator, "first").Get("/api/v1/me")).Status);

        // A browser is sent to the provider, and comes back to the page that it asked for.
        var browser = console.Anonymous();
        provider.Person = person;
        var (page, visited) = (await browser.Get("/notices?q=x"), new List<string>());
        for (; page.Location is { } next; page = await browser.Get(next))
        {
            visited.Add(new Uri(console.Address, next).AbsolutePath);
        }

        Assert.Equal(["/authorize", "/signin-oidc", "/notices"], visited);
        Assert.Equal((200, "first"), (page.Status, (string?)(await browser.Get("/api/v1/me")).Json["name"]));
        Assert.Equal(401, (await console.Anonymous().Get("/signin-oidc?code=granted&state=forged")).Status);
        Assert.Equal(401, (await console.Anonymous().Get("/api/v1/notices")).Status);
    }
}
