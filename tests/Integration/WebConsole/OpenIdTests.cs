using System.Security.Claims;
using System.Security.Cryptography;
using Backstop.WebConsole;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.Playwright;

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

        // This provider has no address for signing out.
        var gone = await browser.Get((await browser.Submit("/sign-out")).Location!);
        Assert.Contains("your provider's session could not be ended from here", gone.Text, StringComparison.Ordinal);
        Assert.Equal(401, (await browser.Get("/api/v1/me")).Status);
    }

    [Theory]
    [InlineData("realm_access.roles", """{"realm_access": {"roles": ["offline_access", "auditor"]}}""", Role.Auditor)]
    [InlineData("resource_access.a.b.roles", """{"resource_access": {"a.b": {"roles": ["operator"]}}}""", Role.Operator)]
    [InlineData("https://example.com/roles", """{"https://example.com/roles": ["operator"]}""", Role.Operator)]
    [InlineData("roles", """{"realm_access": {"roles": ["operator"]}}""", null)]
    [InlineData("resource_access.a.roles", """{"resource_access": {"b": {"roles": ["operator"]}}}""", null)]
    [InlineData("realm_access.roles", """{"realm_access": {"roles": {"operator": true}}}""", null)]
    [InlineData("realm_access.roles", """{"realm_access": "operator"}""", null)]
    public void Roles_come_from_the_claim_that_is_named_however_deep_it_lies_and_from_no_other(string claim, string claims, Role? role)
    {
        var token = new JsonWebToken("{}", $$"""{"sub": "1", {{claims[1..]}}""");
        var provider = new OpenIdSettings(new("https://provider.invalid"), "c") { RolesClaim = claim };

        Assert.Equal(role, Visitor.Of(Visitor.FromProvider(new(new ClaimsIdentity(token.Claims)), provider, "x"))?.Role);
        Assert.Null(Visitor.Of(Visitor.FromProvider(new(new ClaimsIdentity(token.Claims)), provider with { IdClaim = "oid" }, "x")));
    }

    [Fact]
    public async Task At_a_real_provider_a_person_signs_in_is_the_same_person_with_a_token_and_signs_out_of_both()
    {
        Assert.SkipUnless(Glewlwyd.IsInstalled, "This needs Debian's glewlwyd.");
        await using var provider = new Glewlwyd();
        await provider.Start();
        var openId = new OpenIdSettings(provider.Issuer, Glewlwyd.ClientId) { ClientSecret = provider.Secret, Audience = "openid" };
        await using var console = await StartConsole(settings => settings with { OpenId = openId with { IdClaim = "oid" } });
        await provider.Register(console.Address, "first", "staff-7");
        var page = await console.Browse("/commands");

        await page.Locator("#username").FillAsync("first");
        await page.Locator("#password").FillAsync(provider.Secret);
        await page.Locator("#loginbut").ClickAsync();
        await page.GetByRole(AriaRole.Button, new() { Name = "Continue" }).ClickAsync();

        await page.Shows("header", "first@example.com operator");
        await page.Shows("h1", "Commands");
        Assert.Equal("staff-7", await page.EvaluateAsync<string>("fetch('/api/v1/me').then(me => me.json()).then(me => me.id)"));
        Assert.Equal("staff-7", (string?)(await console.WithToken(await provider.AccessToken("first")).Get("/api/v1/me")).Json["id"]);

        await page.Press("Sign out");
        await page.Shows("body", "The client Backstop wishes you to close the current session");
        await page.Shows("body", $"{console.Address}signed-out");
        await page.Locator("button.btn-danger").First.ClickAsync();
        await page.Shows("body", "Session closed");
        await page.GotoAsync("/signed-out");
        await page.Follow("Sign in");
        await Assertions.Expect(page.Locator("#password")).ToBeVisibleAsync();
    }
}
