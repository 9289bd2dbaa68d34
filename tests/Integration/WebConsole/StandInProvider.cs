using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace Backstop.Tests.Integration.WebConsole;

/// <summary>An OpenID Connect provider on loopback, which signs in whoever the test says, by the code flow with PKCE.</summary>
internal sealed class StandInProvider : IAsyncDisposable
{
    public const string ClientId = "backstop-console";

    private readonly RSA key = RSA.Create(2048);
    private readonly WebApplication host;
    private IQueryCollection? asked;

    public StandInProvider()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        builder.Services.AddRoutingCore();
        host = builder.Build();
        host.MapGet("/.well-known/openid-configuration", () => new Dictionary<string, string>
        {
            ["issuer"] = Address,
            ["authorization_endpoint"] = $"{Address}/authorize",
            ["token_endpoint"] = $"{Address}/token",
            ["jwks_uri"] = $"{Address}/keys",
        });
        var open = key.ExportParameters(includePrivateParameters: false);
        host.MapGet("/keys", () => new
        {
            keys = new[]
            {
                new { kty = "RSA", kid = "1", n = Base64Url.EncodeToString(open.Modulus), e = Base64Url.EncodeToString(open.Exponent) },
            },
        });
        host.MapGet("/authorize", (HttpRequest request) =>
        {
            asked = request.Query;
            return Results.Redirect($"{asked["redirect_uri"]}?code=granted&state={Uri.EscapeDataString(asked["state"]!)}");
        });
        host.MapPost("/token", Exchange);
    }

    public string Address => host.Urls.First();

    /// <summary>The claims of whoever signs in next.</summary>
    public Dictionary<string, object> Person { get; set; } = [];

    public Task StartAsync() => host.StartAsync();

    public string Token(Dictionary<string, object> claims, string audience = ClientId, int minutes = 10, RSA? signer = null) =>
        new JsonWebTokenHandler().CreateToken(new SecurityTokenDescriptor
        {
            Issuer = Address,
            Audience = audience,
            Claims = claims,
            NotBefore = DateTime.UtcNow.AddHours(-2),
            Expires = DateTime.UtcNow.AddMinutes(minutes),
            SigningCredentials = new(new RsaSecurityKey(signer ?? key) { KeyId = "1" }, SecurityAlgorithms.RsaSha256),
        });

    public async ValueTask DisposeAsync()
    {
        await host.DisposeAsync();
        key.Dispose();
    }

    private async Task<IResult> Exchange(HttpRequest request)
    {
        var verifier = (await request.ReadFormAsync())["code_verifier"].ToString();
        return Base64Url.EncodeToString(SHA256.HashData(Encoding.ASCII.GetBytes(verifier))) == asked!["code_challenge"]
            ? Results.Json(new Dictionary<string, string>
            {
                ["token_type"] = "Bearer",
                ["access_token"] = "unused",
                ["id_token"] = Token(new(Person) { ["nonce"] = asked["nonce"].ToString() }),
            })
            : Results.BadRequest();
    }
}
