using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Authentication.JwtBearer;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Npgsql;

namespace Backstop.WebConsole;

/// <summary>Who may come in. A route that names no policy is still closed to anyone without a role.</summary>
internal static class Access
{
    public const string Staff = nameof(Staff);
    public const string Operators = nameof(Operators);
    public const string Senders = nameof(Senders);

    public const string Cookie = nameof(Cookie);
    public const string Provider = nameof(Provider);
    public const string BearerPrefix = "Bearer ";
    public const string IdToken = "id_token";
    private const string Token = nameof(Token);
    private const string Either = nameof(Either);

    /// <summary>Then only the token counts, whatever cookie comes with it.</summary>
    public static bool HasBearer(HttpRequest request) =>
        request.Headers.Authorization.ToString().StartsWith(BearerPrefix, StringComparison.OrdinalIgnoreCase);

    public static IServiceCollection AddAccess(this IServiceCollection services, ConsoleSettings settings)
    {
        // Cookies are tied to the secret, so a new one signs everybody out, and the database alone cannot forge one.
        var realm = Digest($"{settings.Common.Book.Name} {settings.OpenId} {settings.OpenId?.ClientSecret} {settings.Secret}");
        services.AddDataProtection().SetApplicationName(realm);
        services.AddOptions<KeyManagementOptions>().Configure<NpgsqlDataSource>((keys, source) => keys.XmlRepository = new KeyRing(source));

        // Browsers share cookies among a host's ports, so each console names its own.
        var name = $"backstop-{Digest(realm)[..8]}";
        services.AddAntiforgery(forms =>
        {
            (forms.Cookie.Name, forms.Cookie.SameSite) = ($"{name}-forms", SameSiteMode.Lax);
            forms.Cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest;
        });
        var schemes = services.AddAuthentication(Either)
            .AddPolicyScheme(Either, null, either => either.ForwardDefaultSelector = http => HasBearer(http.Request) ? Token : Cookie)
            .AddCookie(Cookie, cookie => Configure(cookie, name, settings));
        if (settings.OpenId is { } provider)
        {
            schemes.AddOpenIdConnect(Provider, browser => Configure(browser, provider))
                .AddJwtBearer(Token, api => Configure(api, provider));
        }
        else
        {
            services.AddSingleton(new SignInKeys(settings.Secret ?? throw new SettingException("The console has no open mode.")));
            schemes.AddScheme<AuthenticationSchemeOptions, KeyHandler>(Token, null);
        }

        return services.AddAuthorizationBuilder()
            .SetFallbackPolicy(Only(Enum.GetValues<Role>()))
            .AddPolicy(Staff, Only(Role.Operator, Role.Auditor))
            .AddPolicy(Operators, Only(Role.Operator))
            .AddPolicy(Senders, Only(Role.Operator, Role.Member))
            .Services;
    }

    private static string Digest(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

    private static AuthorizationPolicy Only(params Role[] roles) =>
        new AuthorizationPolicyBuilder().RequireClaim(Visitor.RoleClaim, roles.Select(role => role.ToString())).Build();

    private static void Configure(CookieAuthenticationOptions cookie, string name, ConsoleSettings settings)
    {
        (cookie.Cookie.Name, cookie.ExpireTimeSpan, cookie.SlidingExpiration) = (name, TimeSpan.FromHours(12), false);
        cookie.Events.OnRedirectToAccessDenied = denied =>
        {
            denied.Response.StatusCode = StatusCodes.Status403Forbidden;
            return Task.CompletedTask;
        };
        cookie.Events.OnRedirectToLogin = login =>
        {
            var request = login.Request;
            if (settings.OpenId is not null && HttpMethods.IsGet(request.Method) && !Paths.IsApi(request) && WantsAPage(request))
            {
                return login.HttpContext.ChallengeAsync(Provider, new() { RedirectUri = Paths.Here(request) });
            }

            (login.Response.StatusCode, login.Response.Headers.WWWAuthenticate) = (StatusCodes.Status401Unauthorized, "Bearer");
            return Task.CompletedTask;
        };
    }

    private static bool WantsAPage(HttpRequest request) =>
        request.Headers.Accept.ToString().Contains("text/html", StringComparison.Ordinal);

    private static void Configure(OpenIdConnectOptions browser, OpenIdSettings provider)
    {
        (browser.Authority, browser.RequireHttpsMetadata) = (provider.Authority.OriginalString, !provider.Authority.IsLoopback);
        (browser.ClientId, browser.ClientSecret, browser.SignInScheme) = (provider.ClientId, provider.ClientSecret, Cookie);
        (browser.ResponseType, browser.ResponseMode, browser.MapInboundClaims) = ("code", "query", false);
        foreach (var cookie in new[] { browser.NonceCookie, browser.CorrelationCookie })
        {
            (cookie.SameSite, cookie.SecurePolicy) = (SameSiteMode.Lax, CookieSecurePolicy.SameAsRequest);
        }

        // The provider wants its ID token back when the session is ended.
        browser.Events.OnTokenValidated = validated =>
        {
            validated.Properties!.StoreTokens([new() { Name = IdToken, Value = validated.TokenEndpointResponse!.IdToken }]);
            return Task.CompletedTask;
        };
        browser.Events.OnTicketReceived = ticket =>
        {
            ticket.Principal = Visitor.FromProvider(ticket.Principal!, provider, Cookie);
            return Task.CompletedTask;
        };
        browser.Events.OnRemoteFailure = failure => throw new ProblemException(
            StatusCodes.Status401Unauthorized, "SignInFailed", $"The sign-in did not succeed: {failure.Failure?.Message}");
    }

    private static void Configure(JwtBearerOptions api, OpenIdSettings provider)
    {
        (api.Authority, api.RequireHttpsMetadata) = (provider.Authority.OriginalString, !provider.Authority.IsLoopback);
        (api.Audience, api.MapInboundClaims) = (provider.Audience, false);
        api.Events = new()
        {
            OnTokenValidated = token =>
            {
                token.Principal = Visitor.FromProvider(token.Principal!, provider, Token);
                return Task.CompletedTask;
            },
        };
    }
}
