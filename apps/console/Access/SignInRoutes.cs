using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.Extensions.Options;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;

namespace Backstop.WebConsole;

internal static class SignInRoutes
{
    private const string SignedOut = "/signed-out";

    public static void Map(IEndpointRouteBuilder pages, IEndpointRouteBuilder api)
    {
        pages.MapGet(Paths.SignIn, SignIn).AllowAnonymous();
        pages.MapGet(SignedOut, (Visit visit, bool? hereOnly) => Tell(visit, "SignedOut", hereOnly is true
            ? "You have signed out of the console, but your provider's session could not be ended from here. Sign out there too."
            : "You have signed out.")).AllowAnonymous();

        // Someone whom the provider gave no role can sign out too.
        pages.MapPost("/sign-out", SignOut).RequireAuthorization();
        api.MapGet("/me", (Visitor visitor) => visitor).Describe("Access", "Who the token says you are.");
    }

    private static Task<IResult> Tell(Visit visit, string reason, string words) =>
        visit.Render<ProblemPage, ProblemException>(new(StatusCodes.Status200OK, reason, words));

    private static async Task<IResult> SignOut(HttpContext http, ConsoleSettings settings, Visit visit)
    {
        var token = await http.GetTokenAsync(Access.Cookie, Access.IdToken);
        await http.SignOutAsync(Access.Cookie);
        if (settings.OpenId is null || await EndSessionAddress(http) is not { Length: > 0 } address)
        {
            return Results.LocalRedirect(settings.OpenId is null ? SignedOut : $"{SignedOut}?hereOnly=true");
        }

        var request = new OpenIdConnectMessage
        {
            IssuerAddress = address,
            ClientId = settings.OpenId.ClientId,
            IdTokenHint = token,
            PostLogoutRedirectUri = $"{http.Request.Scheme}://{http.Request.Host}{SignedOut}",
            EnableTelemetryParameters = false,
        };

        // The content policy lets no form lead to another site, even by a redirect.
        http.Response.Headers["Refresh"] = $"0; url={request.CreateLogoutRequestUrl()}";
        return await Tell(visit, "SigningOut", "You have signed out of the console. Your provider is next.");
    }

    /// <returns>Null if the provider has none, or does not answer.</returns>
    private static async Task<string?> EndSessionAddress(HttpContext http)
    {
        var provider = http.RequestServices.GetRequiredService<IOptionsMonitor<OpenIdConnectOptions>>().Get(Access.Provider);
        try
        {
            return (await provider.ConfigurationManager!.GetConfigurationAsync(http.RequestAborted)).EndSessionEndpoint;
        }
        catch (InvalidOperationException)
        {
            return null;
        }
    }

    private static async Task<IResult> SignIn(HttpContext http, ConsoleSettings settings, string? key)
    {
        if (settings.OpenId is not null)
        {
            return Results.Challenge(new() { RedirectUri = "/" }, [Access.Provider]);
        }

        var holder = http.RequestServices.GetRequiredService<SignInKeys>().HolderOf(key)
            ?? throw new ProblemException(
                StatusCodes.Status401Unauthorized, "NotSignedIn", "This link does not hold one of this console's keys.");
        await http.SignInAsync(Access.Cookie, holder.ToPrincipal(Access.Cookie));
        return Results.LocalRedirect("/");
    }
}
