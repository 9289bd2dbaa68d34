using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Authentication;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace Backstop.WebConsole;

/// <summary>Takes a sign-in key as a bearer token.</summary>
internal sealed class KeyHandler(
    IOptionsMonitor<AuthenticationSchemeOptions> options, ILoggerFactory log, UrlEncoder encoder, SignInKeys keys)
    : AuthenticationHandler<AuthenticationSchemeOptions>(options, log, encoder)
{
    protected override Task<AuthenticateResult> HandleAuthenticateAsync() => Task.FromResult(
        keys.HolderOf(Request.Headers.Authorization.ToString()[Access.BearerPrefix.Length..].Trim()) is { } holder
            ? AuthenticateResult.Success(new(holder.ToPrincipal(Scheme.Name), Scheme.Name))
            : AuthenticateResult.Fail("The key is not one of this console's."));

    protected override Task HandleChallengeAsync(AuthenticationProperties properties)
    {
        Response.Headers.WWWAuthenticate = "Bearer error=\"invalid_token\"";
        return base.HandleChallengeAsync(properties);
    }
}
