using Microsoft.AspNetCore.Authentication;

namespace Backstop.WebConsole;

internal static class SignInRoutes
{
    public static void Map(IEndpointRouteBuilder pages, IEndpointRouteBuilder api)
    {
        pages.MapGet(Paths.SignIn, SignIn).AllowAnonymous();
        pages.MapGet("/signed-out", (Visit visit) => visit.Render<ProblemPage, ProblemException>(
            new(StatusCodes.Status200OK, "SignedOut", "You have signed out."))).AllowAnonymous();

        // Someone whom the provider gave no role can sign out too.
        pages.MapPost("/sign-out", () => Results.SignOut(new() { RedirectUri = "/signed-out" }, [Access.Cookie])).RequireAuthorization();
        api.MapGet("/me", (Visitor visitor) => visitor).Describe("Access", "Who the token says you are.");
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
