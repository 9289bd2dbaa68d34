using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace Backstop.Platform.Configuration;

/// <summary>The bearer key that opens a service's views. With none set, they are closed to everyone.</summary>
public static class ViewsKey
{
    public const string Variable = "BACKSTOP_VIEWS_KEY";

    private const int Shortest = 32;

    public static string Generate() => RandomNumberGenerator.GetHexString(2 * Shortest, lowercase: true);

    /// <summary>Reads a variable that holds a secret, and refuses one that could be guessed.</summary>
    public static string? SecretIn(string variable) => ServiceSettings.Variable(variable) switch
    {
        { Length: < Shortest } =>
            throw new SettingException($"{variable} is too short. Give at least {Shortest} characters, as from openssl rand -hex 32."),
        var secret => secret,
    };

    /// <returns>Null if the request may go on.</returns>
    internal static IResult? UnlessPresented(HttpContext http, ServiceSettings settings)
    {
        static byte[] Digest(string text) => SHA256.HashData(Encoding.UTF8.GetBytes(text));

        if (settings.ViewsKey is { } key
            && CryptographicOperations.FixedTimeEquals(Digest($"Bearer {key}"), Digest(http.Request.Headers.Authorization.ToString())))
        {
            return null;
        }

        http.Response.Headers.WWWAuthenticate = "Bearer";
        return Results.Problem($"Give the key in {Variable} as a bearer token.", statusCode: StatusCodes.Status401Unauthorized);
    }
}
